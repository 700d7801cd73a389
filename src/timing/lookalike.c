/* Finds the standard timings that a detailed one resembles. */
#include "timing/timing.h"

/* Unsigned, since these sums may wrap for a mode that is like no standard one. */
#define BLANK(mode, axis) \
    ((uint32_t)(mode)->axis##_front + (uint32_t)(mode)->axis##_sync + (uint32_t)(mode)->axis##_back)

/* The rows worth trying: those with the same hash of clock and line, or for want of room all. */
#if FOR_SIZE
#define FIRST_ROW(mode) (DMT_COUNT + VIC_COUNT)
#define NEXT_ROW(row) ((row)-1)
#else
#define FIRST_ROW(mode)                                                              \
    edc_first_lookalikes[LOOKALIKE_BUCKET((mode)->pixel_clock_khz + BLANK(mode, h) + \
                                          (mode)->height)]
#define NEXT_ROW(row) edc_next_lookalikes[row]
#endif

enum likeness {
    UNLIKE,
    SIMILAR,
    IDENTICAL
};

static NO_INLINE enum likeness compare_blanks(const struct timing *timing,
                                              const struct edc_mode *mode)
{
    const struct timing_line *line = &edc_timing_lines[timing->line];
    const struct timing_frame *frame = &edc_timing_frames[timing->frame];
    if ((uint32_t)(line->front + line->sync + line->back) != BLANK(mode, h) ||
        (uint32_t)(frame->front + frame->sync + frame->back) != BLANK(mode, v) ||
        (frame->flags & (TIMING_BORDER | TIMING_INTERLACED)) !=
            mode->interlaced * TIMING_INTERLACED)
        return UNLIKE;
    /* The back porches then agree too. */
    int polarities =
        mode->h_sync_positive * TIMING_H_POSITIVE + mode->v_sync_positive * TIMING_V_POSITIVE;
    bool is_identical = line->front == mode->h_front && line->sync == mode->h_sync &&
                        frame->front == mode->v_front && frame->sync == mode->v_sync &&
                        (frame->flags & (TIMING_H_POSITIVE | TIMING_V_POSITIVE)) == polarities;
    return is_identical ? IDENTICAL : SIMILAR;
}

ALWAYS_INLINE void note(unsigned row, enum likeness like, struct lookalikes *found)
{
    unsigned vic = row - DMT_COUNT;
    if (vic > LAST_LOW_VIC)
        vic += VIC_GAP;
    if (row <= DMT_COUNT) {
        *(like == IDENTICAL ? &found->identical_dmt : &found->similar_dmt) = (uint8_t)row;
    } else if (like == IDENTICAL) {
        found->identical_vics[1] = found->identical_vics[0];
        found->identical_vics[0] = (uint8_t)vic;
    } else {
        found->similar_vic = (uint8_t)vic;
    }
}

void edc_find_lookalikes(const struct edc_mode *mode, struct lookalikes *found)
{
    memset(found, 0, sizeof(*found));
    if (mode->h_border || mode->v_border)
        return;

    /* Common timings have two or three rows with the same blanks, which are compared once. */
    unsigned compared = UINT32_MAX;
    enum likeness like = UNLIKE;
    /* From the highest code down, so that the lowest is stored last. */
    for (unsigned row = FIRST_ROW(mode); row; row = NEXT_ROW(row)) {
        const struct timing *timing = &edc_timings[row - 1];
        if (edc_timing_khz(timing) != mode->pixel_clock_khz ||
            edc_timing_width(timing) != mode->width || edc_timing_height(timing) != mode->height)
            continue;
        unsigned blanks = timing->line | (unsigned)timing->frame << 8;
        if (FOR_SIZE || blanks != compared)
            like = compare_blanks(timing, mode);
        compared = blanks;
        if (like != UNLIKE)
            note(row, like, found);
    }
}
