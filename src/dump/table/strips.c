/* A table in strips side by side, so that a line has two or more rows. Its addresses are in hex. */
#include "dump/table/shapes.h"

enum {
    RECENT_ROWS = 8,
    NEAR_LINES = 4,     /* in which a strip's next row follows */
    SHORTEST_STRIP = 4, /* rows */
};

struct strips {
    int32_t recent[RECENT_ROWS]; /* addresses, each of which the next row of its strip follows */
    unsigned row_count;
};

static int32_t strip_address(const struct table *table, const struct cells *cells, unsigned i)
{
    if (table->layout.address_count == 1)
        return cells->at[i].hex_address;
    return i + 1 < cells->count ? paired_address(&cells->at[i], &cells->at[i + 1]) : NO_VALUE;
}

/* Whether one of the next lines has the address after this one, with a cell after it. */
static bool is_continued(const struct table *table, struct cursor cursor, int32_t address)
{
    struct loose_cell loose;
    uint32_t last_line = cursor.line + NEAR_LINES;
    for (unsigned i = 0; i < NEAR_LINES * MOST_CELLS && edc_take_loose_cell(&cursor, &loose) &&
                         cursor.line < last_line;
         i++)
        if (loose.cell.hex_address == address + 1 &&
            (!loose.ends_line || table->layout.address_count == 2))
            return true;
    return false;
}

static bool starts_row(const struct table *table, const struct strips *strips, int32_t address,
                       int32_t left, const struct cursor *next_line)
{
    if (address == NO_VALUE || (left != NO_VALUE && address < left + SHORTEST_STRIP))
        return false;
    for (unsigned i = 0; i < min_u32(strips->row_count, RECENT_ROWS); i++)
        if (strips->recent[i] + 1 == address)
            return true;
    return is_continued(table, *next_line, address);
}

/* The value is the row's last cell, or the last that its columns agree on. */
static struct vote strip_value(const struct table *table, struct cells *cells, unsigned first,
                               unsigned end)
{
    struct table_layout layout = table->layout;
    unsigned count = cells->count;
    layout.has_notes = layout.column_count > 1;
    cells->count = end;
    struct vote vote = edc_find_value(&layout, cells, first);
    cells->count = count;
    if (layout.column_count == 1 && !cells->at[end - 1].is_number)
        vote = doubted(vote, DOUBT_OTHER_CELLS);
    return vote;
}

/* The first cell from `i` on that starts a row to the right of `left`, or else the cells' count. */
static unsigned find_strip(const struct table *table, const struct strips *strips,
                           struct cells *cells, unsigned first, int32_t left,
                           const struct cursor *next_line)
{
    unsigned i = first + 1;
    while (i + 1 < cells->count &&
           !(starts_row(table, strips, strip_address(table, cells, i), left, next_line) &&
             strip_value(table, cells, first, i).trust >= TRUST_LIKELY))
        i++;
    return i + 1 < cells->count ? i : cells->count;
}

bool edc_take_block_by_strips(struct table *table)
{
    struct strips strips = {.row_count = 0};
    struct cursor cursor = table->mark.resume;
    uint32_t last_line = cursor.line;
    bool has_strips = false;
    bool has_next_block = false;

    while (cursor.line - last_line < TABLE_PATIENCE && peek(&cursor) != TEXT_END &&
           edc_count_trusted_less(table, TRUST_CONFLICT) > 0) {
        struct cursor start = cursor;
        struct cells cells;
        edc_take_cells(&cursor, table->layout.delimiter, &cells);
        unsigned at = cells.count > 1 && !cells.at[0].is_number;
        if (at + 1 >= cells.count ||
            !starts_row(table, &strips, strip_address(table, &cells, at), NO_VALUE, &cursor))
            continue;
        struct table_layout next_table;
        if (strips.row_count > 0 && strip_address(table, &cells, at) == 0 &&
            edc_find_table_layout(&start, &next_table))
            break;
        while (at < cells.count) {
            int32_t address = strip_address(table, &cells, at);
            unsigned first = at + table->layout.address_count;
            at = find_strip(table, &strips, &cells, first, address, &cursor);
            has_strips |= at < cells.count;
            strips.recent[strips.row_count++ % RECENT_ROWS] = address;

            if (address >= (int32_t)end_of_block(table) && !has_next_block)
                table->mark.resume = start;
            has_next_block |= address >= (int32_t)end_of_block(table);
            if (address < (int32_t)table->block_start || address >= (int32_t)end_of_block(table) ||
                table->entries[address - table->block_start].vote.trust == TRUST_FULL)
                continue;
            edc_put_vote(table, (uint32_t)address, strip_value(table, &cells, first, at),
                         start.line);
            table->mark.end = cursor;
            last_line = cursor.line;
        }
    }
    if (!has_next_block)
        table->mark.resume = table->mark.end;
    return has_strips;
}
