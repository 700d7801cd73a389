/* Strings of an EDID as UTF-8 that is safe to print. */
#include <edid-check/edid.h>

#include "core/env.h"

enum {
    REPLACEMENT = 0xfffd,
    LAST_CHARACTER = 0x10ffff
};

static const uint16_t cp437_upper_half[128] = {
    0x00c7, 0x00fc, 0x00e9, 0x00e2, 0x00e4, 0x00e0, 0x00e5, 0x00e7, 0x00ea, 0x00eb, 0x00e8, 0x00ef,
    0x00ee, 0x00ec, 0x00c4, 0x00c5, 0x00c9, 0x00e6, 0x00c6, 0x00f4, 0x00f6, 0x00f2, 0x00fb, 0x00f9,
    0x00ff, 0x00d6, 0x00dc, 0x00a2, 0x00a3, 0x00a5, 0x20a7, 0x0192, 0x00e1, 0x00ed, 0x00f3, 0x00fa,
    0x00f1, 0x00d1, 0x00aa, 0x00ba, 0x00bf, 0x2310, 0x00ac, 0x00bd, 0x00bc, 0x00a1, 0x00ab, 0x00bb,
    0x2591, 0x2592, 0x2593, 0x2502, 0x2524, 0x2561, 0x2562, 0x2556, 0x2555, 0x2563, 0x2551, 0x2557,
    0x255d, 0x255c, 0x255b, 0x2510, 0x2514, 0x2534, 0x252c, 0x251c, 0x2500, 0x253c, 0x255e, 0x255f,
    0x255a, 0x2554, 0x2569, 0x2566, 0x2560, 0x2550, 0x256c, 0x2567, 0x2568, 0x2564, 0x2565, 0x2559,
    0x2558, 0x2552, 0x2553, 0x256b, 0x256a, 0x2518, 0x250c, 0x2588, 0x2584, 0x258c, 0x2590, 0x2580,
    0x03b1, 0x00df, 0x0393, 0x03c0, 0x03a3, 0x03c3, 0x00b5, 0x03c4, 0x03a6, 0x0398, 0x03a9, 0x03b4,
    0x221e, 0x03c6, 0x03b5, 0x2229, 0x2261, 0x00b1, 0x2265, 0x2264, 0x2320, 0x2321, 0x00f7, 0x2248,
    0x00b0, 0x2219, 0x00b7, 0x221a, 0x207f, 0x00b2, 0x25a0, 0x00a0,
};

struct reader {
    const uint8_t *next, *end;
};

static uint32_t take_big_endian(struct reader *reader, unsigned size)
{
    uint32_t unit = 0;
    for (; size > 0; size--) {
        if (reader->next == reader->end)
            return REPLACEMENT;
        unit = unit << 8 | *reader->next++;
    }
    return unit;
}

static uint32_t take_utf8_character(struct reader *reader)
{
    uint32_t lead = *reader->next++;
    if (lead < 0x80)
        return lead;
    if (lead < 0xc2 || lead > 0xf4)
        return REPLACEMENT;
    unsigned trailing = 1U + (lead >= 0xe0) + (lead >= 0xf0);
    uint32_t character = lead & 0x3fU >> trailing;
    for (unsigned i = 0; i < trailing; i++) {
        if (reader->next == reader->end || (*reader->next & 0xc0) != 0x80)
            return REPLACEMENT;
        character = character << 6 | (*reader->next++ & 0x3f);
    }
    bool overlong = character < UINT32_C(1) << (5 * trailing + 1);
    return overlong ? REPLACEMENT : character;
}

static uint32_t take_utf16(struct reader *reader)
{
    uint32_t high = take_big_endian(reader, 2);
    if (high >> 10 != 0xd800 >> 10 || reader->next == reader->end ||
        *reader->next >> 2 != 0xdc >> 2)
        return high;
    uint32_t low = take_big_endian(reader, 2);
    return low == REPLACEMENT ? low : 0x10000 + ((high & 0x3ff) << 10 | (low & 0x3ff));
}

static uint32_t take_character(struct reader *reader, unsigned encoding)
{
    if (encoding == EDC_ENCODING_UTF8)
        return take_utf8_character(reader);
    if (encoding == EDC_ENCODING_UTF16BE)
        return take_utf16(reader);
    if (encoding == EDC_ENCODING_UTF32BE)
        return take_big_endian(reader, 4);
    uint8_t byte = *reader->next++;
    return encoding == EDC_ENCODING_CP437 && byte >= 0x80 ? cp437_upper_half[byte - 0x80] : byte;
}

static bool is_printable(uint32_t c)
{
    bool control = c < 0x20 || (c >= 0x7f && c < 0xa0);
    bool reorders_text = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    bool surrogate = c >= 0xd800 && c < 0xe000;
    return !control && !reorders_text && !surrogate && c <= LAST_CHARACTER;
}

size_t edc_format_text(const struct edc_text *text, char *buffer, size_t size)
{
    size_t needed = 0;
    size_t written = 0;
    struct reader reader = {text->bytes, text->length ? text->bytes + text->length : text->bytes};
    while (reader.next != reader.end) {
        uint32_t c = take_character(&reader, text->encoding);
        if (!is_printable(c))
            c = REPLACEMENT;
        unsigned trailing = 0U + (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);
        needed += trailing + 1;
        if (needed >= size)
            continue; /* a character is written whole or not at all */
        buffer[written++] = (char)((trailing ? 0xff80U >> trailing : 0) | c >> 6 * trailing);
        while (trailing-- > 0)
            buffer[written++] = (char)(0x80 | (c >> 6 * trailing & 0x3f));
    }
    if (size > 0)
        buffer[written] = '\0';
    return needed;
}
