/* The list of modes: each part's own, with what other parts say about them. */
#include "display/claims.h"

/* The iterator's opaque words. */
enum {
    HAS_STARTED,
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

/* Notes what some parts say about the modes of others. `scratch` spares the stack a mode. */
static void survey(struct edc_mode_iter *iter, struct edc_mode *scratch)
{
    const struct edc_part *part = &iter->part;
    uint16_t *words = iter->opaque;
    for (struct edc_part_iter parts = iter->parts; edc_next_tagged_part(&parts, &iter->part);) {
        if (part->kind == EDC_PART_CTA && !words[NATIVE_DTD_COUNT]) {
            words[NATIVE_DTD_COUNT] = (uint16_t)edc_native_dtd_count(part);
        } else if (part->kind == EDC_PART_CTA_YCBCR420_MAP && !words[MAP_OFFSET]) {
            words[MAP_OFFSET] = part->offset + CTA_EXTENDED_SIZE;
            words[MAP_SIZE] = part->size - CTA_EXTENDED_SIZE;
        } else if (part->kind == EDC_PART_CTA_PREFERENCE ||
                   part->kind == EDC_PART_CTA_NATIVE_RESOLUTION) {
            uint16_t *offset_and_hz =
                &words[part->kind == EDC_PART_CTA_PREFERENCE ? PREFERRED_OFFSET : NATIVE_OFFSET];
            if (!offset_and_hz[0] &&
                edc_resolve_reference(parts.edid, VALUE(part, NVRDB_REFERENCE), scratch)) {
                offset_and_hz[0] = (uint16_t)scratch->span.offset;
                offset_and_hz[1] = whole_hz(scratch);
            }
        }
    }
    iter->part.kind = EDC_PART_NONE;
    words[HAS_STARTED] = true;
}

struct edc_mode_iter edc_modes(const struct edc_edid *edid)
{
    return (struct edc_mode_iter){.parts.edid = edid};
}

/* A map with no bytes covers every VIC. */
static bool is_mapped_to_420(const struct edc_mode_iter *iter, unsigned svd_index)
{
    const uint8_t *map = iter->parts.edid->bytes + iter->opaque[MAP_OFFSET];
    unsigned size = iter->opaque[MAP_SIZE];
    return iter->opaque[MAP_OFFSET] &&
           (size == 0 || (svd_index / 8 < size && map[svd_index / 8] >> svd_index % 8 & 1));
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
        mode->native = iter->opaque[DTDS_SEEN] < iter->opaque[NATIVE_DTD_COUNT];
        if (part->offset == BASE_DESCRIPTORS_START) {
            mode->preferred = edc_prefers_first_timing(edid);
            mode->native |= edc_is_first_timing_native(edid);
        }
    }
    if (part->kind == EDC_PART_CTA_VIDEO && is_mapped_to_420(iter, iter->opaque[SVDS_SEEN] + slot))
        mode->ycbcr420 = EDC_YCBCR420_ALSO;
    if (is_referred_to(mode, &iter->opaque[PREFERRED_OFFSET]))
        mode->preferred = true;
    if (is_referred_to(mode, &iter->opaque[NATIVE_OFFSET]))
        mode->native = true;
}

static bool enter_next_part(struct edc_mode_iter *iter)
{
    if (iter->part.kind == EDC_PART_CTA_VIDEO)
        iter->opaque[SVDS_SEEN] += iter->part.size - CTA_HEADER_SIZE;
    if (iter->part.kind == EDC_PART_DTD && iter->part.parent != EDC_PART_VTB)
        iter->opaque[DTDS_SEEN]++;
    iter->opaque[NEXT_SLOT] = 0;
    iter->part.kind = EDC_PART_NONE;
    return edc_next_part(&iter->parts, &iter->part);
}

bool edc_next_mode(struct edc_mode_iter *iter, struct edc_mode *mode)
{
    if (!iter->opaque[HAS_STARTED])
        survey(iter, mode);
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
