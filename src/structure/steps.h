/* The steps of the walk over the parts. A fast build has them inline in the rules too. */
#ifndef EDC_STRUCTURE_STEPS_H
#define EDC_STRUCTURE_STEPS_H

#include "core/bytes.h"
#include "structure/kinds.h"

/* The iterator's opaque words. */
enum {
    STEP,
    POSITION,
    LIST_END,
    LIMIT,      /* the checksum of the block, or of the DisplayID section being walked */
    BLOCK_KIND, /* EDC_PART_NONE in a standalone DisplayID */
};

/* What comes next. A list that has ended leads to the step after it. */
enum walk_step {
    STEP_BLOCK,
    STEP_BASE_DESCRIPTOR,
    STEP_SECTION,
    STEP_NESTED_CTA_BLOCK,
    STEP_DISPLAYID_BLOCK,
    STEP_CTA_GAP,
    STEP_CTA_BLOCK,
    STEP_CTA_DESCRIPTOR,
    STEP_VTB_DTD,
    STEP_VTB_CVT_CODES,
    STEP_VTB_STANDARD_TIMINGS,
    STEP_BLOCK_PADDING,
};

enum {
    CHECKSUM_OFFSET = PLACE_OFFSET(EXTENSION_CHECKSUM)
};

/*
 * Each step finds `part` empty at the walk's position, with the block as its parent. It may give
 * it a size and a kind, and returns how far the walk moves on.
 */

static inline unsigned take_part(struct edc_part *part, unsigned size, enum edc_part_kind kind)
{
    part->size = (uint16_t)size;
    part->kind = (uint8_t)kind;
    return size;
}

/* Takes nothing. */
static inline unsigned go(struct edc_part_iter *iter, enum walk_step step)
{
    iter->opaque[STEP] = step;
    return 0;
}

static inline int bytes_up_to(const struct edc_part_iter *iter, unsigned word)
{
    return iter->opaque[word] - iter->opaque[POSITION];
}

static inline unsigned enter(struct edc_part_iter *iter, enum walk_step step, unsigned header_size,
                             unsigned list_end)
{
    iter->opaque[STEP] = step;
    iter->opaque[LIST_END] = (uint16_t)(iter->opaque[POSITION] + list_end);
    return header_size;
}

static inline unsigned enter_cta(struct edc_part_iter *iter, const struct edc_part *cta)
{
    uint32_t dtd_offset = VALUE(cta, CTA_DTD_OFFSET);
    enum walk_step step = VALUE(cta, CTA_REVISION) < 3 ? STEP_CTA_GAP : STEP_CTA_BLOCK;
    if (dtd_offset < CTA_SIZE || dtd_offset > CTA_LAST_DTD_OFFSET)
        step = STEP_BLOCK_PADDING;
    return enter(iter, step, CTA_SIZE, dtd_offset);
}

static inline unsigned next_block(struct edc_part_iter *iter, struct edc_part *part)
{
    if (iter->edid->is_displayid)
        return go(iter, STEP_SECTION);
    const struct edc_part block = VIEW(part->bytes, BASE);
    unsigned kind = part->offset ? extension_kind(VALUE(&block, EXTENSION_TAG)) : EDC_PART_BASE;
    take_part(part, EDC_BLOCK_SIZE, kind);
    part->parent = EDC_PART_NONE;
    iter->opaque[BLOCK_KIND] = (uint16_t)kind;
    iter->opaque[LIMIT] = part->offset + CHECKSUM_OFFSET;
    if (kind == EDC_PART_BASE)
        return go(iter, STEP_BASE_DESCRIPTOR) + BASE_DESCRIPTORS_START;
    if (kind == EDC_PART_CTA)
        return enter_cta(iter, &block);
    if (kind == EDC_PART_VTB)
        return enter(iter, STEP_VTB_DTD, VTB_SIZE,
                     VTB_SIZE + VALUE(&block, VTB_DTD_COUNT) * DTD_SIZE);
    if (kind == EDC_PART_DISPLAYID_EXTENSION)
        return go(iter, STEP_SECTION) + 1;
    return EDC_BLOCK_SIZE;
}

