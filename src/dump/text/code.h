/* What a compiler passes over: white space, comments, and lines that #if disables. */
#ifndef EDC_DUMP_TEXT_CODE_H
#define EDC_DUMP_TEXT_CODE_H

#include "dump/text/text.h"

/* Beside the comments of C. */
enum syntax {
    SYNTAX_HASH = 1 << 0,       /* # to the end of the line */
    SYNTAX_DIRECTIVES = 1 << 1, /* with that: #if and its like mean what they do in C */
    SYNTAX_DASHES = 1 << 2,     /* -- to the end of the line */
    SYNTAX_PERCENT = 1 << 3,    /* % to the next % */
};

struct code {
    struct cursor cursor;
    uint8_t syntax; /* enum syntax */
    bool starts_line;
    bool has_hidden_lines; /* in a comment of several, or by a condition */
    bool is_unclosed;      /* a comment or a condition ran to the end of the text */
    uint32_t unsure_line;  /* the first with a directive that the text alone does not settle */
};

/* Returns the next character that counts, and leaves it to be taken. */
char edc_code_peek(struct code *code);

/* Takes `literal` if it is what counts next. */
bool edc_code_accept(struct code *code, const char *literal);

/* Moves on to a later place. Returns whether that is in a comment or in disabled lines. */
bool edc_code_hides(struct code *code, const uint8_t *at);

/* The byte that an escape of C or Python stands for, after its backslash. */
bool edc_take_escape(struct cursor *cursor, uint8_t *byte);

#endif
