/* Finds the standard timings that a detailed one resembles. */
#include "timing/timing.h"

struct clock_index {
    const uint8_t *codes;
    size_t count;
    const struct timing *(*timing_of)(unsigned code);
};

/* The lowest codes of one table that are alike; 0 for none. */
struct alike_codes {
    uint8_t identical[2], similar;
};

/* Of a timing with the mode's clock. */
static bool is_similar(const struct timing *timing, const struct edc_mode *mode)
{
    return timing->width == mode->width && timing->height == mode->height &&
           timing->h_front + timing->h_sync + timing->h_back ==
               (int64_t)mode->h_front + mode->h_sync + mode->h_back &&
           timing->v_front + timing->v_sync + timing->v_back ==
               (int64_t)mode->v_front + mode->v_sync + mode->v_back &&
           (bool)(timing->flags & TIMING_INTERLACED) == mode->interlaced &&
           !(timing->flags & TIMING_BORDER) && !mode->h_border && !mode->v_border;
}

/* Of a similar timing, whose back porches then agree too. */
static bool is_identical(const struct timing *timing, const struct edc_mode *mode)
{
    return timing->h_front == mode->h_front && timing->h_sync == mode->h_sync &&
           timing->v_front == mode->v_front && timing->v_sync == mode->v_sync &&
           (bool)(timing->flags & TIMING_H_POSITIVE) == mode->h_sync_positive &&
           (bool)(timing->flags & TIMING_V_POSITIVE) == mode->v_sync_positive;
}

static inline uint32_t clock_at(struct clock_index index, size_t place)
{
    return index.timing_of(index.codes[place])->pixel_clock_khz;
}

/* The first place in the index whose clock is at least this. */
static inline size_t first_with_clock(struct clock_index index, uint32_t khz)
{
    size_t low = 0;
    for (size_t count = index.count; count > 1; count -= count / 2)
        low += clock_at(index, low + count / 2) < khz ? count / 2 : 0;
    return clock_at(index, low) < khz ? low + 1 : low;
}

static inline struct alike_codes find_alike(struct clock_index index, const struct edc_mode *mode)
{
    struct alike_codes found = {0};
    for (size_t i = first_with_clock(index, mode->pixel_clock_khz); i < index.count; i++) {
        const struct timing *timing = index.timing_of(index.codes[i]);
        if (timing->pixel_clock_khz != mode->pixel_clock_khz)
            break;
        if (!is_similar(timing, mode))
            continue;
        if (is_identical(timing, mode))
            found.identical[found.identical[0] ? 1 : 0] = index.codes[i];
        else if (!found.similar)
            found.similar = index.codes[i];
    }
    return found;
}

void edc_find_lookalikes(const struct edc_mode *mode, struct lookalikes *found)
{
    struct alike_codes vic =
        find_alike((struct clock_index){edc_vics_by_clock, VIC_COUNT, edc_vic_timing}, mode);
    struct alike_codes dmt =
        find_alike((struct clock_index){edc_dmts_by_clock, DMT_COUNT, edc_dmt_timing}, mode);
    *found = (struct lookalikes){
        .identical_vics = {vic.identical[0], vic.identical[1]},
        .similar_vic = vic.similar,
        .identical_dmt = dmt.identical[0],
        .similar_dmt = dmt.similar,
    };
}
