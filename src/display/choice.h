/* Picks the name and the preferred timing, part by part. Firmware may link these alone. */
#ifndef EDC_DISPLAY_CHOICE_H
#define EDC_DISPLAY_CHOICE_H

#include "display/claims.h"

struct name_choice {
    struct edc_text text;
    struct edc_source source;
    unsigned rank_to_beat; /* 0 while there is none */
};

void edc_consider_name(struct name_choice *choice, const struct edc_part *part);

/* `best` starts as all zero. */
bool edc_is_preferable(const struct edc_mode *mode, const struct edc_mode *best);

/* A part's detailed timings, junk aside. `slot` starts at 0. */
bool edc_next_part_timing(const struct edc_edid *edid, const struct edc_part *part, uint16_t *slot,
                          struct edc_mode *mode);

/* The first detailed timing; all zero if there is none. */
void edc_get_first_timing(const struct edc_edid *edid, struct edc_mode *mode);

/* Whether a detailed timing has nearly the shape of a size, or there is none at all. */
bool edc_has_timing_near(const struct edc_edid *edid, const struct size_claim *size);

#endif
