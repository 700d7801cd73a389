/* Walks an EDID's blocks, and the lists inside them, as one flat sequence of parts. */
#include "core/bytes.h"
#include "structure/misread.h"

/* What comes next. */
enum walk_step {
    STEP_BLOCK,
    STEP_BASE_DESCRIPTOR,
    STEP_CTA_GAP,
    STEP_CTA_BLOCK,
    STEP_CTA_DESCRIPTOR,
    STEP_SECTION,
    STEP_DISPLAYID_BLOCK,
    STEP_NESTED_CTA_BLOCK,
    STEP_VTB_DTD,
    STEP_VTB_CVT_CODES,
    STEP_VTB_STANDARD_TIMINGS,
    STEP_BLOCK_PADDING,
};

/* The cursor is the iterator's opaque words. Offsets count from the EDID's start. */
enum {
    NEXT_STEP, /* enum walk_step */
    POSITION,
    LIST_END,    /* of the CTA data blocks, or of a VTB extension's DTDs */
    CHECKSUM_AT, /* of the block, or of the DisplayID section being walked */
    BLOCK_KIND,  /* EDC_PART_NONE in a standalone DisplayID */
    CTA_FAULT,   /* with the next two, how the latest CTA extension divides */
    MISREAD_FROM,
    MISREAD_TO,
};

/* Each step finds `part` empty at the cursor, with the block as its parent, and may fill it. */

static void take_part(uint16_t *cursor, struct edc_part *part, unsigned size,
                      enum edc_part_kind kind)
{
    part->size = (uint16_t)size;
    part->kind = (uint8_t)kind;
    cursor[POSITION] = (uint16_t)(part->offset + size);
}

/* Goes on inside a part, `start` bytes into it. */
static void enter_part(uint16_t *cursor, const struct edc_part *part, unsigned start,
                       enum walk_step step)
{
    cursor[POSITION] = (uint16_t)(part->offset + start);
    cursor[NEXT_STEP] = step;
}

static unsigned left_in_list(const uint16_t *cursor)
{
    return (unsigned)(cursor[LIST_END] - cursor[POSITION]);
}

static unsigned left_before_checksum(const uint16_t *cursor)
{
    return (unsigned)(cursor[CHECKSUM_AT] - cursor[POSITION]);
}

static enum walk_step first_cta_step(const struct edc_part *cta)
{
    uint32_t dtd_offset = VALUE(cta, CTA_DTD_OFFSET);
    if (dtd_offset < CTA_SIZE || dtd_offset > CTA_LAST_DTD_OFFSET)
        return STEP_BLOCK_PADDING;
    if (dtd_offset == CTA_SIZE)
        return STEP_CTA_DESCRIPTOR;
    return VALUE(cta, CTA_REVISION) < 3 ? STEP_CTA_GAP : STEP_CTA_BLOCK;
}

static void next_block(const struct edc_edid *edid, uint16_t *cursor, struct edc_part *part)
{
    const struct edc_part block = VIEW(part->bytes, EXTENSION);
    take_part(cursor, part, EDC_BLOCK_SIZE,
              part->offset ? edc_extension_kind(&block) : EDC_PART_BASE);
    part->parent = EDC_PART_NONE;
    cursor[BLOCK_KIND] = part->kind;
    cursor[CHECKSUM_AT] = (uint16_t)(part->offset + BEFORE_CHECKSUM);
    if (part->kind == EDC_PART_BASE) {
        enter_part(cursor, part, BASE_DESCRIPTORS_START, STEP_BASE_DESCRIPTOR);
    } else if (part->kind == EDC_PART_CTA) {
        enter_part(cursor, part, CTA_SIZE, first_cta_step(&block));
        cursor[LIST_END] = (uint16_t)(part->offset + VALUE(&block, CTA_DTD_OFFSET));
        struct cta_division division = edc_divide_cta(edid, part);
        cursor[CTA_FAULT] = (uint16_t)division.fault;
        cursor[MISREAD_FROM] = (uint16_t)(part->offset + division.misread_from);
        cursor[MISREAD_TO] = (uint16_t)(part->offset + division.misread_to);
    } else if (part->kind == EDC_PART_VTB) {
        enter_part(cursor, part, VTB_SIZE, STEP_VTB_DTD);
        cursor[LIST_END] = (uint16_t)(cursor[POSITION] + VALUE(&block, VTB_DTD_COUNT) * DTD_SIZE);
    } else if (part->kind == EDC_PART_DISPLAYID_EXTENSION) {
        enter_part(cursor, part, PLACE_END(EXTENSION_TAG), STEP_SECTION);
    }
}

static void next_base_descriptor(const struct edc_edid *edid, uint16_t *cursor,
                                 struct edc_part *part)
{
    take_part(cursor, part, DESCRIPTOR_SIZE, edc_descriptor_kind(edid, part));
    if (cursor[POSITION] == BASE_DESCRIPTORS_END) {
        cursor[POSITION] = EDC_BLOCK_SIZE;
        cursor[NEXT_STEP] = STEP_BLOCK;
    }
}

