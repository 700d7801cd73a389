#include "dump/table/row.h"

enum {
    ROW_LOOK_AHEAD = 1024, /* characters */
    ROWS_OF_ONES = 6,      /* the header's */
    ENOUGH_ROWS = 4,       /* of those, since some may be illegible */
    HEADER_LINES = 24,     /* to find them in, with empty lines between */
    HEADER_CELLS = 96,     /* the same, where lines mean nothing */
    MOST_REPEATS = 2,      /* of their addresses; more are of further tables */
};

static bool is_in_layout(const struct table_layout *layout, unsigned column)
{
    for (unsigned i = 0; i < layout->column_count; i++)
        if (layout->columns[i] == column)
            return true;
    return false;
}

static unsigned column_of_ones(const struct cell *cell)
{
    unsigned column = 0;
    while (column < COLUMN_COUNT && cell->values[column] != UINT8_MAX)
        column++;
    return column;
}

/* The layout of a row that gives 0xff for an address of the header; that address, or else 0. */
static int read_row_of_ones(const struct cells *cells, struct table_layout *row)
{
    int address = 0;
    unsigned i = 0;
    for (; i < cells->count && column_of_ones(&cells->at[i]) == COLUMN_COUNT; i++) {
        int number = cells->at[i].hex_address;
        if (number >= 1 && number <= ROWS_OF_ONES && (address == 0 || number == address)) {
            address = number;
            row->address_count += row->address_count < 2;
        }
    }
    for (; i < cells->count; i++) {
        unsigned column = column_of_ones(&cells->at[i]);
        if (column == COLUMN_COUNT)
            break;
        /* Two bytes in one line: rows of a dump. */
        if (is_in_layout(row, column) && column == COLUMN_HEX)
            return 0;
        if (is_in_layout(row, column))
            break;
        row->columns[row->column_count++] = (uint8_t)column;
    }
    row->has_notes = i < cells->count;
    return row->column_count > 0 ? address : 0;
}

static bool has_zero(const struct cells *cells)
{
    for (unsigned i = 0; i < cells->count; i++)
        if (cells->at[i].hex_address == 0)
            return true;
    return false;
}

/* Whether each column of the first row has its zero, and none writes it as 00. */
static bool is_unpadded(const struct cells *first, const struct table_layout *layout)
{
    unsigned zeros = 0;
    for (unsigned i = 0; i < first->count; i++) {
        if (first->at[i].values[COLUMN_HEX] == 0)
            return false;
        zeros += first->at[i].hex_address == 0 || first->at[i].values[COLUMN_BINARY] == 0;
    }
    return zeros >= (unsigned)layout->address_count + layout->column_count;
}

static bool fits_delimiter(struct cursor start, char delimiter, struct table_layout *layout)
{
    struct cursor cursor = start;
    struct cells cells;
    edc_take_cells(&cursor, delimiter, &cells);
    bool has_letters = cells.has_letters;
    unsigned rows = 0;
    unsigned repeats = 0;
    int last_address = 0;

    *layout = (struct table_layout){.delimiter = delimiter};
    for (unsigned i = 0; i < (rows ? HEADER_LINES : TABLE_SPARE_LINES) && rows < ROWS_OF_ONES;
         i++) {
        struct table_layout row = {.delimiter = delimiter};
        edc_take_cells(&cursor, delimiter, &cells);
        int address = read_row_of_ones(&cells, &row);
        /* The first row is the last one with a zero. */
        if (rows == 0 && address == 0 && has_zero(&cells))
            return false;
        repeats += address > 0 && address <= last_address;
        if (repeats > MOST_REPEATS)
            break;
        if (address <= last_address)
            continue;
        last_address = address;
        rows++;
        row.has_notes |= layout->has_notes;
        if (row.column_count + row.address_count >= layout->column_count + layout->address_count)
            *layout = row;
        layout->has_notes = row.has_notes;
    }
    /* Only an address and a value: a dump of one byte a row. */
    if (rows < ENOUGH_ROWS || (!has_letters && layout->column_count + layout->address_count <= 2))
        return false;
    edc_take_cells(&start, delimiter, &cells);
    layout->is_unpadded = is_unpadded(&cells, layout);
    return true;
}

static uint32_t bit_of_delimiter(char c)
{
    return c == '\t' ? 1 : c == '|' ? 2 : c == ';' ? 4 : c == ',' ? 8 : 0;
}

/*
 * Spares most lines the trial of each delimiter: FF, 255 or 11111111 must follow soon, and the
 * delimiter must come before that.
 */
static bool ones_follow(struct cursor cursor, uint32_t *delimiters)
{
    uint32_t first_line = cursor.line;
    char last = 0;
    for (unsigned i = 0; i < ROW_LOOK_AHEAD && cursor.line <= first_line + TABLE_SPARE_LINES; i++) {
        char c = to_lower(take(&cursor));
        if (c == TEXT_END)
            break;
        if (c == last && (c == 'f' || c == '5' || c == '1') && cursor.line > first_line)
            return true;
        *delimiters |= bit_of_delimiter(c);
        last = c;
    }
    return false;
}

bool edc_find_table_layout(const struct cursor *start, struct table_layout *layout)
{
    uint32_t delimiters = 0;
    if (!ones_follow(*start, &delimiters))
        return false;
    for (const char *delimiter = "\t|;,"; *delimiter; delimiter++)
        if (delimiters & bit_of_delimiter(*delimiter) && fits_delimiter(*start, *delimiter, layout))
            return true;
    return fits_delimiter(*start, ' ', layout);
}

