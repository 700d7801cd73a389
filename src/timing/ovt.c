/* CTA-861's Optimized Video Timing: the smallest raster that a link can split into chunks. */
#include "timing/formula.h"

enum {
    LEAST_V_BLANK = 20,
    LEAST_V_SYNC_TO_ACTIVE = 14,
    LEAST_V_SYNC_TO_ACTIVE_US = 400,
    V_SYNC = 8,
    H_SYNC = 32,
    H_BACK = 32,
    LEAST_H_BLANK = 80,
    LEAST_H_BLANK_420 = 128,
    LEAST_420_CLOCK_HZ = 590000000,
    MAX_CHUNK_HZ = 650000000,
    CLOCK_STEP_HZ = 1000,
    AUDIO_PACKET_HZ = 195000,
    AUDIO_PACKET_PIXELS = 32,
    LINE_OVERHEAD_PIXELS = 32,
    MAX_H_TOTAL = 1 << 20, /* ends the search; far above what the widest request needs */
};

/* Rates that share one clock and line: the slower ones only add lines to the top rate's frame. */
struct family {
    uint16_t least_hz, middle_hz, top_hz, line_step;
};

struct raster {
    uint32_t h_total, v_total;
};

static struct family find_family(uint32_t hz)
{
    static const struct family families[] = {
        {24, 25, 30, 20},   {48, 50, 60, 20},   {100, 100, 120, 5},
        {200, 200, 240, 5}, {300, 300, 360, 5}, {400, 400, 480, 5},
    };
    for (size_t i = 0; i < COUNT_OF(families); i++)
        if (hz == families[i].least_hz || hz == families[i].middle_hz || hz == families[i].top_hz)
            return families[i];
    return (struct family){.top_hz = (uint16_t)hz, .line_step = 1};
}

static uint32_t divide_up(uint64_t dividend, uint32_t divisor)
{
    return (uint32_t)((dividend + divisor - 1) / divisor);
}

static uint32_t round_up(uint32_t value, uint32_t step)
{
    return (value + step - 1) / step * step;
}

static uint32_t gcd(uint32_t a, uint32_t b)
{
    while (b) {
        uint32_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

static uint64_t area(struct raster raster)
{
    return (uint64_t)raster.h_total * raster.v_total;
}

/* The shortest line that is a multiple of `factor` and splits into slow enough chunks, or 0. */
static uint32_t shortest_line(uint32_t least, uint32_t factor, uint32_t line_hz)
{
    for (uint32_t chunks = CELL; chunks <= MAX_H_TOTAL; chunks *= 2) {
        uint32_t h_total = round_up(least, factor / gcd(factor, chunks) * chunks);
        if (h_total / chunks <= MAX_CHUNK_HZ / line_hz)
            return h_total;
    }
    return 0;
}

/* Once a height alone makes the clock whole kHz, none above it can win: at most 1000 are tried. */
static struct raster smallest_raster(struct raster least, struct family family)
{
    struct raster best = {UINT32_MAX, UINT32_MAX};
    for (; area(least) < area(best); least.v_total += family.line_step) {
        uint32_t line_hz = least.v_total * family.top_hz;
        uint32_t factor = CLOCK_STEP_HZ / gcd(CLOCK_STEP_HZ, line_hz);
        struct raster raster = {shortest_line(least.h_total, factor, line_hz), least.v_total};
        if (raster.h_total && area(raster) < area(best))
            best = raster;
        if (factor == 1)
            break;
    }
    return best;
}

static struct raster find_raster(const struct edc_mode *mode, struct family family)
{
    struct fraction v_blank = lines_in(LEAST_V_BLANK_US, mode->height, family.top_hz);
    uint32_t lines = max_u32(LEAST_V_BLANK, divide_up(v_blank.numerator, v_blank.denominator));
    struct raster least = {.v_total = round_up(mode->height + lines, family.line_step)};

    uint32_t packets = divide_up(AUDIO_PACKET_HZ, least.v_total * family.top_hz);
    uint32_t audio_blank = LINE_OVERHEAD_PIXELS + AUDIO_PACKET_PIXELS * packets;
    least.h_total = mode->width + max_u32(LEAST_H_BLANK, audio_blank);
    struct raster raster = smallest_raster(least, family);

    /* A fast mode may be sent as 4:2:0, which halves its blank. */
    least.h_total = mode->width + max_u32(LEAST_H_BLANK_420, 2 * audio_blank);
    if (area(raster) * family.top_hz >= LEAST_420_CLOCK_HZ && raster.h_total < least.h_total)
        raster = smallest_raster(least, family);
    return raster;
}

uint64_t edc_ovt_timing(const struct edc_formula_request *request, struct edc_mode *mode)
{
    struct family family = find_family(request->refresh_hz);
    struct raster raster = find_raster(mode, family);
    uint32_t line_hz = raster.v_total * family.top_hz;
    uint32_t sync_to_active =
        max_u32(LEAST_V_SYNC_TO_ACTIVE,
                divide_up((uint64_t)LEAST_V_SYNC_TO_ACTIVE_US * line_hz, US_PER_SECOND));

    mode->v_front =
        (int32_t)(line_hz / request->refresh_hz - mode->height) - (int32_t)sync_to_active;
    mode->v_sync = V_SYNC;
    mode->v_back = (int32_t)sync_to_active - V_SYNC;
    mode->h_front = (int32_t)(raster.h_total - mode->width) - H_SYNC - H_BACK;
    mode->h_sync = H_SYNC;
    mode->h_back = H_BACK;
    mode->h_sync_positive = true;
    mode->v_sync_positive = true;
    return (uint64_t)raster.h_total * line_hz / CLOCK_STEP_HZ;
}
