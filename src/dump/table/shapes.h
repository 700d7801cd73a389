/*
 * The shapes in which a table's text comes. Each reader fills the block that was started, moves the
 * table's mark past it, and returns whether it found any row.
 */
#ifndef EDC_DUMP_TABLE_SHAPES_H
#define EDC_DUMP_TABLE_SHAPES_H

#include "dump/table/block.h"

enum {
    COLUMN_PATIENCE = 8192 /* cells of other columns, with their descriptions */
};

bool edc_take_block_by_lines(struct table *table);
bool edc_take_block_by_cells(struct table *table);
bool edc_take_block_by_strips(struct table *table);

/* Needs a binary column and a second one. False unless the block is whole and adds up. */
bool edc_take_block_by_order(struct table *table, unsigned second_column);

/* The values of one column, picked out from among the other columns. */
struct column_stream {
    struct cursor cursor;
    uint32_t index;              /* the address of its next value */
    int32_t last_addresses[2];   /* of the address columns that it passed, in hex and in decimal */
    uint32_t gap_start, gap_end; /* addresses for which one value stands */
    uint8_t column;              /* enum column */
    uint8_t spacing;             /* lines from one cell of a column to the next */
    uint8_t run;                 /* what the cell before was */
    bool has_passed_addresses;
};

struct column_streams {
    struct column_stream at[2];
    uint8_t count;
    uint32_t agreements;
};

/* False unless the header's bytes, one a line, come first at `start`. */
bool edc_find_column_streams(const struct cursor *start, struct column_streams *streams,
                             struct table_layout *layout);
bool edc_take_block_by_columns(struct table *table, struct column_streams *streams);

/* After its first block: whether this is a table, and not a dump of one byte a line. */
bool edc_streams_are_table(const struct column_streams *streams);

#endif
