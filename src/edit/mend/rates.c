/* Mendings of limits and ranges. None claims a rate that the EDID does not state elsewhere. */
#include "display/claims.h"
#include "edit/features/vrr.h"
#include "edit/mend/mendings.h"
#include "edit/modes/limits.h"
#include "edit/modes/link.h"
#include "edit/modes/ranges.h"
#include "structure/blocks.h"
#include "timing/timing.h"

struct top_rates {
    uint32_t refresh_hz, line_khz, clock_khz;
};

static struct top_rates top_rates_of(const struct edit *edit)
{
    struct top_rates top = {0};
    struct edc_mode mode;
    for (struct edc_mode_iter iter = edc_modes(&edit->edid); edc_next_mode(&iter, &mode);) {
        top.refresh_hz = max_u32(top.refresh_hz, edc_whole_units(mode.refresh_millihz));
        top.line_khz = max_u32(top.line_khz, edc_whole_units(edc_line_hz(&mode)));
        top.clock_khz = max_u32(top.clock_khz, mode.pixel_clock_khz);
    }
    return top;
}

/* What the HDMI blocks hold a mode's characters to. */
static uint32_t link_limit_khz(const struct edit *edit)
{
    struct edc_part forum;
    uint32_t mhz = edc_stated_tmds_mhz(edit);
    edc_find_forum(edit, &forum);
    bool is_open = mhz == 0 || VALUE(&forum, FORUM_MAX_FRL) || edc_is_displayport(&edit->edid);
    return is_open ? UINT32_MAX : 1000 * mhz;
}

/* Where the link excludes the mode too, it may be the mode that is wrong. */
void edc_mend_range_clock(struct edit *edit, const struct edc_diagnostic *finding)
{
    const uint32_t link_khz = link_limit_khz(edit);
    if ((uint32_t)finding->expected > link_khz)
        return;
    struct edc_mode mode;
    for (struct edc_mode_iter iter = edc_modes(&edit->edid); edc_next_mode(&iter, &mode);) {
        uint32_t khz = edc_character_khz(&mode);
        if (khz > (uint32_t)finding->actual && khz <= link_khz)
            edc_widen_fixed_limits(edit, &mode, khz);
    }
}

/* A maximum that has lost its ninth bit, as a mode above 255 shows. EDID 1.3 ends at 255. */
void edc_mend_wrapped_limit(struct edit *edit, const struct edc_diagnostic *finding)
{
    const struct edc_part limits = edc_found_part(edit, finding);
    const struct top_rates top = top_rates_of(edit);
    bool is_horizontal = finding->details[0];
    uint32_t needed = is_horizontal ? top.line_khz : top.refresh_hz;
    uint32_t with_offset = (uint32_t)finding->expected + UINT8_MAX;
    if (needed > UINT8_MAX && needed <= with_offset + 1)
        edc_set_range_rate(edit, &limits, is_horizontal ? RANGE_MAX_HORIZONTAL : RANGE_MAX_VERTICAL,
                           min_u32(max_u32(with_offset, needed), edc_highest_range_rate(edit)));
}

void edc_mend_empty_curve(struct edit *edit, const struct edc_diagnostic *finding)
{
    const struct edc_part limits = edc_found_part(edit, finding);
    edc_set_plain_range_class(edit, &limits, EDC_RANGE_GTF);
}

/* The two are swapped if the fastest mode then lies between them. */
void edc_mend_clock_order(struct edit *edit, const struct edc_diagnostic *finding)
{
    const struct edc_part range = edc_found_part(edit, finding);
    uint32_t first = edc_read(&range, DYNAMIC_MIN_PIXEL_CLOCK);
    uint32_t second = edc_read(&range, DYNAMIC_MAX_PIXEL_CLOCK);
    uint32_t khz = top_rates_of(edit).clock_khz;
    if (second == 0 || khz < (uint32_t)finding->expected || khz > (uint32_t)finding->actual)
        return;
    edc_set_bits(edit, &range, DYNAMIC_MIN_PIXEL_CLOCK, second);
    edc_set_bits(edit, &range, DYNAMIC_MAX_PIXEL_CLOCK, first);
}

