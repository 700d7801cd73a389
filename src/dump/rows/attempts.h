/* Rows may take several passes, where only their bytes show how to read them. */
#ifndef EDC_DUMP_ROWS_ATTEMPTS_H
#define EDC_DUMP_ROWS_ATTEMPTS_H

#include "dump/reading/reading.h"
#include "dump/rows/layout.h"

/*
 * Starts, fills and closes the reading, from the lexer's token on. Unless it `wants_any` bytes, it
 * stops after a block that is not like an EDID's first.
 */
void edc_read_rows(struct reading *reading, const struct lexer *lexer, const struct layout *layout,
                   bool wants_any);

#endif
