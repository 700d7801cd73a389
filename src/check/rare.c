/* The rules of the EPI descriptor and of rare CTA data blocks. */
#include "check/rare.h"

#include "check/rare_tables.h"

/* The curve has 8, 16 or 32 samples, and the header byte takes the place of the last. */
static void check_transfer(struct reporter *out, const struct edc_part *part)
{
    unsigned size = 8;
    while (size < part->size)
        size *= 2;
    edc_check_stated_size(out, part, size);
}

static void check_tone_mapping(struct reporter *out, const struct edc_part *part)
{
    edc_check_rare_layout(out, part, RARE_SBTM);
    if (!VALUE(part, SBTM_DYNAMIC_MODEL))
        return;
    edc_check_rare_layout(out, part, RARE_SBTM_MODEL);
    unsigned least = edc_sbtm_range_start(part);
    if (!VALUE(part, SBTM_MODEL_HGIG_PEAK))
        least += SBTM_RANGE_SIZE;
    if (part->size < least)
        edc_check_stated_size(out, part, least);
}

static void check_hdmi_audio(struct reporter *out, const struct edc_part *part)
{
    uint32_t count = VALUE(part, HDMI_AUDIO_DESCRIPTOR_COUNT);
    edc_check_reserved(out, part, HDMI_AUDIO_RESERVED_2);
    edc_check_reserved(out, part, HDMI_AUDIO_RESERVED_3);
    edc_check_rare_layout(out, part, RARE_HDMI_AUDIO);
    if (count == 0)
        return;
    edc_flag(out, EDC_RULE_HDMI_3D_AUDIO_OBSOLETE, edc_at(part, HDMI_AUDIO_DESCRIPTOR_COUNT));
    edc_check_stated_size(out, part, HDMI_AUDIO_SIZE + count * AUDIO_3D_SIZE + SPEAKERS_3D_SIZE);
    for (unsigned i = 0; i <= count; i++) {
        struct edc_part entry = edc_entry(part, HDMI_AUDIO_SIZE, AUDIO_3D_SIZE, i);
        edc_check_rare_layout(out, &entry, i < count ? RARE_AUDIO_3D : RARE_SPEAKERS_3D);
    }
}

void edc_check_rare_part(struct reporter *out, const struct edc_edid *edid,
                         const struct edc_part *part)
{
    if (part->kind < EDC_PART_PADDING)
        edc_check_rare_extension(out, edid, part);
    else if (edc_is_displayid_block(part->kind))
        edc_check_rare_displayid(out, edid, part);
    else if (part->kind == EDC_PART_EPI)
        edc_check_rare_layout(out, part, RARE_EPI);
    else if (part->kind == EDC_PART_CTA_TRANSFER)
        check_transfer(out, part);
    else if (part->kind == EDC_PART_CTA_DEVICE)
        edc_check_with_panel(out, part, RARE_DDDB, DDDB_PANEL_START);
    else if (part->kind == EDC_PART_HDMI_SBTM)
        check_tone_mapping(out, part);
    else if (part->kind == EDC_PART_HDMI_AUDIO)
        check_hdmi_audio(out, part);
}
