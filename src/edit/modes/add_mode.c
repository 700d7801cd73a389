#include "edit/modes/add_mode.h"

#include "edit/modes/limits.h"
#include "edit/modes/link.h"
#include "edit/parts/cta_blocks.h"
#include "edit/parts/descriptors.h"
#include "edit/parts/indexes.h"
#include "edit/parts/sections.h"
#include "edit/parts/statements.h"
#include "edit/parts/timings.h"
#include "edit/parts/transaction.h"

bool edc_find_timing(const struct edit *edit, const struct edc_mode *mode, struct edc_mode *found)
{
    for (struct edc_mode_iter iter = edc_modes(&edit->edid); edc_next_mode(&iter, found);)
        if (edc_is_same_timing(mode, found) && found->ycbcr420 != EDC_YCBCR420_ONLY &&
            !found->stereo)
            return true;
    return false;
}

/* A 4:2:0 map of no bytes stands for all VICs, which must not come to take in a new one. */
static void spell_out_420_map(struct edit *edit)
{
    struct edc_part map;
    unsigned count = edc_indexes_in(edit, 0, edit->edid.size).svds.count;
    if (!edc_nth_part(edit, EDC_PART_CTA_YCBCR420_MAP, 0, &map) || map.size > CTA_EXTENDED_SIZE ||
        count == 0 || !edc_grow_block(edit, &map, CTA_EXTENDED_SIZE + (count + 7) / 8))
        return;
    for (unsigned i = 0; i < count; i++)
        edc_set_bits(edit, &map, BIT(CTA_EXTENDED_SIZE + i / 8, i % 8), 1);
    edc_notify(edit, EDC_NOTICE_PART_UPDATED, map.kind);
}

/* Where the next VIC goes: after the last video block, or with none in the first extension. */
static bool find_room_for_vic(const struct edit *edit, struct edc_part *video)
{
    struct edc_part cta;
    if (edc_last_part(edit, EDC_PART_CTA_VIDEO, video))
        return edc_holder_at(edit, video->offset).room > (video->size == MAX_CTA_BLOCK_SIZE);
    if (!edc_nth_part(edit, EDC_PART_CTA, 0, &cta) || VALUE(&cta, CTA_REVISION) < 3)
        return false;
    const struct holder holder = edc_holder_at(edit, cta.offset);
    *video = (struct edc_part){.offset = (uint16_t)holder.blocks_end, .parent = EDC_PART_CTA};
    return holder.room > CTA_HEADER_SIZE;
}

bool edc_append_vic(struct edit *edit, unsigned vic)
{
    struct edc_part video;
    struct edc_mode mode;
    if (find_room_for_vic(edit, &video))
        spell_out_420_map(edit);
    if (!find_room_for_vic(edit, &video))
        return false;
    uint8_t block[CTA_HEADER_SIZE + 1] = {0};
    edc_start_cta_block(block, EDC_PART_CTA_VIDEO, 0, sizeof(block));
    block[CTA_HEADER_SIZE] = (uint8_t)vic;
    if (video.size == 0 || video.size == MAX_CTA_BLOCK_SIZE)
        edc_insert_block(edit, video.parent, video.offset + video.size, block, sizeof(block));
    else if (edc_resize_block(edit, &video, video.size, 1))
        edc_set_bits(edit, &video, BYTE(video.size - 1U), vic);
    if (edc_get_vic_mode(vic, &mode))
        edc_notify_mode(edit, EDC_NOTICE_MODE_ADDED, EDC_PART_CTA_VIDEO, &mode);
    return true;
}

/* Ahead of a DTD that is counted as native, a new one would take that title from it. */
static bool may_hold_dtd(const struct edit *edit, unsigned offset)
{
    struct edc_part cta;
    const struct index_run later = edc_indexes_in(edit, offset, edit->edid.size).dtds;
    edc_nth_part(edit, EDC_PART_CTA, 0, &cta);
    return later.count == 0 || later.first >= edc_native_dtd_count(&cta);
}

static unsigned find_room_for_dtd(const struct edit *edit)
{
    struct edc_part cta;
    for (struct edc_part_iter iter = edc_parts(&edit->edid);
         edc_next_of_kind(&iter, EDC_PART_CTA, &cta);) {
        const struct holder holder = edc_holder_of(iter, &cta);
        if (holder.room >= DTD_SIZE && may_hold_dtd(edit, holder.dtds_end))
            return holder.dtds_end;
    }
    return 0;
}

