/* Holds the rest of an EDID to what its HDMI blocks offer. */
#include "check/hdmi/rules.h"
#include "check/lost_modes.h"

void edc_check_3d_indexes(struct reporter *out, const struct hdmi_notes *notes, uint32_t svd_count)
{
    if (notes->svds_with_3d.value > svd_count)
        edc_flag_value(out, EDC_RULE_HDMI_3D_INDEX_TOO_HIGH, notes->svds_with_3d.place,
                       notes->svds_with_3d.value, svd_count);
}

/* Returns whether any HDMI VIC is listed as a VIC too. */
static bool check_hdmi_vics_are_paired(struct reporter *out, const struct hdmi_notes *notes,
                                       const struct number_set *listed_vics)
{
    bool is_any_paired = false;
    bool was_said = false;
    for (unsigned hdmi_vic = 1; notes->hdmi_vics >> hdmi_vic; hdmi_vic++) {
        if (!(notes->hdmi_vics >> hdmi_vic & 1))
            continue;
        unsigned vic = edc_hdmi_vic_to_vic(hdmi_vic);
        if (edc_in_set(listed_vics, vic))
            is_any_paired = true;
        else if (edc_first_time(&was_said))
            edc_flag_part(edc_with_values(out, hdmi_vic, vic), EDC_RULE_HDMI_VIC_UNPAIRED,
                          &notes->hdmi);
    }
    return is_any_paired;
}

void edc_check_uhd_vics(struct reporter *out, const struct hdmi_notes *notes,
                        const struct number_set *listed_vics)
{
    bool is_paired = check_hdmi_vics_are_paired(out, notes, listed_vics);
    if (notes->forum.size && VALUE(&notes->forum, FORUM_UHD_VIC) != is_paired)
        edc_flag_field(out, is_paired ? EDC_RULE_HDMI_UHD_FLAG_CLEAR : EDC_RULE_HDMI_UHD_FLAG_SET,
                       &notes->forum, FORUM_UHD_VIC);
}

void edc_check_link_rate(struct reporter *out, const struct edc_edid *edid,
                         const struct hdmi_notes *notes, const struct survey *modes)
{
    uint32_t hdmi_mhz = VALUE(&notes->hdmi, HDMI_MAX_TMDS_CLOCK);
    uint32_t forum_mhz = VALUE(&notes->forum, FORUM_MAX_TMDS_RATE);
    uint32_t max_khz = max_u32(hdmi_mhz, forum_mhz) * 1000;
    if (!max_khz || VALUE(&notes->forum, FORUM_MAX_FRL) || modes->link_khz.value <= max_khz)
        return;
    place_t limit = forum_mhz > hdmi_mhz ? edc_at(&notes->forum, FORUM_MAX_TMDS_RATE)
                                         : edc_at(&notes->hdmi, HDMI_MAX_TMDS_CLOCK);
    struct extreme excluded = modes->link_khz;
    struct extreme lost;
    enum edc_rule rule = EDC_RULE_HDMI_CLOCK_EXCLUDES_SPARE_MODE;
    if (edc_is_displayport(edid)) {
        rule = EDC_RULE_HDMI_CLOCK_ON_DISPLAYPORT;
    } else if (edc_find_lost_mode(edid, max_khz, &lost)) {
        rule = EDC_RULE_HDMI_CLOCK_EXCLUDES_MODE;
        excluded = lost;
    }
    edc_with_related(edc_with_sighting(out, &excluded.mode), excluded.mode.place);
    edc_flag_value(out, rule, limit, max_khz, excluded.value);
}

static void check_cta_comes_first(struct reporter *out, const struct edc_edid *edid)
{
    const struct edc_part cta = edc_first_cta(edid);
    unsigned expected = edid->bytes[EDC_BLOCK_SIZE] == TAG_BLOCK_MAP ? 2 : 1;
    unsigned block = cta.offset / EDC_BLOCK_SIZE;
    if (block != expected)
        edc_flag_value(out, EDC_RULE_HDMI_CTA_NOT_FIRST, edc_at(&cta, EXTENSION_TAG), block,
                       expected);
}

void edc_check_hdmi_layout(struct reporter *out, const struct edc_edid *edid,
                           const struct hdmi_notes *notes)
{
    if (notes->hdmi.parent != EDC_PART_CTA)
        return;
    if (edc_revision(edid) != 3)
        edc_flag_value(out, EDC_RULE_HDMI_EDID_REVISION, BASE_REVISION, edc_revision(edid), 3);
    check_cta_comes_first(out, edid);
}
