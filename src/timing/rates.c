/* The totals and rates of a mode. This file links no table. */
#include "timing/rates.h"

static uint32_t clamp_total(int64_t total)
{
    if (total < 0)
        return 0;
    return total > UINT32_MAX ? UINT32_MAX : (uint32_t)total;
}

uint32_t edc_h_total(const struct edc_mode *mode)
{
    int64_t blank = (int64_t)mode->h_front + mode->h_sync + mode->h_back;
    return clamp_total(mode->width + blank + INT64_C(2) * mode->h_border);
}

uint32_t edc_v_total(const struct edc_mode *mode)
{
    int64_t blank = (int64_t)mode->v_front + mode->v_sync + mode->v_back;
    blank += INT64_C(2) * mode->v_border;
    return clamp_total(edc_frame_lines(mode, blank));
}

uint32_t edc_refresh_millihz(const struct edc_mode *mode)
{
    return edc_field_rate_millihz(mode, (uint64_t)edc_h_total(mode) * edc_v_total(mode));
}

uint32_t edc_line_hz(const struct edc_mode *mode)
{
    uint32_t pixels = edc_h_total(mode);
    uint64_t clock_hz = mode->pixel_clock_khz * UINT64_C(1000);
    return pixels ? edc_clamp_rate(edc_divide_nearest(clock_hz, pixels)) : 0;
}
