/* A second walk over the EDID, for a rule that looks for a part or a mode. */
#ifndef EDC_CHECK_WALK_H
#define EDC_CHECK_WALK_H

#include "structure/structure.h"

struct walk {
    struct edc_part part;
    unsigned slot; /* of the part's next mode */
    struct edc_part_iter parts;
};

void edc_start_walk(struct walk *walk, const struct edc_edid *edid);
bool edc_walk_to_part(struct walk *walk);
bool edc_walk_to_kind(struct walk *walk, enum edc_part_kind kind);

/* Modes as their own parts state them, which takes less stack than edc_modes(). */
bool edc_walk_to_mode(struct walk *walk, struct edc_mode *mode);
bool edc_walk_to_spelled_mode(struct walk *walk, struct edc_mode *mode);

#endif
