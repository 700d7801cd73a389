#include "edit/parts/statements.h"

#include "edit/parts/descriptors.h"
#include "edit/parts/extensions.h"
#include "edit/parts/indexes.h"
#include "edit/parts/splice.h"

static void cut_vtb_part(struct edit *edit, const struct edc_part *part)
{
    const struct edc_part vtb = edc_holder_at(edit, part->offset).part;
    if (!edc_cut_part(edit, part))
        return;
    if (part->kind == EDC_PART_DTD)
        SET(edit, &vtb, VTB_DTD_COUNT, VALUE(&vtb, VTB_DTD_COUNT) - 1);
    else
        edc_set_bits(edit, &vtb,
                     part->kind == EDC_PART_VTB_CVT_CODES ? VTB_CVT_COUNT : VTB_STANDARD_COUNT, 0);
}

/* A DisplayID extension says nothing of its own. */
static void drop_empty_section(struct edit *edit, unsigned offset)
{
    const struct holder holder = edc_holder_at(edit, offset);
    if (holder.part.parent != EDC_PART_DISPLAYID_EXTENSION ||
        holder.end > holder.part.offset + (unsigned)SECTION_SIZE)
        return;
    edc_cut_extension(edit, holder.part.offset - 1U);
    edc_notify(edit, EDC_NOTICE_PART_REMOVED, EDC_PART_DISPLAYID_EXTENSION);
}

void edc_drop_part(struct edit *edit, const struct edc_part *part)
{
    const struct index_runs gone = edc_indexes_in(edit, part->offset, part->size);
    if (part->kind < EDC_PART_PADDING) {
        edc_cut_extension(edit, part->offset - part->offset % EDC_BLOCK_SIZE);
    } else if (part->parent == EDC_PART_BASE) {
        edc_cut_base_descriptor(edit, part);
    } else if (part->parent == EDC_PART_VTB) {
        cut_vtb_part(edit, part);
    } else if (edc_cut_part(edit, part)) {
        edit->needs_recount |= part->kind == EDC_PART_HDMI_EEODB;
        drop_empty_section(edit, part->offset - 1U);
    }
    edc_drop_indexes(edit, &gone);
}

void edc_drop_parts(struct edit *edit, unsigned kind)
{
    struct edc_part part;
    while (edc_is_going(edit) && edc_nth_part(edit, kind, 0, &part)) {
        edc_notify(edit, EDC_NOTICE_PART_REMOVED, kind);
        edc_drop_part(edit, &part);
    }
}

static void drop_list_entry(struct edit *edit, struct edc_part *block, struct edc_span entry)
{
    const struct index_runs gone = edc_indexes_in(edit, entry.offset, entry.length);
    if (edc_cut_entry(edit, block, entry.offset, entry.length))
        drop_empty_section(edit, block->offset - 1U);
    edc_drop_indexes(edit, &gone);
}

static void drop_hdmi_vic(struct edit *edit, struct edc_part *hdmi, unsigned offset)
{
    const struct hdmi_sections sections = edc_hdmi_sections(hdmi);
    const struct edc_part video = edc_hdmi_section(hdmi, &sections, HDMI_VIDEO);
    uint32_t left = VALUE(&video, HDMI_VIDEO_VIC_COUNT) - 1;
    if (edc_resize_block(edit, hdmi, offset - hdmi->offset, -1))
        SET(edit, &video, HDMI_VIDEO_VIC_COUNT, left);
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(&edit->edid); edc_next_part(&iter, &part);)
        if (left == 0 && edc_is_forum(&part) && SET(edit, &part, FORUM_UHD_VIC, false))
            edc_notify(edit, EDC_NOTICE_PART_UPDATED, part.kind);
}

static void drop_stereo_code(struct edit *edit, struct edc_part *stereo, unsigned offset)
{
    unsigned at = offset - stereo->offset;
    unsigned list = PLACE_OFFSET(STEREO_METHOD) + VALUE(stereo, STEREO_METHOD_LENGTH);
    uint32_t count = edc_read(stereo, list + STEREO_CODES_CODE_COUNT);
    while (list + count < at) {
        list += STEREO_CODES_SIZE + count;
        count = edc_read(stereo, list + STEREO_CODES_CODE_COUNT);
    }
    if (edc_resize_block(edit, stereo, at, -1))
        edc_set_bits(edit, stereo, list + STEREO_CODES_CODE_COUNT, count - 1);
}

