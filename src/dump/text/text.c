#include "dump/text/text.h"

enum {
    INVISIBLE = 1, /* what fold() makes of a character that takes no room */
    LONGEST_ESCAPE_SEQUENCE = 32,
};

/* clang-format off */
const bool edc_is_plain_byte[UINT8_MAX + 1] = {
    ['\t'] = 1,
    [' '] = 1, 1, 1, 1, 1, 1, /* & */ 0, 1, 1, 1, 1, 1, 1, 1, 1, 1,
    ['0'] = 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, /* < */ 0, 1, 1, 1,
    ['@'] = 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
    ['P'] = 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, /* [ */ 0, 1, 1, 1, 1,
    ['`'] = 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
    ['p'] = 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
};
/* clang-format on */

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
    if (edc_take_code(&ahead) != '[')
        return false;
    for (unsigned i = 0; i < LONGEST_ESCAPE_SEQUENCE; i++) {
        uint32_t code = edc_take_code(&ahead);
        if (code < ' ')
            break;
        if (code >= '@') {
            *cursor = ahead;
            return true;
        }
    }
    return false;
}

static char take_any(struct cursor *cursor)
{
    while (cursor->at < cursor->end) {
        uint32_t code = edc_take_code(cursor);
        if (code == ESCAPE && accept_control_sequence(cursor))
            continue;
        if (code == '\r')
            edc_accept_code(cursor, '\n');
        char c = fold(code);
        cursor->line += c == '\n';
        if (may_start_markup(code) && !cursor->is_verbatim)
            c = fold(edc_take_markup(cursor, code));
        if (c != INVISIBLE)
            return c;
    }
    return TEXT_END;
}

struct taken edc_text_take_slowly(struct cursor cursor)
{
    char c = take_any(&cursor);
    return (struct taken){cursor.at, cursor.line, c};
}

bool edc_text_accept_name(struct cursor *cursor, const char *name)
{
    struct cursor ahead = *cursor;
    for (; *name; name++)
        if (to_lower(take(&ahead)) != *name)
            return false;
    if (is_name_character(peek(&ahead)))
        return false;
    *cursor = ahead;
    return true;
}

bool edc_text_accept_number(struct cursor *cursor, unsigned radix, uint32_t *value)
{
    const uint8_t *start = cursor->at;
    struct cursor ahead = *cursor;
    *value = 0;
    for (uint8_t digit; (digit = hex_digit(take(&ahead))) < radix; *cursor = ahead)
        *value = *value < UINT32_MAX / HEX ? *value * radix + digit : UINT32_MAX;
    return cursor->at != start;
}

void edc_text_skip_line(struct cursor *cursor)
{
    for (struct cursor ahead = *cursor; !is_line_end(take(&ahead));)
        *cursor = ahead;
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
