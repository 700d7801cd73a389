/* Text cut into numbers and words, each with the punctuation that stands before it. */
#ifndef EDC_DUMP_TEXT_TOKEN_H
#define EDC_DUMP_TEXT_TOKEN_H

#include "dump/text/text.h"

enum {
    TOKEN_LENGTH = 32
}; /* a longer one comes in pieces */

enum token_kind {
    TOKEN_END,
    TOKEN_WORD,
    TOKEN_NUMBER, /* only hex digits, so also "face" */
    TOKEN_MASK,   /* digits of which some are hidden, as in "xx", "??" or "4*" */
};

enum separator {
    SEPARATOR_TAB = 1 << 0,
    SEPARATOR_COMMA = 1 << 1,
    SEPARATOR_COLON = 1 << 2,
    SEPARATOR_DOT = 1 << 3,
    SEPARATOR_DASH = 1 << 4,
    SEPARATOR_SEMICOLON = 1 << 5,
    SEPARATOR_QUOTE = 1 << 6,
    SEPARATOR_BAR = 1 << 7,
    SEPARATOR_CLOSER = 1 << 8, /* what ends a list or an element */
    SEPARATOR_OTHER = 1 << 9,
};

struct token {
    const uint8_t *start;  /* with its mark */
    uint64_t hex;          /* its last 16 characters as hex digits; one that is none counts as f */
    uint8_t kind;          /* enum token_kind */
    uint8_t length;        /* without its mark */
    uint8_t highest_digit; /* of a number */
    uint8_t spaces;        /* before it; saturates */
    uint16_t separators;   /* enum separator, before it on its line */
    char last_separator;   /* the character just before it, or 0 */
    char next_to_last;     /* the one before that */
    bool is_marked;        /* as hex: 0x12, \x12, 12h, 8'h12 */
    bool starts_line;
    bool is_piece; /* the rest of an over-long token */
    char text[TOKEN_LENGTH];
};

struct lexer {
    struct cursor cursor;      /* just after the token */
    const uint8_t *line_start; /* or where the lexer started, in its first line */
    struct place opener;       /* the first bracket among the token's separators; else NULL */
    struct token token;
    bool skips_comments;
    bool keeps_escapes;
    bool in_block_comment;
    uint16_t comment_room; /* characters that the open comment may still take; 0 if none is open */
};

/* Both leave a token in the lexer. */
void edc_lexer_start(struct lexer *lexer, const struct cursor *cursor);
void edc_lexer_next(struct lexer *lexer);

/* The low 32 bits of a number whose digits are all below `radix`. */
static inline uint32_t edc_token_value(const struct token *token, unsigned radix)
{
    if (radix == HEX)
        return (uint32_t)token->hex;
    uint32_t value = 0;
    for (unsigned i = 0; i < token->length; i++)
        value = value * radix + min_u32((uint32_t)token->text[i] - '0', HEX);
    return value;
}

/* Whether the token is this lower-case word, in any case. */
static inline bool edc_token_is(const struct token *token, const char *word)
{
    for (unsigned i = 0; i < token->length; i++)
        if (to_lower(token->text[i]) != word[i])
            return false;
    return word[token->length] == '\0';
}

/* One of 64 bits, by a hash. Digits are left out, so that BLOCK0 and BLOCK1 are one word. */
uint64_t edc_word_bit(const struct token *token);

static inline bool ends_line(const struct token *next)
{
    return next->starts_line || next->kind == TOKEN_END;
}

static inline bool is_zero(const struct token *token)
{
    return token->kind == TOKEN_NUMBER && token->highest_digit == 0;
}

/* A cursor at an earlier place in the token's line. */
static inline struct cursor cursor_at(const struct lexer *lexer, const uint8_t *at)
{
    struct cursor cursor = lexer->cursor;
    cursor.at = at;
    return cursor;
}

#endif
