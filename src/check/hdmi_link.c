/* Holds the rest of an EDID to what its HDMI blocks offer. */
#include "check/topics.h"

/* Returns whether any HDMI VIC is listed as a VIC too. */
static bool check_uhd_vics(struct checker *checker)
{
    bool is_any_paired = false;
    for (unsigned hdmi_vic = 1; checker->hdmi_vics >> hdmi_vic; hdmi_vic++) {
        if (!(checker->hdmi_vics >> hdmi_vic & 1))
            continue;
        unsigned vic = edc_hdmi_vic_to_vic(hdmi_vic);
        if (in_set(checker->vics, vic))
            is_any_paired = true;
        else if (edc_first_time(checker, ONCE_HDMI_VIC_UNPAIRED))
            edc_flag_part_values(checker, EDC_RULE_HDMI_VIC_UNPAIRED, hdmi_vic, vic);
    }
    return is_any_paired;
}

/* The focus is on the HDMI Forum's block, which may be empty. */
static void check_link_rate(struct checker *checker, uint32_t hdmi_mhz)
{
    uint32_t forum_mhz = READ(checker, FORUM_MAX_TMDS_RATE);
    uint32_t max_khz = max_u32(hdmi_mhz, forum_mhz) * 1000;
    if (!max_khz || READ(checker, FORUM_MAX_FRL) || checker->modes.max_link_khz <= max_khz)
        return;
    edc_with_values(checker->out, max_khz, checker->modes.max_link_khz);
    edc_flag(edc_with_related(checker->out, checker->modes.fastest.place),
             EDC_RULE_HDMI_CLOCK_EXCLUDES_MODE,
             forum_mhz > hdmi_mhz ? edc_at(&checker->focus, FORUM_MAX_TMDS_RATE)
                                  : edc_at(&checker->hdmi, HDMI_MAX_TMDS_CLOCK));
}

static void check_block_order(struct checker *checker)
{
    if (checker->revision != 3)
        edc_flag_value(checker->out, EDC_RULE_HDMI_EDID_REVISION, BASE_REVISION, checker->revision,
                       3);
    unsigned expected = checker->edid->bytes[EDC_BLOCK_SIZE] == TAG_BLOCK_MAP ? 2 : 1;
    unsigned block = checker->cta.offset / EDC_BLOCK_SIZE;
    if (block != expected)
        edc_flag_value(checker->out, EDC_RULE_HDMI_CTA_NOT_FIRST,
                       edc_at(&checker->cta, EXTENSION_TAG), block, expected);
}

void edc_close_hdmi(struct checker *checker)
{
    edc_focus_on(checker, &checker->hdmi);
    uint32_t hdmi_mhz = READ(checker, HDMI_MAX_TMDS_CLOCK);
    bool has_uhd_vics = check_uhd_vics(checker);
    if (edc_focus_on(checker, &checker->forum) && READ(checker, FORUM_UHD_VIC) != has_uhd_vics)
        flag_field(checker,
                   has_uhd_vics ? EDC_RULE_HDMI_UHD_FLAG_CLEAR : EDC_RULE_HDMI_UHD_FLAG_SET,
                   FORUM_UHD_VIC);
    check_link_rate(checker, hdmi_mhz);
    if (checker->hdmi.parent == EDC_PART_CTA)
        check_block_order(checker);
}
