/* The reader of a datasheet's table. */
#ifndef EDC_DUMP_TABLE_TABLE_H
#define EDC_DUMP_TABLE_TABLE_H

#include "dump/reading/reading.h"
#include "dump/table/doubt.h"

enum table_start {
    TABLE_AT_LINE, /* a whole line, which must be the first row */
    TABLE_AT_CELL, /* the first address, or the first value of a column */
};

/* False, with the reading left alone, if no table starts at `start`. */
bool edc_read_table(struct reading *reading, const struct cursor *start, enum table_start kind);

/* Reads the table at `start` again, for its unsettled addresses. */
void edc_list_unsettled(const struct cursor *start, unsettled_fn *callback, void *context);

#endif
