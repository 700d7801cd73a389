#include "check/walk.h"

void edc_start_walk(struct walk *walk, const struct edc_edid *edid)
{
    memset(walk, 0, sizeof(*walk));
    walk->part.bytes = edid->bytes; /* it is empty, but may be sliced */
    walk->parts = edc_parts(edid);
}

bool edc_walk_to_part(struct walk *walk)
{
    walk->slot = 0;
    return edc_next_sound_part(&walk->parts, &walk->part);
}

bool edc_walk_to_data_block(struct walk *walk)
{
    do {
        edc_pass_descriptors(&walk->parts);
        if (!edc_walk_to_part(walk))
            return false;
    } while (walk->part.kind < EDC_PART_CTA_UNKNOWN);
    return true;
}

bool edc_walk_to_kind(struct walk *walk, enum edc_part_kind kind)
{
    while (edc_walk_to_data_block(walk))
        if (walk->part.kind == kind)
            return true;
    return false;
}

bool edc_walk_within_part(struct walk *walk, struct mode_floor least, struct edc_mode *mode)
{
    do {
        edc_pass_lesser_modes(&walk->part, &walk->slot, least);
        if (!edc_next_part_mode(walk->parts.edid, &walk->part, &walk->slot, mode))
            return false;
    } while (!edc_is_real_mode(mode));
    return true;
}

bool edc_walk_to_mode(struct walk *walk, struct mode_floor least, struct edc_mode *mode)
{
    while (!edc_lists_modes(walk->part.kind) || !edc_walk_within_part(walk, least, mode))
        if (!edc_walk_to_part(walk))
            return false;
    return true;
}

bool edc_walk_to_spelled_mode(struct walk *walk, struct edc_mode *mode)
{
    do {
        while (edc_spelled_mode(walk->parts.edid, &walk->part, walk->slot++, mode))
            if (!edc_is_junk_timing(mode))
                return true;
    } while (edc_walk_to_part(walk));
    return false;
}
