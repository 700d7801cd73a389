#include "edit/features/vrr.h"

#include "display/claims.h"
#include "edit/modes/limits.h"
#include "edit/modes/link.h"
#include "edit/modes/ranges.h"
#include "edit/parts/cta_blocks.h"
#include "edit/parts/sections.h"
#include "edit/parts/statements.h"
#include "edit/parts/transaction.h"

enum {
    HIGHEST_FORUM_MIN_HZ = 48
};

void edc_add_freesync(struct edit *edit, uint32_t min_hz, uint32_t max_hz)
{
    uint8_t block[AMD3_SIZE] = {0};
    bool is_extended = max_hz > UINT8_MAX;
    unsigned size = is_extended ? AMD3_SIZE : AMD_SIZE;
    edc_start_cta_block(block, EDC_PART_AMD, OUI_AMD, size);
    STORE(block, AMD_VERSION, is_extended ? 3 : 1);
    STORE(block, AMD_FREESYNC, true);
    STORE(block, AMD_MAX_REFRESH, min_u32(max_hz, UINT8_MAX));
    if (!STORE(block, AMD_MIN_REFRESH, min_hz) ||
        !edc_store_row(block, AMD3_EXTENDED_MAX_REFRESH, NOWHERE, 0, 1, max_hz))
        edc_refuse(edit, EDC_EDIT_DOES_NOT_FIT);
    else if (edit->is_panel)
        edc_add_nested_block(edit, block, size);
    else
        edc_add_cta_block(edit, block, size);
}

/* The bits that mean something else in EDID 1.4 come to say what the CTA extension says. */
static void upgrade_to_edid_14(struct edit *edit, const struct edc_part *base)
{
    struct edc_part cta;
    const struct edc_part limits = edc_find_range_limits(&edit->edid);
    edc_nth_part(edit, EDC_PART_CTA, 0, &cta);
    edc_notify_value(edit, EDC_NOTICE_REVISION, base->kind, VALUE(base, BASE_REVISION), 4);
    SET(edit, base, BASE_REVISION, 4);
    SET(edit, base, DIGITAL13_INPUT_RESERVED, 0);
    SET(edit, base, DIGITAL14_YCBCR444, edc_cta_flags(&cta, CTA_FLAGS_YCBCR444));
    SET(edit, base, DIGITAL14_YCBCR422, edc_cta_flags(&cta, CTA_FLAGS_YCBCR422));
    SET(edit, &limits, DESCRIPTOR_RESERVED_4, 0);
}

static void set_limits_rate(struct edit *edit, const struct edc_part *limits, place_t row,
                            enum edc_notice_kind notice, uint32_t hz)
{
    edc_notify_value(edit, notice, limits->kind, edc_range_rate(&edit->edid, limits, row), hz);
    edc_set_range_rate(edit, limits, row, hz);
}

void edc_offer_vrr_in_base(struct edit *edit, uint32_t min_hz, uint32_t max_hz)
{
    const struct edc_part base = edc_base_part(&edit->edid);
    if (VALUE(&base, BASE_REVISION) < 4)
        upgrade_to_edid_14(edit, &base);
    const struct edc_part limits = edc_need_range_limits(edit);
    if (limits.size == 0)
        return;
    if (SET(edit, &base, FEATURES14_CONTINUOUS_FREQUENCY, true))
        edc_notify(edit, EDC_NOTICE_PART_UPDATED, base.kind);
    if (VALUE(&limits, RANGE_CLASS) != EDC_RANGE_LIMITS_ONLY) {
        edc_set_plain_range_class(edit, &limits, EDC_RANGE_LIMITS_ONLY);
        edc_notify(edit, EDC_NOTICE_PART_UPDATED, limits.kind);
    }
    set_limits_rate(edit, &limits, RANGE_MAX_VERTICAL, EDC_NOTICE_MAX_REFRESH_HZ, max_hz);
    set_limits_rate(edit, &limits, RANGE_MIN_VERTICAL, EDC_NOTICE_MIN_REFRESH_HZ, min_hz);
}

/* What HDMI's read: AMD's block, and the Forum's where there is one and it can state the range. */
static void offer_vrr_on_hdmi(struct edit *edit, uint32_t min_hz, uint32_t max_hz)
{
    struct edc_part forum;
    if (edc_find_forum(edit, &forum) && !VALUE(&forum, FORUM_VRR_MIN) &&
        min_hz <= HIGHEST_FORUM_MIN_HZ && edc_grow_block(edit, &forum, PLACE_END(FORUM_VRR_MAX))) {
        SET(edit, &forum, FORUM_VRR_MIN, min_hz);
        edc_notify_value(edit, EDC_NOTICE_MIN_REFRESH_HZ, forum.kind, 0, min_hz);
    }
    if (!edc_has_part(edit, EDC_PART_AMD))
        edc_add_freesync(edit, min_hz, max_hz);
}

