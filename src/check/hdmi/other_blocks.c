/* Rules for HDMI's blocks about the extension count, tone mapping and audio. */
#include "check/field/rules.h"
#include "check/hdmi/rules.h"
#include "check/structure/rules.h"

void edc_check_eeodb(struct reporter *out, const struct edc_edid *edid,
                     const struct edc_part *eeodb)
{
    const struct edc_part base = edc_base_part(edid);
    if (eeodb->offset != EDC_BLOCK_SIZE + CTA_SIZE)
        edc_flag_part(out, EDC_RULE_HDMI_EEODB_MISPLACED, eeodb);
    else if (VALUE(&base, BASE_EXTENSION_COUNT) != 1)
        edc_flag_raw(out, EDC_RULE_HDMI_EEODB_BASE_COUNT, &base, BASE_EXTENSION_COUNT, 1);
    if (VALUE(eeodb, EEODB_EXTENSION_COUNT) < 2)
        edc_flag_raw(out, EDC_RULE_HDMI_EEODB_NEEDLESS, eeodb, EEODB_EXTENSION_COUNT, 2);
}

void edc_check_tone_mapping(struct reporter *out, const struct edc_part *block)
{
    CHECK_LAYOUT(out, block, SBTM);
    if (!VALUE(block, SBTM_DYNAMIC_MODEL))
        return;
    CHECK_LAYOUT(out, block, SBTM_MODEL);
    unsigned least = edc_sbtm_range_start(block);
    if (!VALUE(block, SBTM_MODEL_HGIG_PEAK))
        least += SBTM_RANGE_SIZE;
    if (block->size < least)
        edc_check_stated_length(out, block, least);
}

static void check_3d_audio_format(struct reporter *out, const struct edc_part *format)
{
    CHECK_LAYOUT(out, format, AUDIO_3D);
    edc_check_not_zero(out, format, FIELD(AUDIO_3D_FORMAT));
    edc_check_at_most(out, format, FIELD(AUDIO_3D_FORMAT), EDC_AUDIO_WMA_PRO);
}

static void check_3d_audio(struct reporter *out, const struct edc_part *block, unsigned count)
{
    unsigned speakers_start = HDMI_AUDIO_SIZE + count * AUDIO_3D_SIZE;
    edc_flag_field(out, EDC_RULE_HDMI_3D_AUDIO_OBSOLETE, block, HDMI_AUDIO_DESCRIPTOR_COUNT);
    edc_check_stated_length(out, block, speakers_start + SPEAKERS_3D_SIZE);
    for (unsigned i = 0; i < count; i++) {
        const struct edc_part format = edc_entry(block, HDMI_AUDIO_SIZE, AUDIO_3D_SIZE, i);
        check_3d_audio_format(out, &format);
    }
    const struct edc_part speakers = edc_slice(block, speakers_start, SPEAKERS_3D_SIZE);
    CHECK_LAYOUT(out, &speakers, SPEAKERS_3D);
    edc_check_not_zero(out, &speakers, FIELD(SPEAKERS_3D_ALLOCATION));
}

void edc_check_hdmi_audio(struct reporter *out, const struct edc_part *block)
{
    CHECK_LAYOUT(out, block, HDMI_AUDIO);
    edc_check_needs(out, block, FIELD(HDMI_AUDIO_NON_MIXED_STREAMS), FIELD(HDMI_AUDIO_MAX_STREAMS));
    if (VALUE(block, HDMI_AUDIO_DESCRIPTOR_COUNT))
        check_3d_audio(out, block, VALUE(block, HDMI_AUDIO_DESCRIPTOR_COUNT));
}
