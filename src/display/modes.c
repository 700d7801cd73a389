/* The list of modes: each part's own, with what other parts say about them. */
#include "display/claims.h"

/* The mode that a reference names: the bytes that state it may state several rates. */
struct referred_mode {
    uint16_t offset; /* 0 if there is none */
    uint16_t hz;
};

/* What parts say about the modes of other parts. */
struct mode_context {
    uint16_t dtds_seen, svds_seen; /* before the current part */
    uint16_t native_dtd_count;
    uint16_t map_offset; /* of the YCbCr 4:2:0 capability map's bits; 0 if there is no map */
    uint16_t map_size;
    struct referred_mode preferred, native;
};

/* The iterator's opaque words. */
enum {
    NEXT_SLOT,
    CONTEXT, /* and those after it: struct mode_context */
};

_Static_assert(CONTEXT * sizeof(uint16_t) + sizeof(struct mode_context) <=
                   sizeof((struct edc_mode_iter){0}.opaque),
               "the context fits the iterator");

static struct mode_context load_context(const struct edc_mode_iter *iter)
{
    struct mode_context context;
    memcpy(&context, &iter->opaque[CONTEXT], sizeof(context));
    return context;
}

static void store_context(struct edc_mode_iter *iter, const struct mode_context *context)
{
    memcpy(&iter->opaque[CONTEXT], context, sizeof(*context));
}

static uint16_t whole_hz(const struct edc_mode *mode)
{
    return (uint16_t)((mode->refresh_millihz + 500) / 1000);
}

/* The first reference that names a mode counts. */
static void note_reference(const struct edc_edid *edid, const struct edc_part *part,
                           struct referred_mode *referred)
{
    struct edc_mode mode;
    if (!referred->offset && edc_resolve_reference(edid, VALUE(part, NVRDB_REFERENCE), &mode))
        *referred = (struct referred_mode){(uint16_t)mode.span.offset, whole_hz(&mode)};
}

static struct mode_context find_context(const struct edc_edid *edid)
{
    struct mode_context context = {0};
    struct edc_part part;
    struct edc_part_iter parts = edc_parts_after_base(edid);
    while (edc_next_sound_part(&parts, &part)) {
        if (part.kind == EDC_PART_CTA && !context.native_dtd_count) {
            context.native_dtd_count = (uint16_t)edc_native_dtd_count(&part);
        } else if (part.kind == EDC_PART_CTA_YCBCR420_MAP && !context.map_offset) {
            context.map_offset = (uint16_t)(part.offset + CTA_EXTENDED_SIZE);
            context.map_size = (uint16_t)(part.size - CTA_EXTENDED_SIZE);
        } else if (part.kind == EDC_PART_CTA_PREFERENCE) {
            note_reference(edid, &part, &context.preferred);
        } else if (part.kind == EDC_PART_CTA_NATIVE_RESOLUTION) {
            note_reference(edid, &part, &context.native);
        }
    }
    return context;
}

/* A map with no bytes covers every VIC. */
static bool is_mapped_to_420(const struct edc_edid *edid, const struct mode_context *context,
                             unsigned svd_index)
{
    const uint8_t *map = edid->bytes + context->map_offset;
    unsigned size = context->map_size;
    return context->map_offset &&
           (size == 0 || (svd_index / 8 < size && map[svd_index / 8] >> svd_index % 8 & 1));
}

static bool is_referred_to(const struct edc_mode *mode, struct referred_mode referred)
{
    return mode->span.offset == referred.offset && whole_hz(mode) == referred.hz;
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
    const struct mode_context context = load_context(iter);
    if (is_counted_dtd(part)) {
        mode->native = context.dtds_seen < context.native_dtd_count;
        if (part->offset == BASE_DESCRIPTORS_START) {
            mode->preferred = edc_prefers_first_timing(edid);
            mode->native |= edc_is_first_timing_native(edid);
        }
    }
    if (part->kind == EDC_PART_CTA_VIDEO &&
        is_mapped_to_420(edid, &context, context.svds_seen + slot))
        mode->ycbcr420 = EDC_YCBCR420_ALSO;
    if (is_referred_to(mode, context.preferred))
        mode->preferred = true;
    if (is_referred_to(mode, context.native))
        mode->native = true;
}

static bool enter_next_part(struct edc_mode_iter *iter)
{
    struct mode_context context = load_context(iter);
    if (iter->part.kind == EDC_PART_CTA_VIDEO)
        context.svds_seen += iter->part.size - CTA_HEADER_SIZE;
    if (is_counted_dtd(&iter->part))
        context.dtds_seen++;
    store_context(iter, &context);
    iter->opaque[NEXT_SLOT] = 0;
    if (edc_next_sound_part(&iter->parts, &iter->part))
        return true;
    iter->part.kind = EDC_PART_NONE;
    return false;
}

struct edc_mode_iter edc_modes(const struct edc_edid *edid)
{
    struct edc_mode_iter iter = {.parts = edc_parts(edid)};
    const struct mode_context context = find_context(edid);
    store_context(&iter, &context);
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
