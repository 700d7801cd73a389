#include "report/audio.h"

#include "output/names.h"
#include "output/paragraph.h"

/* Bits of `codec_flags`. */
#define DOLBY_OBJECTS 0x01
#define DTS_OBJECTS 0x02

/* 32, 44.1 and 48 kHz. */
#define BASIC_AUDIO_RATES 0x07

const uint32_t sample_rates_hz[] = {32000, 44100, 48000, 88200, 96000, 176400, 192000};
const uint32_t sample_sizes_bits[] = {16, 20, 24};

static bool is_same_format(const struct edc_audio_format *a, const struct edc_audio_format *b)
{
    return a->codec == b->codec && a->channels == b->channels &&
           a->sample_rates == b->sample_rates && a->sample_sizes == b->sample_sizes &&
           a->codec_flags == b->codec_flags;
}

static void add_format(struct audio_formats *formats, const struct edc_audio_format *format)
{
    for (size_t i = 0; i < formats->count; i++) {
        if (is_same_format(&formats->list[i], format))
            return;
    }
    formats->list = resize(formats->list, formats->count + 1, sizeof *format);
    formats->list[formats->count++] = *format;
}

struct audio_formats audio_formats_of(const struct edc_edid *edid,
                                      const struct edc_display *display)
{
    struct audio_formats formats = {0};
    struct edc_audio_format basic = {.codec = EDC_AUDIO_PCM, .channels = 2};
    bool lists_pcm = false;
    struct edc_part part;
    for (struct edc_part_iter it = edc_parts(edid);
         display->audio.codecs && edc_next_part(&it, &part);) {
        struct edc_audio_format format;
        for (unsigned i = 0; !part.misread && edc_get_audio_format(&part, i, &format); i++) {
            if (!edc_audio_codec_name(format.codec) || !(display->audio.codecs >> format.codec & 1))
                continue;
            add_format(&formats, &format);
            lists_pcm |= format.codec == EDC_AUDIO_PCM;
        }
        struct edc_cta cta;
        struct edc_interface_features features;
        if (edc_get_cta(&part, &cta) && cta.basic_audio)
            basic.sample_rates |= BASIC_AUDIO_RATES;
        else if (edc_get_interface_features(&part, &features))
            basic.sample_rates |= features.sample_rates;
    }
    if (!lists_pcm && (display->audio.codecs >> EDC_AUDIO_PCM & 1))
        add_format(&formats, &basic);
    return formats;
}

bool has_atmos(const struct edc_audio_format *format)
{
    return (format->codec == EDC_AUDIO_EAC3 || format->codec == EDC_AUDIO_MAT) &&
           (format->codec_flags & DOLBY_OBJECTS);
}

struct phrase audio_format_name(const struct edc_audio_format *format)
{
    static const char *const brands[] = {
        [EDC_AUDIO_AC3] = "Dolby Digital",
        [EDC_AUDIO_ONE_BIT] = "DSD",
        [EDC_AUDIO_EAC3] = "Dolby Digital Plus",
        [EDC_AUDIO_MAT] = "Dolby TrueHD",
    };
    struct phrase name = {""};
    if (format->codec < COUNT_OF(brands) && brands[format->codec])
        append(&name, "%s (%s)", brands[format->codec], edc_audio_codec_name(format->codec));
    else
        append_text(&name, edc_audio_codec_name(format->codec));
    if (has_atmos(format))
        append_text(&name, " with Atmos");
    if (format->codec == EDC_AUDIO_DTS_HD && (format->codec_flags & DTS_OBJECTS))
        append_text(&name, " with DTS:X");
    return name;
}

/* The values whose bits are set, such as "48/96/192 kHz". */
static void append_choices(struct phrase *words, unsigned mask, const uint32_t *values,
                           size_t count, unsigned decimals, const char *unit)
{
    struct phrase choices = {""};
    for (size_t i = 0; i < count; i++) {
        if (!(mask >> i & 1))
            continue;
        append_text(&choices, *choices.text ? "/" : "");
        append_text(&choices, rounded(values[i], decimals, decimals).text);
    }
    if (*choices.text)
        append_item(words, "%s %s", choices.text, unit);
}

struct phrase audio_format_limits(const struct edc_audio_format *format)
{
    struct phrase words = {""};
    unsigned channels = format->channels;
    if (channels != 0)
        append(&words, "%s%u channel%s", channels > 2 ? "up to " : "", channels, plural(channels));
    append_choices(&words, format->sample_rates, sample_rates_hz, SAMPLE_RATE_COUNT, 3, "kHz");
    append_choices(&words, format->sample_sizes, sample_sizes_bits, SAMPLE_SIZE_COUNT, 0, "bits");
    return words;
}
