#include "profile/encoding.h"

#include "output/output.h"

#include <string.h>

#define UTF8_MARK "\xEF\xBB\xBF"
#define UTF8_PER_UNIT 3
#define BYTE_ORDER_MARK 0xFEFF
#define FIRST_PAIRED 0x10000

static char *put_utf8(char *out, uint32_t character)
{
    static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    unsigned more = (character >= 0x80) + (character >= 0x800) + (character >= FIRST_PAIRED);
    *out++ = (char)(leads[more] | character >> 6 * more);
    while (more-- > 0)
        *out++ = (char)(0x80 | (character >> 6 * more & 0x3F));
    return out;
}

static char *put_utf16(char *out, const uint8_t *bytes, size_t size, bool is_big_endian)
{
    for (size_t i = 0; i + 1 < size; i += 2) {
        uint32_t unit = (uint32_t)bytes[i + !is_big_endian] << 8 | bytes[i + is_big_endian];
        if (unit - HIGH_SURROGATE < SURROGATE_COUNT && i + 3 < size) {
            uint32_t low =
                (uint32_t)bytes[i + 2 + !is_big_endian] << 8 | bytes[i + 2 + is_big_endian];
            if (low - LOW_SURROGATE < SURROGATE_COUNT) {
                unit =
                    FIRST_PAIRED + (unit - HIGH_SURROGATE) * SURROGATE_COUNT + low - LOW_SURROGATE;
                i += 2;
            }
        }
        out = put_utf8(out, unit);
    }
    if (size % 2 != 0) /* half a character */
        *out++ = (char)bytes[size - 1];
    return out;
}

/* The text starts with ASCII, so a zero byte gives UTF-16 away where there is no mark. */
char *to_utf8(const uint8_t *bytes, size_t size, size_t *length)
{
    char *text = resize(NULL, size / 2 + 1, UTF8_PER_UNIT);
    char *end = text + size;
    unsigned first = size >= 2 ? (unsigned)bytes[0] << 8 | bytes[1] : UINT16_MAX;
    if (first == BYTE_ORDER_MARK || first >> 8 == 0)
        end = put_utf16(text, bytes, size, true);
    else if (first == ((BYTE_ORDER_MARK & 0xFF) << 8 | BYTE_ORDER_MARK >> 8) || (first & 0xFF) == 0)
        end = put_utf16(text, bytes, size, false);
    else if (size > 0)
        memcpy(text, bytes, size);
    *end = '\0';
    size_t mark = strncmp(text, UTF8_MARK, strlen(UTF8_MARK)) == 0 ? strlen(UTF8_MARK) : 0;
    *length = (size_t)(end - text) - mark;
    memmove(text, text + mark, *length + 1);
    return text;
}
