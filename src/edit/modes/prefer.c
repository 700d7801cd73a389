#include "edit/modes/prefer.h"

#include "display/claims.h"
#include "edit/modes/add_mode.h"
#include "edit/parts/cta_blocks.h"
#include "edit/parts/descriptors.h"
#include "edit/parts/indexes.h"
#include "edit/parts/sections.h"
#include "edit/parts/statements.h"
#include "edit/parts/timings.h"
#include "edit/parts/transaction.h"

/* The offset of the DTD that has a mode's timing; 0 if none has. */
static unsigned find_dtd_of(const struct edit *edit, const struct edc_mode *mode)
{
    struct edc_part dtd;
    struct edc_mode other;
    for (struct edc_part_iter iter = edc_parts(&edit->edid);
         edc_next_of_kind(&iter, EDC_PART_DTD, &dtd);)
        if (dtd.parent != EDC_PART_VTB && edc_read_dtd(&edit->edid, &dtd, &other) &&
            edc_is_same_timing(mode, &other) && !other.stereo)
            return dtd.offset;
    return 0;
}

static void swap_with_first_dtd(struct edit *edit, unsigned offset)
{
    uint8_t first[DTD_SIZE];
    edc_leave_spwg(edit);
    memcpy(first, edit->bytes + BASE_DESCRIPTORS_START, DTD_SIZE);
    memcpy(edit->bytes + BASE_DESCRIPTORS_START, edit->bytes + offset, DTD_SIZE);
    memcpy(edit->bytes + offset, first, DTD_SIZE);
    edc_swap_dtd_indexes(edit, BASE_DESCRIPTORS_START, offset);
}

/* The DTD that was first takes the other's place. */
static void put_dtd_first(struct edit *edit, const struct edc_mode *mode)
{
    uint8_t dtd[DTD_SIZE];
    bool has_first = edc_has_first_dtd(edit);
    if (find_dtd_of(edit, mode) == BASE_DESCRIPTORS_START)
        return;
    edc_write_sized_dtd(edit, mode, dtd);
    if (has_first && !find_dtd_of(edit, mode)) {
        edc_place_dtd(edit, dtd, true);
    } else if (!has_first && edc_free_descriptor(edit)) {
        const struct edc_part twin = edc_part_at(edit, find_dtd_of(edit, mode));
        if (twin.kind == EDC_PART_DTD)
            edc_drop_part(edit, &twin);
        edc_add_base_dtd(edit, dtd);
    } else if (!has_first) {
        edc_refuse(edit, EDC_EDIT_NO_DESCRIPTOR);
    }
    unsigned offset = find_dtd_of(edit, mode);
    if (offset == 0)
        edc_refuse(edit, EDC_EDIT_DOES_NOT_FIT);
    else if (offset != BASE_DESCRIPTORS_START)
        swap_with_first_dtd(edit, offset);
    edc_notify_mode(edit, EDC_NOTICE_MODE_PREFERRED, EDC_PART_DTD, mode);
}

/* The largest and fastest mode that a DTD holds, among those that rank below `limit`, if given. */
static bool find_best_for_dtd(const struct edit *edit, const struct edc_mode *limit,
                              struct edc_mode *best)
{
    struct edc_mode listed;
    struct edc_mode mode;
    *best = (struct edc_mode){0};
    for (struct edc_mode_iter iter = edc_modes(&edit->edid); edc_next_mode(&iter, &listed);)
        if (listed.ycbcr420 != EDC_YCBCR420_ONLY && !listed.stereo &&
            edc_take_mode(&listed, &mode) && edc_fits_dtd(&mode) &&
            (!limit || edc_is_better_mode(limit, &mode)) && edc_is_better_mode(&mode, best))
            *best = mode;
    return best->width > 0;
}

void edc_replace_first_dtd(struct edit *edit)
{
    struct edc_mode mode;
    const struct edc_part first = edc_part_at(edit, BASE_DESCRIPTORS_START);
    if (first.kind == EDC_PART_DTD && edc_read_dtd(&edit->edid, &first, &mode))
        edc_notify_mode(edit, EDC_NOTICE_MODE_PREFERRED, EDC_PART_DTD, &mode);
    else if (find_best_for_dtd(edit, NULL, &mode))
        put_dtd_first(edit, &mode);
    else
        edc_refuse(edit, EDC_EDIT_LAST_MODE);
}

/* Where a DisplayID block's timings have the flag; NOWHERE if they have none. */
static place_t preferred_flag_of(const struct edc_part *block)
{
    switch (block->kind) {
    case EDC_PART_DID_TYPE1:
        return DETAILED_PREFERRED;
    case EDC_PART_DID_TYPE2:
        return TYPE2_PREFERRED;
    case EDC_PART_DID_TYPE3:
        return TYPE3_PREFERRED;
    case EDC_PART_DID_TYPE5:
        return TYPE5_PREFERRED;
    case EDC_PART_DID_TYPE6:
        return TYPE6_PREFERRED;
    case EDC_PART_DID_TYPE7:
        return VALUE(block, DID_HEADER_REVISION) < 2 ? DETAILED_PREFERRED : NOWHERE;
    default:
        return NOWHERE;
    }
}

/* Leaves the flag on this mode alone. False if DisplayID has no timing of it to put the flag on. */
static bool flag_in_displayid(struct edit *edit, const struct edc_mode *mode)
{
    bool is_flagged = false;
    struct edc_mode other;
    for (struct edc_mode_iter iter = edc_modes(&edit->edid); edc_next_mode(&iter, &other);) {
        place_t flag = preferred_flag_of(&iter.part);
        if (flag == NOWHERE)
            continue;
        bool is_it = edc_is_same_timing(mode, &other);
        is_flagged |= is_it;
        if (edc_set_bits(edit, &iter.part, other.span.offset - iter.part.offset + flag, is_it))
            edc_notify(edit, EDC_NOTICE_PART_UPDATED, iter.part.kind);
    }
    return is_flagged;
}

