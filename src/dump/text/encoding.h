/* Tells text from binary, and reads its code points. */
#ifndef EDC_DUMP_TEXT_ENCODING_H
#define EDC_DUMP_TEXT_ENCODING_H

#include "dump/text/ascii.h"

enum {
    ESCAPE = 0x1b
};

/* A place in the text. Copy it to look ahead. */
struct cursor {
    const uint8_t *at, *end;
    uint32_t line;
    uint8_t unit_size; /* 1, 2 or 4: UTF-8 or a code page, UTF-16, UTF-32 */
    bool is_big_endian;
    bool is_verbatim; /* tags and entities are characters like any other */
};

/* False if the input is binary. */
bool edc_text_open(struct cursor *cursor, const uint8_t *input, size_t size);

/* 0 at the end. None of these counts lines. */
uint32_t edc_take_any_code(struct cursor *cursor);

static inline uint32_t edc_take_code(struct cursor *cursor)
{
    bool is_ascii = cursor->unit_size == 1 && cursor->at < cursor->end && *cursor->at <= TEXT_OTHER;
    return is_ascii ? *cursor->at++ : edc_take_any_code(cursor);
}

static inline bool edc_accept_code(struct cursor *cursor, uint32_t code)
{
    struct cursor ahead = *cursor;
    if (edc_take_code(&ahead) != code)
        return false;
    cursor->at = ahead.at;
    return true;
}

#endif
