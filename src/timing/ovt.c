/* CTA-861's Optimized Video Timing: the smallest raster that a link can split into chunks. */
#include "timing/formula.h"

enum {
    LEAST_V_BLANK = 20,
    LEAST_V_SYNC_TO_ACTIVE = 14,
    LEAST_V_SYNC_TO_ACTIVE_US = 400,
    OVT_V_SYNC = 8,
    OVT_H_SYNC = 32,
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
    uint32_t top_hz, line_step;
};

struct raster {
    uint32_t h_total, v_total;
};

/* 24, 25 and 30 Hz; 48, 50 and 60 Hz; and each hundred up to 400 Hz with the rate a fifth above. */
static struct family find_family(uint32_t hz)
{
    for (uint32_t n = 1; n <= 2; n++)
        if (hz == 24 * n || hz == 25 * n || hz == 30 * n)
            return (struct family){30 * n, 20};
    for (uint32_t n = 1; n <= 4; n++)
        if (hz == 100 * n || hz == 120 * n)
            return (struct family){120 * n, 5};
    return (struct family){hz, 1};
}

static uint32_t divide_up(uint64_t dividend, uint64_t divisor)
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
static uint64_t find_smallest(struct raster least, const struct family *family, struct raster *best)
{
    uint64_t best_area = UINT64_MAX;
    *best = (struct raster){UINT32_MAX, UINT32_MAX};
    for (; (uint64_t)least.h_total * least.v_total < best_area;
         least.v_total += family->line_step) {
        uint32_t line_hz = least.v_total * family->top_hz;
        uint32_t factor = CLOCK_STEP_HZ / gcd(CLOCK_STEP_HZ, line_hz);
        uint32_t h_total = shortest_line(least.h_total, factor, line_hz);
        uint64_t area = (uint64_t)h_total * least.v_total;
        if (h_total && area < best_area) {
            best_area = area;
            *best = (struct raster){h_total, least.v_total};
        }
        if (factor == 1)
            break;
    }
    return best_area;
}

static struct raster find_raster(const struct edc_mode *mode, const struct family *family)
{
    struct share share = share_of(LEAST_V_BLANK_US, family->top_hz * MILLIHZ_PER_HZ);
    uint32_t lines =
        max_u32(LEAST_V_BLANK, divide_up(mode->height * share.blank_ppb, share.rest_ppb));
    struct raster least = {.v_total = round_up(mode->height + lines, family->line_step)};

    uint32_t packets = divide_up(AUDIO_PACKET_HZ, (uint64_t)least.v_total * family->top_hz);
    uint32_t audio_blank = LINE_OVERHEAD_PIXELS + AUDIO_PACKET_PIXELS * packets;
    least.h_total = mode->width + max_u32(LEAST_H_BLANK, audio_blank);
    struct raster raster;
    uint64_t area = find_smallest(least, family, &raster);

    /* A fast mode may be sent as 4:2:0, which halves its blank. */
    least.h_total = mode->width + max_u32(LEAST_H_BLANK_420, 2 * audio_blank);
    if (area * family->top_hz >= LEAST_420_CLOCK_HZ && raster.h_total < least.h_total)
        find_smallest(least, family, &raster);
    return raster;
}

uint64_t edc_ovt_timing(const struct edc_formula_request *request, struct edc_mode *mode)
{
    uint32_t hz = (request->refresh_millihz + MILLIHZ_PER_HZ / 2) / MILLIHZ_PER_HZ;
    struct family family = find_family(hz);
    struct raster raster = find_raster(mode, &family);
    uint32_t line_hz = raster.v_total * family.top_hz;
    uint32_t sync_to_active =
        max_u32(LEAST_V_SYNC_TO_ACTIVE,
                divide_up((uint64_t)LEAST_V_SYNC_TO_ACTIVE_US * line_hz, US_PER_SECOND));

    mode->v_front = (int32_t)(line_hz / hz - mode->height) - (int32_t)sync_to_active;
    mode->v_sync = OVT_V_SYNC;
    mode->v_back = (int32_t)sync_to_active - OVT_V_SYNC;
    mode->h_front = (int32_t)(raster.h_total - mode->width) - OVT_H_SYNC - H_BACK;
    mode->h_sync = OVT_H_SYNC;
    mode->h_back = H_BACK;
    mode->h_sync_positive = true;
    mode->v_sync_positive = true;
    uint64_t whole_rate_khz = (uint64_t)raster.h_total * line_hz / CLOCK_STEP_HZ;
    if (whole_rate_khz > UINT32_MAX)
        return 0;
    return edc_divide_nearest(whole_rate_khz * request->refresh_millihz,
                              (uint64_t)hz * MILLIHZ_PER_HZ);
}
