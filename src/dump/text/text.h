/* Text in any common encoding, read as ASCII characters with line numbers. */
#ifndef EDC_DUMP_TEXT_TEXT_H
#define EDC_DUMP_TEXT_TEXT_H

#include "dump/text/markup.h"

struct place {
    const uint8_t *at;
    uint32_t line;
};

static inline struct place place_of(const struct cursor *cursor)
{
    return (struct place){cursor->at, cursor->line};
}

/* A character, and the place after it. Passing values lets a caller's cursor stay in registers. */
struct taken {
    const uint8_t *at;
    uint32_t line;
    char c;
};

struct taken edc_text_take_slowly(struct cursor cursor);

/* Whether a byte stands for itself. The others may be line ends, markup or parts of a character. */
extern const bool edc_is_plain_byte[UINT8_MAX + 1];

static inline struct taken next_character(const struct cursor *cursor)
{
    if (cursor->unit_size == 1 && cursor->at < cursor->end) {
        uint8_t byte = *cursor->at;
        if (edc_is_plain_byte[byte])
            return (struct taken){cursor->at + 1, cursor->line, (char)byte};
        if (byte == '\n')
            return (struct taken){cursor->at + 1, cursor->line + 1, '\n'};
    }
    return edc_text_take_slowly(*cursor);
}

static inline char take(struct cursor *cursor)
{
    struct taken taken = next_character(cursor);
    cursor->at = taken.at;
    cursor->line = taken.line;
    return taken.c;
}

static inline char peek(const struct cursor *cursor)
{
    return next_character(cursor).c;
}

/* Takes `literal` if the text goes on with it. */
static inline bool edc_text_accept(struct cursor *cursor, const char *literal)
{
    struct cursor ahead = *cursor;
    for (; *literal; literal++)
        if (take(&ahead) != *literal)
            return false;
    *cursor = ahead;
    return true;
}

/* The same for a whole name in any case, which is given in lower case. */
bool edc_text_accept_name(struct cursor *cursor, const char *name);

/* Takes digits if the text goes on with any. A value that is too large becomes UINT32_MAX. */
bool edc_text_accept_number(struct cursor *cursor, unsigned radix, uint32_t *value);

/* Takes characters as long as they are of this kind. Returns whether there were any. */
static inline bool edc_text_skip(struct cursor *cursor, bool (*is_of_kind)(char c))
{
    const uint8_t *start = cursor->at;
    for (struct cursor ahead = *cursor; is_of_kind(take(&ahead));)
        *cursor = ahead;
    return cursor->at != start;
}

/* Stops before the line's end. */
void edc_text_skip_line(struct cursor *cursor);

/* Takes two hex digits if the text goes on with them. */
bool edc_text_accept_byte(struct cursor *cursor, uint8_t *byte);

#endif
