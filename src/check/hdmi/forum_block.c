/* Rules for the HDMI Forum's block, in either of its forms. */
#include "check/field/rules.h"
#include "check/hdmi/rules.h"

static void check_forum_place(struct reporter *out, const struct edc_part *forum,
                              unsigned first_kind, unsigned previous_kind)
{
    if (forum->kind != first_kind)
        edc_flag_part(out, EDC_RULE_BLOCK_DUPLICATE, forum);
    else if (previous_kind != EDC_PART_HDMI)
        edc_flag_part(out, EDC_RULE_HDMI_FORUM_BLOCK_MISPLACED, forum);
}

static void check_forum_rate(struct reporter *out, const struct edc_part *forum)
{
    uint32_t mhz = VALUE(forum, FORUM_MAX_TMDS_RATE);
    if (mhz && (mhz <= HDMI_1_MAX_MHZ || mhz > HDMI_2_MAX_MHZ))
        edc_flag_value(out, EDC_RULE_HDMI_FORUM_RATE_INVALID, edc_at(forum, FORUM_MAX_TMDS_RATE),
                       mhz, 0);
}

static void check_forum_rate_is_higher(struct reporter *out, const struct edc_part *forum,
                                       const struct edc_part *hdmi)
{
    uint32_t mhz = VALUE(forum, FORUM_MAX_TMDS_RATE);
    uint32_t hdmi_mhz = VALUE(hdmi, HDMI_MAX_TMDS_CLOCK);
    if (mhz && mhz < hdmi_mhz)
        edc_flag_value(edc_with_related(out, edc_at(hdmi, HDMI_MAX_TMDS_CLOCK)),
                       EDC_RULE_HDMI_RATE_CONFLICT, edc_at(forum, FORUM_MAX_TMDS_RATE), mhz,
                       hdmi_mhz);
}

static void check_frl_has_tmds(struct reporter *out, const struct edc_part *forum,
                               const struct edc_part *hdmi)
{
    const uint32_t slowest_frl_mhz = 300;
    uint32_t mhz = max_u32(VALUE(forum, FORUM_MAX_TMDS_RATE), VALUE(hdmi, HDMI_MAX_TMDS_CLOCK));
    uint32_t needed_mhz = min_u32(VALUE(forum, FORUM_MAX_FRL) * slowest_frl_mhz, HDMI_2_MAX_MHZ);
    if (mhz < needed_mhz)
        edc_flag_value(out, EDC_RULE_HDMI_FRL_WITHOUT_TMDS, edc_at(forum, FORUM_MAX_TMDS_RATE), mhz,
                       needed_mhz);
}

static void check_scdc(struct reporter *out, const struct edc_edid *edid,
                       const struct edc_part *forum)
{
    if (VALUE(forum, FORUM_MAX_TMDS_RATE) > HDMI_1_MAX_MHZ && !VALUE(forum, FORUM_SCDC))
        edc_flag_field(out,
                       edc_is_displayport(edid) ? EDC_RULE_HDMI_NO_SCDC_ON_DISPLAYPORT
                                                : EDC_RULE_HDMI_SCDC_MISSING,
                       forum, FORUM_SCDC);
}

static void check_vrr_minimum(struct reporter *out, const struct edc_part *forum)
{
    if (VALUE(forum, FORUM_VRR_MIN) > 48)
        edc_flag_raw(out, EDC_RULE_HDMI_VRR_MIN_TOO_HIGH, forum, FORUM_VRR_MIN, 48);
}

static void check_vrr_maximum(struct reporter *out, const struct edc_part *forum)
{
    uint32_t max_hz = VALUE(forum, FORUM_VRR_MAX);
    if (max_hz && max_hz < 100 && VALUE(forum, FORUM_VRR_MIN))
        edc_flag_raw(out, EDC_RULE_HDMI_VRR_MAX_TOO_LOW, forum, FORUM_VRR_MAX, 100);
}

static void check_cinema_vrr(struct reporter *out, const struct edc_part *forum)
{
    if (VALUE(forum, FORUM_CINEMA_VRR))
        edc_flag_field(out, EDC_RULE_HDMI_CINEMA_VRR_OBSOLETE, forum, FORUM_CINEMA_VRR);
}

void edc_check_forum(struct reporter *out, const struct edc_edid *edid, struct hdmi_notes *notes,
                     const struct edc_part *forum, unsigned previous_kind)
{
    if (!notes->forum.size)
        notes->forum = *forum;
    check_forum_place(out, forum, notes->forum.kind, previous_kind);
    if (forum->kind == EDC_PART_HDMI_FORUM_SCDB)
        CHECK_LAYOUT(out, forum, SCDB);
    CHECK_LAYOUT(out, forum, FORUM);
    check_forum_rate(out, forum);
    check_forum_rate_is_higher(out, forum, &notes->hdmi);
    check_frl_has_tmds(out, forum, &notes->hdmi);
    check_scdc(out, edid, forum);
    check_vrr_minimum(out, forum);
    check_vrr_maximum(out, forum);
    check_cinema_vrr(out, forum);
}
