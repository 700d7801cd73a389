#include "edit/parts/extensions.h"

#include "edit/parts/splice.h"

enum {
    MAPPED_BLOCKS = 128, /* the base block, one block map, and what that lists */
    FIRST_EXTENSION = EDC_BLOCK_SIZE,
};

static unsigned block_count_of(const struct edc_edid *edid)
{
    return edid->size / EDC_BLOCK_SIZE;
}

static bool has_block_map(const struct edit *edit)
{
    return block_count_of(&edit->edid) > 1 && edit->bytes[FIRST_EXTENSION] == TAG_BLOCK_MAP;
}

unsigned edc_extension_place(const struct edit *edit, unsigned tag)
{
    unsigned place = edit->edid.size;
    if (tag == TAG_CTA)
        place = FIRST_EXTENSION + (has_block_map(edit) ? EDC_BLOCK_SIZE : 0);
    for (unsigned at = FIRST_EXTENSION; at < edit->edid.size; at += EDC_BLOCK_SIZE)
        if (edit->bytes[at] == tag)
            place = at + EDC_BLOCK_SIZE;
    return place;
}

static void set_edid_size(struct edit *edit, uint32_t size)
{
    edit->edid.size = edit->edid.declared_size = size;
    edit->needs_recount = true;
}

struct edc_part edc_insert_extension(struct edit *edit, unsigned offset, unsigned tag)
{
    uint32_t size = edit->edid.size;
    uint32_t largest = has_block_map(edit) ? MAPPED_BLOCKS * EDC_BLOCK_SIZE : EDC_MAX_SIZE;
    if (edc_needs_base(edit) && size >= largest)
        edc_refuse(edit, EDC_EDIT_TOO_MANY_BLOCKS);
    if (size + EDC_BLOCK_SIZE > edit->capacity)
        edc_refuse(edit, EDC_EDIT_BUFFER_FULL);
    if (!edc_is_going(edit))
        return (struct edc_part){.bytes = edit->bytes};

    edc_move(edit, offset + EDC_BLOCK_SIZE, offset, size - offset);
    memset(edit->bytes + offset, 0, EDC_BLOCK_SIZE);
    STORE(edit->bytes + offset, EXTENSION_TAG, tag);
    set_edid_size(edit, size + EDC_BLOCK_SIZE);
    const struct edc_part block = edc_part_at(edit, offset);
    edc_notify(edit, EDC_NOTICE_PART_ADDED, block.kind);
    return block;
}

void edc_cut_extension(struct edit *edit, unsigned offset)
{
    /* The first DisplayID section alone says what the product is, so the next takes that over. */
    struct edc_part first;
    struct edc_part second;
    if (edc_nth_part(edit, EDC_PART_DISPLAYID, 0, &first) && first.offset == offset + 1 &&
        edc_nth_part(edit, EDC_PART_DISPLAYID, 1, &second) && !VALUE(&second, SECTION_V2_USE_CASE))
        SET(edit, &second, SECTION_V2_USE_CASE, VALUE(&first, SECTION_V2_USE_CASE));
    set_edid_size(edit, edit->edid.size - EDC_BLOCK_SIZE);
    edc_move(edit, offset, offset + EDC_BLOCK_SIZE, edit->edid.size - offset);
}

bool edc_has_outgrown_count(const struct edit *edit)
{
    const struct edc_part old_base = VIEW(edit->backup, BASE);
    bool did_without =
        block_count_of(&edit->editor->edid) > 2 && VALUE(&old_base, BASE_REVISION) == 3;
    return edc_revision(&edit->edid) == 3 && block_count_of(&edit->edid) > 2 && !did_without &&
           !has_block_map(edit) && !edc_eeodb_count(edit->bytes, edit->edid.size);
}

static void update_block_maps(struct edit *edit)
{
    if (has_block_map(edit) && block_count_of(&edit->edid) <= 3) {
        edc_cut_extension(edit, FIRST_EXTENSION);
        edc_notify(edit, EDC_NOTICE_PART_REMOVED, EDC_PART_BLOCK_MAP);
    } else if (edc_has_outgrown_count(edit)) {
        edc_insert_extension(edit, FIRST_EXTENSION, TAG_BLOCK_MAP);
    }
    struct edc_part map;
    for (unsigned n = 0; edc_nth_part(edit, EDC_PART_BLOCK_MAP, n, &map); n++)
        for (unsigned i = 1; i < PLACE_OFFSET(EXTENSION_CHECKSUM); i++) {
            uint32_t at = map.offset + i * EDC_BLOCK_SIZE;
            edc_writable(edit, &map)[i] = at < edit->edid.size ? edit->bytes[at] : 0;
        }
}

static void update_extension_count(struct edit *edit)
{
    unsigned count = block_count_of(&edit->edid) - 1;
    if (edc_eeodb_count(edit->bytes, edit->edid.size)) {
        const struct edc_part override = edc_part_at(edit, FIRST_EXTENSION + CTA_SIZE);
        SET(edit, &override, EEODB_EXTENSION_COUNT, count);
        if (count > 1)
            return;
        edc_cut_part(edit, &override);
        edc_notify(edit, EDC_NOTICE_PART_REMOVED, override.kind);
    }
    STORE(edit->bytes, BASE_EXTENSION_COUNT, count);
}

static unsigned section_count_of(const uint8_t *bytes, uint32_t size)
{
    unsigned count = 0;
    for (unsigned at = FIRST_EXTENSION; at < size; at += EDC_BLOCK_SIZE)
        count += bytes[at] == TAG_DISPLAYID;
    return count;
}

void edc_recount(struct edit *edit)
{
    update_block_maps(edit);
    update_extension_count(edit);
    struct edc_part first;
    unsigned sections = section_count_of(edit->bytes, edit->edid.size);
    if (sections != section_count_of(edit->backup, edit->editor->edid.size) &&
        edc_nth_part(edit, EDC_PART_DISPLAYID, 0, &first))
        SET(edit, &first, SECTION_EXTENSION_COUNT, sections - 1);
}
