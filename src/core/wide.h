/* 64-bit arithmetic. The operators `*` and `/` would link 600 bytes on a small processor. */
#ifndef EDC_CORE_WIDE_H
#define EDC_CORE_WIDE_H

#include "core/env.h"

SHARED PURE uint64_t edc_multiply(uint64_t value, uint32_t factor);

/* Rounded down, and to the nearest. The divisor is from 1 to 2^63. */
SHARED PURE uint64_t edc_divide(uint64_t dividend, uint64_t divisor);
SHARED PURE uint64_t edc_divide_nearest(uint64_t dividend, uint64_t divisor);

/* (value * factor + addend) / divisor, rounded down. */
SHARED PURE uint64_t edc_ratio(uint32_t value, uint32_t factor, uint32_t addend, uint32_t divisor);

/* value * factor / divisor, to the nearest, and cut to 32 bits. */
SHARED PURE uint32_t edc_scale(uint32_t value, uint32_t factor, uint32_t divisor);

#if !FOR_SIZE
#include "core/wide_shared.h"
#endif

#endif
