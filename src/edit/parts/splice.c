#include "edit/parts/splice.h"

static bool is_holder_kind(unsigned kind)
{
    return kind == EDC_PART_CTA || kind == EDC_PART_VTB || kind == EDC_PART_DISPLAYID;
}

static struct holder empty_holder(const struct edc_part *part)
{
    struct holder holder = {.part = *part, .is_sound = !part->overruns};
    unsigned start = part->kind == EDC_PART_VTB ? VTB_SIZE : SECTION_SIZE;
    if (part->kind == EDC_PART_CTA) {
        uint32_t stated = VALUE(part, CTA_DTD_OFFSET);
        holder.is_sound = stated == 0 || (stated >= CTA_SIZE && stated <= CTA_LAST_DTD_OFFSET);
        start = holder.is_sound ? max_u32(stated, CTA_SIZE) : CTA_SIZE;
    }
    holder.blocks_end = holder.dtds_end = holder.end = part->offset + start;
    return holder;
}

static void take_into_holder(struct holder *holder, const struct edc_part *part)
{
    holder->is_sound &= !part->overruns;
    holder->end = max_u32(holder->end, (uint32_t)part->offset + part->size);
    if (holder->part.kind == EDC_PART_DISPLAYID)
        holder->blocks_end = holder->end;
    if (part->kind == EDC_PART_DTD)
        holder->dtds_end = holder->end;
}

struct holder edc_holder_of(struct edc_part_iter walk, const struct edc_part *outer)
{
    struct holder holder = empty_holder(outer);
    struct edc_part part;
    while (edc_next_part(&walk, &part) && part.offset < outer->offset + outer->size)
        if (part.kind != EDC_PART_PADDING)
            take_into_holder(&holder, &part);
    /* A section may grow to fill its extension. */
    unsigned most = holder.part.parent == EDC_PART_DISPLAYID_EXTENSION
                        ? SECTION_OVERHEAD + MAX_EXTENSION_PAYLOAD
                        : holder.part.size;
    holder.room = holder.is_sound ? holder.part.offset + most - 1 - holder.end : 0;
    return holder;
}

struct holder edc_holder_at(const struct edit *edit, unsigned offset)
{
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts_after_base(&edit->edid);
         edc_next_part(&iter, &part);)
        if (is_holder_kind(part.kind) && offset - part.offset < part.size)
            return edc_holder_of(iter, &part);
    return (struct holder){.part.bytes = edit->bytes};
}

/* The DisplayID block that holds a CTA data block, or that a new one would end. */
static struct edc_part wrapper_of(const struct edit *edit, const struct edc_part *block)
{
    struct edc_part wrapper;
    for (struct edc_part_iter iter = edc_parts(&edit->edid);
         edc_next_of_kind(&iter, EDC_PART_DID_CTA, &wrapper);)
        if (block->offset <= wrapper.offset + wrapper.size)
            break;
    return wrapper;
}

static void follow_splice(struct edit *edit, const struct holder *holder,
                          const struct edc_part *part, int delta)
{
    const struct edc_part *outer = &holder->part;
    if (part->parent == EDC_PART_DID_CTA) {
        const struct edc_part wrapper = wrapper_of(edit, part);
        SET(edit, &wrapper, DID_HEADER_LENGTH, wrapper.size - DID_HEADER_SIZE + delta);
    }
    if (outer->kind == EDC_PART_CTA) {
        int moved = edc_is_cta_block(part->kind) ? delta : 0;
        SET(edit, outer, CTA_DTD_OFFSET, (int)holder->blocks_end - outer->offset + moved);
    } else if (outer->kind == EDC_PART_DISPLAYID) {
        uint32_t used = (uint32_t)((int)holder->end + delta - outer->offset - SECTION_SIZE);
        SET(edit, outer, SECTION_LENGTH, max_u32(used, VALUE(outer, SECTION_LENGTH)));
    }
}

bool edc_splice(struct edit *edit, const struct edc_part *part, unsigned at, int delta)
{
    const struct holder holder = edc_holder_at(edit, part->offset);
    if (!edc_is_going(edit) || !holder.is_sound)
        return edc_refuse(edit, EDC_EDIT_MALFORMED);
    if (delta > (int)holder.room)
        return edc_refuse(edit, EDC_EDIT_NO_ROOM);
    follow_splice(edit, &holder, part, delta);

    unsigned start = part->offset + at;
    unsigned size = (unsigned)(delta < 0 ? -delta : delta);
    unsigned end = (unsigned)((int)holder.end + delta);
    if (delta > 0)
        edc_move(edit, start + size, start, holder.end - start);
    else
        edc_move(edit, start, start + size, end - start);
    memset(edit->bytes + (delta > 0 ? start : end), 0, size);

    /* Stray bytes in the padding must not come to read as a part. */
    unsigned checksum = holder.part.offset + holder.part.size - 1U;
    if (end < checksum)
        memset(edit->bytes + end, 0, min_u32(DESCRIPTOR_SIZE, checksum - end));
    return true;
}

bool edc_resize_block(struct edit *edit, struct edc_part *block, unsigned at, int delta)
{
    bool is_cta = edc_is_cta_block(block->kind);
    if (is_cta && block->size + delta > MAX_CTA_BLOCK_SIZE)
        return edc_refuse(edit, EDC_EDIT_NO_ROOM);
    if (!edc_splice(edit, block, at, delta))
        return false;
    block->size = (uint16_t)(block->size + delta);
    if (is_cta)
        SET(edit, block, CTA_HEADER_LENGTH, block->size - CTA_HEADER_SIZE);
    else
        SET(edit, block, DID_HEADER_LENGTH, block->size - DID_HEADER_SIZE);
    return true;
}

struct edc_part edc_insert_block(struct edit *edit, unsigned parent, unsigned offset,
                                 const uint8_t *bytes, unsigned size)
{
    const struct edc_part gap = {
        .bytes = edit->bytes + offset,
        .offset = (uint16_t)offset,
        .kind = parent == EDC_PART_DISPLAYID ? EDC_PART_DID_UNKNOWN : EDC_PART_CTA_UNKNOWN,
        .parent = (uint8_t)parent,
    };
    if (!edc_splice(edit, &gap, 0, (int)size))
        return gap;
    memcpy(edit->bytes + offset, bytes, size);
    return edc_part_at(edit, offset);
}

bool edc_cut_part(struct edit *edit, const struct edc_part *part)
{
    struct edc_part cut = *part;
    if (part->parent == EDC_PART_DID_CTA) {
        const struct edc_part wrapper = wrapper_of(edit, part);
        if (wrapper.size == DID_HEADER_SIZE + part->size)
            cut = wrapper;
    }
    return edc_splice(edit, &cut, 0, -cut.size);
}

bool edc_cut_entry(struct edit *edit, struct edc_part *block, unsigned offset, unsigned size)
{
    unsigned header = DID_HEADER_SIZE;
    if (block->kind == EDC_PART_CTA_VIDEO_FORMATS)
        header = VFDB_SIZE;
    else if (block->kind < EDC_PART_CTA_TYPE7)
        header = block->size - edc_cta_payload(block).size;
    if (block->size <= header + size)
        return edc_cut_part(edit, block);
    return edc_resize_block(edit, block, offset - block->offset, -(int)size);
}
