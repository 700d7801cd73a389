/* Rows may take several passes, where only their bytes show how to read them. */
#ifndef EDC_DUMP_ROWS_ATTEMPTS_H
#define EDC_DUMP_ROWS_ATTEMPTS_H

#include "dump/reading/reading.h"
#include "dump/rows/layout.h"

/* Starts, fills and closes the reading, from the lexer's token on. */
void edc_read_rows(struct reading *reading, const struct lexer *lexer, const struct layout *layout);

#endif
