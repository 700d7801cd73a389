/* A display's audio formats, under the names that are printed on a receiver. */
#ifndef CLI_REPORT_AUDIO_H
#define CLI_REPORT_AUDIO_H

#include "output/phrase.h"

#include <edid-check/edid-check.h>

#define SAMPLE_RATE_COUNT 7
#define SAMPLE_SIZE_COUNT 3

/* What the bits of a format's `sample_rates` and `sample_sizes` stand for. */
extern const uint32_t sample_rates_hz[SAMPLE_RATE_COUNT];
extern const uint32_t sample_sizes_bits[SAMPLE_SIZE_COUNT];

/* Each format once, in the order of the bytes. free() the list. */
struct audio_formats {
    struct edc_audio_format *list;
    size_t count;
};

struct audio_formats audio_formats_of(const struct edc_edid *edid,
                                      const struct edc_display *display);

/* Such as "Dolby TrueHD (MAT) with Atmos", and "up to 8 channels, 48/96/192 kHz". */
struct phrase audio_format_name(const struct edc_audio_format *format);
struct phrase audio_format_limits(const struct edc_audio_format *format);

bool has_atmos(const struct edc_audio_format *format);

#endif
