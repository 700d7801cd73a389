/*
 * A datasheet's table of the EDID, one address a row. Character recognition may have garbled any
 * cell, so a byte counts only if its columns agree or the block's checksum confirms it.
 */
#include "dump/table/table.h"

#include "base/base.h"
#include "dump/table/shapes.h"

/* Those of rows are tried in this order, for each block. */
enum table_shape {
    SHAPE_LINES,
    SHAPE_CELLS,
    SHAPE_STRIPS,
    SHAPE_COLUMNS,
};

struct table_reader {
    struct table table;
    struct column_streams streams;
    uint8_t first_shape; /* enum table_shape, as the header shows it */
};

static bool take_block_as(struct table *table, uint32_t start, unsigned shape)
{
    edc_start_table_block(table, start);
    if (shape == SHAPE_LINES)
        return edc_take_block_by_lines(table);
    return shape == SHAPE_CELLS ? edc_take_block_by_cells(table) : edc_take_block_by_strips(table);
}

/* What speaks against a shape: rows that it misses, then a wrong checksum. */
static unsigned count_faults(const struct table *table)
{
    return edc_count_trusted_less(table, TRUST_CONFLICT) * 2 + !edc_table_block_adds_up(table);
}

/* Another shape can find rows that one missed, but is no better at reading a cell. */
static bool may_be_other_shape(const struct table *table)
{
    return edc_count_trusted_less(table, TRUST_CONFLICT) > 0 ||
           (!edc_table_block_adds_up(table) &&
            (table->layout.column_count == 1 || edc_count_trusted_less(table, TRUST_FULL) > 0));
}

static bool take_block_of_rows(struct table_reader *reader, uint32_t start)
{
    struct table *table = &reader->table;
    const struct table_mark mark = table->mark;
    unsigned best = SHAPE_COLUMNS;
    unsigned fewest = UINT32_MAX;
    unsigned most_doubts = EDC_BLOCK_SIZE; /* a later shape that fails must not blame more rows */
    unsigned last = reader->first_shape == SHAPE_LINES ? SHAPE_STRIPS : SHAPE_CELLS;
    for (unsigned shape = reader->first_shape; shape <= last; shape++) {
        bool has_rows = take_block_as(table, start, shape);
        unsigned doubts = edc_count_trusted_less(table, TRUST_FULL);
        if (has_rows && count_faults(table) < fewest &&
            (doubts <= most_doubts || count_faults(table) == 0)) {
            if (!may_be_other_shape(table))
                return true;
            fewest = count_faults(table);
            most_doubts = doubts;
            best = shape;
        }
        table->mark = mark;
        /* Where no line is a row, the table has ended. */
        if (!has_rows && shape == reader->first_shape && start > 0)
            break;
    }
    return best != SHAPE_COLUMNS && take_block_as(table, start, best);
}

/* The column that can back a binary one, or COLUMN_COUNT if the table lacks either. */
static unsigned second_to_binary(const struct table_layout *layout)
{
    unsigned second = COLUMN_COUNT;
    bool has_binary = false;
    for (unsigned i = layout->column_count; i-- > 0;) {
        has_binary |= layout->columns[i] == COLUMN_BINARY;
        second = layout->columns[i] == COLUMN_BINARY ? second : layout->columns[i];
    }
    return has_binary ? second : COLUMN_COUNT;
}

static bool take_block_in_shape(struct table_reader *reader, uint32_t start)
{
    if (reader->first_shape != SHAPE_COLUMNS)
        return take_block_of_rows(reader, start);
    edc_start_table_block(&reader->table, start);
    return edc_take_block_by_columns(&reader->table, &reader->streams);
}

/* Returns whether the block has any row. The order of the values alone is the last resort. */
static bool take_table_block(struct table_reader *reader, uint32_t start)
{
    struct table *table = &reader->table;
    const struct table_mark mark = table->mark;
    const struct column_streams streams = reader->streams;
    bool has_rows = take_block_in_shape(reader, start);
    unsigned second = second_to_binary(&table->layout);
    if (reader->first_shape == SHAPE_LINES || second == COLUMN_COUNT ||
        (edc_count_trusted_less(table, TRUST_LIKELY) == 0 && edc_table_block_adds_up(table)))
        return has_rows;

    table->mark = mark;
    edc_start_table_block(table, start);
    if (edc_take_block_by_order(table, second)) {
        reader->streams.agreements += EDC_BLOCK_SIZE;
        return true;
    }
    table->mark = mark;
    reader->streams = streams;
    return take_block_in_shape(reader, start);
}

static bool open_table(struct table_reader *reader, const struct cursor *start,
                       enum table_start kind)
{
    struct table *table = &reader->table;
    table->mark = (struct table_mark){.end = *start, .resume = *start};
    table->last_vote = no_vote();
    reader->streams = (struct column_streams){.count = 0};
    if (edc_find_table_layout(start, &table->layout))
        reader->first_shape = SHAPE_LINES;
    else if (kind == TABLE_AT_CELL &&
             edc_find_column_streams(start, &reader->streams, &table->layout))
        reader->first_shape = SHAPE_COLUMNS;
    else if (kind == TABLE_AT_CELL && edc_find_loose_layout(start, &table->layout))
        reader->first_shape = SHAPE_CELLS;
    else
        return false;
    return take_table_block(reader, 0) &&
           (reader->first_shape != SHAPE_COLUMNS || edc_streams_are_table(&reader->streams));
}

/* `reading` may be NULL. */
static bool read_table(const struct cursor *start, enum table_start kind, struct reading *reading,
                       unsettled_fn *callback, void *context)
{
    struct table_reader reader;
    struct table *table = &reader.table;
    if (!open_table(&reader, start, kind))
        return false;
    if (reading)
        edc_reading_start(reading, start->line);

    unsigned block = 0;
    unsigned last_block = 0;
    do {
        if (!edc_settle_table_block(table))
            edc_list_table_block(table, callback, context);
        if (block == 0)
            last_block = table->entries[PLACE_OFFSET(BASE_EXTENSION_COUNT)].vote.value;
        for (unsigned i = 0; reading && i < EDC_BLOCK_SIZE; i++)
            edc_reading_add(reading, table->entries[i].vote.value, place_of(&table->mark.end),
                            BOND_IN_ROW);
    } while (++block <= last_block && take_table_block(&reader, block * EDC_BLOCK_SIZE));
    if (reading)
        edc_reading_close(reading, place_of(&table->mark.end));
    return true;
}

static void note_first(const struct unsettled *unsettled, void *context)
{
    struct gap *first = context;
    if (first->line == 0)
        *first = (struct gap){GAP_NONE, unsettled->line, unsettled->address};
}

bool edc_read_table(struct reading *reading, const struct cursor *start, enum table_start kind)
{
    struct gap first = {0};
    if (!read_table(start, kind, reading, note_first, &first))
        return false;
    if (first.line > 0) {
        reading->problem = EDC_DUMP_UNSETTLED;
        reading->gap = first;
    }
    return true;
}

void edc_list_unsettled(const struct cursor *start, unsettled_fn *callback, void *context)
{
    read_table(start, TABLE_AT_CELL, NULL, callback, context);
}
