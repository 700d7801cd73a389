/* One pass over rows of numbers. */
#ifndef EDC_DUMP_ROWS_ROWS_H
#define EDC_DUMP_ROWS_ROWS_H

#include "dump/reading/reading.h"
#include "dump/rows/layout.h"

struct attempt {
    bool is_strict;     /* a short row is noise, unless it ends a block */
    bool has_no_ruler;  /* a row that counts from zero holds bytes */
    uint32_t fold;      /* the width of rows that stand in one line, each after its offset; or 0 */
    uint32_t limit;     /* the bytes that are wanted; 0 for all */
    uint32_t lost;      /* bytes before the first row */
    uint32_t lost_line; /* where they belong */
};

/* What an attempt has seen of the rows. */
struct rows_seen {
    uint32_t first_width, widest; /* in bytes */
    bool has_ruler;
};

/* Starts, fills and closes the reading. */
struct rows_seen edc_attempt_rows(struct reading *reading, const struct lexer *lexer,
                                  const struct layout *layout, struct attempt attempt);

#endif
