#include "datasheet/timing_row.h"

#include <string.h>

#define LEAST_KHZ 2000
#define MOST_KHZ 10000000
#define MOST_COUNT 65535
#define LINES_APART 40 /* more than this between two rows, and they are of two tables */
#define SPAN_TERMS \
    (TERM(ACTIVE) | TERM(TOTAL) | TERM(BLANK) | TERM(FRONT) | TERM(BACK) | TERM(PULSE))
#define SYMBOL_TERMS (TERM(H_SYMBOL) | TERM(V_SYMBOL))

/* The unit stands after the values, or in the row's name. */
static bool has_unit(const struct values *values, uint64_t unit)
{
    return values->unit & UNIT_TERMS ? values->unit & unit : values->label & unit;
}

static bool is_rate(const struct row *row, const struct values *values)
{
    /* A row without a name gives the one before it in another unit. */
    bool is_named = values->label & TERM(RATE);
    bool is_bare = !(values->label & ~SYMBOL_TERMS & ~UNIT_TERMS & ~TERM(TOTAL)) &&
                   values->placement == PLACED_IN_COLUMNS &&
                   ((row->before->terms | row->after->terms) & (TERM(RATE) | TERM(LINES)));
    return (is_named || is_bare) && lies_within(&values->limit, LEAST_MILLIHZ, MOST_MILLIHZ);
}

static bool is_count(const struct row *row, const struct values *values)
{
    for (unsigned i = 0; i < row->line->count; i++)
        if (row->line->words[i].kind == WORD_NUMBER && row->line->words[i].decimals > 0)
            return false;
    bool has_count_unit = values->unit & (TERM(LINES) | TERM(CLOCKS));
    return row->heading->count > 0 && lies_within(&values->limit, 1, MOST_COUNT) &&
           (has_count_unit ||
            (!(values->unit & UNIT_TERMS) && (values->label & (SPAN_TERMS | SYMBOL_TERMS))));
}

void add_timing_row(struct timing_rows *rows, const struct timing_row *row)
{
    if (rows->count == MOST_TIMING_ROWS)
        return;
    struct timing_row *slot = &rows->rows[rows->count++];
    for (; slot > rows->rows && slot[-1].table == row->table && slot[-1].mode > row->mode; slot--)
        *slot = slot[-1];
    *slot = *row;
}

void read_timing_row(struct timing_rows *rows, const struct row *row)
{
    const struct line *line = row->line;
    if (line->number_count == 0 || (line->terms & TERM(OTHER_SIGNAL)))
        return;

    struct timing_row found = {.values = read_values(row, 1000),
                               .quote = line->quote,
                               .table = row->heading->position.line,
                               .mode = row->heading->mode};
    if (found.values.placement == PLACED_NOWHERE)
        return;
    if (has_unit(&found.values, TERM(HZ))) {
        found.unit = TIMING_MILLIHZ;
        if (!is_rate(row, &found.values))
            return;
    } else if (has_unit(&found.values, TERM(MHZ))) {
        found.unit = TIMING_KHZ;
        if (!lies_within(&found.values.limit, LEAST_KHZ, MOST_KHZ))
            return;
    } else {
        found.unit = TIMING_COUNT;
        found.values = read_values(row, 1);
        if (!is_count(row, &found.values))
            return;
    }
    /* A caption such as "Refresh rate 60 Hz" belongs to the table below it. */
    struct heading below;
    if (found.mode == 0 && read_heading(row->after, &below))
        found.table = found.values.placement == PLACED_LONE ? below.position.line : found.table;
    add_timing_row(rows, &found);
}

static bool names_one_of(uint64_t terms, uint64_t horizontal, uint64_t vertical, enum axis *axis)
{
    if (!(terms & horizontal) == !(terms & vertical))
        return false;
    *axis = terms & horizontal ? AXIS_H : AXIS_V;
    return true;
}

/* Leaves `axis` alone if nothing shows it. */
static void find_axis(const struct values *values, const uint32_t active[AXIS_COUNT],
                      enum axis *axis)
{
    /* In a timing table, a width is a pulse's. */
    uint64_t words =
        values->label & TERM(PULSE) ? values->label & ~TERM(HORIZONTAL) : values->label;
    if (names_one_of(words, TERM(HORIZONTAL), TERM(VERTICAL), axis) ||
        names_one_of(values->label, TERM(H_SYMBOL), TERM(V_SYMBOL), axis) ||
        names_one_of(values->unit, TERM(CLOCKS), TERM(LINES), axis))
        return;
    enum axis longer = active[AXIS_H] > active[AXIS_V] ? AXIS_H : AXIS_V;
    enum axis shorter = longer == AXIS_H ? AXIS_V : AXIS_H;
    if (values->limit.typ >= active[shorter])
        *axis = values->limit.typ >= active[longer] ? longer : shorter;
}

/* SPAN_COUNT if it is none. Makers mix up their names, so sizes come first. */
static enum span span_of(const struct values *values, enum axis axis, uint32_t active)
{
    const struct edc_limit *limit = &values->limit;
    uint32_t size = limit->typ ? limit->typ : limit->min;
    bool is_fixed = !limit->min && !limit->max;
    /* A clock may carry two or four pixels. */
    bool is_share = axis == AXIS_H && (size * 2 == active || size * 4 == active) &&
                    (values->label & TERM(ACTIVE)) && !(values->label & TERM(BLANK));
    if ((is_fixed && size == active) || is_share)
        return SPAN_ACTIVE;

    if (values->label & TERM(FRONT))
        return values->label & (TERM(BACK) | TERM(PULSE)) ? SPAN_COUNT : SPAN_FRONT;
    if (values->label & TERM(BACK))
        return values->label & TERM(PULSE) ? SPAN_COUNT : SPAN_BACK;
    if (values->label & TERM(BLANK))
        return SPAN_BLANK;
    bool is_named_total = (values->label & TERM(TOTAL)) && !(values->label & TERM(ACTIVE));
    if (size > active || (is_named_total && axis == AXIS_H && size * 4 > active))
        return SPAN_TOTAL;
    return values->label & TERM(PULSE) ? SPAN_PULSE : SPAN_COUNT;
}

struct timing_table take_timing_table(const struct timing_rows *rows, unsigned *next,
                                      const uint32_t active[AXIS_COUNT])
{
    struct timing_table table = {0};
    const struct timing_row *first = &rows->rows[*next];
    enum axis axis = AXIS_H;
    for (; *next < rows->count; ++*next) {
        const struct timing_row *row = &rows->rows[*next];
        if (row != first && (row->table != first->table || row->mode != first->mode ||
                             row->quote.position.line > row[-1].quote.position.line + LINES_APART))
            break;

        const struct timing_row **slot = row->unit == TIMING_KHZ ? &table.clock : &table.rate;
        if (row->unit == TIMING_COUNT) {
            find_axis(&row->values, active, &axis);
            enum span span = span_of(&row->values, axis, active[axis]);
            if (span == SPAN_COUNT)
                continue;
            slot = &table.spans[axis][span];
        }
        /* A second value starts the next mode. */
        if (*slot &&
            memcmp(&(*slot)->values.limit, &row->values.limit, sizeof row->values.limit) != 0)
            break;
        *slot = *slot ? *slot : row;
    }
    return table;
}