static bool has_ones(const struct cells *cells)
{
    for (unsigned i = 0; i < cells->count; i++)
        if (column_of_ones(&cells->at[i]) < COLUMN_COUNT)
            return true;
    return false;
}

bool edc_find_loose_layout(const struct cursor *start, struct table_layout *layout)
{
    struct cursor cursor = *start;
    struct cells cells = {.count = 0};
    struct loose_cell loose;
    bool has_text = false;
    int address = 0;

    *layout = (struct table_layout){.delimiter = ' '};
    for (unsigned i = 0; i < HEADER_CELLS && edc_take_loose_cell(&cursor, &loose); i++) {
        if (loose.cell.hex_address == address + 1 && (address == 0 || has_ones(&cells))) {
            struct table_layout row = {.delimiter = ' ', .is_loose = true};
            if (address == 0 ? !has_zero(&cells) : read_row_of_ones(&cells, &row) != address)
                return false;
            if (row.column_count + row.address_count >=
                layout->column_count + layout->address_count)
                *layout = row;
            /* Only an address and a value: a dump of one byte a row. */
            if (address == ENOUGH_ROWS)
                return has_text || layout->column_count + layout->address_count > 2;
            address++;
            cells.count = 0;
        }
        bool is_text = !loose.cell.is_number && !loose.cell.is_elision;
        has_text |= is_text && loose.has_letters;
        if (cells.count < MOST_CELLS &&
            (!is_text || cells.count == 0 || cells.at[cells.count - 1].is_number))
            cells.at[cells.count++] = loose.cell;
    }
    return false;
}

/* Whether `value` is `seven_bits` with one more digit somewhere. */
static bool lost_a_bit(unsigned value, unsigned seven_bits)
{
    for (unsigned low = 0; low <= INT8_MAX; low = 2 * low + 1)
        if (((value >> 1 & ~low) | (value & low)) == seven_bits)
            return true;
    return false;
}

static void count_votes(struct vote *vote, int seven_bits, unsigned column_count)
{
    unsigned voters = 0;
    unsigned best = 0;
    for (unsigned i = 0; i < COLUMN_COUNT; i++) {
        if (vote->values[i] == NO_VALUE)
            continue;
        unsigned backers = 0;
        for (unsigned j = 0; j < COLUMN_COUNT; j++)
            backers += vote->values[j] == vote->values[i];
        voters++;
        if (backers > best) {
            best = backers;
            vote->value = (uint8_t)vote->values[i];
        }
    }
    if (voters == 0)
        return;
    if (best < voters) {
        vote->trust = best > 1 ? TRUST_LIKELY : TRUST_CONFLICT;
        vote->doubt = DOUBT_COLUMNS;
        return;
    }
    vote->trust = TRUST_FULL;
    if (best == 1 && seven_bits != NO_VALUE && lost_a_bit(vote->value, (unsigned)seven_bits))
        vote->doubt = DOUBT_SEVEN_BITS;
    else if (best == 1 && column_count > 1)
        *vote = doubted(*vote, DOUBT_ONE_COLUMN);
}

int16_t edc_value_in(const struct table_layout *layout, const struct cell *cell, unsigned column)
{
    if (column == COLUMN_HEX && layout->is_unpadded && cell->hex_address < HEX && !cell->is_elision)
        return cell->hex_address;
    return cell->values[column];
}

/* Reads the value columns from cell `*i` on, any of which may be empty, and moves past them. */
static struct vote read_columns(const struct table_layout *layout, const struct cells *cells,
                                unsigned *i)
{
    struct vote vote = no_vote();
    int seven_bits = NO_VALUE;

    for (unsigned n = 0; n < layout->column_count && *i < cells->count; n++) {
        const struct cell *cell = &cells->at[*i];
        unsigned column = layout->columns[n];
        bool is_damaged_binary = column == COLUMN_BINARY && cell->is_number &&
                                 cell->values[COLUMN_DECIMAL] == NO_VALUE &&
                                 cell->values[COLUMN_HEX] == NO_VALUE;
        vote.values[column] = edc_value_in(layout, cell, column);
        if (vote.values[column] == NO_VALUE && !is_damaged_binary)
            continue;
        if (column == COLUMN_BINARY)
            seven_bits = (int)cell->seven_bits;
        ++*i;
    }
    count_votes(&vote, seven_bits, layout->column_count);
    return vote;
}

/* Columns that agree count most, for numbers in a description seldom do. */
static unsigned score_of(const struct vote *vote)
{
    unsigned score = 0;
    for (unsigned i = 0; i < COLUMN_COUNT; i++)
        if (vote->values[i] != NO_VALUE)
            score += vote->values[i] == vote->value ? COLUMN_COUNT : 2;
    return score;
}

struct vote edc_find_value(const struct table_layout *layout, const struct cells *cells,
                           unsigned first)
{
    struct vote best = no_vote();
    bool has_rival = false;

    for (unsigned start = first; start < cells->count; start++) {
        unsigned end = start;
        struct vote vote = read_columns(layout, cells, &end);
        if (vote.trust == TRUST_NONE || score_of(&vote) < score_of(&best))
            continue;
        bool is_tie = score_of(&vote) == score_of(&best);
        bool is_last = !layout->has_notes && end == cells->count;
        has_rival = is_tie && (has_rival || vote.value != best.value) && !is_last;
        if (!is_tie || is_last)
            best = vote;
    }
    return has_rival ? doubted(best, DOUBT_OTHER_CELLS) : best;
}