static void switch_freesync_on(struct edit *edit, uint32_t min_hz)
{
    struct edc_part amd;
    for (unsigned n = 0; edc_nth_part(edit, EDC_PART_AMD, n, &amd); n++) {
        if (!edc_grow_block(edit, &amd, AMD_SIZE))
            return;
        if (!VALUE(&amd, AMD_MIN_REFRESH)) /* so that it counts as stating a range */
            SET(edit, &amd, AMD_MIN_REFRESH, min_hz);
        if (SET(edit, &amd, AMD_FREESYNC, true))
            edc_notify(edit, EDC_NOTICE_PART_UPDATED, amd.kind);
    }
}

static bool claims_vrr_range(const struct edit *edit, uint32_t min_hz, uint32_t max_hz)
{
    struct edc_vrr_range range;
    for (struct edc_vrr_range_iter iter = edc_vrr_ranges(&edit->edid);
         edc_next_vrr_range(&iter, &range);)
        if (range.min_hz <= min_hz && (range.max_hz >= max_hz || range.max_hz == 0))
            return true;
    return false;
}

static bool limits_claim_vrr(const struct edit *edit)
{
    struct edc_vrr_range range;
    const struct edc_part limits = edc_find_range_limits(&edit->edid);
    return limits.size && edc_claim_vrr(&edit->edid, &limits, 0, &range);
}

void edc_offer_vrr(struct edit *edit, uint32_t min_hz, uint32_t max_hz)
{
    const struct edc_part base = edc_base_part(&edit->edid);
    bool was_claimed = claims_vrr_range(edit, min_hz, max_hz);
    bool is_hdmi =
        edc_has_part(edit, EDC_PART_HDMI) && edc_base_interface(&base) != EDC_INTERFACE_DISPLAYPORT;
    if (!is_hdmi || limits_claim_vrr(edit))
        edc_offer_vrr_in_base(edit, min_hz, max_hz);
    if (is_hdmi)
        offer_vrr_on_hdmi(edit, min_hz, max_hz);
    switch_freesync_on(edit, min_hz);
    edc_set_block_vrr_min(edit, min_hz);
    edc_set_block_vrr_max(edit, 0, max_hz);
    if (!was_claimed)
        edc_notify(edit, EDC_NOTICE_UNCLAIMED_VRR, EDC_PART_NONE);
}

/* Blocks that state more than the range stay. */
static bool clear_vrr_of(struct edit *edit, const struct edc_part *part)
{
    bool has_changed = false;
    if (part->kind == EDC_PART_BASE) {
        has_changed = limits_claim_vrr(edit) && SET(edit, part, FEATURES14_CONTINUOUS_FREQUENCY, 0);
    } else if (edc_is_forum(part)) {
        has_changed |= SET(edit, part, FORUM_VRR_MIN, 0);
        has_changed |= SET(edit, part, FORUM_VRR_MAX, 0);
        has_changed |= SET(edit, part, FORUM_CINEMA_VRR, false);
    } else if (part->kind == EDC_PART_AMD) {
        has_changed |= SET(edit, part, AMD_FREESYNC, false);
        has_changed |= SET(edit, part, AMD_MIN_REFRESH, 0);
        has_changed |= SET(edit, part, AMD_MAX_REFRESH, 0);
        if (edc_amd_has_extended_rate(part))
            has_changed |= SET(edit, part, AMD3_EXTENDED_MAX_REFRESH, 0);
    }
    return has_changed;
}

static void withdraw_vrr(struct edit *edit)
{
    struct edc_part part;
    edc_drop_parts(edit, EDC_PART_NVIDIA);
    edc_drop_parts(edit, EDC_PART_DID_DYNAMIC_RANGE);
    edc_drop_parts(edit, EDC_PART_DID_ADAPTIVE_SYNC);
    if (edc_nth_part(edit, EDC_PART_AMD, 0, &part) && !edc_amd_has_hdr(&part))
        edc_drop_parts(edit, EDC_PART_AMD);
    for (struct edc_part_iter iter = edc_parts(&edit->edid); edc_next_part(&iter, &part);)
        if (clear_vrr_of(edit, &part))
            edc_notify(edit, EDC_NOTICE_PART_UPDATED, part.kind);
}

enum edc_edit_status edc_set_vrr(struct edc_editor *editor, unsigned min_hz, unsigned max_hz)
{
    struct edit edit;
    if (!edc_begin_edit(&edit, editor))
        return edc_end_edit(&edit);
    if (min_hz == 0 && max_hz == 0)
        withdraw_vrr(&edit);
    else if (edc_require(&edit, min_hz > 0 && min_hz < max_hz, EDC_EDIT_BAD_VALUE) &&
             edc_needs_digital(&edit))
        edc_offer_vrr(&edit, min_hz, max_hz);
    return edc_end_edit(&edit);
}
