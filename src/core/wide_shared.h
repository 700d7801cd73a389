/* The bodies of wide.h's SHARED functions. */
#ifndef EDC_CORE_WIDE_SHARED_H
#define EDC_CORE_WIDE_SHARED_H

SHARED uint64_t edc_multiply(uint64_t value, uint32_t factor)
{
    if (!FOR_SIZE)
        return value * factor;
    uint64_t product = 0;
    for (; factor; factor >>= 1, value += value)
        if (factor & 1)
            product += value;
    return product;
}

SHARED uint64_t edc_divide(uint64_t dividend, uint64_t divisor)
{
    if (!FOR_SIZE)
        return dividend / divisor;
    /* Long division. The quotient's bits enter the dividend as its own leave. */
    uint64_t rest = 0;
    for (unsigned i = 64; i > 0; i--) {
        rest += rest;
        if (dividend >> 63)
            rest++;
        dividend += dividend;
        if (!((rest - divisor) >> 63)) {
            rest -= divisor;
            dividend++;
        }
    }
    return dividend;
}

SHARED uint64_t edc_divide_nearest(uint64_t dividend, uint64_t divisor)
{
    return edc_divide(dividend + divisor / 2, divisor);
}

SHARED uint64_t edc_ratio(uint32_t value, uint32_t factor, uint32_t addend, uint32_t divisor)
{
    return edc_divide(edc_multiply(value, factor) + addend, divisor);
}

SHARED uint32_t edc_scale(uint32_t value, uint32_t factor, uint32_t divisor)
{
    return (uint32_t)edc_ratio(value, factor, divisor / 2, divisor);
}

#endif
