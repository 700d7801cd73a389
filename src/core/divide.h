/* Division of 64-bit numbers. The library never uses `/` on them, which would link 500 bytes. */
#ifndef EDC_CORE_DIVIDE_H
#define EDC_CORE_DIVIDE_H

#include "core/env.h"

/* Rounded down, and to the nearest. The divisor is not 0, and the dividend is below 2^63. */
SHARED PURE uint64_t edc_divide(uint64_t dividend, uint64_t divisor);
SHARED PURE uint64_t edc_divide_nearest(uint64_t dividend, uint64_t divisor);

/* value * factor / divisor, to the nearest, and cut to 32 bits. */
SHARED PURE uint32_t edc_scale(uint32_t value, uint32_t factor, uint32_t divisor);

#if !FOR_SIZE
#include "core/divide_shared.h"
#endif

#endif
