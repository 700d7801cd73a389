/* One pass over rows of numbers. */
#ifndef EDC_DUMP_ROWS_ROWS_H
#define EDC_DUMP_ROWS_ROWS_H

#include "dump/rows/pass.h"

/* What an attempt has seen of the rows. */
struct rows_seen {
    uint32_t first_width, widest; /* in bytes */
    bool has_ruler;
};

/* Starts, fills and closes the reading. */
struct rows_seen edc_attempt_rows(struct reading *reading, const struct lexer *lexer,
                                  const struct layout *layout, struct attempt attempt);

#endif
