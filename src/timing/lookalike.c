/* Finds the standard timings that a detailed one resembles, through a hash of clock and line. */
#include "timing/lookalike_index.h"
#include "timing/timing.h"

/* Unsigned, since these sums may wrap for a mode that is like no standard one. */
#define BLANK(timing, axis)                                               \
    ((uint32_t)(timing)->axis##_front + (uint32_t)(timing)->axis##_sync + \
     (uint32_t)(timing)->axis##_back)

static bool is_similar(const struct timing *timing, const struct edc_mode *mode)
{
    return timing->pixel_clock_khz == mode->pixel_clock_khz && timing->width == mode->width &&
           timing->height == mode->height && BLANK(timing, h) == BLANK(mode, h) &&
           BLANK(timing, v) == BLANK(mode, v) && !(timing->flags & TIMING_BORDER) &&
           (bool)(timing->flags & TIMING_INTERLACED) == mode->interlaced;
}

/* Of a similar timing, whose back porches then agree too. */
static bool is_identical(const struct timing *timing, const struct edc_mode *mode)
{
    return timing->h_front == mode->h_front && timing->h_sync == mode->h_sync &&
           timing->v_front == mode->v_front && timing->v_sync == mode->v_sync &&
           (bool)(timing->flags & TIMING_H_POSITIVE) == mode->h_sync_positive &&
           (bool)(timing->flags & TIMING_V_POSITIVE) == mode->v_sync_positive;
}

struct lookalikes edc_find_lookalikes(const struct edc_mode *mode)
{
    struct lookalikes found = {0};
    if (mode->h_border || mode->v_border)
        return found;

    /* A chain runs from the highest code down, so the lowest is stored last. */
    uint32_t hash = (mode->pixel_clock_khz + BLANK(mode, h) + mode->height) * LOOKALIKE_MULTIPLIER;
    for (unsigned row = first_rows[hash >> 24]; row; row = next_rows[row]) {
        bool is_dmt = row <= DMT_COUNT;
        unsigned vic = row - DMT_COUNT;
        const struct timing *timing =
            is_dmt ? &edc_dmt_timings[row - 1] : &edc_vic_timings[vic - 1];
        if (!is_similar(timing, mode))
            continue;
        if (vic > LAST_LOW_VIC)
            vic += VIC_GAP;
        if (is_dmt) {
            *(is_identical(timing, mode) ? &found.identical_dmt : &found.similar_dmt) =
                (uint8_t)row;
        } else if (is_identical(timing, mode)) {
            found.identical_vics[1] = found.identical_vics[0];
            found.identical_vics[0] = (uint8_t)vic;
        } else {
            found.similar_vic = (uint8_t)vic;
        }
    }
    return found;
}
