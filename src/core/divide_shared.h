/* The bodies of divide.h's SHARED functions. */
#ifndef EDC_CORE_DIVIDE_SHARED_H
#define EDC_CORE_DIVIDE_SHARED_H

SHARED uint64_t edc_divide(uint64_t dividend, uint64_t divisor)
{
#if FOR_SIZE
    /* Long division. The quotient's bits enter the dividend as its own leave. */
    uint64_t rest = 0;
    for (unsigned i = 0; i < 64; i++) {
        rest += rest + (dividend >> 63);
        dividend += dividend;
        if (rest >= divisor) {
            rest -= divisor;
            dividend |= 1;
        }
    }
    return dividend;
#else
    return dividend / divisor;
#endif
}

SHARED uint64_t edc_divide_nearest(uint64_t dividend, uint64_t divisor)
{
    return edc_divide(dividend + divisor / 2, divisor);
}

SHARED uint32_t edc_scale(uint32_t value, uint32_t factor, uint32_t divisor)
{
    return (uint32_t)edc_divide_nearest((uint64_t)value * factor, divisor);
}

#endif
