/*
 * A run is a stretch of tokens in the first row's notation and punctuation; it is a row if it
 * stands where rows stand. All else is prefix, gutter or some other line.
 */
#ifndef EDC_DUMP_ROWS_IS_ROW_H
#define EDC_DUMP_ROWS_IS_ROW_H

#include "dump/rows/pass.h"

/* Whether the token goes on with a run of `size` bytes. */
bool edc_run_continues(const struct rows *rows, const struct token *token, uint32_t size);

/* Whether a row starts at the token, which fits the notation. */
bool edc_is_row(struct rows *rows, bool starts_run);

#endif
