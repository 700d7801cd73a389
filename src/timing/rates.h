/* The steps from a mode to its rate, for a decoder that has the blanks at hand. */
#ifndef EDC_TIMING_RATES_H
#define EDC_TIMING_RATES_H

#include "core/wide.h"
#include "timing/timing.h"

static inline uint32_t edc_clamp_rate(uint64_t rate)
{
    return rate > INT32_MAX ? INT32_MAX : (uint32_t)rate;
}

/* `blank` is that of one field, with the borders. */
static inline int64_t edc_frame_lines(const struct edc_mode *mode, int64_t blank)
{
    return mode->height + (mode->interlaced ? 2 * blank + (mode->equal_fields ? 0 : 1) : blank);
}

/* `pixels` are those of a whole frame, with its blanks. */
static inline uint32_t edc_field_rate_millihz(const struct edc_mode *mode, uint64_t pixels)
{
    uint64_t clock_millihz = mode->pixel_clock_khz * UINT64_C(1000000);
    unsigned fields = mode->interlaced ? 2 : 1;
    return pixels ? edc_clamp_rate(edc_divide_nearest(fields * clock_millihz, pixels)) : 0;
}

#endif
