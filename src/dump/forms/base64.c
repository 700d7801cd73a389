/* Bytes in base64, which may be wrapped. */
#include "dump/forms/forms.h"
#include "dump/text/value.h"

enum {
    SHORTEST_BASE64_LINE = 16,
    SHORTEST_UNMARKED_BASE64 = 40, /* to try a line that does not start with the header */
    LOOK_AHEAD = 512,              /* characters between two parts of a string */
};

static uint8_t base64_digit(char c)
{
    if (is_letter(c))
        return (uint8_t)(c >= 'a' ? c - 'a' + 26 : c - 'A');
    if (is_digit(c))
        return (uint8_t)(c - '0' + 52);
    if (c == '+')
        return 62;
    return c == '/' ? 63 : NOT_A_DIGIT;
}

/* JSON may escape any character, and some writers do so with the slash and the plus sign. */
static char take_json_escape(struct cursor *cursor)
{
    uint8_t byte;
    if (edc_text_accept(cursor, "/"))
        return '/';
    if (edc_text_accept(cursor, "u00") && edc_text_accept_byte(cursor, &byte))
        return (char)min_u32(byte, TEXT_OTHER);
    return '\\';
}

static char take_url_escape(struct cursor *cursor)
{
    uint8_t byte;
    return (char)(edc_text_accept_byte(cursor, &byte) && (byte == '/' || byte == '+') ? byte : '%');
}

/* Takes a digit if one follows. */
static uint8_t accept_base64(struct cursor *cursor)
{
    struct cursor ahead = *cursor;
    char c = take(&ahead);
    if (c == '\\')
        c = take_json_escape(&ahead);
    else if (c == '%')
        c = take_url_escape(&ahead);
    uint8_t digit = base64_digit(c);
    if (digit != NOT_A_DIGIT)
        *cursor = ahead;
    return digit;
}

static bool accept_base64_header(struct cursor *cursor)
{
    for (const char *c = "AP///////w"; *c; c++)
        if (accept_base64(cursor) != base64_digit(*c))
            return false;
    return true;
}

/* The next digit holds the last four bits. Within an EDID, a line may start with all but those. */
static bool is_intact_base64_header(struct cursor cursor)
{
    return accept_base64_header(&cursor) && accept_base64(&cursor) >> 2 == 0;
}

/* Moves past a word, or past as much of it as shows that it is long. */
static unsigned skip_base64(struct cursor *cursor)
{
    unsigned length = 0;
    while (length < EDC_BLOCK_SIZE && accept_base64(cursor) != NOT_A_DIGIT)
        length++;
    return length;
}

/* Whether a word goes on with the string, and is not a word of a prefix or of other text. */
static bool is_base64_part(struct cursor word, const struct reading *reading, unsigned bit_count)
{
    unsigned length = skip_base64(&word);
    char next = take(&word);
    bool is_padded = next == '=' && base64_digit(peek(&word)) == NOT_A_DIGIT;
    bool ends_block = (reading->size + (bit_count + 6 * length) / 8) % EDC_BLOCK_SIZE == 0;
    bool is_last = is_line_end(next) || is_blank(next) || next == '<' || next == '"' ||
                   next == '\'' || next == '\\';

    if (length >= SHORTEST_BASE64_LINE)
        return is_padded || is_last || length == EDC_BLOCK_SIZE;
    return ends_block && (is_padded || (is_last && (bit_count + 6 * length) % 8 == 0));
}

static bool find_base64_part(struct cursor *cursor, const struct reading *reading,
                             unsigned bit_count)
{
    struct cursor ahead = *cursor;
    for (unsigned i = 0; i < LOOK_AHEAD && ahead.line <= cursor->line + 2; i++) {
        if (edc_text_accept(&ahead, "\\n"))
            continue;
        if (base64_digit(peek(&ahead)) == NOT_A_DIGIT) {
            take(&ahead);
        } else if (is_intact_base64_header(ahead)) {
            return false;
        } else if (is_base64_part(ahead, reading, bit_count)) {
            *cursor = ahead;
            return true;
        } else {
            i += skip_base64(&ahead);
        }
    }
    return false;
}

static bool continue_base64(struct cursor *cursor, struct reading *reading, unsigned bit_count,
                            uint64_t known_words)
{
    struct cursor next = *cursor;
    if ((is_complete(reading) && bit_count == 0) || !find_base64_part(&next, reading, bit_count))
        return false;

    enum sequel sequel = edc_judge_sequel(cursor, next.at, known_words);
    if (sequel == SEQUEL_OTHER_VALUE)
        return false;
    if (sequel == SEQUEL_DOUBTFUL)
        edc_reading_doubt(reading, place_of(cursor));
    *cursor = next;
    return true;
}

bool edc_is_base64_line(const struct cursor *start)
{
    struct cursor word = *start;
    return skip_base64(&word) >= SHORTEST_UNMARKED_BASE64;
}

bool edc_read_base64(struct reading *reading, const struct cursor *start, bool needs_header,
                     uint64_t known_words)
{
    struct cursor header = *start;
    if (needs_header ? !accept_base64_header(&header) : !edc_is_base64_line(start))
        return false;

    struct cursor cursor = *start;
    uint32_t bits = 0;
    unsigned bit_count = 0;
    edc_reading_start(reading, start->line);
    do {
        for (uint8_t digit; (digit = accept_base64(&cursor)) != NOT_A_DIGIT;) {
            bits = bits << 6 | digit;
            bit_count += 6;
            if (bit_count < 8)
                continue;
            bit_count -= 8;
            edc_reading_add(reading, (uint8_t)(bits >> bit_count), place_of(&cursor),
                            reading->size % EDC_BLOCK_SIZE ? BOND_IN_ROW : BOND_ADDRESSED);
        }
        if (peek(&cursor) == '=')
            bit_count = 0;
    } while (!reading->has_ended && continue_base64(&cursor, reading, bit_count, known_words));
    edc_reading_close(reading, place_of(&cursor));
    return true;
}
