/* Tokens as bytes, and as parts of a prefix. */
#ifndef EDC_DUMP_ROWS_NOTATION_H
#define EDC_DUMP_ROWS_NOTATION_H

#include "dump/text/token.h"

enum {
    NO_DIGIT_PENDING = -1,
    TOKEN_BYTES = TOKEN_LENGTH / 2,
};

/* How a token stands for bytes. */
struct notation {
    uint8_t radix;
    uint8_t word_size; /* in bytes; 0 for a string of hex digits of any length */
    uint8_t fewest_digits, most_digits;
    bool is_marked;
    bool is_little_endian;
};

/* A number before a row, which may be in any radix that an offset may have. */
enum {
    OFFSET_HEX,
    OFFSET_DECIMAL,
    OFFSET_OCTAL,
    OFFSET_RADIX_COUNT
};
struct offset {
    uint64_t hex;    /* its digits, four bits each */
    uint8_t radices; /* a bit for each that it may be in; 0 if this is no offset */
    uint8_t digits;
};

/* What stands before a token on its line: a time, a logger's name, a quote mark, an offset. */
struct prefix {
    uint64_t words; /* a bit for each word, by its hash */
    uint32_t token_count, word_count;
    struct offset offset; /* its last token */
    bool ends_in_number, ends_in_mask;
    bool ends_in_row; /* of bytes like the token, so a column below that is no header */
};

void edc_prefix_add(struct prefix *prefix, const struct token *token);

/* Whether a number's digits and value are within those of a notation that is not hex. */
bool edc_notation_has_room(const struct notation *notation, const struct token *token);

static inline bool edc_notation_fits(const struct notation *notation, const struct token *token)
{
    /* A lone star stands for rows that were left out. */
    if (token->kind != TOKEN_NUMBER &&
        (token->kind != TOKEN_MASK ||
         (token->length == 1 && !token->is_marked && !token->is_piece)))
        return false;
    if (notation->word_size == 0)
        return true;
    if (token->is_marked != notation->is_marked || token->length > notation->most_digits)
        return false;
    /* A row may end in a part of a word. */
    if (notation->radix == HEX)
        return token->length >= notation->fewest_digits || token->length % 2 == 0;
    return token->length >= notation->fewest_digits &&
           (token->kind == TOKEN_MASK || edc_notation_has_room(notation, token));
}

/* The bytes of a token that fits, counting half a byte as one. */
static inline unsigned token_size(const struct notation *notation, const struct token *token)
{
    bool is_fixed = notation->fewest_digits < 2 || notation->radix != HEX;
    return notation->word_size > 0 && is_fixed ? notation->word_size : (token->length + 1U) / 2;
}

/* Returns the count of bytes. `pending` carries a digit over where a line breaks within a byte. */
unsigned edc_notation_decode(const struct notation *notation, const struct token *token,
                             int *pending, uint8_t bytes[TOKEN_BYTES]);

/* The punctuation before a token, without its sign. */
static inline uint16_t separators_of(const struct notation *notation, const struct token *token)
{
    bool is_negative = notation->radix == DECIMAL && token->last_separator == '-';
    return (uint16_t)(token->separators & ~(is_negative ? SEPARATOR_DASH : 0));
}

#endif
