/* Finds the standard timings that a detailed one resembles. */
#include "timing/timing.h"

struct clock_index {
    const struct timing *table;
    const uint8_t *rows;
    size_t count;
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

static inline const struct timing *timing_at(struct clock_index index, size_t place)
{
    return &index.table[index.rows[place] - (size_t)1];
}

/* The first place in the index whose clock is at least this, or else the last. */
static inline size_t first_with_clock(struct clock_index index, uint32_t khz)
{
    size_t low = 0;
    for (size_t count = index.count; count > 1; count -= count / 2)
        if (timing_at(index, low + count / 2 - 1)->pixel_clock_khz < khz)
            low += count / 2;
    return low;
}

/* Always inlined, so that each table's search is laid out for its size. */
static ALWAYS_INLINE struct lookalikes find_alike(struct clock_index index,
                                                  const struct edc_mode *mode)
{
    struct lookalikes found = {0};
    for (size_t i = first_with_clock(index, mode->pixel_clock_khz); i < index.count; i++) {
        const struct timing *timing = timing_at(index, i);
        if (timing->pixel_clock_khz != mode->pixel_clock_khz)
            break;
        if (!is_similar(timing, mode))
            continue;
        if (!is_identical(timing, mode))
            found.similar = found.similar ? found.similar : (uint8_t)timing->code;
        else if (!found.identical[0])
            found.identical[0] = (uint8_t)timing->code;
        else
            found.identical[1] = (uint8_t)timing->code;
    }
    return found;
}

struct lookalikes edc_alike_vics(const struct edc_mode *mode)
{
    return find_alike((struct clock_index){edc_vics, edc_vics_by_clock, VIC_COUNT}, mode);
}

struct lookalikes edc_alike_dmts(const struct edc_mode *mode)
{
    return find_alike((struct clock_index){edc_dmts, edc_dmts_by_clock, DMT_COUNT}, mode);
}
