/* Bytes as a binary file, as hex or as C. */
#include <edid-check/dump.h>

#include "core/env.h"

struct dump_output {
    char *buffer;
    size_t size, length;
};

static const struct style {
    uint8_t row_size;
    const char *row_start, *byte_start, *between, *row_end;
} hex_style = {16, "", "", " ", "\n"}, c_style = {8, "    ", "0x", ", ", ",\n"};

static void put_char(struct dump_output *out, char c)
{
    if (out->length + 1 < out->size)
        out->buffer[out->length] = c;
    out->length++;
}

static void put_text(struct dump_output *out, const char *text)
{
    for (; *text; text++)
        put_char(out, *text);
}

static void put_rows(struct dump_output *out, const uint8_t *bytes, size_t count,
                     const struct style *style)
{
    static const char digits[] = "0123456789abcdef";

    for (size_t i = 0; i < count; i++) {
        if (i > 0 && i % EDC_BLOCK_SIZE == 0)
            put_char(out, '\n');
        put_text(out, i % style->row_size == 0 ? style->row_start : style->between);
        put_text(out, style->byte_start);
        put_char(out, digits[bytes[i] >> 4]);
        put_char(out, digits[bytes[i] & 0xf]);
        if ((i + 1) % style->row_size == 0 || i + 1 == count)
            put_text(out, style->row_end);
    }
}

size_t edc_format_dump(const void *bytes, size_t byte_count, enum edc_dump_form form, char *buffer,
                       size_t size)
{
    if (form == EDC_FORM_BINARY) {
        if (size > 0 && byte_count > 0)
            memcpy(buffer, bytes, byte_count < size ? byte_count : size);
        return byte_count;
    }

    struct dump_output out = {buffer, size, 0};
    if (form == EDC_FORM_HEX) {
        put_rows(&out, bytes, byte_count, &hex_style);
    } else if (form == EDC_FORM_C) {
        put_text(&out, "static const unsigned char edid[] = {\n");
        put_rows(&out, bytes, byte_count, &c_style);
        put_text(&out, "};\n");
    }
    if (size > 0)
        buffer[out.length < size ? out.length : size - 1] = '\0';
    return out.length;
}
