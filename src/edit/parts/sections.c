#include "edit/parts/sections.h"

#include "core/units.h"
#include "edit/parts/extensions.h"
#include "edit/parts/splice.h"
#include "edit/parts/timings.h"

enum {
    PRODUCT_TYPE_MONITOR = 3,
    TIMING_BLOCK_SIZE = DID_HEADER_SIZE + DETAILED_SIZE,
};

static void start_displayid_block(uint8_t *bytes, enum edc_part_kind kind, unsigned size)
{
    const struct edc_part header = VIEW(bytes, DID_HEADER);
    for (unsigned tag = 0; edc_displayid_kind(&header) != kind && tag <= UINT8_MAX; tag++)
        STORE(bytes, DID_HEADER_TAG, tag);
    STORE(bytes, DID_HEADER_LENGTH, size - DID_HEADER_SIZE);
}

static unsigned timing_kind_of(const struct edc_part *section)
{
    return VALUE(section, SECTION_VERSION) >= 2 ? EDC_PART_DID_TYPE7 : EDC_PART_DID_TYPE1;
}

/* The section's block that takes one more plain timing; empty if it has none. */
static struct edc_part open_timing_block(const struct edit *edit, const struct edc_part *section)
{
    struct edc_part block;
    for (struct edc_part_iter iter = edc_parts(&edit->edid);
         edc_next_of_kind(&iter, timing_kind_of(section), &block);)
        if ((unsigned)(block.offset - section->offset) < section->size &&
            block.bytes[edc_options_offset(&block)] <= 1 && /* a later revision has no preferred */
            (block.size - DID_HEADER_SIZE) % DETAILED_SIZE == 0)
            break;
    return block;
}

static void append_timing(struct edit *edit, const struct edc_part *section,
                          const struct edc_mode *mode)
{
    uint8_t bytes[TIMING_BLOCK_SIZE] = {0};
    unsigned kind = timing_kind_of(section);
    struct edc_part block = open_timing_block(edit, section);
    start_displayid_block(bytes, kind, sizeof(bytes));
    if (!edc_write_detailed(mode, kind, bytes + DID_HEADER_SIZE))
        edc_refuse(edit, EDC_EDIT_DOES_NOT_FIT);
    else if (block.size == 0)
        edc_insert_block(edit, EDC_PART_DISPLAYID, edc_holder_at(edit, section->offset).end, bytes,
                         sizeof(bytes));
    else if (edc_resize_block(edit, &block, block.size, DETAILED_SIZE))
        memcpy(edc_writable(edit, &block) + block.size - DETAILED_SIZE, bytes + DID_HEADER_SIZE,
               DETAILED_SIZE);
    edc_notify_mode(edit, EDC_NOTICE_MODE_ADDED, kind, mode);
}

/* It must be there. Size and resolution are left to the base block, so that nothing can differ. */
static void add_parameters(struct edit *edit, const struct edc_part *section,
                           const struct edc_mode *mode)
{
    const struct edc_part base = edc_base_part(&edit->edid);
    uint32_t longer = max_u32(max_u32(mode->width, mode->height), 1);
    uint32_t shorter = max_u32(min_u32(mode->width, mode->height), 1);
    uint8_t bytes[PARAMETERS1_SIZE] = {0};
    start_displayid_block(bytes, EDC_PART_DID_PARAMETERS_V1, sizeof(bytes));
    STORE(bytes, PARAMETERS1_GAMMA, GAMMA_UNSTATED);
    STORE(bytes, PARAMETERS1_ASPECT, (100 * longer + shorter / 2) / shorter);
    STORE(bytes, PARAMETERS1_OVERALL_DEPTH, edc_base_bits_per_color(&base));
    STORE(bytes, PARAMETERS1_NATIVE_DEPTH, edc_base_bits_per_color(&base));
    edc_insert_block(edit, EDC_PART_DISPLAYID, section->offset + SECTION_SIZE, bytes,
                     sizeof(bytes));
}

/*
 * Version 1.3, whose timings sources have read for longest. DisplayID must prefer one timing, so it
 * repeats the first descriptor unless that one is about to come.
 */
