#include "edit/parts/cta_blocks.h"

#include "core/bytes.h"
#include "edit/parts/extensions.h"

enum {
    CTA_HEADER_FLAGS = BYTE(PLACE_OFFSET(CTA_FLAGS_UNDERSCAN)),
    ALWAYS_UNDERSCANNED = 2,
};

void edc_start_cta_block(uint8_t *bytes, enum edc_part_kind kind, uint32_t oui, unsigned size)
{
    STORE(bytes, CTA_HEADER_LENGTH, size - CTA_HEADER_SIZE);
    if (oui) {
        STORE(bytes, CTA_HEADER_TAG, CTA_TAG_VENDOR);
        STORE(bytes, CTA_VENDOR_OUI, oui);
        return;
    }
    /* The walk's tables are the one statement of the tags, so ask them for each in turn. */
    const struct edc_part block = {.bytes = bytes, .size = (uint16_t)size};
    for (unsigned tag = 1; edc_cta_kind(&block) != kind && tag <= CTA_TAG_EXTENDED; tag++)
        STORE(bytes, CTA_HEADER_TAG, tag);
    for (unsigned tag = 1; edc_cta_kind(&block) != kind && tag <= UINT8_MAX; tag++)
        STORE(bytes, CTA_EXTENDED_EXTENDED_TAG, tag);
}

void edc_set_cta_flag(struct edit *edit, place_t place, uint32_t raw)
{
    struct edc_part cta;
    for (struct edc_part_iter iter = edc_parts(&edit->edid);
         edc_next_of_kind(&iter, EDC_PART_CTA, &cta);)
        if (VALUE(&cta, CTA_REVISION) >= 2)
            edc_set_bits(edit, &cta, place, raw);
}

void edc_offer_vga(struct edit *edit)
{
    const struct edc_part base = edc_base_part(&edit->edid);
    struct edc_mode mode;
    if (edc_set_bits(edit, &base, ESTABLISHED_VGA, 1) && edc_get_vic_mode(1, &mode))
        edc_notify_mode(edit, EDC_NOTICE_MODE_ADDED, EDC_PART_BASE, &mode);
}

/* Its flags and its video capability block say what held without the extension. */
static void fill_first_cta(struct edit *edit, const struct edc_part *cta)
{
    const struct edc_part base = edc_base_part(&edit->edid);
    SET(edit, cta, CTA_FLAGS_UNDERSCAN, true);
    SET(edit, cta, CTA_FLAGS_BASIC_AUDIO, edc_has_part(edit, EDC_PART_CTA_AUDIO));
    SET(edit, cta, CTA_FLAGS_NATIVE_DTD_COUNT,
        edc_has_first_dtd(edit) && edc_is_first_timing_native(&edit->edid));
    if (edc_has_digital_14_input(&base)) {
        SET(edit, cta, CTA_FLAGS_YCBCR444, VALUE(&base, DIGITAL14_YCBCR444));
        SET(edit, cta, CTA_FLAGS_YCBCR422, VALUE(&base, DIGITAL14_YCBCR422));
    }
    uint8_t block[VCDB_SIZE] = {0};
    edc_start_cta_block(block, EDC_PART_CTA_VIDEO_CAPABILITY, 0, sizeof(block));
    STORE(block, VCDB_RGB_RANGE_SELECTABLE, true);
    STORE(block, VCDB_IT_SCAN, ALWAYS_UNDERSCANNED);
    STORE(block, VCDB_CE_SCAN, ALWAYS_UNDERSCANNED);
    if (!edc_has_part(edit, EDC_PART_CTA_VIDEO_CAPABILITY))
        edc_insert_block(edit, EDC_PART_CTA, cta->offset + CTA_SIZE, block, sizeof(block));
    if (edit->editor->is_new)
        edc_offer_vga(edit);
}

