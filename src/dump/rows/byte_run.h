/* Like tokens in a row, which may be a dump whose header is damaged or absent. */
#ifndef EDC_DUMP_ROWS_BYTE_RUN_H
#define EDC_DUMP_ROWS_BYTE_RUN_H

#include "dump/rows/layout.h"

enum {
    SHORTEST_ROW = 8 /* bytes, to try rows without a header */
};

struct byte_run {
    struct lexer start;
    struct prefix prefix;
    uint32_t token_count, digit_count;
    uint16_t separators;
    struct digits digits;
    bool is_hex; /* known once it is read */
};

/* Drops a first token that other punctuation parts from the rest. */
bool edc_extends_run(struct byte_run *run, const struct token *token);

/* The lexer's token extends the run, or starts it if it is empty and the token is a number. */
void edc_add_to_run(struct byte_run *run, const struct lexer *lexer, const struct prefix *prefix);

/* Of one token more than a round number, the first is an offset. */
void edc_drop_offset(struct byte_run *run);

/* 00 01 02 and so on, above the columns. */
bool edc_is_ruler(const struct byte_run *run);

#endif
