/* Notices a table's first rows among a text's tokens, however they are broken into lines. */
#ifndef EDC_DUMP_TABLE_WATCH_H
#define EDC_DUMP_TABLE_WATCH_H

#include "dump/text/token.h"

/* Start with all zero. */
struct table_watch {
    struct cursor start; /* of the first row, as far as is known */
    uint8_t step;        /* how many of the numbers 0 0 1 ff 2 ff 3 ff were seen */
    uint8_t patience;    /* tokens that may come before the next of them */
};

bool edc_watch_table_token(struct table_watch *watch, const struct lexer *lexer);

/* Takes each token. True at the one that shows that a table may begin at `start`. */
static inline bool watch_for_table(struct table_watch *watch, const struct lexer *lexer)
{
    return (watch->step > 0 || is_zero(&lexer->token)) && edc_watch_table_token(watch, lexer);
}

#endif
