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

static uint32_t rate(uint64_t dividend, uint64_t divisor)
{
    if (divisor == 0)
        return 0;
    uint64_t quotient = edc_divide(dividend + divisor / 2, divisor);
    return quotient > INT32_MAX ? INT32_MAX : (uint32_t)quotient;
}

uint32_t edc_h_total(const struct edc_mode *mode)
{
    return clamp_total(H_TOTAL(int64_t, mode));
}

uint32_t edc_v_total(const struct edc_mode *mode)
{
    return clamp_total(V_TOTAL(int64_t, mode));
}

uint32_t edc_refresh_millihz(const struct edc_mode *mode)
{
    uint32_t millihz_per_khz = UINT32_C(1000000) << mode->interlaced;
    return rate(edc_multiply(mode->pixel_clock_khz, millihz_per_khz),
                edc_multiply(H_TOTAL(uint32_t, mode), V_TOTAL(uint32_t, mode)));
}

uint32_t edc_line_hz(const struct edc_mode *mode)
{
    return rate(edc_multiply(mode->pixel_clock_khz, 1000), edc_h_total(mode));
}
