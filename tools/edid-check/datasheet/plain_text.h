/* A datasheet's lines as ASCII, without the markup and look-alikes that extractors leave. */
#ifndef CLI_DATASHEET_PLAIN_TEXT_H
#define CLI_DATASHEET_PLAIN_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PLAIN_LINE_SIZE 400
#define GAP "   " /* parts two columns */

/* Both count from 1. */
struct position {
    uint32_t line, page;
};

struct plain_text {
    const uint8_t *at, *end;
    struct position position; /* of the next line */
    bool is_utf16, is_big_endian;
};

/* The text is UTF-8, or UTF-16 with a byte-order mark. */
struct plain_text open_plain_text(const void *bytes, size_t size);

/*
 * False at the end. A character keeps its column, cells are parted by tabs, and a line that does
 * not fit is given as empty, since no table's row is that long.
 */
bool take_plain_line(struct plain_text *text, char line[PLAIN_LINE_SIZE],
                     struct position *position);

/* These do not depend on the locale. */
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

#endif
