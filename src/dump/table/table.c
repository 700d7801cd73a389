/*
 * A datasheet's table of the EDID, one address a row. Character recognition may have garbled any
 * cell, so a byte counts only if its columns agree or the block's checksum confirms it.
 */
#include "base/base.h"
#include "dump/table/row.h"

enum {
    ADDRESS_CELLS = 4,   /* the address is among a row's first cells */
    TABLE_PATIENCE = 80, /* lines without a row: a page's foot and head */
    NEAR = 16,           /* addresses */
};

enum address_radix {
    RADIX_OPEN,
    RADIX_HEX,
    RADIX_DECIMAL
};

struct row {
    struct vote vote;
    uint32_t address, line;
    bool is_paired;   /* both address columns give it */
    bool is_disputed; /* the other address column gives another */
};

struct entry {
    struct vote vote;
    uint16_t line; /* from the block's first */
};

struct table {
    struct table_layout layout;
    struct cursor cursor; /* at the next line */
    struct cursor end;    /* of the last row */
    uint32_t due;         /* the address that should come next */
    uint32_t origin;      /* of a block whose addresses start again at 0 */
    uint8_t radix;        /* enum address_radix, of a single address column */
    struct vote filler;   /* for rows that were left out; TRUST_NONE if none were */
    struct vote last_vote;

    uint32_t block_start, block_line;
    struct entry entries[EDC_BLOCK_SIZE];
};

/* Two cells that give one address in decimal and in hex. */
static int paired_address(const struct cell *left, const struct cell *right)
{
    if (left->decimal_address == right->hex_address && right->hex_address != NO_VALUE)
        return right->hex_address;
    return left->hex_address == right->decimal_address ? left->hex_address : NO_VALUE;
}

static bool gives_due_address(struct table *table, const struct cell *cell)
{
    int due = (int)(table->due - table->origin);
    bool is_hex = cell->hex_address == due && table->radix != RADIX_DECIMAL;
    bool is_decimal = cell->decimal_address == due && table->radix != RADIX_HEX;
    if (table->layout.address_count == 1 && is_hex != is_decimal)
        table->radix = is_hex ? RADIX_HEX : RADIX_DECIMAL;
    return is_hex || is_decimal;
}

/* The address, and through `next` the cell after it; NO_VALUE if the line has none. */
static int find_address(struct table *table, const struct cells *cells, struct row *row,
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
            return (int)(table->due - table->origin);
    }
    *next = first + 1;
    if (is_paired || count == 0)
        return NO_VALUE;
    return table->radix == RADIX_DECIMAL ? cells->at[first].decimal_address
                                         : cells->at[first].hex_address;
}

static void start_elision(struct table *table, struct vote vote)
{
    table->filler = doubted(vote.trust == TRUST_NONE ? table->last_vote : vote, DOUBT_LEFT_OUT);
    table->filler.doubt = DOUBT_LEFT_OUT;
}

/* A row out of turn needs columns that agree, or any page number would be one. */
static bool is_in_reach(const struct table *table, const struct row *row)
{
    uint32_t block_end = table->block_start + EDC_BLOCK_SIZE;
    if (row->address == table->due)
        return row->vote.trust != TRUST_NONE || row->is_paired;
    bool is_backed = row->vote.trust == TRUST_FULL ||
                     (row->is_paired && distance(row->address, table->due) < NEAR);
    if (!is_backed || row->address < table->block_start)
        return false;
    return row->address < block_end ||
           (row->address < block_end + NEAR && table->due + NEAR > block_end);
}

enum line_kind {
    LINE_OTHER,
    LINE_ROW,
    LINE_NEXT_TABLE
};

static enum line_kind take_line(struct table *table, struct row *row)
{
    struct cursor start = table->cursor;
    struct cells cells;
    unsigned next;
    edc_take_cells(&table->cursor, table->layout.delimiter, &cells);
    if (cells.count == 0)
        return LINE_OTHER;
    if (cells.at[0].is_elision && !cells.at[0].is_number) {
        start_elision(table, edc_find_value(&table->layout, &cells, 1));
        return LINE_OTHER;
    }

    int address = find_address(table, &cells, row, &next);
    if (address == NO_VALUE)
        return LINE_OTHER;
    row->vote = edc_find_value(&table->layout, &cells, next);
    if (row->is_disputed)
        row->vote = doubted(row->vote, DOUBT_ADDRESS);
    if (address == 0 && table->due > 0) {
        struct table_layout other;
        if (edc_find_table_layout(&start, &other))
            return LINE_NEXT_TABLE;
        if (table->due % EDC_BLOCK_SIZE == 0 && row->vote.trust == TRUST_FULL && row->vote.value)
            table->origin = table->due;
    }
    row->address = table->origin + (uint32_t)address;
    row->line = start.line;
    if (!is_in_reach(table, row))
        return LINE_OTHER;
    if (cells.at[next - 1].is_elision)
        start_elision(table, row->vote);
    return LINE_ROW;
}

static void put(struct table *table, uint32_t address, struct vote vote, uint32_t line)
{
    struct entry *entry = &table->entries[address - table->block_start];
    bool is_disputed = entry->vote.trust == vote.trust && vote.trust != TRUST_NONE &&
                       entry->vote.value != vote.value;
    if (is_disputed) {
        entry->vote.trust = TRUST_CONFLICT;
        entry->vote.doubt = DOUBT_OTHER_ROW;
    } else if (vote.trust >= entry->vote.trust) {
        entry->vote = vote;
        entry->line = (uint16_t)min_u32(line - table->block_line, UINT16_MAX);
    }
}