struct picker {
    edc_mode_test_fn *test;
    void *context;
};

/* Of the modes that one entry states. */
struct census {
    unsigned picked;
    uint32_t others; /* a sum that changes if any of the rest does */
};

static struct census take_census(const struct edit *edit, unsigned offset, struct picker picker)
{
    struct census census = {0};
    struct edc_mode mode;
    for (struct edc_mode_iter iter = edc_modes(&edit->edid); edc_next_mode(&iter, &mode);) {
        if (mode.span.offset != offset)
            continue;
        if (picker.test(&mode, picker.context))
            census.picked++;
        else
            census.others += mode.pixel_clock_khz;
    }
    return census;
}

/* Of an entry with a flag for each rate: clears one that costs no other mode. */
static void drop_rate(struct edit *edit, struct edc_span entry, struct picker picker)
{
    const struct census before = take_census(edit, entry.offset, picker);
    for (unsigned bit = 0; bit < 8U * entry.length; bit++) {
        uint8_t *byte = edit->bytes + entry.offset + bit / 8;
        uint8_t kept = *byte;
        *byte &= (uint8_t) ~(1U << bit % 8);
        const struct census after = take_census(edit, entry.offset, picker);
        if (after.picked < before.picked && after.others == before.others)
            return;
        *byte = kept;
    }
    edc_refuse(edit, EDC_EDIT_SHARED_CODE);
}

static void drop_statement(struct edit *edit, const struct edc_mode *mode, struct picker picker)
{
    const struct edc_span span = mode->span;
    struct edc_part part = edc_part_at(edit, span.offset);
    if (span.bit_count == 1)
        edc_store(edit->bytes, edc_place_of(span), 0);
    else if (part.kind == EDC_PART_DTD)
        edc_drop_part(edit, &part);
    else if (mode->origin == EDC_ORIGIN_STANDARD)
        memset(edit->bytes + span.offset, UNUSED_STANDARD_BYTE, span.length);
    else if (part.kind == EDC_PART_HDMI)
        drop_hdmi_vic(edit, &part, span.offset);
    else if (part.kind == EDC_PART_DID_STEREO)
        drop_stereo_code(edit, &part, span.offset);
    else if (take_census(edit, span.offset, picker).others)
        drop_rate(edit, span, picker);
    else if (part.kind < EDC_PART_CTA_UNKNOWN) /* a CVT code, whose list keeps its length */
        memset(edit->bytes + span.offset, 0, span.length);
    else
        drop_list_entry(edit, &part, span);
}

static bool find_picked(const struct edit *edit, struct picker picker, struct edc_mode *mode)
{
    for (struct edc_mode_iter iter = edc_modes(&edit->edid); edc_next_mode(&iter, mode);)
        if (picker.test(mode, picker.context))
            return true;
    return false;
}

bool edc_drop_modes(struct edit *edit, edc_mode_test_fn *test, void *context)
{
    const struct picker picker = {test, context};
    struct edc_mode mode;
    bool has_found = false;
    while (edc_is_going(edit) && find_picked(edit, picker, &mode)) {
        has_found = true;
        edc_notify_mode(edit, EDC_NOTICE_MODE_REMOVED, mode.source.kind, &mode);
        drop_statement(edit, &mode, picker);
    }
    return has_found;
}

static bool is_stated_at(const struct edc_mode *mode, void *place)
{
    return edc_place_of(mode->span) == *(const place_t *)place;
}

bool edc_drop_modes_at(struct edit *edit, struct edc_span span)
{
    place_t place = edc_place_of(span);
    const struct picker picker = {is_stated_at, &place};
    struct edc_mode mode;
    if (!find_picked(edit, picker, &mode))
        return false;
    drop_statement(edit, &mode, picker);
    return true;
}