/* The range limits must bear the mode out, and the link need no feature that it lacks. */
void edc_mend_link_rate(struct edit *edit, const struct edc_diagnostic *finding)
{
    const struct edc_part limits = edc_find_range_limits(&edit->edid);
    const struct edc_mode mode = {.pixel_clock_khz = (uint32_t)finding->expected};
    struct edc_part forum;
    edc_find_forum(edit, &forum);
    uint32_t most_mhz = VALUE(&forum, FORUM_SCDC) ? FASTEST_TMDS_MHZ : FASTEST_HDMI_1_MHZ;
    if (mode.pixel_clock_khz <= 1000 * min_u32(most_mhz, VALUE(&limits, RANGE_MAX_PIXEL_CLOCK)))
        edc_raise_link(edit, &mode);
}

/* Up to 340 MHz the Forum's block must state no rate at all. */
void edc_mend_forum_rate(struct edit *edit, const struct edc_diagnostic *finding)
{
    if (finding->expected <= FASTEST_HDMI_1_MHZ)
        edc_set_found_bits(edit, finding, 0);
}

/* With no mode that needs the rate, it may be the rate that is wrong. */
void edc_mend_scdc(struct edit *edit, const struct edc_diagnostic *finding)
{
    const uint32_t tmds_khz = 1000 * edc_stated_tmds_mhz(edit);
    struct edc_mode mode;
    for (struct edc_mode_iter iter = edc_modes(&edit->edid); edc_next_mode(&iter, &mode);)
        if (edc_character_khz(&mode) > 1000 * FASTEST_HDMI_1_MHZ &&
            edc_character_khz(&mode) <= tmds_khz)
            edc_set_found_bits(edit, finding, true);
}

/* Whether limits of this range would shut out a mode that the present ones let in. */
static bool would_exclude_mode(const struct edit *edit, uint32_t min_hz, uint32_t max_hz)
{
    const struct edc_part limits = edc_find_range_limits(&edit->edid);
    uint32_t old_min = edc_range_rate(&edit->edid, &limits, RANGE_MIN_VERTICAL);
    uint32_t old_max = edc_range_rate(&edit->edid, &limits, RANGE_MAX_VERTICAL);
    struct edc_mode mode;
    for (struct edc_mode_iter iter = edc_modes(&edit->edid); edc_next_mode(&iter, &mode);) {
        uint32_t hz = edc_whole_units(mode.refresh_millihz);
        if ((hz < min_hz || hz > max_hz) && (limits.size == 0 || (hz >= old_min && hz <= old_max)))
            return true;
    }
    return false;
}

/* Copies a block's range to where Linux reads it, unless the display has switched it off. */
void edc_mend_unseen_vrr(struct edit *edit, const struct edc_diagnostic *finding)
{
    uint32_t min_hz = edc_first_of(finding->actual);
    uint32_t max_hz = edc_second_of(finding->actual);
    struct edc_part amd;
    bool is_off = edc_nth_part(edit, EDC_PART_AMD, 0, &amd) && !VALUE(&amd, AMD_FREESYNC);
    if (!is_off && !would_exclude_mode(edit, min_hz, max_hz) && edc_needs_digital(edit))
        edc_offer_vrr_in_base(edit, min_hz, max_hz);
    /* A new extension, for a timing that gave way to the limits, brings duties of its own. */
    edc_require(edit, !edit->needs_recount, EDC_EDIT_NO_DESCRIPTOR);
}

/* 0 means "up to the mode's own rate", which says the same if no mode is faster. */
void edc_mend_forum_vrr_max(struct edit *edit, const struct edc_diagnostic *finding)
{
    const struct edc_part forum = edc_found_part(edit, finding);
    if (top_rates_of(edit).refresh_hz <= (uint32_t)finding->actual)
        SET(edit, &forum, FORUM_VRR_MAX, 0);
}
