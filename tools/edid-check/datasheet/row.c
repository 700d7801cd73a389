#include "datasheet/row.h"

#include <stdlib.h>
#include <string.h>

#define COLUMN_TERMS (TERM(MIN) | TERM(TYP) | TERM(MAX))
#define LONGEST_RUN 5   /* the values, and dashes for a symbol, a unit or a note */
#define WORDS_TO_MARK 4 /* from a number to its "typ", as in "250 cd/m2 (typ.)" */

bool read_heading(const struct line *line, struct heading *heading)
{
    struct heading found = {
        .position = line->quote.position, .has_tabs = line->has_tabs, .has_gaps = line->has_gaps};
    uint64_t seen = 0;
    for (unsigned i = 0; i < line->count; i++) {
        uint64_t term = line->words[i].terms & COLUMN_TERMS & ~seen;
        if (term)
            found.columns[found.count++] = line->words[i];
        seen |= term;
    }
    if (found.count < 2 || line->number_count > 0 || (line->terms & TERM(PROSE)))
        return false;
    *heading = found;
    return true;
}

static uint32_t *member_for(struct edc_limit *limit, uint64_t terms)
{
    if (terms & TERM(MIN))
        return &limit->min;
    return terms & TERM(MAX) ? &limit->max : &limit->typ;
}

/* False if that member is taken. */
static bool put_value(struct edc_limit *limit, uint64_t terms, const struct word *word,
                      uint32_t per_one)
{
    uint32_t *member = member_for(limit, terms);
    bool is_free = *member == 0;
    *member = value_in(word, per_one);
    return is_free;
}

static unsigned count_numbers(const struct line *line, struct run run)
{
    unsigned count = 0;
    for (unsigned i = run.first; i < run.end; i++)
        count += line->words[i].kind == WORD_NUMBER;
    return count;
}

static bool is_note(const struct word *word)
{
    return word->kind == WORD_NUMBER && word->decimals == 0 && word->value < 10 * ONE;
}

/* A digit after larger numbers refers to a note. */
static bool ends_in_note(const struct line *line, struct run run)
{
    const struct word *last = &line->words[run.end - 1];
    if (!is_note(last))
        return false;
    for (unsigned i = run.first; i < run.end; i++)
        if (line->words[i].kind == WORD_NUMBER && line->words[i].value > last->value)
            return true;
    return false;
}

struct run find_slots(const struct line *line)
{
    struct run best = {0, 0};
    for (struct run run = {0, 0}; run.end < line->count; run.first = ++run.end) {
        while (run.end < line->count && is_slot(&line->words[run.end]))
            run.end++;
        if (count_numbers(line, run) > 0 && run.end - run.first > best.end - best.first)
            best = run;
    }
    return best;
}

/* Three slots are the three columns. Of more, those are that hold every number, or meet a unit. */
static bool place_by_order(const struct row *row, struct run run, uint32_t per_one,
                           struct edc_limit *limit)
{
    static const uint64_t usual_order[] = {TERM(MIN), TERM(TYP), TERM(MAX)};
    const struct line *line = row->line;
    bool meets_unit = terms_between(line, run.end, run.end + 1) & UNIT_TERMS;
    unsigned fits = 0;
    unsigned first = 0;
    for (unsigned at = run.first; at + LIMIT_COLUMNS <= run.end; at++) {
        struct run three = {at, at + LIMIT_COLUMNS};
        if (count_numbers(line, three) == count_numbers(line, run) &&
            (!meets_unit || three.end == run.end)) {
            first = at;
            fits++;
        }
    }
    if (fits != 1 || run.end - run.first > LONGEST_RUN)
        return false;

    const struct heading *heading = row->heading;
    for (unsigned i = 0; i < LIMIT_COLUMNS; i++) {
        uint64_t terms =
            heading->count == LIMIT_COLUMNS ? heading->columns[i].terms : usual_order[i];
        if (line->words[first + i].kind == WORD_NUMBER)
            put_value(limit, terms, &line->words[first + i], per_one);
    }
    return true;
}

/* Twice the column of its middle. */
static int middle_of(const struct word *word)
{
    return word->start + word->end;
}

/* The heading's word that stands above this one, or NULL. */
static const struct word *column_above(const struct heading *heading, const struct word *word)
{
    int span = middle_of(&heading->columns[heading->count - 1]) - middle_of(heading->columns);
    int reach = span / (int)(heading->count - 1) * 2 / 5;
    for (unsigned i = 0; i < heading->count; i++) {
        const struct word *column = &heading->columns[i];
        if (heading->has_tabs ? column->tabs == word->tabs
                              : abs(middle_of(column) - middle_of(word)) <= reach)
            return column;
    }
    return NULL;
}