/* In the base block and in a CTA extension, where the first empty one starts the padding. */
static inline unsigned next_descriptor(struct edc_part_iter *iter, struct edc_part *part)
{
    bool in_base = part->parent == EDC_PART_BASE;
    if (!in_base && (bytes_up_to(iter, LIMIT) < DESCRIPTOR_SIZE ||
                     edc_all_are(part->bytes, DESCRIPTOR_SIZE, 0)))
        return go(iter, STEP_BLOCK_PADDING);
    take_part(part, DESCRIPTOR_SIZE, descriptor_kind(iter->edid, part));
    if (part->offset != LAST_DESCRIPTOR)
        return DESCRIPTOR_SIZE;
    go(iter, STEP_BLOCK);
    return EDC_BLOCK_SIZE - LAST_DESCRIPTOR;
}

/* Before revision 3 there were no data blocks. */
static inline unsigned next_cta_gap(struct edc_part_iter *iter, struct edc_part *part)
{
    go(iter, STEP_CTA_DESCRIPTOR);
    return take_part(part, (unsigned)bytes_up_to(iter, LIST_END), EDC_PART_PADDING);
}

static inline bool lists_modes(unsigned kind)
{
    return kind == EDC_PART_CTA_VIDEO || kind == EDC_PART_CTA_VIDEO_FORMATS ||
           kind == EDC_PART_CTA_YCBCR420_VIDEO ||
           (kind >= EDC_PART_CTA_TYPE7 && kind <= EDC_PART_CTA_TYPE10);
}

/*
 * A block that overruns its list keeps its bytes up to the limit, since they may well be its own.
 * But no mode is made up from them.
 */
static inline unsigned next_cta_block(struct edc_part_iter *iter, struct edc_part *part)
{
    unsigned left = (unsigned)bytes_up_to(iter, LIST_END);
    if (left == 0)
        return go(iter, iter->opaque[STEP] + 1U);
    if (part->parent != EDC_PART_CTA)
        part->parent = EDC_PART_DID_CTA;
    const struct edc_part header = VIEW(part->bytes, CTA_HEADER);
    unsigned stated = CTA_HEADER_SIZE + VALUE(&header, CTA_HEADER_LENGTH);
    unsigned size = min_u32(stated, (unsigned)bytes_up_to(iter, LIMIT));
    take_part(part, size, cta_kind(part->bytes, size));
    if (stated <= left)
        return size;
    part->overruns = true;
    if (lists_modes(part->kind))
        part->size = (uint16_t)left;
    return left;
}

static inline unsigned next_section(struct edc_part_iter *iter, struct edc_part *part)
{
    unsigned length = part->bytes[PLACE_OFFSET(SECTION_LENGTH)];
    if (length > MAX_EXTENSION_PAYLOAD && part->parent != EDC_PART_NONE) {
        length = MAX_EXTENSION_PAYLOAD;
        part->overruns = true;
    }
    take_part(part, SECTION_OVERHEAD + length, EDC_PART_DISPLAYID);
    iter->opaque[LIMIT] = (uint16_t)(part->offset + SECTION_SIZE + length);
    go(iter, STEP_DISPLAYID_BLOCK);
    return SECTION_SIZE;
}

static inline unsigned next_displayid_block(struct edc_part_iter *iter, struct edc_part *part)
{
    const struct edc_part header = VIEW(part->bytes, DID_HEADER);
    unsigned left = (unsigned)bytes_up_to(iter, LIMIT);
    part->parent = EDC_PART_DISPLAYID;
    if (left < DID_HEADER_SIZE ||
        !(VALUE(&header, DID_HEADER_TAG) | VALUE(&header, DID_HEADER_LENGTH))) {
        go(iter, iter->opaque[BLOCK_KIND] ? STEP_BLOCK_PADDING : STEP_BLOCK);
        return take_part(part, left, EDC_PART_PADDING) + 1; /* past the checksum */
    }
    unsigned size = DID_HEADER_SIZE + VALUE(&header, DID_HEADER_LENGTH);
    if (size > left) { /* mostly rubbish after the last block, so not worth decoding */
        part->overruns = true;
        return take_part(part, left, EDC_PART_DID_UNKNOWN);
    }
    take_part(part, size, displayid_kind(VALUE(&header, DID_HEADER_TAG)));
    if (part->kind == EDC_PART_DID_CTA)
        return enter(iter, STEP_NESTED_CTA_BLOCK, DID_HEADER_SIZE, size);
    return size;
}

