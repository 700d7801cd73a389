/* Text into a caller's buffer, in the manner of snprintf(). */
#ifndef EDC_DESCRIBE_WRITER_H
#define EDC_DESCRIBE_WRITER_H

#include <edid-check/edid.h>

#include "core/env.h"

struct writer {
    char *buffer;
    size_t size;
    size_t length; /* of the whole text, whether or not it fits */
};

static inline struct writer edc_writer(char *buffer, size_t size)
{
    return (struct writer){buffer, size, 0};
}

static inline void edc_put_char(struct writer *out, char c)
{
    if (out->length + 1 < out->size)
        out->buffer[out->length] = c;
    out->length++;
}

/* Terminates the text, and gives the length that all of it needs. */
static inline size_t edc_finish(const struct writer *out)
{
    if (out->size > 0)
        out->buffer[out->length < out->size ? out->length : out->size - 1] = '\0';
    return out->length;
}

void edc_put(struct writer *out, const char *text);
void edc_put_lower_case(struct writer *out, const char *text);
void edc_put_range(struct writer *out, const char *start, const char *end);

/* `number` / 10^`decimals`, without trailing zeros. */
void edc_put_number(struct writer *out, int64_t number, unsigned decimals);

/* Such as " Hz"; nothing for "". */
void edc_put_unit(struct writer *out, const char *unit);

/* Such as "0a", in at least that many digits. */
void edc_put_hex_digits(struct writer *out, uint32_t number, unsigned digits);

/* Such as "0x0a", in whole bytes. */
void edc_put_hex(struct writer *out, uint32_t number);

/* Such as "00 ff". */
void edc_put_bytes(struct writer *out, const uint8_t *bytes, size_t size);

void edc_put_text(struct writer *out, const struct edc_text *text);

/* Such as "00-0C-03". */
void edc_put_oui(struct writer *out, uint32_t oui);

/* Such as "1920x1080i at 59.94 Hz". A rate of 0 is left out. */
void edc_put_format(struct writer *out, uint32_t width, uint32_t height, bool interlaced,
                    uint32_t refresh_millihz);

#endif
