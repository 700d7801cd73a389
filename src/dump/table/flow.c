/*
 * A table whose rows keep their order but not their lines: wrapped, one cell a line, or all in one
 * line. A row is an address, and the first cells after it that give one value in every column.
 */
#include "dump/table/shapes.h"

enum {
    FLOW_PATIENCE = 600, /* cells without a row */
    HEADER_ONES = 3,     /* values of 0xff that are of no row, and so of the next table */
};

/* The cells at one place, read in both ways. */
struct flow_step {
    struct loose_cell first;
    struct cursor after_first, after_address, after_value;
    struct vote vote; /* TRUST_NONE unless a whole value starts here */
    int pair;         /* the address that this cell and the next give together, or NO_VALUE */
};

/* An address that was found. */
struct flow_row {
    struct cursor after;
    uint32_t address;
    bool is_found;
    bool is_range;
};

static bool look_at(const struct table *table, struct cursor cursor, struct flow_step *step)
{
    const struct table_layout *layout = &table->layout;
    if (!edc_take_loose_cell(&cursor, &step->first))
        return false;
    step->after_first = step->after_address = step->after_value = cursor;
    step->vote = no_vote();
    step->pair = NO_VALUE;
    if (!step->first.cell.is_number)
        return true;

    struct loose_cell next;
    if (layout->address_count == 2 && edc_take_loose_cell(&cursor, &next)) {
        step->pair = paired_address(&step->first.cell, &next.cell);
        step->after_address = step->pair == NO_VALUE ? step->after_first : cursor;
    }

    struct vote vote = no_vote();
    int16_t value = edc_value_in(layout, &step->first.cell, layout->columns[0]);
    vote.values[layout->columns[0]] = value;
    for (unsigned i = 1; i < layout->column_count && value != NO_VALUE; i++) {
        if (!edc_take_loose_cell(&step->after_value, &next) ||
            edc_value_in(layout, &next.cell, layout->columns[i]) != value)
            return true;
        vote.values[layout->columns[i]] = value;
    }
    vote.value = (uint8_t)value;
    vote.trust = value == NO_VALUE ? TRUST_NONE : TRUST_FULL;
    step->vote = vote;
    return true;
}

/* The address that a step gives, counted from the table's start, or else NO_VALUE. */
static int32_t address_at(const struct table *table, const struct flow_step *step)
{
    const struct cell *cell = &step->first.cell;
    int32_t address = step->pair;
    if (table->layout.address_count == 1) {
        /* Cells that agree are a value, unless that is the one after this cell. */
        struct flow_step next;
        bool is_value =
            step->vote.trust == TRUST_FULL && table->layout.column_count > 1 &&
            !(look_at(table, step->after_first, &next) && next.vote.trust == TRUST_FULL);
        address = table->mark.radix == RADIX_DECIMAL ? cell->decimal_address : cell->hex_address;
        address = is_value ? NO_VALUE : address;
    }
    return address == NO_VALUE ? NO_VALUE : (int32_t)table->mark.origin + address;
}

/* The tenth row shows the radix, and a block's first whether its addresses start again. */
static bool is_due(struct table *table, const struct flow_step *step, uint32_t due)
{
    struct table_mark *mark = &table->mark;
    if (mark->radix == RADIX_OPEN && due == DECIMAL && table->layout.address_count == 1) {
        if (address_at(table, step) == HEX && (step->first.starts_line || table->layout.is_loose))
            mark->radix = RADIX_DECIMAL;
    } else if (due > DECIMAL && mark->radix == RADIX_OPEN) {
        mark->radix = RADIX_HEX;
    }
    int32_t address = address_at(table, step);
    if (due % EDC_BLOCK_SIZE == 0 && due > mark->origin && address == (int32_t)mark->origin) {
        mark->origin = due;
        return true;
    }
    return address == (int32_t)due;
}

static bool is_value_at(const struct table *table, const struct flow_step *step, uint32_t due)
{
    if (step->vote.trust != TRUST_FULL || table->layout.column_count > 1)
        return step->vote.trust == TRUST_FULL;
    struct flow_step next;
    return step->first.ends_line || !look_at(table, step->after_value, &next) ||
           address_at(table, &next) == (int32_t)due;
}

static struct flow_row row_at(const struct flow_step *step, uint32_t address)
{
    return (struct flow_row){step->after_address, address, true, step->first.cell.is_elision};
}

static bool is_elided_row(const struct table *table, const struct flow_step *step)
{
    struct flow_step next;
    return step->first.cell.is_elision && !step->first.cell.is_number &&
           (step->first.starts_line ||
            (look_at(table, step->after_first, &next) && next.vote.trust == TRUST_FULL));
}

static void note_stray_value(struct table *table, struct vote vote, bool follows_dots)
{
    if (follows_dots)
        edc_start_elision(table, vote);
    else if (table->layout.column_count > 1 && vote.value != table->last_vote.value)
        edc_suspect_last_row(table);
}

