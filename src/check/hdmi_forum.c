/* Rules for the blocks of the HDMI Forum. */
#include "check/topics.h"

enum {
    HDMI_2_MAX_MHZ = 600
};

static void check_rate(struct checker *checker, uint32_t mhz, uint32_t hdmi_mhz)
{
    if (mhz <= HDMI_1_MAX_MHZ || mhz > HDMI_2_MAX_MHZ)
        flag_values(checker, EDC_RULE_HDMI_FORUM_RATE_INVALID, FORUM_MAX_TMDS_RATE, mhz, 0);
    if (mhz < hdmi_mhz) {
        edc_with_related(checker->out, edc_at(&checker->hdmi, HDMI_MAX_TMDS_CLOCK));
        flag_values(checker, EDC_RULE_HDMI_RATE_CONFLICT, FORUM_MAX_TMDS_RATE, mhz, hdmi_mhz);
    }
}

static void check_frl(struct checker *checker, uint32_t tmds_mhz)
{
    const uint32_t slowest_frl_mhz = 300;
    uint32_t frl = READ(checker, FORUM_MAX_FRL);
    uint32_t needed_mhz = min_u32(frl * slowest_frl_mhz, HDMI_2_MAX_MHZ);
    if (tmds_mhz < needed_mhz)
        flag_values(checker, EDC_RULE_HDMI_FRL_WITHOUT_TMDS, FORUM_MAX_TMDS_RATE, tmds_mhz,
                    needed_mhz);
}

static void check_link(struct checker *checker)
{
    uint32_t hdmi_mhz = VALUE(&checker->hdmi, HDMI_MAX_TMDS_CLOCK);
    uint32_t mhz = READ(checker, FORUM_MAX_TMDS_RATE);
    if (mhz)
        check_rate(checker, mhz, hdmi_mhz);
    check_frl(checker, max_u32(mhz, hdmi_mhz));
    if (READ(checker, FORUM_MAX_TMDS_RATE) > HDMI_1_MAX_MHZ && !READ(checker, FORUM_SCDC))
        flag_field(checker, EDC_RULE_HDMI_SCDC_MISSING, FORUM_SCDC);
}

static void check_forum_vrr(struct checker *checker)
{
    const uint32_t highest_min_hz = 48;
    const uint32_t lowest_max_hz = 100;
    if (READ(checker, FORUM_VRR_MIN) > highest_min_hz)
        flag_raw(checker, EDC_RULE_HDMI_VRR_MIN_TOO_HIGH, FORUM_VRR_MIN, highest_min_hz);
    uint32_t max_hz = READ(checker, FORUM_VRR_MAX);
    if (max_hz && max_hz < lowest_max_hz && READ(checker, FORUM_VRR_MIN))
        flag_raw(checker, EDC_RULE_HDMI_VRR_MAX_TOO_LOW, FORUM_VRR_MAX, lowest_max_hz);
    if (READ(checker, FORUM_CINEMA_VRR))
        flag_field(checker, EDC_RULE_HDMI_CINEMA_VRR_OBSOLETE, FORUM_CINEMA_VRR);
    edc_check_vrr(checker);
}

void edc_check_forum(struct checker *checker)
{
    if (!checker->forum.size)
        checker->forum = checker->focus;
    if (checker->forum.kind != checker->focus.kind)
        edc_flag_part(checker, EDC_RULE_BLOCK_DUPLICATE);
    else if (checker->previous_kind != EDC_PART_HDMI)
        edc_flag_part(checker, EDC_RULE_HDMI_FORUM_BLOCK_MISPLACED);
    if (checker->focus.kind == EDC_PART_HDMI_FORUM_SCDB)
        edc_check_layout(checker, LAYOUT_SCDB);
    CHECK_COMMON_LAYOUT(checker, FORUM);
    check_link(checker);
    check_forum_vrr(checker);
}

void edc_check_eeodb(struct checker *checker)
{
    uint32_t base_count = VALUE(&checker->base, BASE_EXTENSION_COUNT);
    if (checker->focus.offset != EDC_BLOCK_SIZE + CTA_SIZE)
        edc_flag_part(checker, EDC_RULE_HDMI_EEODB_MISPLACED);
    else if (base_count != 1)
        edc_flag_value(checker->out, EDC_RULE_HDMI_EEODB_BASE_COUNT, BASE_EXTENSION_COUNT,
                       base_count, 1);
    if (READ(checker, EEODB_EXTENSION_COUNT) < 2)
        flag_raw(checker, EDC_RULE_HDMI_EEODB_NEEDLESS, EEODB_EXTENSION_COUNT, 2);
}
