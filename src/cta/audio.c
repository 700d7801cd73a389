/* Audio formats and speakers. */
#include "cta/cta.h"

static uint8_t channel_count(const struct edc_part *sad, unsigned codec)
{
    if (codec == EDC_AUDIO_MPEG_H || codec == EDC_AUDIO_AC4 || codec == EDC_AUDIO_AURO_CX)
        return 0;
    uint32_t count = VALUE(sad, SAD_CHANNELS);
    if (codec == EDC_AUDIO_PCM_3D)
        count += 8 * VALUE(sad, SAD_SPARE_RESERVED_0) + 16 * VALUE(sad, SAD_SPARE_RESERVED_1);
    return (uint8_t)count;
}

bool edc_get_audio_format(const struct edc_part *part, unsigned index,
                          struct edc_audio_format *format)
{
    if (part->kind != EDC_PART_CTA_AUDIO ||
        index >= edc_entry_count(part, CTA_HEADER_SIZE, SAD_SIZE))
        return false;
    const struct edc_part sad = {.bytes = part->bytes + CTA_HEADER_SIZE + (size_t)index * SAD_SIZE,
                                 .size = SAD_SIZE};
    unsigned codec = edc_sad_codec(&sad);
    *format = (struct edc_audio_format){
        .codec = (uint8_t)codec,
        .channels = channel_count(&sad, codec),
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
