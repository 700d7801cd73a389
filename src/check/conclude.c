/* Runs the rules about the whole, on what the topics have noted of its parts. */
#include "check/cta/rules.h"
#include "check/visit.h"

static void conclude_base(struct reporter *out, const struct edc_edid *edid,
                          const struct topic_notes *notes)
{
    const struct part_kinds *kinds = &notes->kinds;
    const struct edc_part base = edc_base_part(edid);
    edc_check_required_descriptors(out, edid, kinds);
    edc_check_one_serial(out, edid, &notes->serials);
    edc_check_company_id(out, &base, kinds);
}

/* CTA data blocks may also be nested in DisplayID, where no header of theirs asks for more. */
static void conclude_cta(struct reporter *out, const struct edc_edid *edid,
                         struct topic_notes *notes)
{
    const struct part_kinds *kinds = &notes->kinds;
    const struct edc_part cta = edc_first_cta(edid);
    if (cta.size) {
        edc_check_native_count(out, &cta, &notes->natives);
        edc_check_vga_is_offered(out, edid, &notes->vics);
        edc_check_required_cta_blocks(out, edid, kinds);
        edc_check_hdr_has_bt2020(out, &notes->hdr);
    }
    edc_check_420_blocks(out, edid, &notes->vics);
    if (cta.size)
        edc_check_spelled_vics(out, edid, &notes->vics);
    edc_check_3d_indexes(out, &notes->hdmi, notes->vics.svd_count);
    if (cta.size && notes->natives.has_first_dtd)
        edc_check_first_vic(out, &cta, &notes->vics, kinds);
    edc_check_native_block_is_there(out, &notes->natives, kinds);
    edc_check_uhd_vics(out, &notes->hdmi, &notes->vics.listed);
    edc_check_link_rate(out, edid, &notes->hdmi, &notes->survey);
    edc_check_hdmi_layout(out, edid, &notes->hdmi);
}

static void conclude_linux(struct reporter *out, const struct edc_edid *edid,
                           const struct topic_notes *notes)
{
    edc_check_linux_vrr(out, edid, &notes->vrr, &notes->hdmi);
    edc_check_base_has_best_mode(out, &notes->survey);
    edc_check_blocks_are_read(out, edid, &notes->hdmi.hdmi, notes->hdr.offer);
}

void edc_conclude(struct reporter *out, const struct edc_edid *edid, struct topic_notes *notes)
{
    const struct part_kinds *kinds = &notes->kinds;
    conclude_base(out, edid, notes);
    if (kinds->has[EDC_PART_CTA] || kinds->has[EDC_PART_DISPLAYID])
        conclude_cta(out, edid, notes);
    edc_check_whole_displayid(out, edid, &notes->displayid, kinds);
    edc_check_natives(out, edid, &notes->natives, kinds);
    edc_check_vrr_is_useful(out, edid, &notes->vrr, notes->survey.max_refresh_millihz);
    if (!edid->is_displayid) /* Linux reads no standalone DisplayID */
        conclude_linux(out, edid, notes);
}