static void next_block_padding(uint16_t *cursor, struct edc_part *part)
{
    take_part(cursor, part, BEFORE_CHECKSUM - part->offset % EDC_BLOCK_SIZE, EDC_PART_PADDING);
    cursor[POSITION]++; /* past the checksum */
    cursor[NEXT_STEP] = STEP_BLOCK;
}

/* The first empty one starts the padding. */
static void next_cta_descriptor(const struct edc_edid *edid, uint16_t *cursor,
                                struct edc_part *part)
{
    if (left_before_checksum(cursor) < DESCRIPTOR_SIZE ||
        edc_all_are(part->bytes, DESCRIPTOR_SIZE, 0))
        next_block_padding(cursor, part);
    else
        take_part(cursor, part, DESCRIPTOR_SIZE, edc_descriptor_kind(edid, part));
}

/* Before revision 3 there were no data blocks. */
static void next_cta_gap(uint16_t *cursor, struct edc_part *part)
{
    take_part(cursor, part, left_in_list(cursor), EDC_PART_PADDING);
    cursor[NEXT_STEP] = STEP_CTA_DESCRIPTOR;
}

static bool is_list_of_modes(unsigned kind)
{
    return kind == EDC_PART_CTA_VIDEO || kind == EDC_PART_CTA_VIDEO_FORMATS ||
           kind == EDC_PART_CTA_YCBCR420_VIDEO ||
           (kind >= EDC_PART_CTA_TYPE7 && kind <= EDC_PART_CTA_TYPE10);
}

/*
 * A block that overruns its list keeps its bytes up to the limit, since they may well be its own.
 * But no mode is made up from them.
 */
static void next_cta_block(uint16_t *cursor, struct edc_part *part)
{
    bool is_nested = cursor[NEXT_STEP] == STEP_NESTED_CTA_BLOCK;
    unsigned left = left_in_list(cursor);
    unsigned stated = edc_cta_stated_size(part->bytes[0]);
    part->size = (uint16_t)min_u32(stated, left_before_checksum(cursor));
    part->kind = (uint8_t)edc_cta_kind(part);
    part->parent = is_nested ? EDC_PART_DID_CTA : EDC_PART_CTA;
    part->overruns = stated > left;
    /* Panels end a nested block in the section's padding, which takes nothing from another part. */
    if (is_nested && part->overruns)
        part->misread = !edc_all_are(part->bytes + left, part->size - left, 0);
    if (part->overruns && is_list_of_modes(part->kind))
        part->size = (uint16_t)left;
    cursor[POSITION] = (uint16_t)(part->offset + min_u32(stated, left));
    if (stated >= left)
        cursor[NEXT_STEP] = is_nested ? STEP_DISPLAYID_BLOCK : STEP_CTA_DESCRIPTOR;
}

static void next_section(uint16_t *cursor, struct edc_part *part)
{
    unsigned length = part->bytes[PLACE_OFFSET(SECTION_LENGTH)];
    if (length > MAX_EXTENSION_PAYLOAD && part->parent != EDC_PART_NONE) {
        length = MAX_EXTENSION_PAYLOAD;
        part->overruns = true;
    }
    take_part(cursor, part, SECTION_OVERHEAD + length, EDC_PART_DISPLAYID);
    enter_part(cursor, part, SECTION_SIZE, STEP_DISPLAYID_BLOCK);
    cursor[CHECKSUM_AT] = (uint16_t)(cursor[POSITION] + length);
}

static void next_displayid_block(uint16_t *cursor, struct edc_part *part)
{
    const struct edc_part header = VIEW(part->bytes, DID_HEADER);
    unsigned left = left_before_checksum(cursor);
    part->parent = EDC_PART_DISPLAYID;
    if (left < DID_HEADER_SIZE ||
        (!VALUE(&header, DID_HEADER_TAG) && !VALUE(&header, DID_HEADER_LENGTH))) {
        take_part(cursor, part, left, EDC_PART_PADDING);
        cursor[POSITION]++; /* past the checksum */
        cursor[NEXT_STEP] = cursor[BLOCK_KIND] ? STEP_BLOCK_PADDING : STEP_SECTION;
        return;
    }
    unsigned size = DID_HEADER_SIZE + VALUE(&header, DID_HEADER_LENGTH);
    take_part(cursor, part, min_u32(size, left), EDC_PART_DID_UNKNOWN);
    part->overruns = part->misread = size > left;
    if (part->overruns) /* mostly rubbish after the last block, so not worth decoding */
        return;
    part->kind = (uint8_t)edc_displayid_kind(part);
    if (part->kind == EDC_PART_DID_CTA && size > DID_HEADER_SIZE) {
        cursor[LIST_END] = cursor[POSITION];
        enter_part(cursor, part, DID_HEADER_SIZE, STEP_NESTED_CTA_BLOCK);
    }
}

static void next_vtb_dtd(uint16_t *cursor, struct edc_part *part)
{
    if (left_in_list(cursor) == 0)
        cursor[NEXT_STEP] = STEP_VTB_CVT_CODES;
    else if (left_before_checksum(cursor) < DTD_SIZE)
        cursor[NEXT_STEP] = STEP_BLOCK_PADDING;
    else
        take_part(cursor, part, DTD_SIZE, EDC_PART_DTD);
}

