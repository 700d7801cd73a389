#include "describe/writer.h"

enum {
    MAX_DIGITS = 20 /* of a 64-bit number */
};

void edc_put(struct writer *out, const char *text)
{
    for (; *text; text++)
        edc_put_char(out, *text);
}

void edc_put_lower_case(struct writer *out, const char *text)
{
    for (; *text; text++)
        edc_put_char(out, to_lower(*text));
}

void edc_put_range(struct writer *out, const char *start, const char *end)
{
    size_t length = (size_t)(end - start);
    if (out->length + 1 < out->size) {
        size_t room = out->size - 1 - out->length;
        memcpy(out->buffer + out->length, start, length < room ? length : room);
    }
    out->length += length;
}

void edc_put_number(struct writer *out, int64_t number, unsigned decimals)
{
    uint64_t rest = number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
    for (; decimals > 0 && rest % 10 == 0; decimals--)
        rest /= 10;
    char digits[MAX_DIGITS];
    unsigned count = 0;
    do {
        digits[count++] = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0 || (count <= decimals && count < MAX_DIGITS));
    if (number < 0)
        edc_put_char(out, '-');
    while (count > 0) {
        if (count == decimals)
            edc_put_char(out, '.');
        edc_put_char(out, digits[--count]);
    }
}

void edc_put_unit(struct writer *out, const char *unit)
{
    if (*unit)
        edc_put_char(out, ' ');
    edc_put(out, unit);
}

static void put_digits(struct writer *out, uint32_t number, unsigned digits, const char *alphabet)
{
    while (digits < 8 && number >> 4 * digits)
        digits += 2;
    while (digits-- > 0)
        edc_put_char(out, alphabet[number >> 4 * digits & 0xf]);
}

void edc_put_hex_digits(struct writer *out, uint32_t number, unsigned digits)
{
    put_digits(out, number, digits, "0123456789abcdef");
}

void edc_put_hex(struct writer *out, uint32_t number)
{
    edc_put(out, "0x");
    edc_put_hex_digits(out, number, 2);
}

void edc_put_bytes(struct writer *out, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        if (i > 0)
            edc_put_char(out, ' ');
        edc_put_hex_digits(out, bytes[i], 2);
    }
}

void edc_put_text(struct writer *out, const struct edc_text *text)
{
    size_t used = out->length < out->size ? out->length : out->size;
    out->length += edc_format_text(text, out->buffer + used, out->size - used);
}

void edc_put_oui(struct writer *out, uint32_t oui)
{
    for (int shift = 16; shift >= 0; shift -= 8) {
        put_digits(out, oui >> shift & 0xff, 2, "0123456789ABCDEF");
        if (shift > 0)
            edc_put_char(out, '-');
    }
}

void edc_put_format(struct writer *out, uint32_t width, uint32_t height, bool interlaced,
                    uint32_t refresh_millihz)
{
    edc_put_number(out, width, 0);
    edc_put_char(out, 'x');
    edc_put_number(out, height, 0);
    if (interlaced)
        edc_put_char(out, 'i');
    if (refresh_millihz == 0)
        return;
    edc_put(out, " at ");
    edc_put_number(out, ((int64_t)refresh_millihz + 5) / 10, 2);
    edc_put(out, " Hz");
}
