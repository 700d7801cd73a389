/* The totals and rates of a mode. This file links no table. */
#include "timing/timing.h"

static uint32_t clamp_total(int64_t total)
{
    if (total < 0)
        return 0;
    return total > UINT32_MAX ? UINT32_MAX : (uint32_t)total;
}

HOT_INLINE uint32_t h_total(const struct edc_mode *mode)
{
    int64_t blank = (int64_t)mode->h_front + mode->h_sync + mode->h_back;
    return clamp_total(mode->width + blank + mode->h_border + mode->h_border);
}

HOT_INLINE uint32_t v_total(const struct edc_mode *mode)
{
    int64_t blank =
        (int64_t)mode->v_front + mode->v_sync + mode->v_back + mode->v_border + mode->v_border;
    if (mode->interlaced)
        blank += blank + !mode->equal_fields;
    return clamp_total(mode->height + blank);
}

static uint32_t rate(uint64_t dividend, uint64_t divisor)
{
    if (divisor == 0)
        return 0;
    uint64_t quotient = (dividend + divisor / 2) / divisor;
    return quotient > INT32_MAX ? INT32_MAX : (uint32_t)quotient;
}

uint32_t edc_h_total(const struct edc_mode *mode)
{
    return h_total(mode);
}

uint32_t edc_v_total(const struct edc_mode *mode)
{
    return v_total(mode);
}

uint32_t edc_refresh_millihz(const struct edc_mode *mode)
{
    uint64_t clock_millihz = mode->pixel_clock_khz * UINT64_C(1000000);
    return rate(mode->interlaced ? 2 * clock_millihz : clock_millihz,
                (uint64_t)h_total(mode) * v_total(mode));
}

uint32_t edc_line_hz(const struct edc_mode *mode)
{
    return rate(mode->pixel_clock_khz * UINT64_C(1000), h_total(mode));
}
