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

static enum likeness likeness(const struct timing *timing, const struct edc_mode *mode)
{
    if (edc_timing_khz(timing) != mode->pixel_clock_khz ||
        edc_timing_width(timing) != mode->width || edc_timing_height(timing) != mode->height)
        return UNLIKE;
    struct timing_line line = edc_timing_lines[timing->line];
    struct timing_frame frame = edc_timing_frames[timing->frame];
    if ((uint32_t)(line.front + line.sync + line.back) != BLANK(mode, h) ||
        (uint32_t)(frame.front + frame.sync + frame.back) != BLANK(mode, v) ||
        (frame.flags & (TIMING_BORDER | TIMING_INTERLACED)) != mode->interlaced * TIMING_INTERLACED)
        return UNLIKE;
    /* The back porches then agree too. */
    bool is_identical = line.front == mode->h_front && line.sync == mode->h_sync &&
                        frame.front == mode->v_front && frame.sync == mode->v_sync &&
                        (bool)(frame.flags & TIMING_H_POSITIVE) == mode->h_sync_positive &&
                        (bool)(frame.flags & TIMING_V_POSITIVE) == mode->v_sync_positive;
    return is_identical ? IDENTICAL : SIMILAR;
}

struct lookalikes edc_find_lookalikes(const struct edc_mode *mode)
{
    struct lookalikes found = {0};
    if (mode->h_border || mode->v_border)
        return found;

    /* From the highest code down, so that the lowest is stored last. */
    for (unsigned row = FIRST_ROW(mode); row; row = NEXT_ROW(row)) {
        enum likeness like = likeness(&edc_timings[row - 1], mode);
        if (like == UNLIKE)
            continue;
        unsigned vic = row - DMT_COUNT;
        if (vic > LAST_LOW_VIC)
            vic += VIC_GAP;
        if (row <= DMT_COUNT) {
            *(like == IDENTICAL ? &found.identical_dmt : &found.similar_dmt) = (uint8_t)row;
        } else if (like == IDENTICAL) {
            found.identical_vics[1] = found.identical_vics[0];
            found.identical_vics[0] = (uint8_t)vic;
        } else {
            found.similar_vic = (uint8_t)vic;
        }
    }
    return found;
}