/* In CTA-861's preference block, which outranks all else. */
static void put_reference_first(struct edit *edit, unsigned reference)
{
    struct edc_part block;
    bool is_new = !edc_nth_part(edit, EDC_PART_CTA_PREFERENCE, 0, &block);
    if (is_new)
        block = edc_need_cta_block(edit, EDC_PART_CTA_PREFERENCE, CTA_EXTENDED_SIZE + 1);
    unsigned at = CTA_EXTENDED_SIZE;
    while (!is_new && at < block.size && block.bytes[at] != reference)
        at++;
    if (!edc_grow_block(edit, &block, at + 1))
        return;
    unsigned start = block.offset + CTA_EXTENDED_SIZE;
    edc_move(edit, start + 1, start, at - CTA_EXTENDED_SIZE);
    edit->bytes[start] = (uint8_t)reference;
    if (at > CTA_EXTENDED_SIZE)
        edc_notify(edit, EDC_NOTICE_PART_UPDATED, block.kind);
}

/* The first descriptor is called native. It is not, if it is smaller or a block says otherwise. */
static void follow_native(struct edit *edit, const struct edc_mode *first)
{
    const struct edc_part base = edc_base_part(&edit->edid);
    const struct edc_edid before = edc_before_edit(edit);
    struct edc_display display;
    edc_get_display(&before, &display);
    uint64_t native = (uint64_t)display.native.width * display.native.height;
    uint64_t own = (uint64_t)first->width * first->height;
    if (own == native || (own > native && display.native.source.kind == EDC_PART_DTD) || !native)
        return;
    edc_set_cta_flag(edit, CTA_FLAGS_NATIVE_DTD_COUNT, 0);
    if (edc_revision(&edit->edid) >= 4 && SET(edit, &base, FEATURES14_FIRST_TIMING_NATIVE, false))
        edc_notify(edit, EDC_NOTICE_PART_UPDATED, base.kind);
}

static void prefer_as_dtd(struct edit *edit, const struct edc_mode *mode)
{
    const struct edc_part base = edc_base_part(&edit->edid);
    put_dtd_first(edit, mode);
    edc_drop_420_only_twins(edit, mode);
    if (edc_revision(&edit->edid) < 4)
        SET(edit, &base, FEATURES13_FIRST_TIMING_PREFERRED, true);
    follow_native(edit, mode);
    if (edc_has_part(edit, EDC_PART_CTA_PREFERENCE))
        put_reference_first(edit, SVR_FIRST_DTD);
    if (!flag_in_displayid(edit, mode) && edc_has_room_for_displayid_timing(edit) &&
        mode->h_front > 0 && mode->v_front > 0)
        edc_add_displayid_timing(edit, mode);
}

/* Sources prefer the first descriptor too, and of two take the larger, then the faster. */
static void rank_first_dtd_below(struct edit *edit, const struct edc_mode *mode)
{
    struct edc_mode first;
    const struct edc_part dtd = edc_part_at(edit, BASE_DESCRIPTORS_START);
    if (dtd.kind != EDC_PART_DTD || !edc_read_dtd(&edit->edid, &dtd, &first) ||
        edc_is_better_mode(mode, &first))
        return;
    if (find_best_for_dtd(edit, mode, &first)) {
        put_dtd_first(edit, &first);
        follow_native(edit, &first);
    } else {
        edc_refuse(edit, EDC_EDIT_OUTRANKED);
    }
}

static void prefer_beyond_dtd(struct edit *edit, const struct edc_mode *mode)
{
    struct edc_mode found;
    unsigned vic = edc_vic_of_mode(mode);
    rank_first_dtd_below(edit, mode);
    edc_drop_420_only_twins(edit, mode);
    if (vic && !edc_find_timing(edit, mode, &found))
        edc_append_vic(edit, vic);
    /* A new HDMI EDID does without DisplayID, and so stays within the 256 bytes that all read. */
    bool is_vic = vic && edc_find_timing(edit, mode, &found) && found.origin == EDC_ORIGIN_VIC;
    bool by_vic = is_vic && edit->editor->is_new && !edc_has_part(edit, EDC_PART_DISPLAYID);
    if (by_vic || (is_vic && edc_has_part(edit, EDC_PART_CTA_PREFERENCE)))
        put_reference_first(edit, found.code);
    else
        edc_drop_parts(edit, EDC_PART_CTA_PREFERENCE);
    if (!by_vic && !flag_in_displayid(edit, mode))
        edc_add_displayid_timing(edit, mode);
}

void edc_make_preferred(struct edit *edit, const struct edc_mode *mode)
{
    struct edc_mode preferred = *mode;
    preferred.preferred = true;
    if (!edit->edid.is_displayid && edc_fits_dtd(mode))
        prefer_as_dtd(edit, &preferred);
    else
        prefer_beyond_dtd(edit, &preferred);
    edc_admit_mode(edit, mode);
}

enum edc_edit_status edc_prefer_mode(struct edc_editor *editor, const struct edc_mode *mode)
{
    struct edit edit;
    struct edc_mode taken;
    if (edc_begin_edit(&edit, editor) &&
        edc_require(&edit, edc_take_mode(mode, &taken), EDC_EDIT_BAD_VALUE))
        edc_make_preferred(&edit, &taken);
    return edc_end_edit(&edit);
}
