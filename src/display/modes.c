/* The list of modes: each part's own, with what other parts say about them. */
#include "display/claims.h"

/* The mode that a reference names, as two words: its bytes may state several rates. */
enum {
    REFERRED_OFFSET, /* 0 if there is none */
    REFERRED_HZ,
    REFERRED_WORDS,
};

/* The iterator's opaque words: its place, and what parts say about the modes of other parts. */
enum {
    NEXT_SLOT,
    DTDS_SEEN, /* before the current part */
    SVDS_SEEN,
    NATIVE_DTDS,
    MAP_420_OFFSET, /* of the YCbCr 4:2:0 capability map's bits; 0 if there is no map */
    MAP_420_SIZE,
    PREFERRED_REFERENCE,
    NATIVE_REFERENCE = PREFERRED_REFERENCE + REFERRED_WORDS,
};

static uint16_t whole_hz(const struct edc_mode *mode)
{
    return (uint16_t)((mode->refresh_millihz + 500) / 1000);
}

/* The first reference that names a mode counts. */
static void note_reference(const struct edc_edid *edid, const struct edc_part *part,
                           uint16_t referred[REFERRED_WORDS])
{
    struct edc_mode mode;
    if (referred[REFERRED_OFFSET] ||
        !edc_resolve_reference(edid, VALUE(part, NVRDB_REFERENCE), &mode))
        return;
    referred[REFERRED_OFFSET] = (uint16_t)mode.span.offset;
    referred[REFERRED_HZ] = whole_hz(&mode);
}

static void find_context(const struct edc_edid *edid, uint16_t *context)
{
    struct edc_part part;
    struct edc_part_iter parts = edc_parts_after_base(edid);
    for (; edc_next_sound_part(&parts, &part); edc_pass_descriptors(&parts)) {
        if (part.kind == EDC_PART_CTA && !context[NATIVE_DTDS]) {
            context[NATIVE_DTDS] = (uint16_t)edc_native_dtd_count(&part);
        } else if (part.kind == EDC_PART_CTA_YCBCR420_MAP && !context[MAP_420_OFFSET]) {
            context[MAP_420_OFFSET] = (uint16_t)(part.offset + CTA_EXTENDED_SIZE);
            context[MAP_420_SIZE] = (uint16_t)(part.size - CTA_EXTENDED_SIZE);
        } else if (part.kind == EDC_PART_CTA_PREFERENCE) {
            note_reference(edid, &part, &context[PREFERRED_REFERENCE]);
        } else if (part.kind == EDC_PART_CTA_NATIVE_RESOLUTION) {
            note_reference(edid, &part, &context[NATIVE_REFERENCE]);
        }
    }
}

/* A map with no bytes covers every VIC. */
static bool is_mapped_to_420(const struct edc_edid *edid, const uint16_t *context,
                             unsigned svd_index)
{
    const uint8_t *map = edid->bytes + context[MAP_420_OFFSET];
    unsigned size = context[MAP_420_SIZE];
    return context[MAP_420_OFFSET] &&
           (size == 0 || (svd_index / 8 < size && map[svd_index / 8] >> svd_index % 8 & 1));
}

static bool is_referred_to(const struct edc_mode *mode, const uint16_t referred[REFERRED_WORDS])
{
    return mode->span.offset == referred[REFERRED_OFFSET] &&
           whole_hz(mode) == referred[REFERRED_HZ];
}

/* CTA-861 counts the DTDs of the base block and of its own extensions. */
static bool is_counted_dtd(const struct edc_part *part)
{
    return part->kind == EDC_PART_DTD && part->parent != EDC_PART_VTB;
}

static void add_context(const struct edc_mode_iter *iter, unsigned slot, struct edc_mode *mode)
{
    const struct edc_edid *edid = iter->parts.edid;
    const struct edc_part *part = &iter->part;
    const uint16_t *context = iter->opaque;
    if (is_counted_dtd(part)) {
        mode->native = context[DTDS_SEEN] < context[NATIVE_DTDS];
        if (part->offset == BASE_DESCRIPTORS_START) {
            mode->preferred = edc_prefers_first_timing(edid);
            mode->native |= edc_is_first_timing_native(edid);
        }
    }
    if (part->kind == EDC_PART_CTA_VIDEO &&
        is_mapped_to_420(edid, context, context[SVDS_SEEN] + slot))
        mode->ycbcr420 = EDC_YCBCR420_ALSO;
    if (is_referred_to(mode, &context[PREFERRED_REFERENCE]))
        mode->preferred = true;
    if (is_referred_to(mode, &context[NATIVE_REFERENCE]))
        mode->native = true;
}

static bool enter_next_part(struct edc_mode_iter *iter)
{
    if (iter->part.kind == EDC_PART_CTA_VIDEO)
        iter->opaque[SVDS_SEEN] += iter->part.size - CTA_HEADER_SIZE;
    if (is_counted_dtd(&iter->part))
        iter->opaque[DTDS_SEEN]++;
    iter->opaque[NEXT_SLOT] = 0;
    while (edc_next_sound_part(&iter->parts, &iter->part))
        if (edc_lists_modes(iter->part.kind))
            return true;
    iter->part.kind = EDC_PART_NONE;
    return false;
}

struct edc_mode_iter edc_modes(const struct edc_edid *edid)
{
    struct edc_mode_iter iter = {.parts = edc_parts(edid)};
    find_context(edid, iter.opaque);
    return iter;
}

bool edc_next_mode(struct edc_mode_iter *iter, struct edc_mode *mode)
{
    uint16_t *slot = &iter->opaque[NEXT_SLOT];
    do {
        while (edc_next_part_mode(iter->parts.edid, &iter->part, slot, mode)) {
            if (edc_is_real_mode(mode)) {
                add_context(iter, *slot - 1U, mode);
                return true;
            }
        }
    } while (enter_next_part(iter));
    return false;
}

bool edc_next_mode_from(struct edc_mode_iter *iter, struct mode_floor least, struct edc_mode *mode)
{
    edc_pass_lesser_modes(&iter->part, &iter->opaque[NEXT_SLOT], least);
    return edc_next_mode(iter, mode);
}
