/* Arithmetic whose products need 64 bits. */
#ifndef EDC_CORE_WIDE_H
#define EDC_CORE_WIDE_H

#include "core/env.h"

static inline uint64_t edc_divide_nearest(uint64_t dividend, uint64_t divisor)
{
    return (dividend + divisor / 2) / divisor;
}

/* value * factor / divisor, to the nearest, and cut to 32 bits. */
static inline uint32_t edc_scale(uint32_t value, uint32_t factor, uint32_t divisor)
{
    return (uint32_t)edc_divide_nearest((uint64_t)value * factor, divisor);
}

#endif
