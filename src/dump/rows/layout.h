/* How a dump writes its bytes. The first row shows it, above all where it holds the header. */
#ifndef EDC_DUMP_ROWS_LAYOUT_H
#define EDC_DUMP_ROWS_LAYOUT_H

#include "dump/rows/notation.h"

struct layout {
    struct notation notation;
    struct prefix prefix;
    uint16_t separators; /* between the tokens of a row */
    uint8_t spaces;      /* the most between the header's tokens */
    bool is_joined;      /* the prefix ends in a number that could pass for the first byte */
    bool is_narrow;      /* the header takes several lines */
    bool has_header;
};

/* Spares words and most bytes in hex a closer look. */
static inline bool may_be_of_header(const struct token *token)
{
    if (token->kind == TOKEN_WORD)
        return false;
    return token->length != 2 || token->hex == 0 || token->hex == UINT8_MAX;
}

/* The layout of rows that start with a header at the lexer's token. False if there is none. */
bool edc_layout_from_header(struct layout *layout, const struct lexer *lexer,
                            const struct prefix *prefix);

/* Of the tokens in a row. */
struct digits {
    uint32_t largest; /* of all but the first, which may be an offset; read as hex */
    uint8_t highest, longest;
    bool varies; /* in length */
    bool is_odd; /* in the length of some token, as hex is not */
};

/* Of a row without a header, which starts at the lexer's token. False if it is not of bytes. */
bool edc_layout_from_row(struct layout *layout, const struct lexer *lexer,
                         const struct prefix *prefix, struct digits digits);

#endif
