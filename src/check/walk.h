/*
 * A second walk over the EDID, for a rule that looks for a part or a mode. Like the first, it
 * passes over misread parts and junk timings.
 */
#ifndef EDC_CHECK_WALK_H
#define EDC_CHECK_WALK_H

#include "structure/misread.h"

struct walk {
    struct edc_part part;
    uint16_t slot; /* of the part's next mode */
    struct edc_part_iter parts;
};

void edc_start_walk(struct walk *walk, const struct edc_edid *edid);
bool edc_walk_to_part(struct walk *walk);
bool edc_walk_to_data_block(struct walk *walk);
/* `kind` is that of a data block. */
bool edc_walk_to_kind(struct walk *walk, enum edc_part_kind kind);

/*
 * Modes as their own parts state them, which takes less stack than edc_modes(). Most of those below
 * `least` are passed over.
 */
bool edc_walk_to_mode(struct walk *walk, struct mode_floor least, struct edc_mode *mode);
bool edc_walk_within_part(struct walk *walk, struct mode_floor least, struct edc_mode *mode);
bool edc_walk_to_spelled_mode(struct walk *walk, struct edc_mode *mode);

#endif
