/* The totals and rates of a mode. This file links no table. */
#include "core/wide.h"
#include "timing/timing.h"

static uint32_t clamp_total(int64_t total)
{
    if (total < 0)
        return 0;
    return total > UINT32_MAX ? UINT32_MAX : (uint32_t)total;
}

/* In int64_t for any mode at all, or in uint32_t for one whose totals are known to fit. */
#define BLANK(type, mode, axis)                                                           \
    ((type)(mode)->axis##_front + (type)(mode)->axis##_sync + (type)(mode)->axis##_back + \
     (type)2 * (mode)->axis##_border)
#define H_TOTAL(type, mode) ((mode)->width + BLANK(type, mode, h))
#define V_TOTAL(type, mode)                                                                  \
    ((mode)->height + ((mode)->interlaced ? 2 * BLANK(type, mode, v) + !(mode)->equal_fields \
                                          : BLANK(type, mode, v)))

static inline uint32_t saturate(uint64_t rate)
{
    return rate > INT32_MAX ? INT32_MAX : (uint32_t)rate;
}

uint32_t edc_h_total(const struct edc_mode *mode)
{
    return clamp_total(H_TOTAL(int64_t, mode));
}

uint32_t edc_v_total(const struct edc_mode *mode)
{
    return clamp_total(V_TOTAL(int64_t, mode));
}

uint32_t edc_line_pixels(const struct edc_mode *mode)
{
    return H_TOTAL(uint32_t, mode);
}

uint32_t edc_frame_lines(const struct edc_mode *mode)
{
    return V_TOTAL(uint32_t, mode);
}

uint32_t edc_refresh_millihz(const struct edc_mode *mode)
{
    uint64_t pixels = edc_multiply(H_TOTAL(uint32_t, mode), V_TOTAL(uint32_t, mode));
    if (pixels == 0)
        return 0;
    uint64_t clock_millihz =
        edc_multiply(mode->pixel_clock_khz, UINT32_C(1000000) << mode->interlaced);
    return saturate(edc_divide(clock_millihz + pixels / 2, pixels));
}

uint32_t edc_line_hz(const struct edc_mode *mode)
{
    uint32_t pixels = edc_line_pixels(mode);
    return pixels ? saturate(edc_ratio(mode->pixel_clock_khz, 1000, pixels / 2, pixels)) : 0;
}
