/* Making an EDID that of an HDMI display. */
#include "display/claims.h"
#include "edit/features/vrr.h"
#include "edit/modes/add_mode.h"
#include "edit/modes/limits.h"
#include "edit/modes/link.h"
#include "edit/parts/cta_blocks.h"
#include "edit/parts/descriptors.h"
#include "edit/parts/indexes.h"
#include "edit/parts/timings.h"
#include "edit/parts/transaction.h"

enum {
    SINGLE_LINK_MHZ = 165,    /* what a source assumes of any HDMI display */
    FIRST_INPUT_ADDRESS = 16, /* 1.0.0.0, as its two bytes read */
    COLOR_TYPE_RGB = 1,
};

/* The most that a source may assume, which edc_raise_link() then raises mode by mode. */
static void need_hdmi_block(struct edit *edit)
{
    const struct edc_part base = edc_base_part(&edit->edid);
    struct edc_part hdmi;
    if (!edc_nth_part(edit, EDC_PART_HDMI, 0, &hdmi)) {
        uint8_t block[PLACE_END(HDMI_MAX_TMDS_CLOCK)] = {0};
        unsigned depth = edc_base_bits_per_color(&base);
        edc_start_cta_block(block, EDC_PART_HDMI, OUI_HDMI, sizeof(block));
        STORE(block, HDMI_PHYSICAL_ADDRESS, FIRST_INPUT_ADDRESS);
        STORE(block, HDMI_DEEP_COLOR, (depth >= 10) | (depth >= 12) << 1 | (depth >= 16) << 2);
        hdmi = edc_add_cta_block(edit, block, sizeof(block));
        edc_notify(edit, EDC_NOTICE_UNCLAIMED_HDMI, EDC_PART_NONE);
    }
    if (edc_grow_block(edit, &hdmi, PLACE_END(HDMI_MAX_TMDS_CLOCK)) &&
        !VALUE(&hdmi, HDMI_MAX_TMDS_CLOCK))
        SET(edit, &hdmi, HDMI_MAX_TMDS_CLOCK, SINGLE_LINK_MHZ);
}

/* The VIC of a timing that is spelled out, and that no video block lists; 0 if there is none. */
static unsigned find_unlisted_vic(const struct edit *edit)
{
    struct edc_mode mode;
    for (struct edc_mode_iter iter = edc_modes(&edit->edid); edc_next_mode(&iter, &mode);) {
        bool is_spelled = mode.origin == EDC_ORIGIN_DTD || mode.origin == EDC_ORIGIN_DISPLAYID;
        unsigned vic = is_spelled ? edc_vic_of_mode(&mode) : 0;
        if (vic && !edc_lists_vic(&edit->edid, vic))
            return vic;
    }
    return 0;
}

/* HDMI asks for EDID 1.3. A display's own EDID stays 1.4, which states more and which all read. */
static void turn_into_edid_13(struct edit *edit)
{
    const struct edc_part base = edc_base_part(&edit->edid);
    struct edc_part limits = edc_find_range_limits(&edit->edid);
    struct edc_vrr_range vrr;
    bool has_vrr = limits.size && edc_claim_vrr(&edit->edid, &limits, 0, &vrr);
    edc_notify_value(edit, EDC_NOTICE_REVISION, base.kind, VALUE(&base, BASE_REVISION), 3);
    SET(edit, &base, BASE_REVISION, 3);
    SET(edit, &base, DIGITAL13_INPUT_RESERVED, 0);
    SET(edit, &base, DIGITAL13_DFP_COMPATIBLE, false);
    SET(edit, &base, COLOR_TYPE_COLOR_TYPE, COLOR_TYPE_RGB);
    SET(edit, &base, FEATURES13_FIRST_TIMING_PREFERRED, true);
    SET(edit, &base, FEATURES13_GTF, false);
    if (limits.size)
        edc_cut_base_descriptor(edit, &limits);
    edc_need_range_limits(edit);
    if (has_vrr)
        edc_offer_vrr(edit, vrr.min_hz, vrr.max_hz);
}

static void become_hdmi(struct edit *edit)
{
    struct edc_mode vga;
    const struct edc_part base = edc_base_part(&edit->edid);
    need_hdmi_block(edit);
    if (edc_base_interface(&base) == EDC_INTERFACE_DVI)
        SET(edit, &base, DIGITAL14_INTERFACE, EDC_INTERFACE_HDMI_A);
    if (!edc_lists_vic(&edit->edid, 1) && edc_get_vic_mode(1, &vga)) {
        edc_offer_vga(edit);
        edc_widen_limits(edit, &vga);
    }
    unsigned vic = find_unlisted_vic(edit);
    while (vic && edc_append_vic(edit, vic) && edc_is_going(edit))
        vic = find_unlisted_vic(edit);
    edc_carry_all_modes(edit);
    if (edit->editor->is_new && edc_revision(&edit->edid) >= 4)
        turn_into_edid_13(edit);
}

enum edc_edit_status edc_set_hdmi(struct edc_editor *editor)
{
    struct edit edit;
    if (edc_begin_edit(&edit, editor) && edc_needs_digital(&edit))
        become_hdmi(&edit);
    return edc_end_edit(&edit);
}