static void next_vtb_list(uint16_t *cursor, struct edc_part *part)
{
    const struct edc_part vtb = VIEW(part->bytes - part->offset % EDC_BLOCK_SIZE, VTB);
    bool is_cvt = cursor[NEXT_STEP] == STEP_VTB_CVT_CODES;
    unsigned stated = is_cvt ? VALUE(&vtb, VTB_CVT_COUNT) * CVT_CODE_SIZE
                             : VALUE(&vtb, VTB_STANDARD_COUNT) * STANDARD_SIZE;
    take_part(cursor, part, min_u32(stated, left_before_checksum(cursor)),
              is_cvt ? EDC_PART_VTB_CVT_CODES : EDC_PART_VTB_STANDARD_TIMINGS);
    cursor[NEXT_STEP] = is_cvt ? STEP_VTB_STANDARD_TIMINGS : STEP_BLOCK_PADDING;
}

static void take_step(const struct edc_edid *edid, uint16_t *cursor, struct edc_part *part)
{
    switch (cursor[NEXT_STEP]) {
    case STEP_BLOCK:
        if (edid->is_displayid)
            cursor[NEXT_STEP] = STEP_SECTION;
        else
            next_block(edid, cursor, part);
        break;
    case STEP_BASE_DESCRIPTOR:
        next_base_descriptor(edid, cursor, part);
        break;
    case STEP_CTA_GAP:
        next_cta_gap(cursor, part);
        break;
    case STEP_CTA_BLOCK:
    case STEP_NESTED_CTA_BLOCK:
        next_cta_block(cursor, part);
        break;
    case STEP_CTA_DESCRIPTOR:
        next_cta_descriptor(edid, cursor, part);
        break;
    case STEP_SECTION:
        next_section(cursor, part);
        break;
    case STEP_DISPLAYID_BLOCK:
        next_displayid_block(cursor, part);
        break;
    case STEP_VTB_DTD:
        next_vtb_dtd(cursor, part);
        break;
    case STEP_VTB_CVT_CODES:
    case STEP_VTB_STANDARD_TIMINGS:
        next_vtb_list(cursor, part);
        break;
    default:
        next_block_padding(cursor, part);
    }
}

struct edc_part_iter edc_parts(const struct edc_edid *edid)
{
    return (struct edc_part_iter){.edid = edid};
}

struct edc_part_iter edc_parts_from_descriptors(const struct edc_edid *edid)
{
    if (edid->is_displayid)
        return edc_parts(edid);
    return (struct edc_part_iter){edid,
                                  {[NEXT_STEP] = STEP_BASE_DESCRIPTOR,
                                   [POSITION] = BASE_DESCRIPTORS_START,
                                   [BLOCK_KIND] = EDC_PART_BASE}};
}

struct edc_part_iter edc_parts_after_base(const struct edc_edid *edid)
{
    if (edid->is_displayid)
        return edc_parts(edid);
    return (struct edc_part_iter){edid, {[POSITION] = EDC_BLOCK_SIZE}};
}

bool edc_next_part(struct edc_part_iter *restrict iter, struct edc_part *restrict part)
{
    const struct edc_edid *edid = iter->edid;
    uint16_t *cursor = iter->opaque;
    while (cursor[POSITION] < edid->size) {
        uint16_t at = cursor[POSITION];
        *part = (struct edc_part){
            .bytes = edid->bytes + at,
            .offset = at,
            .parent = (uint8_t)cursor[BLOCK_KIND],
            .misread = at < cursor[MISREAD_TO] && at >= cursor[MISREAD_FROM],
        };
        take_step(edid, cursor, part);
        if (part->size > 0)
            return true;
    }
    return false;
}

struct cta_division edc_latest_division(const struct edc_part_iter *iter,
                                        const struct edc_part *cta)
{
    const uint16_t *cursor = iter->opaque;
    return (struct cta_division){cursor[CTA_FAULT], (unsigned)(cursor[MISREAD_FROM] - cta->offset),
                                 (unsigned)(cursor[MISREAD_TO] - cta->offset)};
}

bool edc_next_sound_part(struct edc_part_iter *iter, struct edc_part *part)
{
    while (edc_next_part(iter, part))
        if (!part->misread)
            return true;
    return false;
}

void edc_pass_descriptors(struct edc_part_iter *iter)
{
    uint16_t *cursor = iter->opaque;
    if (cursor[NEXT_STEP] == STEP_BASE_DESCRIPTOR || cursor[NEXT_STEP] == STEP_CTA_DESCRIPTOR) {
        cursor[POSITION] += EDC_BLOCK_SIZE - cursor[POSITION] % EDC_BLOCK_SIZE;
        cursor[NEXT_STEP] = STEP_BLOCK;
    }
}

bool edc_get_part(const struct edc_edid *edid, enum edc_part_kind kind, struct edc_part *part)
{
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, part);) {
        if (part->kind == kind)
            return true;
        if (kind >= EDC_PART_CTA_UNKNOWN)
            edc_pass_descriptors(&iter);
    }
    return false;
}
