/* Kinds of characters, without a locale. */
#ifndef EDC_DUMP_TEXT_ASCII_H
#define EDC_DUMP_TEXT_ASCII_H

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

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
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

static inline bool is_space(char c)
{
    return is_blank(c) || c == '\n';
}

static inline bool is_quote(char c)
{
    return c == '"' || c == '\'';
}

static inline bool is_name_character(char c)
{
    return is_letter(c) || is_digit(c) || c == '_';
}

#endif
