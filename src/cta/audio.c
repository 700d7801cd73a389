/* Audio formats and speakers. */
#include "cta/cta.h"

bool edc_get_audio_format(const struct edc_part *part, unsigned index,
                          struct edc_audio_format *format)
{
    if (part->kind != EDC_PART_CTA_AUDIO ||
        index >= edc_entry_count(part, CTA_HEADER_SIZE, SAD_SIZE))
        return false;
    const struct edc_part sad = VIEW(part->bytes + CTA_HEADER_SIZE + (size_t)index * SAD_SIZE, SAD);
    unsigned codec = edc_sad_codec(&sad);
    *format = (struct edc_audio_format){
        .codec = (uint8_t)codec,
        .channels = (uint8_t)edc_sad_channels(&sad, codec),
        .sample_rates = (uint8_t)VALUE(&sad, SAD_SAMPLE_RATES),
    };
    if (codec == EDC_AUDIO_PCM || codec == EDC_AUDIO_PCM_3D)
        format->sample_sizes = (uint8_t)VALUE(&sad, SAD_PCM_SAMPLE_SIZES);
    else if (codec >= EDC_AUDIO_AC3 && codec <= EDC_AUDIO_ATRAC)
        format->max_kbps = (uint16_t)VALUE(&sad, SAD_COMPRESSED_MAX_BIT_RATE);
    else if (codec >= AUDIO_FIRST_EXTENDED)
        format->codec_flags = (uint8_t)VALUE(&sad, SAD_EXTENDED_CODEC_FLAGS);
    else
        format->codec_flags = (uint8_t)VALUE(&sad, SAD_OTHER_CODEC_FLAGS);
    return true;
}

bool edc_get_speakers(const struct edc_part *part, uint32_t *mask)
{
    place_t place = part->kind == EDC_PART_CTA_ROOM ? ROOM_SPEAKERS : SPEAKERS_PRESENT;
    if ((part->kind != EDC_PART_CTA_SPEAKERS && part->kind != EDC_PART_CTA_ROOM) ||
        !edc_has(part, place))
        return false;
    *mask = edc_read(part, place);
    return true;
}
