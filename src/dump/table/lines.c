/* A table with one row a line. */
#include "dump/table/shapes.h"

enum {
    ADDRESS_CELLS = 4 /* the address is among a row's first cells */
};

struct table_row {
    struct vote vote;
    uint32_t address;
    bool is_paired;   /* both address columns give it */
    bool is_disputed; /* the other address column gives another */
};

static bool gives_due_address(struct table *table, const struct cell *cell)
{
    int due = (int)(table->due - table->mark.origin);
    bool is_hex = cell->hex_address == due && table->mark.radix != RADIX_DECIMAL;
    bool is_decimal = cell->decimal_address == due && table->mark.radix != RADIX_HEX;
    if (table->layout.address_count == 1 && is_hex != is_decimal)
        table->mark.radix = is_hex ? RADIX_HEX : RADIX_DECIMAL;
    return is_hex || is_decimal;
}

/* The address, and through `next` the cell after it; NO_VALUE if the line has none. */
static int find_address(struct table *table, const struct cells *cells, struct table_row *row,
                        unsigned *next)
{
    unsigned count = min_u32(cells->count, ADDRESS_CELLS);
    bool is_paired = table->layout.address_count == 2;

    for (unsigned i = 0; is_paired && i + 1 < count; i++) {
        int address = paired_address(&cells->at[i], &cells->at[i + 1]);
        *next = i + 2;
        row->is_paired = address != NO_VALUE;
        if (row->is_paired)
            return address;
        /* What follows a description is a value. */
        if (cells->at[i].is_number && !cells->at[i + 1].is_number)
            break;
    }
    unsigned first = count > 1 && !cells->at[0].is_number;
    for (unsigned i = first; i < count && i <= first + is_paired && cells->at[i].is_number; i++) {
        *next = i + 1;
        row->is_disputed = is_paired && first + 2 < cells->count && cells->at[first + 1].is_number;
        if (gives_due_address(table, &cells->at[i]))
            return (int)(table->due - table->mark.origin);
    }
    *next = first + 1;
    if (is_paired || count == 0)
        return NO_VALUE;
    return table->mark.radix == RADIX_DECIMAL ? cells->at[first].decimal_address
                                              : cells->at[first].hex_address;
}

/* A row out of turn needs columns that agree, or any page number would be one. */
static bool is_in_reach(const struct table *table, const struct table_row *row)
{
    uint32_t block_end = end_of_block(table);
    if (row->address == table->due)
        return row->vote.trust != TRUST_NONE || row->is_paired;
    bool is_backed = row->vote.trust == TRUST_FULL ||
                     (row->is_paired && distance(row->address, table->due) < NEAR_ADDRESSES);
    if (!is_backed || row->address < table->block_start)
        return false;
    return row->address < block_end ||
           (row->address < block_end + NEAR_ADDRESSES && table->due + NEAR_ADDRESSES > block_end);
}

enum line_kind {
    LINE_OTHER,
    LINE_ROW,
    LINE_NEXT_TABLE
};

static enum line_kind read_table_line(struct table *table, const struct cursor *start,
                                      const struct cells *cells, struct table_row *row)
{
    unsigned next;
    if (cells->at[0].is_elision && !cells->at[0].is_number) {
        edc_start_elision(table, edc_find_value(&table->layout, cells, 1));
        return LINE_OTHER;
    }

    int address = find_address(table, cells, row, &next);
    if (address == NO_VALUE)
        return LINE_OTHER;
    row->vote = edc_find_value(&table->layout, cells, next);
    if (row->is_disputed)
        row->vote = doubted(row->vote, DOUBT_ADDRESS);
    if (address == 0 && table->due > 0) {
        struct table_layout other;
        if (edc_find_table_layout(start, &other))
            return LINE_NEXT_TABLE;
        if (table->due % EDC_BLOCK_SIZE == 0 && row->vote.trust == TRUST_FULL && row->vote.value)
            table->mark.origin = table->due;
    }
    row->address = table->mark.origin + (uint32_t)address;
    if (!is_in_reach(table, row))
        return LINE_OTHER;
    if (cells->at[next - 1].is_elision)
        edc_start_elision(table, row->vote);
    return LINE_ROW;
}

/* With one column, the number that ends a wrapped row's first line would pass for its value. */
static bool may_end_last_row(const struct table_layout *layout, const struct cells *cells)
{
    return layout->column_count == 1 &&
           cells->at[cells->count - 1].values[layout->columns[0]] != NO_VALUE;
}

bool edc_take_block_by_lines(struct table *table)
{
    struct cursor cursor = table->mark.resume;
    uint32_t last_line = cursor.line;
    bool has_rows = false;

    while (table->due < end_of_block(table) && cursor.line - last_line < TABLE_PATIENCE &&
           peek(&cursor) != TEXT_END) {
        struct table_row row = {0};
        struct cursor start = cursor;
        struct cells cells;
        edc_take_cells(&cursor, table->layout.delimiter, &cells);
        if (cells.count == 0)
            continue;
        enum line_kind kind = read_table_line(table, &start, &cells, &row);
        if (kind == LINE_NEXT_TABLE || (kind == LINE_ROW && row.address >= end_of_block(table)))
            break;
        if (kind == LINE_ROW) {
            edc_put_next_vote(table, row.address, row.vote, start.line);
            table->mark.end = table->mark.resume = cursor;
            last_line = cursor.line;
            has_rows = true;
        } else if (start.line == last_line && may_end_last_row(&table->layout, &cells)) {
            edc_suspect_last_row(table);
        }
    }
    return has_rows;
}
