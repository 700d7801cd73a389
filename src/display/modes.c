/* The list of modes: each part's own, with what other parts say about them. */
#include "display/claims.h"

/* The iterator's opaque words. */
enum {
    NEXT_SLOT,
    DTDS_SEEN,
    SVDS_SEEN, /* before the current part */
    NATIVE_DTD_COUNT,
    MAP_OFFSET, /* of the YCbCr 4:2:0 capability map's bits; 0 if there is no map */
    MAP_SIZE,
    PREFERRED_OFFSET, /* of the bytes that state the mode a preference block puts first */
    PREFERRED_HZ,     /* those bytes may state several rates */
    NATIVE_OFFSET,
    NATIVE_HZ,
};

static uint16_t whole_hz(const struct edc_mode *mode)
{
    return (uint16_t)((mode->refresh_millihz + 500) / 1000);
}

static NO_INLINE void remember_reference(const struct edc_edid *edid, const struct edc_part *part,
                                         uint16_t offset_and_hz[2])
{
    struct edc_mode mode;
    if (!offset_and_hz[0] && edc_resolve_reference(edid, VALUE(part, NVRDB_REFERENCE), &mode)) {
        offset_and_hz[0] = (uint16_t)mode.span.offset;
        offset_and_hz[1] = whole_hz(&mode);
    }
}

struct edc_mode_iter edc_modes(const struct edc_edid *edid)
{
    struct edc_mode_iter iter = {.parts = edc_parts(edid)};
    struct edc_part part;
    struct edc_cta cta;
    for (struct edc_part_iter parts = iter.parts; edc_next_part(&parts, &part);) {
        if (!iter.opaque[NATIVE_DTD_COUNT] && edc_get_cta(&part, &cta)) {
            iter.opaque[NATIVE_DTD_COUNT] = cta.native_dtd_count;
        } else if (part.kind == EDC_PART_CTA_YCBCR420_MAP && !iter.opaque[MAP_OFFSET]) {
            iter.opaque[MAP_OFFSET] = edc_cta_payload(&part).offset;
            iter.opaque[MAP_SIZE] = edc_cta_payload(&part).size;
        } else if (part.kind == EDC_PART_CTA_PREFERENCE) {
            remember_reference(edid, &part, &iter.opaque[PREFERRED_OFFSET]);
        } else if (part.kind == EDC_PART_CTA_NATIVE_RESOLUTION) {
            remember_reference(edid, &part, &iter.opaque[NATIVE_OFFSET]);
        }
    }
    return iter;
}

/* A map with no bytes covers every VIC. */
static bool is_mapped_to_420(const struct edc_mode_iter *iter, unsigned svd_index)
{
    const struct edc_part map = {.bytes = iter->parts.edid->bytes + iter->opaque[MAP_OFFSET],
                                 .size = iter->opaque[MAP_SIZE]};
    return iter->opaque[MAP_OFFSET] &&
           (map.size == 0 || edc_read(&map, BIT(svd_index / 8, svd_index % 8)));
}

static bool is_referred_to(const struct edc_mode *mode, const uint16_t offset_and_hz[2])
{
    return mode->span.offset == offset_and_hz[0] && whole_hz(mode) == offset_and_hz[1];
}

static void add_context(const struct edc_mode_iter *iter, unsigned slot, struct edc_mode *mode)
{
    const struct edc_edid *edid = iter->parts.edid;
    const struct edc_part *part = &iter->part;
    if (part->kind == EDC_PART_DTD && part->parent != EDC_PART_VTB) {
        struct edc_part base = edc_base_part(edid);
        bool is_first = part->offset == BASE_DESCRIPTORS_START;
        mode->preferred = is_first && edc_prefers_first_timing(edid);
        mode->native = iter->opaque[DTDS_SEEN] < iter->opaque[NATIVE_DTD_COUNT] ||
                       (is_first && VALUE(&base, FEATURES14_FIRST_TIMING_NATIVE));
    }
    if (part->kind == EDC_PART_CTA_VIDEO && is_mapped_to_420(iter, iter->opaque[SVDS_SEEN] + slot))
        mode->ycbcr420 = EDC_YCBCR420_ALSO;
    mode->preferred |= is_referred_to(mode, &iter->opaque[PREFERRED_OFFSET]);
    mode->native |= is_referred_to(mode, &iter->opaque[NATIVE_OFFSET]);
}

static bool enter_next_part(struct edc_mode_iter *iter)
{
    if (iter->part.kind == EDC_PART_CTA_VIDEO)
        iter->opaque[SVDS_SEEN] += edc_cta_payload(&iter->part).size;
    if (iter->part.kind == EDC_PART_DTD && iter->part.parent != EDC_PART_VTB)
        iter->opaque[DTDS_SEEN]++;
    iter->opaque[NEXT_SLOT] = 0;
    iter->part = (struct edc_part){0};
    return edc_next_part(&iter->parts, &iter->part);
}

bool edc_next_mode(struct edc_mode_iter *iter, struct edc_mode *mode)
{
    for (;;) {
        unsigned slot = iter->opaque[NEXT_SLOT]++;
        enum slot found = edc_part_mode(iter->parts.edid, &iter->part, slot, mode);
        if (found == SLOT_MODE) {
            add_context(iter, slot, mode);
            return true;
        }
        if (found == SLOT_END && !enter_next_part(iter))
            return false;
    }
}
