/* Walks an EDID's blocks, and the lists inside them, as one flat sequence of parts. */
#include "core/bytes.h"
#include "structure/structure.h"

/* The iterator's opaque words. */
enum {
    STEP,
    POSITION,
    LIST_END,
    BLOCK_START,
    PAYLOAD_END, /* of the DisplayID section being walked */
};

/* What comes next. A step that has nothing more to give names the one after it. */
enum step {
    STEP_BLOCK,
    STEP_BASE_DESCRIPTOR,
    STEP_CTA_BLOCK,
    STEP_CTA_DESCRIPTOR,
    STEP_SECTION,
    STEP_DISPLAYID_BLOCK,
    STEP_NESTED_CTA_BLOCK,
    STEP_VTB_DTD,
    STEP_VTB_CVT_CODES,
    STEP_VTB_STANDARD_TIMINGS,
    STEP_BLOCK_PADDING,
    STEP_END,
};

enum {
    CHECKSUM_OFFSET = PLACE_OFFSET(EXTENSION_CHECKSUM)
};

HOT_INLINE void go(struct edc_part_iter *iter, enum step step, unsigned position)
{
    iter->opaque[STEP] = step;
    iter->opaque[POSITION] = (uint16_t)position;
}

/* Makes the next `size` bytes the part, and moves past them. */
HOT_INLINE bool take(struct edc_part_iter *iter, unsigned size, enum edc_part_kind kind,
                     enum edc_part_kind parent, struct edc_part *part)
{
    uint16_t position = iter->opaque[POSITION];
    *part = (struct edc_part){.bytes = iter->edid->bytes + position,
                              .offset = position,
                              .size = (uint16_t)size,
                              .kind = (uint8_t)kind,
                              .parent = (uint8_t)parent};
    iter->opaque[POSITION] = (uint16_t)(position + size);
    return size > 0;
}

HOT_INLINE struct edc_part current_block(const struct edc_part_iter *iter)
{
    return (struct edc_part){.bytes = iter->edid->bytes + iter->opaque[BLOCK_START],
                             .size = EDC_BLOCK_SIZE};
}

HOT_INLINE unsigned bytes_before_checksum(const struct edc_part_iter *iter)
{
    return (unsigned)(iter->opaque[BLOCK_START] + CHECKSUM_OFFSET - iter->opaque[POSITION]);
}

static void enter_cta(struct edc_part_iter *iter, const struct edc_part *cta)
{
    uint32_t dtd_offset = VALUE(cta, CTA_DTD_OFFSET);
    bool has_lists = dtd_offset >= CTA_SIZE && dtd_offset <= CTA_LAST_DTD_OFFSET;
    go(iter, has_lists ? STEP_CTA_BLOCK : STEP_BLOCK_PADDING, cta->offset + CTA_SIZE);
    iter->opaque[LIST_END] = (uint16_t)(cta->offset + dtd_offset);
}

static bool next_block(struct edc_part_iter *iter, struct edc_part *part)
{
    unsigned start = iter->opaque[POSITION];
    if (start >= iter->edid->size || iter->edid->is_displayid) {
        iter->opaque[STEP] = start >= iter->edid->size ? STEP_END : STEP_SECTION;
        return false;
    }
    iter->opaque[BLOCK_START] = (uint16_t)start;
    take(iter, EDC_BLOCK_SIZE, EDC_PART_BASE, EDC_PART_NONE, part);
    if (start == 0) {
        go(iter, STEP_BASE_DESCRIPTOR, BASE_DESCRIPTORS_START);
        return true;
    }
    part->kind = (uint8_t)edc_extension_kind(part);
    if (part->kind == EDC_PART_CTA) {
        enter_cta(iter, part);
    } else if (part->kind == EDC_PART_DISPLAYID_EXTENSION) {
        go(iter, STEP_SECTION, start + 1);
    } else if (part->kind == EDC_PART_VTB) {
        go(iter, STEP_VTB_DTD, start + VTB_SIZE);
        iter->opaque[LIST_END] =
            (uint16_t)(start + VTB_SIZE + VALUE(part, VTB_DTD_COUNT) * DTD_SIZE);
    }
    return true;
}

HOT_INLINE bool take_descriptor(struct edc_part_iter *iter, enum edc_part_kind parent,
                                struct edc_part *part)
{
    take(iter, DESCRIPTOR_SIZE, EDC_PART_DTD, parent, part);
    if (!VALUE(part, DESCRIPTOR_MARKER))
        part->kind = (uint8_t)edc_descriptor_kind(iter->edid, part);
    return true;
}

