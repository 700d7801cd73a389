/* VESA's Coordinated Video Timings: for a CRT, and with the three kinds of reduced blanking. */
#include "timing/formula.h"

enum {
    V_FRONT = 3,
    LEAST_V_BACK = 7,
    CLOCK_STEP_KHZ = 250,
    LEAST_BLANK_PERCENT = 20,

    REDUCED_H_SYNC = 32,
    RB1_H_FRONT = 48,
    RB1_H_BLANK = 160,
    RB2_H_FRONT = 8,
    RB2_H_BLANK = 80,
    RB2_LEAST_V_FRONT = 1,
    RB2_V_SYNC = 8,
    RB2_V_BACK = 6,
    RB3_MAX_H_BLANK = 200,
};

/* The length of the vertical sync tells the display the aspect ratio. */
static int32_t aspect_v_sync(const struct edc_formula_request *request)
{
    uint32_t width = request->width;
    uint32_t height = request->height;
    if (height * 4 / 3 == width)
        return 4;
    if (height * 16 / 9 == width)
        return 5;
    if (height * 16 / 10 == width)
        return 6;
    if (height * 5 == width * 4 || height * 15 / 9 == width)
        return 7;
    return 10;
}

static uint64_t lines_past(struct fraction lines)
{
    return lines.numerator / lines.denominator + 1;
}

/* The blank is (30 - 300000 / line_hz) % of a line, and at least 20 %. */
static uint32_t half_blank(uint32_t width, struct fraction line_hz)
{
    uint64_t line = 100 * line_hz.numerator;
    uint64_t ideal = 30 * line_hz.numerator;
    uint64_t excess = UINT64_C(300000) * line_hz.denominator;
    uint64_t least = LEAST_BLANK_PERCENT * line_hz.numerator;
    uint64_t blank = ideal > least + excess ? ideal - excess : least;
    return (uint32_t)(width / CELL * blank / (2 * (line - blank))) * CELL;
}

uint64_t edc_cvt_timing(const struct edc_formula_request *request, struct edc_mode *mode)
{
    uint32_t lines = mode->height + V_FRONT;
    struct fraction retrace = lines_in(CRT_RETRACE_US, lines, request->refresh_hz);
    mode->v_front = V_FRONT;
    mode->v_sync = aspect_v_sync(request);
    mode->v_back = (int32_t)lines_past(retrace) - mode->v_sync;
    if (mode->v_back < LEAST_V_BACK)
        mode->v_back = LEAST_V_BACK;
    mode->v_sync_positive = true;

    /* The retrace is a multiple of 50 us; dividing that out keeps the products in 64 bits. */
    struct fraction line_hz = {(uint64_t)(US_PER_SECOND / 50) * lines * request->refresh_hz,
                               retrace.denominator / 50};
    mode->width -= mode->width % CELL;
    uint32_t half = half_blank(mode->width, line_hz);
    uint32_t h_total = mode->width + 2 * half;
    mode->h_back = (int32_t)half;
    mode->h_sync = (int32_t)(h_total * H_SYNC_PERCENT / (100 * CELL) * CELL);
    mode->h_front = mode->h_back - mode->h_sync;
    uint64_t step = (uint64_t)line_hz.denominator * CLOCK_STEP_KHZ * 1000;
    return h_total * line_hz.numerator / step * CLOCK_STEP_KHZ;
}

/* Versions 2 and 3 lengthen the front porch, unless the sync is asked to come early. */
static void set_v_blank(const struct edc_formula_request *request, int32_t lines,
                        struct edc_mode *mode)
{
    if (request->formula == EDC_FORMULA_CVT_RB1) {
        mode->v_front = V_FRONT;
        mode->v_sync = aspect_v_sync(request);
        mode->v_back = lines - V_FRONT - mode->v_sync;
        if (mode->v_back < LEAST_V_BACK)
            mode->v_back = LEAST_V_BACK;
        return;
    }
    const int32_t least = RB2_LEAST_V_FRONT + RB2_V_SYNC + RB2_V_BACK;
    int32_t porches = (lines > least ? lines : least) - RB2_V_SYNC;
    bool early = request->formula == EDC_FORMULA_CVT_RB3 && request->early_vsync;
    mode->v_sync = RB2_V_SYNC;
    mode->v_back = early ? lines / 2 : RB2_V_BACK;
    if (mode->v_back > porches - RB2_LEAST_V_FRONT)
        mode->v_back = porches - RB2_LEAST_V_FRONT;
    mode->v_front = porches - mode->v_back;
}

static uint64_t reduced_clock_khz(const struct edc_formula_request *request,
                                  const struct edc_mode *mode)
{
    uint64_t hz = (uint64_t)edc_h_total(mode) * edc_v_total(mode) * request->refresh_hz;
    if (request->formula == EDC_FORMULA_CVT_RB1)
        return hz / (UINT64_C(1000) * CLOCK_STEP_KHZ) * CLOCK_STEP_KHZ;
    if (request->formula == EDC_FORMULA_CVT_RB3)
        return (hz + 999) / 1000;
    return hz / (request->video_optimized ? 1001 : 1000);
}

uint64_t edc_cvt_reduced_timing(const struct edc_formula_request *request, struct edc_mode *mode)
{
    bool rb1 = request->formula == EDC_FORMULA_CVT_RB1;
    bool rb3 = request->formula == EDC_FORMULA_CVT_RB3;
    int32_t h_blank = rb1 ? RB1_H_BLANK : RB2_H_BLANK;
    if (rb3 && request->h_blank)
        h_blank = request->h_blank;
    uint32_t blank_us = rb3 && request->v_blank_us ? request->v_blank_us : LEAST_V_BLANK_US;
    if (h_blank < RB2_H_BLANK || h_blank > RB3_MAX_H_BLANK ||
        blank_us * request->refresh_hz >= US_PER_SECOND)
        return 0;
    uint64_t lines = lines_past(lines_in(blank_us, mode->height, request->refresh_hz));
    if (lines > INT32_MAX)
        return 0;
    set_v_blank(request, (int32_t)lines, mode);

    if (request->formula != EDC_FORMULA_CVT_RB2)
        mode->width -= mode->width % CELL;
    mode->h_front = rb1 ? RB1_H_FRONT : RB2_H_FRONT;
    mode->h_sync = REDUCED_H_SYNC;
    mode->h_back = h_blank - mode->h_front - REDUCED_H_SYNC;
    mode->h_sync_positive = true;
    return reduced_clock_khz(request, mode);
}
