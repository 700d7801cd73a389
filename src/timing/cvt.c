/* VESA's Coordinated Video Timings: for a CRT, and with the three kinds of reduced blanking. */
#include "timing/formula.h"

enum {
    CVT_LEAST_V_FRONT = 3,
    LEAST_V_BACK = 7,
    CVT_CLOCK_STEP_KHZ = 250,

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
    static const uint8_t ratios[][2] = {{4, 3}, {16, 9}, {16, 10}, {15, 9}};
    for (unsigned i = 0; i < COUNT_OF(ratios); i++)
        if (request->height * ratios[i][0] / ratios[i][1] == request->width)
            return 4 + (int32_t)i;
    return request->height * 5 == request->width * 4 ? 7 : 10;
}

/* For a CRT and for version 1. `lines` is the least that sync and back porch take. */
static void set_aspect_v_blank(const struct edc_formula_request *request, int32_t lines,
                               struct edc_mode *mode)
{
    mode->v_front = CVT_LEAST_V_FRONT;
    mode->v_sync = aspect_v_sync(request);
    mode->v_back = lines - mode->v_sync < LEAST_V_BACK ? LEAST_V_BACK : lines - mode->v_sync;
}

static uint32_t fields_of(const struct edc_mode *mode)
{
    return mode->interlaced ? 2 : 1;
}

uint64_t edc_cvt_timing(const struct edc_formula_request *request, struct edc_mode *mode)
{
    /* Of a field outside its retrace. An interlaced one has half a line more. */
    uint64_t half_lines =
        2 * (mode->height / fields_of(mode) + CVT_LEAST_V_FRONT) + (mode->interlaced ? 1 : 0);
    struct share share = share_of(CRT_RETRACE_US, request->refresh_millihz);
    uint64_t retrace = half_lines * share.blank_ppb / (2 * share.rest_ppb) + 1;
    set_aspect_v_blank(request, (int32_t)retrace, mode);
    mode->v_sync_positive = true;

    /*
     * The line rate is 500 * pace / rest kHz. The blank is (30 - 300 / rate) % of a line, and at
     * least 20 %: here in parts, of which a line has 500 * pace.
     */
    uint64_t pace = half_lines * request->refresh_millihz;
    uint64_t rest = share.rest_ppb;
    uint64_t blank = 50 * pace > 3 * rest ? 150 * pace - 3 * rest : 100 * pace;
    uint32_t cells = mode->width / CELL;
    uint32_t half = (uint32_t)(cells * blank / (2 * (500 * pace - blank))) * CELL;
    mode->width = cells * CELL;
    uint32_t h_total = mode->width + 2 * half;
    mode->h_back = (int32_t)half;
    mode->h_sync = crt_h_sync(h_total);
    mode->h_front = mode->h_back - mode->h_sync;
    uint64_t steps = h_total * pace * (500 / CVT_CLOCK_STEP_KHZ) / rest;
    return steps * CVT_CLOCK_STEP_KHZ;
}

/* Versions 2 and 3 lengthen the front porch, unless the sync is asked to come early. */
static void set_long_v_blank(bool early, int32_t lines, struct edc_mode *mode)
{
    const int32_t least = RB2_LEAST_V_FRONT + RB2_V_SYNC + RB2_V_BACK;
    int32_t porches = (lines > least ? lines : least) - RB2_V_SYNC;
    mode->v_sync = RB2_V_SYNC;
    mode->v_back = early ? lines / 2 : RB2_V_BACK;
    if (mode->v_back > porches - RB2_LEAST_V_FRONT)
        mode->v_back = porches - RB2_LEAST_V_FRONT;
    mode->v_front = porches - mode->v_back;
}

/* What tells the three versions of reduced blanking apart. */
struct version {
    uint8_t h_blank, h_front, width_step, clock_step_khz;
};

static uint64_t reduced_clock_khz(const struct edc_formula_request *request, uint32_t step_khz,
                                  const struct edc_mode *mode)
{
    uint64_t frame_pixels = (uint64_t)edc_h_total(mode) * edc_v_total(mode);
    if (frame_pixels > UINT64_MAX / 2 / request->refresh_millihz)
        return 0;
    uint64_t clock_millihz = frame_pixels * request->refresh_millihz / fields_of(mode);
    uint64_t step_millihz = (uint64_t)step_khz * MILLIHZ_PER_KHZ;
    if (request->formula == EDC_FORMULA_CVT_RB2 && request->video_optimized)
        step_millihz = step_millihz * 1001 / 1000;
    uint64_t rounding = request->formula == EDC_FORMULA_CVT_RB3 ? step_millihz - 1 : 0;
    return (clock_millihz + rounding) / step_millihz * step_khz;
}

uint64_t edc_cvt_reduced_timing(const struct edc_formula_request *request, struct edc_mode *mode)
{
    static const struct version versions[] = {
        {RB1_H_BLANK, RB1_H_FRONT, CELL, CVT_CLOCK_STEP_KHZ},
        {RB2_H_BLANK, RB2_H_FRONT, 1, 1},
        {RB2_H_BLANK, RB2_H_FRONT, CELL, 1},
    };
    const struct version *version = &versions[request->formula - EDC_FORMULA_CVT_RB1];
    uint32_t h_blank = version->h_blank;
    uint32_t v_blank_us = LEAST_V_BLANK_US;
    bool early = false;
    if (request->formula == EDC_FORMULA_CVT_RB3) {
        h_blank = request->h_blank ? request->h_blank : h_blank;
        v_blank_us = request->v_blank_us ? request->v_blank_us : v_blank_us;
        early = request->early_vsync;
    }
    mode->width -= mode->width % version->width_step;
    mode->h_front = version->h_front;
    mode->h_sync = REDUCED_H_SYNC;
    mode->h_back = (int32_t)h_blank - mode->h_front - REDUCED_H_SYNC;
    mode->h_sync_positive = true;

    struct share share = share_of(v_blank_us, request->refresh_millihz);
    if (h_blank < RB2_H_BLANK || h_blank > RB3_MAX_H_BLANK || share.blank_ppb >= PPB)
        return 0;
    uint64_t lines = mode->height / fields_of(mode) * share.blank_ppb / share.rest_ppb + 1;
    if (lines > INT32_MAX)
        return 0;
    if (request->formula == EDC_FORMULA_CVT_RB1)
        set_aspect_v_blank(request, (int32_t)lines - CVT_LEAST_V_FRONT, mode);
    else
        set_long_v_blank(early, (int32_t)lines, mode);
    return reduced_clock_khz(request, version->clock_step_khz, mode);
}
