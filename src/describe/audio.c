/* The fields of the data blocks about sound. */
#include "describe/parts.h"

static struct edc_audio_format format_of(const struct edc_part *part, const struct edc_part *sad)
{
    struct edc_audio_format format = {0};
    unsigned index = (unsigned)(sad->offset - part->offset - CTA_HEADER_SIZE) / SAD_SIZE;
    edc_get_audio_format(part, index, &format);
    return format;
}

static void adjust_by_codec(struct edc_audio_format format, struct row_reading *reading)
{
    if (reading->id == AT_SAD_CHANNELS) {
        reading->number = format.channels;
        if (format.channels == 0)
            reading->label = NULL;
    } else if (format.codec == EDC_AUDIO_PCM_3D) {
        bool is_first = reading->id == AT_SAD_SPARE_RESERVED_0;
        reading->label = is_first ? "channels_plus_8" : "channels_plus_16";
        reading->type = ROW_FLAG;
    }
}

static void adjust_audio(const struct listing *list, const struct edc_part *view,
                         struct row_reading *reading)
{
    switch (reading->id) {
    case AT_SAD_FORMAT:
    case AT_AUDIO_3D_FORMAT:
        reading->remark = edc_audio_codec_name(reading->raw);
        break;
    case AT_SAD_EXTENDED_EXTENDED_FORMAT:
        reading->remark = edc_audio_codec_name(AUDIO_FIRST_EXTENDED + reading->raw);
        break;
    case AT_SAD_CHANNELS:
    case AT_SAD_SPARE_RESERVED_0:
    case AT_SAD_SPARE_RESERVED_1:
        adjust_by_codec(format_of(list->part, view), reading);
        break;
    case AT_AUDIO_3D_SAMPLE_SIZES:
        if (VALUE(view, AUDIO_3D_FORMAT) != EDC_AUDIO_PCM)
            reading->label = NULL;
        break;
    case AT_ROOM_SPEAKER_COUNT:
        if (!VALUE(view, ROOM_HAS_SPEAKER_COUNT))
            reading->meaning = NOT_STATED;
        break;
    default:
        break;
    }
}

static void show_extended_details(struct listing *list, const struct edc_part *sad, unsigned codec)
{
    edc_show_row(list, sad, AT_SAD_EXTENDED_EXTENDED_FORMAT);
    switch (codec) {
    case EDC_AUDIO_PCM_3D:
        edc_show_row(list, sad, AT_SAD_PCM_SAMPLE_SIZES);
        break;
    case EDC_AUDIO_MPEG_H:
        edc_show_layout(list, sad, ROWS_SAD_MPEG_H);
        break;
    case EDC_AUDIO_MPEG4_HE_AAC:
    case EDC_AUDIO_MPEG4_HE_AAC_V2:
    case EDC_AUDIO_MPEG4_AAC_LC:
        edc_show_layout(list, sad, ROWS_SAD_AAC);
        if (codec == EDC_AUDIO_MPEG4_AAC_LC)
            edc_show_layout(list, sad, ROWS_SAD_AAC_LC);
        break;
    case EDC_AUDIO_MPEG4_HE_AAC_SURROUND:
    case EDC_AUDIO_MPEG4_AAC_LC_SURROUND:
        edc_show_layout(list, sad, ROWS_SAD_AAC);
        edc_show_layout(list, sad, ROWS_SAD_SURROUND);
        break;
    default:
        edc_show_row(list, sad, AT_SAD_EXTENDED_CODEC_FLAGS);
    }
}

static enum row_id details_of(unsigned codec)
{
    switch (codec) {
    case EDC_AUDIO_PCM:
        return ROWS_SAD_PCM;
    case EDC_AUDIO_EAC3:
        return ROWS_SAD_EAC3;
    case EDC_AUDIO_MAT:
        return ROWS_SAD_MAT;
    case EDC_AUDIO_WMA_PRO:
        return ROWS_SAD_WMA;
    default:
        return codec >= EDC_AUDIO_AC3 && codec <= EDC_AUDIO_ATRAC ? ROWS_SAD_COMPRESSED
                                                                  : ROWS_SAD_OTHER;
    }
}

static void show_sad(struct listing *list, struct step name, const struct edc_part *sad,
                     unsigned index)
{
    (void)index;
    unsigned codec = format_of(list->part, sad).codec;
    const char *title = edc_audio_codec_name(codec);
    if (!edc_enter(list, name, sad, title ? title : "Undefined format", NULL))
        return;
    edc_show_layout(list, sad, ROWS_SAD);
    edc_show_layout(list, sad, ROWS_SAD_SPARE);
    if (codec >= AUDIO_FIRST_EXTENDED)
        show_extended_details(list, sad, codec);
    else
        edc_show_layout(list, sad, details_of(codec));
    if (codec == EDC_AUDIO_DTS_HD) /* the one bit of its flags that is known */
        edc_show_layout(list, sad, ROWS_SAD_DTS_HD);
    edc_leave(list, sad);
}

static void show_hdmi_audio(struct listing *list, const struct edc_part *part)
{
    unsigned count = VALUE(part, HDMI_AUDIO_DESCRIPTOR_COUNT);
    edc_show_layout(list, part, ROWS_HDMI_AUDIO);
    for (unsigned i = 0; count > 0 && i <= count; i++) {
        struct edc_part entry = edc_entry(part, HDMI_AUDIO_SIZE, AUDIO_3D_SIZE, i);
        if (i < count)
            edc_show_group(list, NTH("format_3d", i), &entry, ROWS_AUDIO_3D);
        else
            edc_show_group(list, NAMED("speakers_3d"), &entry, ROWS_SPEAKERS_3D);
    }
}

bool edc_show_audio(struct listing *list)
{
    const struct edc_part *part = list->part;
    list->adjust = adjust_audio;
    switch (part->kind) {
    case EDC_PART_CTA_AUDIO:
        edc_show_entries(list, show_sad);
        break;
    case EDC_PART_CTA_SPEAKERS:
        edc_show_layout(list, part, ROWS_SPEAKERS);
        break;
    case EDC_PART_CTA_ROOM:
        edc_show_layout(list, part, ROWS_ROOM);
        break;
    case EDC_PART_CTA_SPEAKER_LOCATIONS:
        edc_show_entry_groups(list, ROWS_LOCATION);
        break;
    case EDC_PART_HDMI_AUDIO:
        show_hdmi_audio(list, part);
        break;
    default:
        return false;
    }
    return true;
}
