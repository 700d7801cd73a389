/* What the fixed fields of an EDID's blocks say of the whole, without a walk. */
#ifndef EDC_STRUCTURE_BLOCKS_H
#define EDC_STRUCTURE_BLOCKS_H

#include "structure/structure.h"

static inline bool edc_is_digital(const struct edc_edid *edid)
{
    const struct edc_part base = edc_base_part(edid);
    return VALUE(&base, BASE_DIGITAL);
}

/* Whether these are the bytes of a DisplayPort input, whatever HDMI blocks they hold. */
static inline bool edc_is_displayport(const struct edc_edid *edid)
{
    const struct edc_part base = edc_base_part(edid);
    return edc_base_interface(&base) == EDC_INTERFACE_DISPLAYPORT;
}

/* Whether the display takes any frequency within its range limits. */
static inline bool edc_is_continuous(const struct edc_edid *edid)
{
    const struct edc_part base = edc_base_part(edid);
    return VALUE(&base, FEATURES14_CONTINUOUS_FREQUENCY);
}

/* Whether all that the EDID declares is there. */
static inline bool edc_is_complete(const struct edc_edid *edid)
{
    return edid->size == edid->declared_size;
}

/* The CTA extension that holds the byte at an offset. */
static inline struct edc_part edc_cta_around(const struct edc_edid *edid, unsigned offset)
{
    unsigned start = offset - offset % EDC_BLOCK_SIZE;
    return (struct edc_part){.bytes = edid->bytes + start,
                             .offset = (uint16_t)start,
                             .size = EDC_BLOCK_SIZE,
                             .kind = EDC_PART_CTA};
}

/* The one whose header sources go by. Empty if there is none, so that its fields read as 0. */
static inline struct edc_part edc_first_cta(const struct edc_edid *edid)
{
    for (uint32_t at = EDC_BLOCK_SIZE; at < edid->size && !edid->is_displayid; at += EDC_BLOCK_SIZE)
        if (edid->bytes[at] == TAG_CTA)
            return edc_cta_around(edid, at);
    return (struct edc_part){.bytes = edid->bytes};
}

#endif
