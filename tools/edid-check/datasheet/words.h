/* A line of a datasheet, cut into words and numbers that keep their place. */
#ifndef CLI_DATASHEET_WORDS_H
#define CLI_DATASHEET_WORDS_H

#include "datasheet/plain_text.h"
#include "datasheet/vocabulary.h"

#define MOST_WORDS 48
#define WORD_SIZE 12
#define QUOTE_SIZE 96
#define ONE UINT64_C(1000000)      /* a value's unit is the millionth */
#define MOST_ROW_NUMBER (20 * ONE) /* some tables number their rows */

enum word_kind {
    WORD_TEXT,
    WORD_NUMBER,
    WORD_BLANK,     /* holds a value's place: a dash, TBD or a formula */
    WORD_DEVIATION, /* a number with a sign */
    WORD_ASIDE,     /* a number that is no value: a note, a condition, part of a fraction */
};

struct word {
    uint64_t terms;
    uint64_t value;
    char text[WORD_SIZE]; /* in small letters, and cut to fit */
    uint16_t start, end;  /* columns */
    uint16_t tabs;        /* before it in the line */
    uint8_t decimals;
    uint8_t kind; /* enum word_kind */
};

/* Where a value came from. */
struct quote {
    struct position position;
    char text[QUOTE_SIZE]; /* printable ASCII */
};

struct line {
    struct word words[MOST_WORDS];
    unsigned count;
    unsigned number_count;
    uint64_t terms; /* of all its words */
    bool has_tabs;
    bool has_gaps;   /* runs of spaces keep its words in their columns */
    bool has_binary; /* a byte as eight binary digits */
    struct quote quote;
};

void cut_into_words(const char *text, struct position position, struct line *line);

/* Puts the words of `next` at the end of the line. */
void join_lines(struct line *line, const struct line *next);

/* The terms of the words from `first` up to `end`. */
uint64_t terms_between(const struct line *line, unsigned first, unsigned end);

/* The terms before the line's first number. */
uint64_t label_of(const struct line *line);

static inline bool has_all(uint64_t terms, uint64_t wanted)
{
    return (terms & wanted) == wanted;
}

/* Whether it can fill the column of a minimum, a typical value or a maximum. */
static inline bool is_slot(const struct word *word)
{
    return word->kind == WORD_NUMBER || word->kind == WORD_BLANK;
}

static inline bool are_in_one_cell(const struct word *left, const struct word *right)
{
    return right->tabs == left->tabs && right->start <= left->end + 1;
}

/* In a unit that has `per_one` to the datasheet's one. 0 if a profile cannot hold that. */
uint32_t value_in(const struct word *word, uint32_t per_one);

#endif
