#include "dump/text/encoding.h"

enum {
    NO_BREAK_SPACE = 0xa0,
    BYTE_ORDER_MARK = 0xfeff,
    INVALID = 0xfffd,
    SAMPLE_LENGTH = 256,
    CHARACTERS_PER_CONTROL = 32, /* text has fewer control characters than this */
};

static uint32_t take_wide_unit(struct cursor *cursor)
{
    uint32_t unit = 0;
    for (unsigned i = 0; i < cursor->unit_size; i++)
        unit = unit << 8 | cursor->at[cursor->is_big_endian ? i : cursor->unit_size - 1 - i];
    cursor->at += cursor->unit_size;
    return unit;
}

/* A byte that starts no UTF-8 sequence is of some code page, of which only the space matters. */
static uint32_t take_utf8(struct cursor *cursor)
{
    uint8_t lead = *cursor->at++;
    if (lead < 0x80 || lead == NO_BREAK_SPACE)
        return lead;
    unsigned count = 1U + (lead >= 0xe0) + (lead >= 0xf0);
    if (lead < 0xc2 || lead > 0xf4 || (size_t)(cursor->end - cursor->at) < count)
        return INVALID;

    uint32_t code = lead & (0x3fU >> count);
    for (unsigned i = 0; i < count; i++) {
        if ((cursor->at[i] & 0xc0) != 0x80)
            return INVALID;
        code = code << 6 | (cursor->at[i] & 0x3fU);
    }
    cursor->at += count;
    return code;
}

uint32_t edc_take_any_code(struct cursor *cursor)
{
    if (cursor->at == cursor->end)
        return 0;
    return cursor->unit_size == 1 ? take_utf8(cursor) : take_wide_unit(cursor);
}

static bool is_control(uint32_t code)
{
    return code < ' ' && code != ESCAPE && (code < '\t' || code > '\r');
}

static void skip_zeros(struct cursor *cursor)
{
    const uint8_t *start = cursor->at;
    while (cursor->at < cursor->end && *cursor->at == 0)
        cursor->at++;
    cursor->at -= (size_t)(cursor->at - start) & (cursor->unit_size - 1U); /* whole units */
}

/*
 * Judges by the start. An EDID is rich in 0x00, 0x01 and 0xff, however damaged it is.
 * A run of zeros counts once, since a crash or a rotation leaves one in a log.
 */
static bool reads_as_text(struct cursor cursor)
{
    bool must_be_ascii = !edc_accept_code(&cursor, BYTE_ORDER_MARK) && cursor.unit_size > 1;
    unsigned length = 0;
    unsigned controls = 0;
    unsigned strangers = 0;

    for (; length < SAMPLE_LENGTH && cursor.at < cursor.end; length++) {
        uint32_t code = edc_take_code(&cursor);
        if (code == 0)
            skip_zeros(&cursor);
        controls += is_control(code) || code == UINT16_MAX;
        strangers += code == INVALID || (must_be_ascii && code >= TEXT_OTHER);
        if (controls * CHARACTERS_PER_CONTROL > SAMPLE_LENGTH)
            return false;
    }
    return controls * CHARACTERS_PER_CONTROL <= length && strangers * 2 <= length;
}

/* The header, also swapped or damaged, and a blank EEPROM: in no encoding is this text. */
static bool starts_as_binary(const uint8_t *input, size_t size)
{
    return size >= 6 && input[3] == 0xff && input[4] == 0xff && input[5] == 0xff;
}

bool edc_text_open(struct cursor *cursor, const uint8_t *input, size_t size)
{
    static const struct {
        uint8_t unit_size;
        bool is_big_endian;
    } encodings[] = {{1, false}, {2, false}, {2, true}, {4, false}, {4, true}};

    if (starts_as_binary(input, size))
        return false;
    for (size_t i = 0; i < COUNT_OF(encodings) && size >= encodings[i].unit_size; i++) {
        *cursor = (struct cursor){
            .at = input,
            .end = input + size - size % encodings[i].unit_size,
            .line = 1,
            .unit_size = encodings[i].unit_size,
            .is_big_endian = encodings[i].is_big_endian,
        };
        if (reads_as_text(*cursor))
            return true;
    }
    return false;
}