unsigned edc_place_dtd(struct edit *edit, const uint8_t *dtd, bool may_extend)
{
    /* In the first descriptor it would become the preferred mode. */
    if (edc_free_descriptor(edit) && may_hold_dtd(edit, EDC_BLOCK_SIZE) && edc_has_first_dtd(edit))
        return edc_add_base_dtd(edit, dtd);
    unsigned offset = find_room_for_dtd(edit);
    if (!offset && may_extend)
        offset = edc_holder_at(edit, edc_add_cta(edit).offset).dtds_end;
    if (!offset || !edc_insert_descriptor(edit, offset, dtd))
        return 0;
    edc_index_new_dtd(edit, offset);
    return offset;
}

/*
 * A first CTA extension would push DisplayID out of the first 256 bytes, and obliges the display to
 * take 640x480.
 */
static bool may_add_cta(const struct edit *edit)
{
    if (edit->is_panel || edc_has_room_for_displayid_timing(edit))
        return false;
    const struct edc_part base = edc_base_part(&edit->edid);
    return edc_has_part(edit, EDC_PART_CTA) ||
           (!edc_has_part(edit, EDC_PART_DISPLAYID) &&
            (edit->editor->is_new || edc_read(&base, ESTABLISHED_VGA)));
}

static bool is_same_in_420_only(const struct edc_mode *mode, void *other)
{
    return mode->ycbcr420 == EDC_YCBCR420_ONLY && edc_is_same_timing(mode, other);
}

void edc_drop_420_only_twins(struct edit *edit, const struct edc_mode *mode)
{
    struct edc_mode twin = *mode;
    edc_drop_modes(edit, is_same_in_420_only, &twin);
}

static void place_new_mode(struct edit *edit, const struct edc_mode *mode)
{
    uint8_t dtd[DTD_SIZE];
    unsigned vic = edc_vic_of_mode(mode);
    if (vic && edc_append_vic(edit, vic))
        return;
    if (edc_write_sized_dtd(edit, mode, dtd) && edc_place_dtd(edit, dtd, may_add_cta(edit)))
        edc_notify_mode(edit, EDC_NOTICE_MODE_ADDED, EDC_PART_DTD, mode);
    else
        edc_add_displayid_timing(edit, mode);
}

void edc_place_mode(struct edit *edit, const struct edc_mode *mode)
{
    struct edc_mode found;
    edc_drop_420_only_twins(edit, mode);
    if (edc_find_timing(edit, mode, &found)) {
        edc_notify_mode(edit, EDC_NOTICE_MODE_PRESENT, found.source.kind, &found);
        return;
    }
    place_new_mode(edit, mode);
    if (!edc_find_timing(edit, mode, &found)) /* so slow or small that it reads as filler */
        edc_refuse(edit, EDC_EDIT_DOES_NOT_FIT);
}

/* Whether the EDID had, before this change, a mode that is no smaller and no slower. */
static bool was_within_modes(const struct edit *edit, const struct edc_mode *mode)
{
    const struct edc_edid before = edc_before_edit(edit);
    struct edc_mode other;
    for (struct edc_mode_iter iter = edc_modes(&before); edc_next_mode(&iter, &other);)
        if (other.width >= mode->width && other.height >= mode->height &&
            other.refresh_millihz + 500 >= mode->refresh_millihz &&
            other.ycbcr420 != EDC_YCBCR420_ONLY)
            return true;
    return false;
}

void edc_admit_mode(struct edit *edit, const struct edc_mode *mode)
{
    bool is_past = edc_widen_limits(edit, mode);
    is_past |= edc_raise_link(edit, mode);
    if (is_past || !was_within_modes(edit, mode))
        edc_notify_mode(edit, EDC_NOTICE_UNCLAIMED_MODE, EDC_PART_NONE, mode);
}

enum edc_edit_status edc_add_mode(struct edc_editor *editor, const struct edc_mode *mode)
{
    struct edit edit;
    struct edc_mode taken;
    if (edc_begin_edit(&edit, editor) &&
        edc_require(&edit, edc_take_mode(mode, &taken), EDC_EDIT_BAD_VALUE)) {
        edc_place_mode(&edit, &taken);
        edc_admit_mode(&edit, &taken);
    }
    return edc_end_edit(&edit);
}