static inline unsigned next_vtb_dtd(struct edc_part_iter *iter, struct edc_part *part)
{
    if (bytes_up_to(iter, LIST_END) == 0)
        return go(iter, STEP_VTB_CVT_CODES);
    if (bytes_up_to(iter, LIMIT) < DTD_SIZE)
        return go(iter, STEP_BLOCK_PADDING);
    return take_part(part, DTD_SIZE, EDC_PART_DTD);
}

static inline unsigned next_vtb_list(struct edc_part_iter *iter, struct edc_part *part)
{
    const struct edc_part vtb = VIEW(part->bytes - part->offset % EDC_BLOCK_SIZE, VTB);
    bool is_cvt = iter->opaque[STEP]++ == STEP_VTB_CVT_CODES;
    unsigned stated = is_cvt ? VALUE(&vtb, VTB_CVT_COUNT) * CVT_CODE_SIZE
                             : VALUE(&vtb, VTB_STANDARD_COUNT) * STANDARD_SIZE;
    return take_part(part, min_u32(stated, (unsigned)bytes_up_to(iter, LIMIT)),
                     is_cvt ? EDC_PART_VTB_CVT_CODES : EDC_PART_VTB_STANDARD_TIMINGS);
}

static inline unsigned next_block_padding(struct edc_part_iter *iter, struct edc_part *part)
{
    go(iter, STEP_BLOCK);
    return take_part(part, CHECKSUM_OFFSET - part->offset % EDC_BLOCK_SIZE, EDC_PART_PADDING) + 1;
}

static inline unsigned take_step(struct edc_part_iter *iter, struct edc_part *part)
{
    switch (iter->opaque[STEP]) {
    case STEP_BLOCK:
        return next_block(iter, part);
    case STEP_BASE_DESCRIPTOR:
    case STEP_CTA_DESCRIPTOR:
        return next_descriptor(iter, part);
    case STEP_SECTION:
        return next_section(iter, part);
    case STEP_NESTED_CTA_BLOCK:
    case STEP_CTA_BLOCK:
        return next_cta_block(iter, part);
    case STEP_DISPLAYID_BLOCK:
        return next_displayid_block(iter, part);
    case STEP_CTA_GAP:
        return next_cta_gap(iter, part);
    case STEP_VTB_DTD:
        return next_vtb_dtd(iter, part);
    case STEP_VTB_CVT_CODES:
    case STEP_VTB_STANDARD_TIMINGS:
        return next_vtb_list(iter, part);
    default:
        return next_block_padding(iter, part);
    }
}

static inline bool next_tagged_part(struct edc_part_iter *restrict iter,
                                    struct edc_part *restrict part)
{
    do {
        uint16_t position = iter->opaque[POSITION];
        if (position >= iter->edid->size)
            return false;
        part->bytes = iter->edid->bytes + position;
        part->offset = position;
        take_part(part, 0, EDC_PART_NONE);
        part->parent = (uint8_t)iter->opaque[BLOCK_KIND];
        part->overruns = false;
        part->reserved = 0;
        iter->opaque[POSITION] = (uint16_t)(position + take_step(iter, part));
    } while (part->size == 0);
    return true;
}

static inline bool next_part(struct edc_part_iter *iter, struct edc_part *part)
{
    if (!(next_tagged_part(iter, part)))
        return false;
    if (is_rough(part->kind))
        part->kind = (uint8_t)edc_refined_kind(part);
    return true;
}

#endif