static bool next_base_descriptor(struct edc_part_iter *iter, struct edc_part *part)
{
    take_descriptor(iter, EDC_PART_BASE, part);
    if (iter->opaque[POSITION] == BASE_DESCRIPTORS_END)
        go(iter, STEP_BLOCK, EDC_BLOCK_SIZE);
    return true;
}

static bool lists_modes(unsigned kind)
{
    return kind == EDC_PART_CTA_VIDEO || kind == EDC_PART_CTA_VIDEO_FORMATS ||
           kind == EDC_PART_CTA_YCBCR420_VIDEO ||
           (kind >= EDC_PART_CTA_TYPE7 && kind <= EDC_PART_CTA_TYPE10);
}

/*
 * A block that overruns its list keeps its bytes up to `limit`, since they may well be its own.
 * But no mode is made up from them.
 */
HOT_INLINE bool take_cta_block(struct edc_part_iter *iter, unsigned limit,
                               enum edc_part_kind parent, struct edc_part *part)
{
    unsigned position = iter->opaque[POSITION];
    const struct edc_part header = {.bytes = iter->edid->bytes + position, .size = CTA_HEADER_SIZE};
    unsigned end = position + CTA_HEADER_SIZE + VALUE(&header, CTA_HEADER_LENGTH);
    take(iter, min_u32(end, limit) - position, EDC_PART_NONE, parent, part);
    part->kind = (uint8_t)edc_cta_kind(part);
    part->overruns = end > iter->opaque[LIST_END];
    if (part->overruns && lists_modes(part->kind))
        part->size = (uint16_t)(iter->opaque[LIST_END] - position);
    return true;
}

static bool next_cta_block(struct edc_part_iter *iter, struct edc_part *part)
{
    struct edc_part cta = current_block(iter);
    if (iter->opaque[POSITION] >= iter->opaque[LIST_END]) {
        go(iter, STEP_CTA_DESCRIPTOR, iter->opaque[LIST_END]);
        return false;
    }
    if (VALUE(&cta, CTA_REVISION) < 3) /* no data blocks yet */
        return take(iter, (unsigned)(iter->opaque[LIST_END] - iter->opaque[POSITION]),
                    EDC_PART_PADDING, EDC_PART_CTA, part);
    return take_cta_block(iter, iter->opaque[BLOCK_START] + CHECKSUM_OFFSET, EDC_PART_CTA, part);
}

static bool next_cta_descriptor(struct edc_part_iter *iter, struct edc_part *part)
{
    if (bytes_before_checksum(iter) < DESCRIPTOR_SIZE ||
        edc_all_are(iter->edid->bytes + iter->opaque[POSITION], DESCRIPTOR_SIZE, 0)) {
        iter->opaque[STEP] = STEP_BLOCK_PADDING;
        return false;
    }
    return take_descriptor(iter, EDC_PART_CTA, part);
}

static bool next_section(struct edc_part_iter *iter, struct edc_part *part)
{
    bool standalone = iter->edid->is_displayid;
    unsigned start = iter->opaque[POSITION];
    unsigned stated = iter->edid->bytes[start + PLACE_OFFSET(SECTION_LENGTH)];
    unsigned length = standalone ? stated : min_u32(stated, MAX_EXTENSION_PAYLOAD);
    take(iter, SECTION_OVERHEAD + length, EDC_PART_DISPLAYID,
         standalone ? EDC_PART_NONE : EDC_PART_DISPLAYID_EXTENSION, part);
    part->overruns = stated > length;
    go(iter, STEP_DISPLAYID_BLOCK, start + SECTION_SIZE);
    iter->opaque[PAYLOAD_END] = (uint16_t)(start + SECTION_SIZE + length);
    return true;
}

