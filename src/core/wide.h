/* Arithmetic whose products need 64 bits. */
#ifndef EDC_CORE_WIDE_H
#define EDC_CORE_WIDE_H

#include "core/env.h"

/* A former name, until its last users have moved. */
#define edc_multiply(value, factor) ((uint64_t)(value) * (factor))

static inline uint64_t edc_divide_nearest(uint64_t dividend, uint64_t divisor)
{
    return (dividend + divisor / 2) / divisor;
}

/* (value * factor + addend) / divisor, rounded down. */
static inline uint64_t edc_ratio(uint32_t value, uint32_t factor, uint32_t addend, uint32_t divisor)
{
    return ((uint64_t)value * factor + addend) / divisor;
}

/* value * factor / divisor, to the nearest, and cut to 32 bits. */
static inline uint32_t edc_scale(uint32_t value, uint32_t factor, uint32_t divisor)
{
    return (uint32_t)edc_ratio(value, factor, divisor / 2, divisor);
}

#endif
