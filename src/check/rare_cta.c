/* The rules of rare CTA data blocks. */
#include "check/topics.h"

/* The curve has 8, 16 or 32 samples, and the header byte takes the place of the last. */
static void check_transfer(struct checker *checker)
{
    unsigned size = 8;
    while (size < checker->focus.size)
        size *= 2;
    edc_check_stated_size(checker, size);
}

static void check_device(struct checker *checker)
{
    edc_check_layout(checker, LAYOUT_DDDB);
    edc_focus(checker, DDDB_PANEL_START, PANEL_SIZE);
    edc_check_layout(checker, LAYOUT_PANEL);
}

static void check_tone_mapping(struct checker *checker)
{
    edc_check_layout(checker, LAYOUT_SBTM);
    if (!READ(checker, SBTM_DYNAMIC_MODEL))
        return;
    edc_check_layout(checker, LAYOUT_SBTM_MODEL);
    unsigned least = edc_sbtm_range_start(&checker->focus);
    if (!READ(checker, SBTM_MODEL_HGIG_PEAK))
        least += SBTM_RANGE_SIZE;
    if (checker->focus.size < least)
        edc_check_stated_size(checker, least);
}

static void check_hdmi_audio(struct checker *checker)
{
    unsigned count = READ(checker, HDMI_AUDIO_DESCRIPTOR_COUNT);
    unsigned speakers = HDMI_AUDIO_SIZE + count * AUDIO_3D_SIZE;
    edc_check_layout(checker, LAYOUT_HDMI_AUDIO);
    if (count == 0)
        return;
    flag_field(checker, EDC_RULE_HDMI_3D_AUDIO_OBSOLETE, HDMI_AUDIO_DESCRIPTOR_COUNT);
    edc_check_stated_size(checker, speakers + SPEAKERS_3D_SIZE);
    for (unsigned at = HDMI_AUDIO_SIZE; at <= speakers; at += AUDIO_3D_SIZE) {
        edc_focus(checker, at, AUDIO_3D_SIZE);
        edc_check_layout(checker, at < speakers ? LAYOUT_AUDIO_3D : LAYOUT_SPEAKERS_3D);
    }
}

void edc_check_rare_cta(struct checker *checker)
{
    if (checker->focus.kind == EDC_PART_CTA_TRANSFER)
        check_transfer(checker);
    else if (checker->focus.kind == EDC_PART_CTA_DEVICE)
        check_device(checker);
    else if (checker->focus.kind == EDC_PART_HDMI_SBTM)
        check_tone_mapping(checker);
    else
        check_hdmi_audio(checker);
}
