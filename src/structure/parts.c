/* Walks an EDID's blocks, and the lists inside them, as one flat sequence of parts. */
#include "structure/steps.h"

enum edc_part_kind edc_extension_kind(const struct edc_part *part)
{
    return extension_kind(VALUE(part, EXTENSION_TAG));
}

enum edc_part_kind edc_cta_kind(const struct edc_part *part)
{
    struct edc_part block = *part;
    block.kind = part->size ? (uint8_t)cta_kind(part->bytes, part->size) : EDC_PART_CTA_UNKNOWN;
    return edc_refined_kind(&block);
}

struct edc_part_iter edc_parts(const struct edc_edid *edid)
{
    return (struct edc_part_iter){.edid = edid};
}

bool edc_next_tagged_part(struct edc_part_iter *iter, struct edc_part *part)
{
    return next_tagged_part(iter, part);
}

bool edc_next_part(struct edc_part_iter *iter, struct edc_part *part)
{
    return next_part(iter, part);
}

bool edc_get_part(const struct edc_edid *edid, enum edc_part_kind kind, struct edc_part *part)
{
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, part);)
        if (part->kind == kind)
            return true;
    return false;
}
