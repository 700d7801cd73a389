#include "dump/text/text.h"

enum {
    ESCAPE = 0x1b,
    NO_BREAK_SPACE = 0xa0,
    BYTE_ORDER_MARK = 0xfeff,
    INVALID = 0xfffd,
    INVISIBLE = 1, /* what fold() makes of a character that takes no room */
    SAMPLE_LENGTH = 256,
    CHARACTERS_PER_CONTROL = 32, /* text has fewer control characters than this */
    LONGEST_ESCAPE_SEQUENCE = 32,
};

/* What word processors, web pages and character recognition put in the place of ASCII. */
static const struct {
    uint16_t first, last;
    char ascii;
} look_alikes[] = {
    {0x0085, 0x0085, '\n'},      {0x00a0, 0x00a0, ' '}, {0x00ad, 0x00ad, INVISIBLE},
    {0x00d7, 0x00d7, 'x'},       {0x0391, 0x0391, 'A'}, {0x0392, 0x0392, 'B'},
    {0x0395, 0x0395, 'E'},       {0x039f, 0x039f, 'O'}, {0x0410, 0x0410, 'A'},
    {0x0412, 0x0412, 'B'},       {0x0415, 0x0415, 'E'}, {0x0417, 0x0417, '3'},
    {0x041e, 0x041e, 'O'},       {0x0421, 0x0421, 'C'}, {0x2000, 0x200a, ' '},
    {0x200b, 0x200f, INVISIBLE}, {0x2010, 0x2015, '-'}, {0x2018, 0x2019, '\''},
    {0x201c, 0x201d, '"'},       {0x2026, 0x2026, '~'}, {0x2028, 0x2029, '\n'},
    {0x202a, 0x202e, INVISIBLE}, {0x202f, 0x202f, ' '}, {0x2060, 0x2069, INVISIBLE},
    {0x22ee, 0x22ef, '~'},       {0x2502, 0x2503, '|'}, {0x3000, 0x3000, ' '},
    {0xfeff, 0xfeff, INVISIBLE},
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

/* 0 at the end. */
static uint32_t take_code(struct cursor *cursor)
{
    if (cursor->at == cursor->end)
        return 0;
    return cursor->unit_size == 1 ? take_utf8(cursor) : take_wide_unit(cursor);
}

static bool accept_code(struct cursor *cursor, uint32_t code)
{
    struct cursor ahead = *cursor;
    if (take_code(&ahead) != code)
        return false;
    *cursor = ahead;
    return true;
}

static char fold(uint32_t code)
{
    enum {
        FULL_WIDTH_FIRST = 0xff01,
        FULL_WIDTH_LAST = 0xff5e
    };

    if (code == '\r' || code == '\n')
        return '\n';
    if (code < ' ')
        return code == '\t' ? '\t' : ' ';
    if (code < TEXT_OTHER)
        return (char)code;
    if (code >= FULL_WIDTH_FIRST && code <= FULL_WIDTH_LAST)
        return (char)(code - FULL_WIDTH_FIRST + '!');
    for (size_t i = 0; i < COUNT_OF(look_alikes) && code >= look_alikes[i].first; i++)
        if (code <= look_alikes[i].last)
            return look_alikes[i].ascii;
    return TEXT_OTHER;
}

/* A terminal's colour code, after its escape character. */
static bool accept_control_sequence(struct cursor *cursor)
{
    struct cursor ahead = *cursor;
    if (take_code(&ahead) != '[')
        return false;
    for (unsigned i = 0; i < LONGEST_ESCAPE_SEQUENCE; i++) {
        uint32_t code = take_code(&ahead);
        if (code < ' ')
            break;
        if (code >= '@') {
            *cursor = ahead;
            return true;
        }
    }
    return false;
}

char edc_text_take_slowly(struct cursor *cursor)
{
    while (cursor->at < cursor->end) {
        uint32_t code = take_code(cursor);
        if (code == ESCAPE && accept_control_sequence(cursor))
            continue;
        if (code == '\r')
            accept_code(cursor, '\n');
        char c = fold(code);
        cursor->line += c == '\n';
        if (c != INVISIBLE)
            return c;
    }
    return TEXT_END;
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
    bool must_be_ascii = !accept_code(&cursor, BYTE_ORDER_MARK) && cursor.unit_size > 1;
    unsigned length = 0;
    unsigned controls = 0;
    unsigned strangers = 0;

    for (; length < SAMPLE_LENGTH && cursor.at < cursor.end; length++) {
        uint32_t code = take_code(&cursor);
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

bool edc_text_accept(struct cursor *cursor, const char *literal)
{
    struct cursor ahead = *cursor;
    for (; *literal; literal++)
        if (take(&ahead) != *literal)
            return false;
    *cursor = ahead;
    return true;
}

bool edc_text_accept_byte(struct cursor *cursor, uint8_t *byte)
{
    struct cursor ahead = *cursor;
    uint8_t high = hex_digit(take(&ahead));
    uint8_t low = hex_digit(take(&ahead));
    if (high == NOT_A_DIGIT || low == NOT_A_DIGIT)
        return false;
    *byte = (uint8_t)(high << 4 | low);
    *cursor = ahead;
    return true;
}
