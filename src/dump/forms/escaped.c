/* Bytes as a string with the escapes of Python and C, which may come in several parts. */
#include "dump/forms/forms.h"
#include "dump/text/code.h"

enum {
    LONGEST_GLUE = 16384, /* bytes of comments and disabled lines between two parts */
    LONGEST_ROW = 64,
};

/* From the end of one quoted part into the next, if only glue stands between. */
static bool find_quoted_part(struct reading *reading, struct cursor *cursor, char *quote)
{
    struct code code = {.cursor = *cursor, .syntax = SYNTAX_HASH | SYNTAX_DIRECTIVES};
    if (cursor->end - cursor->at > LONGEST_GLUE)
        code.cursor.end = cursor->at + LONGEST_GLUE;
    if (!edc_code_accept(&code, "+") && edc_code_accept(&code, "."))
        edc_code_accept(&code, "."); /* Perl and PHP join with one, Lua with two */
    edc_code_accept(&code, "b");
    if (!is_quote(edc_code_peek(&code)))
        return false;
    if (code.unsure_line > 0)
        edc_reading_gap(reading, GAP_CONDITION, code.unsure_line);
    *quote = take(&code.cursor);
    code.cursor.end = cursor->end;
    *cursor = code.cursor;
    return true;
}

static void read_string(struct reading *reading, struct cursor cursor, char quote)
{
    edc_reading_start(reading, cursor.line);
    reading->is_code = true;
    for (struct cursor ahead = cursor;; cursor = ahead) {
        uint8_t byte = (uint8_t)take(&ahead);
        if (byte == (uint8_t)quote) {
            if (is_complete(reading) || !find_quoted_part(reading, &ahead, &quote))
                break;
        } else if (is_line_end((char)byte) || byte == TEXT_OTHER) {
            break;
        } else if (byte != '\\' || !edc_text_accept(&ahead, "\n")) {
            if (byte == '\\' && !edc_take_escape(&ahead, &byte))
                break;
            edc_reading_add(reading, byte, place_of(&cursor),
                            reading->size % EDC_BLOCK_SIZE ? BOND_IN_ROW : BOND_ADDRESSED);
        }
    }
    edc_reading_close(reading, place_of(&cursor));
}

static bool starts_with_escaped_header(struct cursor cursor)
{
    uint64_t header = 0;
    uint8_t byte;
    for (unsigned i = 0; i < SIGNATURE_SIZE; i++) {
        if (take(&cursor) != '\\' || !edc_take_escape(&cursor, &byte))
            return false;
        header = header << 8 | byte;
    }
    return header == SIGNATURE;
}

static bool is_all_hex_escapes(struct cursor cursor, uint32_t count)
{
    uint8_t byte;
    while (count > 0 && edc_text_accept(&cursor, "\\x") && edc_text_accept_byte(&cursor, &byte))
        count--;
    return count == 0;
}

bool edc_read_escaped(struct reading *reading, const struct cursor *start, char quote)
{
    if (!is_quote(quote) || !starts_with_escaped_header(*start))
        return false;

    /* "&lt;" is four bytes in a program and one in a web page. Only the checksums can tell. */
    struct cursor verbatim = *start;
    verbatim.is_verbatim = true;
    read_string(reading, verbatim, quote);
    if (edc_reading_is_good(reading))
        return true;
    /* A string for each row, with statements between, is for the reader of rows. */
    if (reading->size <= LONGEST_ROW && is_all_hex_escapes(verbatim, reading->size))
        return false;
    read_string(reading, *start, quote);
    if (!edc_reading_is_good(reading))
        read_string(reading, verbatim, quote);
    return true;
}
