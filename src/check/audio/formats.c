#include "check/audio/rules.h"
#include "check/field/rules.h"
#include "check/structure/rules.h"

void edc_check_basic_audio(struct reporter *out, const struct edc_edid *edid,
                           struct audio_notes *notes, const struct edc_part *block)
{
    const struct edc_part cta = edc_first_cta(edid);
    if (VALUE(&cta, CTA_FLAGS_BASIC_AUDIO) || !edc_first_time(&notes->said_no_basic_audio))
        return;
    struct edc_part formats;
    enum edc_rule rule = EDC_RULE_AUDIO_BASIC_FLAG_CLEAR;
    if (!edc_get_part(edid, EDC_PART_CTA_AUDIO, &formats) ||
        formats.size < CTA_HEADER_SIZE + SAD_SIZE)
        rule = EDC_RULE_AUDIO_NO_FORMATS;
    else if (!cta.size)
        rule = EDC_RULE_AUDIO_NO_CTA_HEADER;
    if (cta.size)
        edc_with_related(out, edc_at(&cta, CTA_FLAGS_BASIC_AUDIO));
    edc_flag_part(out, rule, block);
}

static bool is_defined_codec(unsigned codec)
{
    return (codec >= EDC_AUDIO_PCM && codec <= EDC_AUDIO_WMA_PRO) ||
           (codec >= EDC_AUDIO_MPEG4_HE_AAC && codec <= EDC_AUDIO_MPEG4_HE_AAC_SURROUND) ||
           (codec >= EDC_AUDIO_MPEG4_AAC_LC_SURROUND && codec <= EDC_AUDIO_USAC);
}

static uint32_t forbidden_sample_rates(unsigned codec)
{
    enum {
        AT_32 = 1 << 0,
        AT_88 = 1 << 3,
        AT_176 = 1 << 5,
        AT_192 = 1 << 6
    };
    switch (codec) {
    case EDC_AUDIO_AC4:
        return AT_32 | AT_88 | AT_176;
    case EDC_AUDIO_MPEG4_HE_AAC:
    case EDC_AUDIO_MPEG4_HE_AAC_V2:
    case EDC_AUDIO_MPEG4_AAC_LC:
    case EDC_AUDIO_MPEG4_HE_AAC_SURROUND:
    case EDC_AUDIO_MPEG4_AAC_LC_SURROUND:
    case EDC_AUDIO_USAC:
        return AT_176 | AT_192;
    default:
        return 0;
    }
}

static void check_spare_audio_bits(struct reporter *out, const struct edc_part *sad, unsigned codec)
{
    if (codec != EDC_AUDIO_PCM_3D)
        CHECK_LAYOUT(out, sad, SAD_SPARE);
    if (codec == EDC_AUDIO_PCM || codec == EDC_AUDIO_WMA_PRO)
        CHECK_LAYOUT(out, sad, SAD_PCM);
    if (codec == EDC_AUDIO_AC4 || codec == EDC_AUDIO_AURO_CX)
        edc_check_reserved(out, sad, SAD_CHANNELS);
}

static bool has_samples(const struct edc_part *sad)
{
    return VALUE(sad, SAD_SAMPLE_RATES) &&
           (edc_sad_codec(sad) != EDC_AUDIO_PCM || VALUE(sad, SAD_PCM_SAMPLE_SIZES));
}

static bool offers_codec(const struct edc_part *block, unsigned codec)
{
    for (unsigned i = 0; i < edc_entry_count(block, CTA_HEADER_SIZE, SAD_SIZE); i++) {
        const struct edc_part sad = edc_entry(block, CTA_HEADER_SIZE, SAD_SIZE, i);
        if (edc_sad_codec(&sad) == codec && has_samples(&sad))
            return true;
    }
    return false;
}

static void check_audio_samples(struct reporter *out, const struct edc_part *block,
                                const struct edc_part *sad, unsigned codec)
{
    uint32_t rates = VALUE(sad, SAD_SAMPLE_RATES);
    if (rates & forbidden_sample_rates(codec))
        edc_flag_field(out, EDC_RULE_AUDIO_RATE_FORBIDDEN, sad, SAD_SAMPLE_RATES);
    if (!has_samples(sad))
        edc_flag_field(edc_with_detail(out, rates != 0),
                       offers_codec(block, codec) ? EDC_RULE_AUDIO_FORMAT_VOID
                                                  : EDC_RULE_AUDIO_FORMAT_UNUSABLE,
                       sad, rates ? SAD_PCM_SAMPLE_SIZES : SAD_SAMPLE_RATES);
}

static void check_audio_format(struct reporter *out, const struct edc_part *block,
                               const struct edc_part *sad)
{
    unsigned codec = edc_sad_codec(sad);
    if (!is_defined_codec(codec)) {
        edc_flag_raw(edc_with_detail(out, codec != 0), EDC_RULE_AUDIO_FORMAT_UNKNOWN, sad,
                     codec ? SAD_EXTENDED_EXTENDED_FORMAT : SAD_FORMAT, 0);
        return;
    }
    check_spare_audio_bits(out, sad, codec);
    check_audio_samples(out, block, sad, codec);
}

void edc_check_audio_formats(struct reporter *out, const struct edc_part *block)
{
    edc_check_remainder(out, block, CTA_HEADER_SIZE, SAD_SIZE);
    for (unsigned i = 0; i < edc_entry_count(block, CTA_HEADER_SIZE, SAD_SIZE); i++) {
        const struct edc_part sad = edc_entry(block, CTA_HEADER_SIZE, SAD_SIZE, i);
        check_audio_format(out, block, &sad);
    }
}