/* The row that is due, or else the nearest one after it that comes before another value. */
static struct flow_row find_flow_row(struct table *table, struct cursor cursor, uint32_t due)
{
    struct flow_row later = {.is_found = false};
    struct flow_step step;
    bool is_eliding = table->filler.trust != TRUST_NONE;
    bool follows_dots = false;
    unsigned ones = 0;
    uint32_t last_line = cursor.line + TABLE_PATIENCE;

    for (unsigned i = 0;
         i < FLOW_PATIENCE && cursor.line < last_line && look_at(table, cursor, &step); i++) {
        if (is_due(table, &step, due))
            return row_at(&step, due);
        cursor = step.after_first;
        int32_t address = address_at(table, &step);
        uint32_t reach = is_eliding ? end_of_block(table) : due + NEAR_ADDRESSES;
        bool is_later = address > (int32_t)due && address < (int32_t)reach &&
                        (!later.is_found || address < (int32_t)later.address);

        if (is_elided_row(table, &step)) {
            edc_start_elision(table, no_vote());
            is_eliding = follows_dots = true;
        } else if (is_later && !(follows_dots && step.vote.trust == TRUST_FULL)) {
            later = row_at(&step, (uint32_t)address);
            cursor = step.after_address;
            follows_dots = false;
        } else if (step.vote.trust == TRUST_FULL) {
            ones += step.vote.value == UINT8_MAX;
            if (ones == HEADER_ONES)
                return (struct flow_row){.is_found = false};
            if (later.is_found &&
                (table->layout.column_count > 1 || is_value_at(table, &step, later.address + 1)))
                break;
            note_stray_value(table, step.vote, follows_dots);
            cursor = follows_dots ? step.after_value : cursor;
            follows_dots = false;
        }
    }
    return later;
}

/* With one column, a second number before the next row may be the value as well. */
static void weigh_later_number(struct table *table, const struct flow_step *value,
                               struct cursor *end, struct vote *vote, uint32_t due)
{
    struct flow_step step;
    struct cursor cursor = *end;
    bool stands_alone =
        table->layout.is_loose && value->first.starts_line && value->first.ends_line;
    for (unsigned i = 0; i < MOST_CELLS && look_at(table, cursor, &step); i++) {
        cursor = step.after_first;
        bool may_start_row = step.first.starts_line || !value->first.ends_line;
        bool follows_gap = step.first.line_ends > max_u32(value->first.line_ends, 1);
        if (follows_gap || (may_start_row && address_at(table, &step) == (int32_t)due))
            return;
        if (step.vote.trust != TRUST_FULL || !step.first.ends_line ||
            step.vote.value == vote->value)
            continue;
        struct flow_step next;
        if (!stands_alone && look_at(table, cursor, &next) &&
            address_at(table, &next) == (int32_t)due) {
            *vote = step.vote;
            *end = cursor;
        }
        vote->doubt = DOUBT_OTHER_CELLS;
    }
}

/*
 * The value of the row whose address ends at `*cursor`, which moves past it. If the next row's
 * address comes first, and does not come again, the row is damaged and its cells are all it has.
 */
static struct vote take_flow_value(struct table *table, struct cursor *cursor, uint32_t address)
{
    struct cells cells = {.count = 0};
    struct cursor at = *cursor;
    struct flow_step step;
    bool has_passed_next = false;

    for (unsigned i = 0; i < FLOW_PATIENCE && look_at(table, at, &step); i++) {
        if (step.pair != NO_VALUE && address_at(table, &step) == (int32_t)address + 1)
            break;
        if (is_value_at(table, &step, address + 1)) {
            if (has_passed_next &&
                find_flow_row(table, step.after_value, address + 1).address != address + 1)
                break;
            *cursor = step.after_value;
            struct vote vote = step.vote;
            if (table->layout.column_count == 1)
                weigh_later_number(table, &step, cursor, &vote, address + 1);
            return vote;
        }
        has_passed_next |= address_at(table, &step) == (int32_t)address + 1;
        at = step.after_first;
        if (has_passed_next)
            continue;
        *cursor = at;
        if (cells.count == MOST_CELLS)
            cells.count = 0;
        if (step.first.cell.is_number || (cells.count > 0 && cells.at[cells.count - 1].is_number))
            cells.at[cells.count++] = step.first.cell;
    }
    /* Such cells may be of a page's foot. */
    return doubted(edc_find_value(&table->layout, &cells, 0), DOUBT_ONE_COLUMN);
}

bool edc_take_block_by_cells(struct table *table)
{
    bool has_rows = false;
    while (table->due < end_of_block(table)) {
        struct flow_row row = find_flow_row(table, table->mark.resume, table->due);
        if (!row.is_found || row.address >= end_of_block(table))
            break;
        uint32_t line = row.after.line;
        struct vote vote = take_flow_value(table, &row.after, row.address);
        /* No extension starts with a zero, and the next table does. */
        if (row.address > 0 && row.address == table->mark.origin && vote.value == 0)
            break;
        edc_put_next_vote(table, row.address, vote, line);
        if (row.is_range)
            edc_start_elision(table, vote);
        table->mark.end = table->mark.resume = row.after;
        has_rows = true;
    }
    return has_rows;
}
