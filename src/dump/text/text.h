/* Text in any common encoding, read as ASCII characters with line numbers. */
#ifndef EDC_DUMP_TEXT_TEXT_H
#define EDC_DUMP_TEXT_TEXT_H

#include "core/env.h"

/* Beside ASCII, where every kind of line end is '\n' and every kind of space is ' '. */
enum {
    TEXT_END = 0,
    TEXT_OTHER = 0x7f,
};

enum {
    BINARY = 2,
    OCTAL = 8,
    DECIMAL = 10,
    HEX = 16,
    NOT_A_DIGIT = 0xff,
};

/* A place in the text. Copy it to look ahead. */
struct cursor {
    const uint8_t *at, *end;
    uint32_t line;
    uint8_t unit_size; /* 1, 2 or 4: UTF-8 or a code page, UTF-16, UTF-32 */
    bool is_big_endian;
};

/* False if the input is binary. */
bool edc_text_open(struct cursor *cursor, const uint8_t *input, size_t size);

char edc_text_take_slowly(struct cursor *cursor);

static inline char take(struct cursor *cursor)
{
    if (cursor->unit_size == 1 && cursor->at < cursor->end && *cursor->at >= ' ' &&
        *cursor->at < TEXT_OTHER)
        return (char)*cursor->at++;
    return edc_text_take_slowly(cursor);
}

static inline char peek(const struct cursor *cursor)
{
    struct cursor ahead = *cursor;
    return take(&ahead);
}

/* Takes `literal` if the text goes on with it. */
bool edc_text_accept(struct cursor *cursor, const char *literal);

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline char to_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline bool is_letter(char c)
{
    return to_lower(c) >= 'a' && to_lower(c) <= 'z';
}

static inline bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static inline bool is_line_end(char c)
{
    return c == '\n' || c == TEXT_END;
}

static inline uint8_t hex_digit(char c)
{
    if (is_digit(c))
        return (uint8_t)(c - '0');
    char letter = to_lower(c);
    return letter >= 'a' && letter <= 'f' ? (uint8_t)(letter - 'a' + DECIMAL) : NOT_A_DIGIT;
}

/* Takes two hex digits if the text goes on with them. */
bool edc_text_accept_byte(struct cursor *cursor, uint8_t *byte);

#endif
