/* What the layouts that spell a timing out have in common. */
#ifndef EDC_TIMING_SPELLED_H
#define EDC_TIMING_SPELLED_H

#include "core/layout.h"
#include "timing/timing.h"

/*
 * Each states whole blanks, and the back porches are what is left of them. EDID 1.3 and 1.4
 * disagree on borders; displays count them in the blank, not in the porch.
 */
static inline void edc_set_back_porches(struct edc_mode *mode, uint32_t h_blank, uint32_t v_blank)
{
    mode->h_back = (int32_t)h_blank - 2 * mode->h_border - mode->h_front - mode->h_sync;
    mode->v_back = (int32_t)v_blank - 2 * mode->v_border - mode->v_front - mode->v_sync;
}

/* Adds the place. `entry` is the timing's bytes in `part`. */
static inline void edc_place_spelled(enum edc_mode_origin origin, const struct edc_part *part,
                                     const struct edc_part *entry, struct edc_mode *mode)
{
    mode->origin = (uint8_t)origin;
    mode->span = (struct edc_span){.offset = entry->offset, .length = entry->size};
    edc_set_source(&mode->source, part);
}

#endif