/* Every number of the run must stand below a column of its own. */
static bool place_by_heading(const struct row *row, struct run run, uint32_t per_one,
                             struct edc_limit *limit)
{
    const struct heading *heading = row->heading;
    const struct line *line = row->line;
    bool is_alike = (heading->has_tabs && line->has_tabs) || (heading->has_gaps && line->has_gaps);
    if (heading->count == 0 || !is_alike || heading->position.page != line->quote.position.page)
        return false;

    for (unsigned i = 0; i < line->count; i++) {
        const struct word *word = &line->words[i];
        if (word->kind != WORD_NUMBER)
            continue;
        const struct word *column = column_above(heading, word);
        if (column ? !put_value(limit, column->terms, word, per_one)
                   : i >= run.first && i < run.end)
            return false;
    }
    return true;
}

/* The words come all before their numbers, or all after them. */
static bool place_by_words(const struct line *line, uint32_t per_one, struct edc_limit *limit)
{
    bool is_word_first = label_of(line) & COLUMN_TERMS;
    for (unsigned i = 0; i < line->count; i++) {
        if (!(line->words[i].terms & COLUMN_TERMS))
            continue;
        const struct word *number = NULL;
        for (unsigned step = 1; step <= WORDS_TO_MARK && !number; step++) {
            unsigned at = is_word_first ? i + step : i - step;
            if (at >= line->count || (line->words[at].terms & COLUMN_TERMS))
                break;
            if (line->words[at].kind == WORD_NUMBER)
                number = &line->words[at];
        }
        if (!number || !put_value(limit, line->words[i].terms, number, per_one))
            return false;
    }
    return true;
}

/* Another number in the line that is larger than a row's or a note's. */
static bool has_rival(const struct line *line, struct run run)
{
    for (unsigned i = 0; i < line->count; i++)
        if ((i < run.first || i >= run.end) && line->words[i].kind == WORD_NUMBER &&
            line->words[i].value >= MOST_ROW_NUMBER)
            return true;
    return false;
}

static enum placement place(const struct row *row, struct run run, uint32_t per_one,
                            struct edc_limit *limit)
{
    const struct line *line = row->line;
    if (line->terms & COLUMN_TERMS)
        return place_by_words(line, per_one, limit) ? PLACED_BY_WORDS : PLACED_NOWHERE;

    struct edc_limit below = {0};
    bool has_order = place_by_order(row, run, per_one, limit);
    bool has_place = place_by_heading(row, run, per_one, &below);
    /* Tabs are no second opinion: cells that are merged in a heading shift them. */
    if (has_order && has_place && line->has_gaps && memcmp(limit, &below, sizeof below) != 0)
        return PLACED_NOWHERE;
    if (!has_order && has_place)
        *limit = below;
    if (has_order || has_place)
        return PLACED_IN_COLUMNS;

    if (count_numbers(line, run) > 1 || has_rival(line, run) ||
        run.end - run.first >= LIMIT_COLUMNS)
        return PLACED_NOWHERE;
    const struct word *first = &line->words[run.first];
    limit->typ = value_in(first->kind == WORD_NUMBER ? first : first + 1, per_one);
    return PLACED_LONE;
}

static bool is_in_order(const struct edc_limit *limit)
{
    return (!limit->typ || limit->min <= limit->typ) &&
           (!limit->max || (limit->typ <= limit->max && limit->min <= limit->max));
}

struct values read_values(const struct row *row, uint32_t per_one)
{
    const struct line *line = row->line;
    struct run run = find_slots(line);
    while (run.end - run.first > LIMIT_COLUMNS && ends_in_note(line, run))
        run.end--;
    struct values values = {
        .label = terms_between(line, 0, run.first),
        .unit = terms_between(line, run.end, run.end + 1),
    };
    if (run.end > 0)
        values.placement = place(row, run, per_one, &values.limit);

    struct edc_limit *limit = &values.limit;
    if (!is_stated_limit(limit) || !is_in_order(limit))
        values.placement = PLACED_NOWHERE;
    if (limit->min > 0 && limit->min == limit->max)
        *limit = (struct edc_limit){.typ = limit->min};
    return values;
}

/* A digit alone is a note, or the square of "cd/m2" that has left its line. */
static uint64_t terms_if_no_row(const struct line *line)
{
    for (unsigned i = 0; i < line->count; i++)
        if (line->words[i].kind == WORD_NUMBER &&
            (line->number_count > 1 || !is_note(&line->words[i])))
            return 0;
    return line->terms;
}

uint64_t terms_around(const struct row *row)
{
    return terms_if_no_row(row->before) | terms_if_no_row(row->after);
}

bool lies_within(const struct edc_limit *limit, uint32_t least, uint32_t most)
{
    const uint32_t values[] = {limit->min, limit->typ, limit->max};
    for (unsigned i = 0; i < LIMIT_COLUMNS; i++)
        if (values[i] && (values[i] < least || values[i] > most))
            return false;
    return true;
}
