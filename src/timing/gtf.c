/* VESA's Generalized Timing Formula, with its default curve. */
#include "timing/formula.h"

enum {
    GTF_V_FRONT = 1,
    GTF_V_SYNC = 3,
    NO_BLANK_LINE_HZ = 10000,
};

/*
 * The blank is (30 - 300000 / line_hz) % of a line, which is 3 (line_hz - 10000) parts to the
 * width's (7 line_hz + 30000). It is negative for lines slower than any real monitor's.
 */
static int32_t half_blank(uint32_t width, uint32_t line_hz)
{
    uint32_t blank_parts = 3 * distance(line_hz, NO_BLANK_LINE_HZ);
    uint32_t width_parts = 7 * line_hz + 3 * NO_BLANK_LINE_HZ;
    int32_t half = (int32_t)edc_scale(width / CELL, blank_parts, 2 * width_parts) * CELL;
    return line_hz < NO_BLANK_LINE_HZ ? -half : half;
}

uint64_t edc_gtf_timing(const struct edc_formula_request *request, struct edc_mode *mode)
{
    uint32_t lines = mode->height + GTF_V_FRONT;
    struct share share = share_of(CRT_RETRACE_US, request->refresh_hz);
    uint32_t retrace = edc_scale(lines, share.blank_ppm, share.rest_ppm);
    uint32_t line_hz = (lines + retrace) * request->refresh_hz;
    mode->v_front = GTF_V_FRONT;
    mode->v_sync = GTF_V_SYNC;
    mode->v_back = (int32_t)retrace - GTF_V_SYNC;
    mode->v_sync_positive = true;

    mode->width = (mode->width + CELL / 2) / CELL * CELL;
    mode->h_back = half_blank(mode->width, line_hz);
    int32_t h_total = (int32_t)mode->width + 2 * mode->h_back;
    if (h_total <= 0)
        return 0;
    mode->h_sync =
        crt_h_sync((uint32_t)h_total + 100 * CELL / H_SYNC_PERCENT / 2); /* the nearest */
    mode->h_front = mode->h_back - mode->h_sync;
    return edc_ratio((uint32_t)h_total, line_hz, 500, 1000);
}