static bool next_displayid_block(struct edc_part_iter *iter, struct edc_part *part)
{
    unsigned start = iter->opaque[POSITION];
    unsigned left = iter->opaque[PAYLOAD_END] - start;
    take(iter, left, EDC_PART_PADDING, EDC_PART_DISPLAYID, part);
    unsigned size = DID_HEADER_SIZE + VALUE(part, DID_HEADER_LENGTH);
    if (left < DID_HEADER_SIZE || (size == DID_HEADER_SIZE && !VALUE(part, DID_HEADER_TAG))) {
        go(iter, iter->edid->is_displayid ? STEP_BLOCK : STEP_BLOCK_PADDING, start + left + 1);
        return left > 0;
    }
    if (size > left) { /* mostly rubbish after the last block, so not worth decoding */
        part->kind = EDC_PART_DID_UNKNOWN;
        part->overruns = true;
        return true;
    }
    part->size = (uint16_t)size;
    part->kind = (uint8_t)edc_displayid_kind(part);
    iter->opaque[LIST_END] = (uint16_t)(start + size);
    if (part->kind == EDC_PART_DID_CTA)
        go(iter, STEP_NESTED_CTA_BLOCK, start + DID_HEADER_SIZE);
    else
        go(iter, STEP_DISPLAYID_BLOCK, start + size);
    return true;
}

static bool next_nested_cta_block(struct edc_part_iter *iter, struct edc_part *part)
{
    if (iter->opaque[POSITION] >= iter->opaque[LIST_END]) {
        go(iter, STEP_DISPLAYID_BLOCK, iter->opaque[LIST_END]);
        return false;
    }
    return take_cta_block(iter, iter->opaque[PAYLOAD_END], EDC_PART_DID_CTA, part);
}

static bool next_vtb_dtd(struct edc_part_iter *iter, struct edc_part *part)
{
    if (iter->opaque[POSITION] >= iter->opaque[LIST_END]) {
        iter->opaque[STEP] = STEP_VTB_CVT_CODES;
        return false;
    }
    if (bytes_before_checksum(iter) < DTD_SIZE) {
        iter->opaque[STEP] = STEP_BLOCK_PADDING;
        return false;
    }
    return take(iter, DTD_SIZE, EDC_PART_DTD, EDC_PART_VTB, part);
}

static bool next_vtb_list(struct edc_part_iter *iter, struct edc_part *part)
{
    struct edc_part vtb = current_block(iter);
    bool is_cvt = iter->opaque[STEP] == STEP_VTB_CVT_CODES;
    unsigned stated = is_cvt ? VALUE(&vtb, VTB_CVT_COUNT) * CVT_CODE_SIZE
                             : VALUE(&vtb, VTB_STANDARD_COUNT) * STANDARD_SIZE;
    iter->opaque[STEP]++;
    return take(iter, min_u32(stated, bytes_before_checksum(iter)),
                is_cvt ? EDC_PART_VTB_CVT_CODES : EDC_PART_VTB_STANDARD_TIMINGS, EDC_PART_VTB,
                part);
}

static bool next_block_padding(struct edc_part_iter *iter, struct edc_part *part)
{
    struct edc_part block = current_block(iter);
    take(iter, bytes_before_checksum(iter), EDC_PART_PADDING, edc_extension_kind(&block), part);
    go(iter, STEP_BLOCK, iter->opaque[BLOCK_START] + EDC_BLOCK_SIZE);
    return part->size > 0;
}

HOT_INLINE bool try_step(struct edc_part_iter *iter, struct edc_part *part)
{
    switch (iter->opaque[STEP]) {
    case STEP_BLOCK:
        return next_block(iter, part);
    case STEP_BASE_DESCRIPTOR:
        return next_base_descriptor(iter, part);
    case STEP_CTA_BLOCK:
        return next_cta_block(iter, part);
    case STEP_CTA_DESCRIPTOR:
        return next_cta_descriptor(iter, part);
    case STEP_SECTION:
        return next_section(iter, part);
    case STEP_DISPLAYID_BLOCK:
        return next_displayid_block(iter, part);
    case STEP_NESTED_CTA_BLOCK:
        return next_nested_cta_block(iter, part);
    case STEP_VTB_DTD:
        return next_vtb_dtd(iter, part);
    case STEP_VTB_CVT_CODES:
    case STEP_VTB_STANDARD_TIMINGS:
        return next_vtb_list(iter, part);
    default:
        return next_block_padding(iter, part);
    }
}

struct edc_part_iter edc_parts(const struct edc_edid *edid)
{
    return (struct edc_part_iter){.edid = edid};
}

bool edc_next_part(struct edc_part_iter *iter, struct edc_part *part)
{
    while (iter->opaque[STEP] != STEP_END)
        if (try_step(iter, part))
            return true;
    return false;
}

bool edc_get_part(const struct edc_edid *edid, enum edc_part_kind kind, struct edc_part *part)
{
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, part);)
        if (part->kind == kind)
            return true;
    return false;
}
