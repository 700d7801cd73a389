/* VESA's Generalized Timing Formula, with its default curve. */
#include "timing/formula.h"

enum {
    V_FRONT = 1,
    V_SYNC = 3,
    NO_BLANK_LINE_HZ = 10000,
};

static uint32_t nearest(uint64_t dividend, uint64_t divisor)
{
    return (uint32_t)((dividend + divisor / 2) / divisor);
}

/*
 * The blank is (30 - 300000 / line_hz) % of a line, which is 3 (line_hz - 10000) parts to the
 * width's (7 line_hz + 30000). It is negative for lines slower than any real monitor's.
 */
static int32_t half_blank(uint32_t width, uint32_t line_hz)
{
    uint64_t blank_parts = UINT64_C(3) * distance(line_hz, NO_BLANK_LINE_HZ);
    uint64_t width_parts = UINT64_C(7) * line_hz + UINT64_C(3) * NO_BLANK_LINE_HZ;
    int32_t half = (int32_t)nearest(width * blank_parts, width_parts * 2 * CELL) * CELL;
    return line_hz < NO_BLANK_LINE_HZ ? -half : half;
}

uint64_t edc_gtf_timing(const struct edc_formula_request *request, struct edc_mode *mode)
{
    uint32_t lines = mode->height + V_FRONT;
    struct fraction exact = lines_in(CRT_RETRACE_US, lines, request->refresh_hz);
    uint32_t retrace = nearest(exact.numerator, exact.denominator);
    uint32_t line_hz = (lines + retrace) * request->refresh_hz;
    mode->v_front = V_FRONT;
    mode->v_sync = V_SYNC;
    mode->v_back = (int32_t)retrace - V_SYNC;
    mode->v_sync_positive = true;

    mode->width = (mode->width + CELL / 2) / CELL * CELL;
    mode->h_back = half_blank(mode->width, line_hz);
    int32_t h_total = (int32_t)mode->width + 2 * mode->h_back;
    if (h_total <= 0)
        return 0;
    mode->h_sync = (h_total * H_SYNC_PERCENT + 100 * CELL / 2) / (100 * CELL) * CELL;
    mode->h_front = mode->h_back - mode->h_sync;
    return ((uint64_t)h_total * line_hz + 500) / 1000;
}