static void add_table_row(struct table *table, const struct row *row)
{
    if (row->address > table->due && table->filler.trust != TRUST_NONE) {
        for (uint32_t address = table->due; address < row->address; address++)
            put(table, address, table->filler, table->end.line);
        table->filler.trust = TRUST_NONE;
    }
    put(table, row->address, row->vote, row->line);
    table->due = row->address + 1;
    table->last_vote = row->vote;
    table->end = table->cursor;
}

/* Returns whether the block has any row. */
static bool take_block(struct table *table, uint32_t start)
{
    uint32_t end = start + EDC_BLOCK_SIZE;
    bool has_rows = false;

    table->block_start = start;
    table->block_line = table->end.line;
    table->due = start;
    table->filler.trust = TRUST_NONE;
    for (unsigned i = 0; i < EDC_BLOCK_SIZE; i++)
        table->entries[i] = (struct entry){.vote.values = {NO_VALUE, NO_VALUE, NO_VALUE}};

    while (table->due < end && table->cursor.line - table->end.line < TABLE_PATIENCE &&
           peek(&table->cursor) != TEXT_END) {
        struct row row = {0};
        enum line_kind kind = take_line(table, &row);
        if (kind == LINE_NEXT_TABLE || (kind == LINE_ROW && row.address >= end))
            break;
        if (kind == LINE_ROW) {
            add_table_row(table, &row);
            has_rows = true;
        }
    }
    table->cursor = table->end;
    return has_rows;
}

/* The last suspects, if nothing else explains a wrong checksum. Returns whether there are any. */
static bool doubt_half_backed(struct table *table)
{
    bool has_any = false;
    for (unsigned i = 0; i < EDC_BLOCK_SIZE; i++) {
        struct vote *vote = &table->entries[i].vote;
        if (vote->doubt == DOUBT_SEVEN_BITS) {
            *vote = doubted(*vote, DOUBT_SEVEN_BITS);
            has_any = true;
        }
    }
    return has_any;
}

/*
 * The checksum may confirm likely values, or pick a column where only one address is in doubt.
 * With more freedom than that, wrong bytes could add up too.
 */
static bool settle_block(struct table *table)
{
    struct vote *conflict = NULL;
    unsigned doubts = 0;
    uint8_t sum = 0;

    for (unsigned i = 0; i < EDC_BLOCK_SIZE; i++) {
        struct vote *vote = &table->entries[i].vote;
        if (vote->trust == TRUST_NONE)
            return false;
        if (vote->trust == TRUST_CONFLICT)
            conflict = vote;
        if (vote->trust != TRUST_FULL)
            doubts++;
        sum = (uint8_t)(sum + vote->value);
    }
    if (!conflict)
        return sum == 0 || (doubts == 0 && !doubt_half_backed(table));

    conflict->value = (uint8_t)(conflict->value - sum);
    for (unsigned column = 0; column < COLUMN_COUNT && doubts == 1; column++)
        if (conflict->values[column] == conflict->value)
            return true;
    return false;
}

static void list_block(const struct table *table, unsettled_fn *callback, void *context)
{
    uint32_t line = table->block_line;
    for (unsigned i = 0; i < EDC_BLOCK_SIZE; i++) {
        const struct entry *entry = &table->entries[i];
        /* A missing row is named with the line of the one before. */
        if (entry->line > 0)
            line = table->block_line + entry->line;
        if (entry->vote.trust == TRUST_FULL)
            continue;
        struct unsettled unsettled = {
            .address = table->block_start + i, .line = line, .doubt = entry->vote.doubt};
        memcpy(unsettled.values, entry->vote.values, sizeof unsettled.values);
        callback(&unsettled, context);
    }
}

/* `reading` may be NULL. */
static bool read_table(const struct cursor *start, struct reading *reading, unsettled_fn *callback,
                       void *context)
{
    struct table table = {.cursor = *start, .end = *start};
    if (!edc_find_table_layout(start, &table.layout))
        return false;
    if (reading)
        edc_reading_start(reading, start->line);

    unsigned last_block = 0;
    for (unsigned block = 0; block <= last_block; block++) {
        if (!take_block(&table, block * EDC_BLOCK_SIZE))
            break;
        if (block == 0)
            last_block = table.entries[PLACE_OFFSET(BASE_EXTENSION_COUNT)].vote.value;
        if (!settle_block(&table))
            list_block(&table, callback, context);
        for (unsigned i = 0; reading && i < EDC_BLOCK_SIZE; i++)
            edc_reading_add(reading, table.entries[i].vote.value, place_of(&table.end),
                            BOND_IN_ROW);
    }
    if (reading)
        edc_reading_close(reading, place_of(&table.end));
    return table.end.at > start->at;
}

static void note_first(const struct unsettled *unsettled, void *context)
{
    struct gap *first = context;
    if (first->line == 0)
        *first = (struct gap){GAP_NONE, unsettled->line, unsettled->address};
}

bool edc_read_table(struct reading *reading, const struct cursor *start)
{
    struct gap first = {0};
    if (!read_table(start, reading, note_first, &first))
        return false;
    if (first.line > 0) {
        reading->problem = EDC_DUMP_UNSETTLED;
        reading->gap = first;
    }
    return true;
}

void edc_list_unsettled(const struct cursor *start, unsettled_fn *callback, void *context)
{
    read_table(start, NULL, callback, context);
}