static struct edc_part insert_cta(struct edit *edit, unsigned offset)
{
    struct edc_part first;
    bool has_first = edc_nth_part(edit, EDC_PART_CTA, 0, &first);
    uint32_t flags = edc_cta_flags(&first, CTA_HEADER_FLAGS);
    const struct edc_part cta = edc_insert_extension(edit, offset, TAG_CTA);
    SET(edit, &cta, CTA_REVISION, 3);
    SET(edit, &cta, CTA_DTD_OFFSET, CTA_SIZE);
    edc_set_bits(edit, &cta, CTA_HEADER_FLAGS, flags);
    if (!has_first && edc_is_going(edit))
        fill_first_cta(edit, &cta);
    return cta;
}

struct edc_part edc_add_cta(struct edit *edit)
{
    return insert_cta(edit, edc_extension_place(edit, TAG_CTA));
}

struct edc_part edc_need_cta(struct edit *edit)
{
    struct edc_part cta;
    if (!edc_nth_part(edit, EDC_PART_CTA, 0, &cta))
        return edc_add_cta(edit);
    if (VALUE(&cta, CTA_REVISION) >= 3)
        return cta;
    if (VALUE(&cta, CTA_DTD_OFFSET) > CTA_SIZE) /* the gap would turn into data blocks */
        edc_refuse(edit, EDC_EDIT_MALFORMED);
    edc_set_bits(edit, &cta, CTA_HEADER_FLAGS, edc_cta_flags(&cta, CTA_HEADER_FLAGS));
    SET(edit, &cta, CTA_REVISION, 3);
    edc_notify(edit, EDC_NOTICE_PART_UPDATED, cta.kind);
    return cta;
}

/* The first CTA extension from an offset on, if it has the room; else a new one before it. */
static struct holder next_cta_with_room(struct edit *edit, unsigned from, unsigned size)
{
    struct edc_part cta;
    for (struct edc_part_iter iter = edc_parts(&edit->edid);
         edc_next_of_kind(&iter, EDC_PART_CTA, &cta);) {
        if (cta.offset < from)
            continue;
        struct holder holder = edc_holder_at(edit, cta.offset);
        if (holder.room >= size && VALUE(&cta, CTA_REVISION) >= 3)
            return holder;
        return edc_holder_at(edit, insert_cta(edit, cta.offset).offset);
    }
    return edc_holder_at(edit, edc_add_cta(edit).offset);
}

bool edc_insert_descriptor(struct edit *edit, unsigned offset, const uint8_t *descriptor)
{
    const struct edc_part gap = {.offset = (uint16_t)offset, .kind = EDC_PART_DTD};
    if (!edc_splice(edit, &gap, 0, DESCRIPTOR_SIZE))
        return false;
    memcpy(edit->bytes + offset, descriptor, DESCRIPTOR_SIZE);
    return true;
}

/* Timings keep their order, and come before other descriptors. */
static void push_descriptor(struct edit *edit, unsigned from, const uint8_t *descriptor)
{
    const struct edc_part view = VIEW(descriptor, DESCRIPTOR);
    const struct holder holder = next_cta_with_room(edit, from, DESCRIPTOR_SIZE);
    bool is_timing = VALUE(&view, DESCRIPTOR_MARKER);
    edc_insert_descriptor(edit, is_timing ? holder.blocks_end : holder.dtds_end, descriptor);
}

/* Others go by their place, or by their order among their kind. */
static bool may_move_on(const struct edc_part *part)
{
    return part->kind != EDC_PART_PADDING && part->kind != EDC_PART_CTA_VIDEO &&
           part->kind != EDC_PART_CTA_TYPE7 && part->kind != EDC_PART_CTA_TYPE10 &&
           part->kind != EDC_PART_HDMI && part->kind != EDC_PART_HDMI_EEODB && !edc_is_forum(part);
}