static void fill_first_section(struct edit *edit, const struct edc_part *section,
                               bool needs_preferred)
{
    uint8_t entry[DETAILED_SIZE];
    struct edc_mode mode = {0};
    const struct edc_part dtd = edc_part_at(edit, BASE_DESCRIPTORS_START);
    bool has_mode = dtd.kind == EDC_PART_DTD && edc_read_dtd(&edit->edid, &dtd, &mode);
    SET(edit, section, SECTION_VERSION, 1);
    SET(edit, section, SECTION_REVISION, 3);
    SET(edit, section, SECTION_V1_PRODUCT_TYPE, PRODUCT_TYPE_MONITOR);
    add_parameters(edit, section, &mode);
    mode.preferred = true;
    if (needs_preferred && has_mode && mode.h_back > 0 && mode.v_back > 0 &&
        edc_write_detailed(&mode, EDC_PART_DID_TYPE1, entry))
        append_timing(edit, section, &mode);
}

static struct edc_part add_section(struct edit *edit, bool needs_preferred)
{
    struct edc_part first;
    bool has_first = edc_nth_part(edit, EDC_PART_DISPLAYID, 0, &first);
    const struct edc_part extension =
        edc_insert_extension(edit, edc_extension_place(edit, TAG_DISPLAYID), TAG_DISPLAYID);
    const struct edc_part section =
        edc_slice(&extension, 1, SECTION_OVERHEAD + MAX_EXTENSION_PAYLOAD);
    SET(edit, &section, SECTION_LENGTH, MAX_EXTENSION_PAYLOAD);
    SET(edit, &section, SECTION_VERSION, VALUE(&first, SECTION_VERSION));
    SET(edit, &section, SECTION_REVISION, VALUE(&first, SECTION_REVISION));
    if (!has_first && edc_is_going(edit))
        fill_first_section(edit, &section, needs_preferred);
    return section;
}

static bool find_section_with_room(const struct edit *edit, unsigned size, struct edc_part *section)
{
    for (struct edc_part_iter iter = edc_parts(&edit->edid);
         edc_next_of_kind(&iter, EDC_PART_DISPLAYID, section);)
        if (edc_holder_of(iter, section).room >= size)
            return true;
    return false;
}

static bool find_room_for_timing(const struct edit *edit, struct edc_part *section)
{
    return (find_section_with_room(edit, DETAILED_SIZE, section) &&
            open_timing_block(edit, section).size > 0) ||
           find_section_with_room(edit, TIMING_BLOCK_SIZE, section);
}

bool edc_has_room_for_displayid_timing(const struct edit *edit)
{
    struct edc_part section;
    return find_room_for_timing(edit, &section);
}

void edc_add_displayid_timing(struct edit *edit, const struct edc_mode *mode)
{
    struct edc_part section;
    if (!find_room_for_timing(edit, &section))
        section = add_section(edit, !mode->preferred);
    append_timing(edit, &section, mode);
}

void edc_add_displayid_block(struct edit *edit, const uint8_t *bytes, unsigned size)
{
    struct edc_part section;
    if (!edc_has_part(edit, EDC_PART_DISPLAYID))
        add_section(edit, true);
    if (!find_section_with_room(edit, size, &section))
        section = add_section(edit, false);
    unsigned end = edc_holder_at(edit, section.offset).end;
    edc_insert_block(edit, EDC_PART_DISPLAYID, end, bytes, size);
    edc_notify(edit, EDC_NOTICE_PART_ADDED, edc_part_at(edit, end + size - 1).kind);
}

void edc_add_nested_block(struct edit *edit, const uint8_t *cta_block, unsigned size)
{
    uint8_t bytes[DID_HEADER_SIZE + MAX_CTA_BLOCK_SIZE] = {0};
    start_displayid_block(bytes, EDC_PART_DID_CTA, DID_HEADER_SIZE + size);
    memcpy(bytes + DID_HEADER_SIZE, cta_block, size);
    edc_add_displayid_block(edit, bytes, DID_HEADER_SIZE + size);
}
