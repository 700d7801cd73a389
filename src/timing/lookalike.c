/* Finds the standard timings that a detailed one resembles. */
#include "timing/timing.h"

/* Unsigned, since these sums may wrap for a mode that is like no standard one. */
#define BLANKING(mode, axis) \
    ((uint32_t)(mode)->axis##_front + (uint32_t)(mode)->axis##_sync + (uint32_t)(mode)->axis##_back)

/* The rows worth trying: those with the same hash of clock and line, or for want of room all. */
#define FIRST_ROW(mode)                                                                 \
    edc_first_lookalikes[LOOKALIKE_BUCKET((mode)->pixel_clock_khz + BLANKING(mode, h) + \
                                          (mode)->height)]
#define NEXT_ROW(row) edc_next_lookalikes[row]

/* Of a timing with the mode's clock and size. */
static inline bool is_similar(const struct timing *timing, const struct edc_mode *mode)
{
    const struct timing_line *line = &edc_timing_lines[timing->line];
    const struct timing_frame *frame = &edc_timing_frames[timing->frame];
    return (uint32_t)(line->front + line->sync + line->back) == BLANKING(mode, h) &&
           (uint32_t)(frame->front + frame->sync + frame->back) == BLANKING(mode, v) &&
           (frame->flags & (TIMING_BORDER | TIMING_INTERLACED)) ==
               mode->interlaced * TIMING_INTERLACED;
}

/* Of a similar timing, whose back porches then agree too. */
static inline bool is_identical(const struct timing *timing, const struct edc_mode *mode)
{
    const struct timing_line *line = &edc_timing_lines[timing->line];
    const struct timing_frame *frame = &edc_timing_frames[timing->frame];
    return line->front == mode->h_front && line->sync == mode->h_sync &&
           frame->front == mode->v_front && frame->sync == mode->v_sync &&
           (frame->flags & (TIMING_H_POSITIVE | TIMING_V_POSITIVE)) ==
               mode->h_sync_positive * TIMING_H_POSITIVE +
                   mode->v_sync_positive * TIMING_V_POSITIVE;
}

/* Notes the row if it is alike. Returns whether that has settled the whole answer. */
static bool try_row(unsigned row, const struct edc_mode *mode, struct lookalikes *found)
{
    const struct timing *timing = &edc_timings[row - 1];
    if (edc_timing_width(timing) != mode->width || edc_timing_height(timing) != mode->height ||
        !is_similar(timing, mode))
        return false;
    bool identical = is_identical(timing, mode);
    if (identical) {
        *found = edc_own_lookalikes[row - 1];
        return true;
    }
    unsigned vic = row - DMT_COUNT;
    if (vic > LAST_LOW_VIC)
        vic += VIC_GAP;
    if (row <= DMT_COUNT) {
        *(identical ? &found->identical_dmt : &found->similar_dmt) = (uint8_t)row;
    } else if (identical) {
        found->identical_vics[1] = found->identical_vics[0];
        found->identical_vics[0] = (uint8_t)vic;
    } else {
        found->similar_vic = (uint8_t)vic;
    }
    return false;
}

void edc_find_lookalikes(const struct edc_mode *mode, struct lookalikes *found)
{
    memset(found, 0, sizeof(*found));
    if (mode->h_border || mode->v_border)
        return;

    /* From the highest code down, so that the lowest is stored last. */
    for (unsigned row = FIRST_ROW(mode); row; row = NEXT_ROW(row))
        if (edc_timing_khz(&edc_timings[row - 1]) == mode->pixel_clock_khz &&
            try_row(row, mode, found))
            return;
}