/* Moves the extension's last part that may go, but for `kept`, whose offset follows. */
static bool move_part_on(struct edit *edit, const struct edc_part *cta, struct edc_part *kept)
{
    struct edc_part last = {0};
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(&edit->edid); edc_next_part(&iter, &part);)
        if (part.parent == EDC_PART_CTA && (unsigned)(part.offset - cta->offset) < cta->size &&
            part.offset != kept->offset && may_move_on(&part))
            last = part;
    if (last.size == 0)
        return edc_refuse(edit, EDC_EDIT_NO_ROOM);

    uint8_t bytes[MAX_CTA_BLOCK_SIZE];
    unsigned next = cta->offset + EDC_BLOCK_SIZE;
    memcpy(bytes, last.bytes, last.size);
    if (!edc_cut_part(edit, &last))
        return false;
    if (last.offset < kept->offset) {
        kept->offset -= last.size;
        kept->bytes -= last.size;
    }
    if (last.kind == EDC_PART_DUMMY || edc_all_are(bytes, last.size, 0))
        return true; /* mere filler */
    if (edc_is_descriptor(last.kind))
        push_descriptor(edit, next, bytes);
    else
        edc_insert_block(edit, EDC_PART_CTA, next_cta_with_room(edit, next, last.size).blocks_end,
                         bytes, last.size);
    edc_notify(edit, EDC_NOTICE_PART_MOVED, last.kind);
    return edc_is_going(edit);
}

/* Near a part, which stays in its extension. Where it cannot, edc_splice() will name the cause. */
static void make_room_near(struct edit *edit, struct edc_part *kept, unsigned size)
{
    struct holder holder = edc_holder_at(edit, kept->offset);
    while (holder.part.kind == EDC_PART_CTA && holder.is_sound && holder.room < size &&
           move_part_on(edit, &holder.part, kept))
        holder = edc_holder_at(edit, kept->offset);
}

struct edc_part edc_add_cta_block(struct edit *edit, const uint8_t *bytes, unsigned size)
{
    struct edc_part cta = edc_need_cta(edit);
    make_room_near(edit, &cta, size);
    const struct edc_part block = edc_insert_block(
        edit, EDC_PART_CTA, edc_holder_at(edit, cta.offset).blocks_end, bytes, size);
    edc_notify(edit, EDC_NOTICE_PART_ADDED, block.kind);
    return block;
}

void edc_add_cta_descriptor(struct edit *edit, const uint8_t *descriptor)
{
    struct edc_part cta = edc_need_cta(edit);
    make_room_near(edit, &cta, DESCRIPTOR_SIZE);
    push_descriptor(edit, cta.offset, descriptor);
}

void edc_add_count_override(struct edit *edit)
{
    uint8_t block[EEODB_SIZE] = {0};
    struct edc_part cta = edc_need_cta(edit);
    edc_start_cta_block(block, EDC_PART_HDMI_EEODB, 0, sizeof(block));
    STORE(block, EEODB_EXTENSION_COUNT, 1);
    make_room_near(edit, &cta, sizeof(block));
    edc_insert_block(edit, EDC_PART_CTA, cta.offset + CTA_SIZE, block, sizeof(block));
    edc_notify(edit, EDC_NOTICE_PART_ADDED, EDC_PART_HDMI_EEODB);
}

struct edc_part edc_add_block_after(struct edit *edit, const struct edc_part *before,
                                    const uint8_t *bytes, unsigned size)
{
    struct edc_part kept = *before;
    make_room_near(edit, &kept, size);
    const struct edc_part block =
        edc_insert_block(edit, kept.parent, kept.offset + kept.size, bytes, size);
    edc_notify(edit, EDC_NOTICE_PART_ADDED, block.kind);
    return block;
}

bool edc_grow_block(struct edit *edit, struct edc_part *block, unsigned size)
{
    if (block->size >= size)
        return true;
    make_room_near(edit, block, size - block->size);
    return edc_resize_block(edit, block, block->size, (int)size - block->size);
}

struct edc_part edc_need_cta_block(struct edit *edit, enum edc_part_kind kind, unsigned size)
{
    struct edc_part block;
    if (edc_nth_part(edit, kind, 0, &block)) {
        edc_grow_block(edit, &block, size);
        return block;
    }
    uint8_t bytes[MAX_CTA_BLOCK_SIZE] = {0};
    edc_start_cta_block(bytes, kind, 0, size);
    return edc_add_cta_block(edit, bytes, size);
}
