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
    while (edc_next_part(&walk->parts, &walk->part))
        if (!walk->part.misread)
            return true;
    return false;
}

bool edc_walk_to_kind(struct walk *walk, enum edc_part_kind kind)
{
    while (edc_walk_to_part(walk))
        if (walk->part.kind == kind)
            return true;
    return false;
}

/* The row of a table that the next mode is, in the two parts that list most modes; else NULL. */
static const struct timing *next_row(struct walk *walk)
{
    const struct edc_part *part = &walk->part;
    if (part->kind == EDC_PART_BASE) {
        walk->slot = (uint16_t)edc_used_base_slot(part, walk->slot);
        return edc_base_slot_timing(part, walk->slot);
    }
    unsigned at = CTA_HEADER_SIZE + walk->slot;
    return part->kind == EDC_PART_CTA_VIDEO && at < part->size ? edc_svd_timing(part->bytes[at])
                                                               : NULL;
}

static bool is_wanted(struct wanted_mode wanted, uint32_t width, uint32_t pixel_clock_khz)
{
    return pixel_clock_khz >= wanted.least_khz && (!wanted.width || width == wanted.width);
}

bool edc_walk_to_mode(struct walk *walk, struct wanted_mode wanted, struct edc_mode *mode)
{
    for (;;) {
        const struct timing *row = next_row(walk);
        if (row && !is_wanted(wanted, row->width, row->pixel_clock_khz)) {
            walk->slot++;
        } else if (edc_next_part_mode(walk->parts.edid, &walk->part, &walk->slot, mode)) {
            if (is_wanted(wanted, mode->width, mode->pixel_clock_khz) && edc_is_real_mode(mode))
                return true;
        } else if (!edc_walk_to_part(walk)) {
            return false;
        }
    }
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
