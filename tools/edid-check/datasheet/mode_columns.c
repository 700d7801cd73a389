#include "datasheet/mode_columns.h"

#include <string.h>

#define LONGEST_TABLE 60 /* lines */

static bool is_rate_at(const struct line *line, unsigned i)
{
    return line->words[i].kind == WORD_NUMBER && (terms_between(line, i + 1, i + 2) & TERM(HZ));
}

/* "Mode 1", "Mode A" or "Mode1", but not "DE mode". */
static bool is_mode_at(const struct line *line, unsigned i)
{
    const struct word *word = &line->words[i];
    return (word->terms & TERM(MODE)) &&
           (is_digit(word->text[strlen(word->text) - 1]) ||
            (i + 1 < line->count && word[1].end - word[1].start == 1 &&
             word[1].kind != WORD_BLANK));
}

static unsigned count_terms(const struct line *line, uint64_t terms)
{
    unsigned count = 0;
    for (unsigned i = 0; i < line->count; i++)
        count += (line->words[i].terms & terms) != 0;
    return count;
}

unsigned count_modes(const struct line *line)
{
    unsigned count = 0;
    for (unsigned i = 0; i < line->count; i++)
        count += is_rate_at(line, i);
    bool has_rates = count > 0;
    for (unsigned i = 0; i < line->count && !has_rates; i++)
        count += is_mode_at(line, i);
    return count >= 2 && !(line->terms & TERM(PROSE)) ? count : 0;
}

void start_mode_columns(struct mode_columns *modes, struct timing_rows *rows,
                        const struct line *line)
{
    *modes = (struct mode_columns){.heading = {.count = 1, .position = line->quote.position},
                                   .count = count_modes(line)};
    struct timing_row rate = {
        .quote = line->quote, .unit = TIMING_MILLIHZ, .table = line->quote.position.line};
    for (unsigned i = 0; i < line->count; i++) {
        if (!is_rate_at(line, i))
            continue;
        rate.mode++;
        rate.values.limit.typ = value_in(&line->words[i], 1000);
        if (lies_within(&rate.values.limit, LEAST_MILLIHZ, MOST_MILLIHZ))
            add_timing_row(rows, &rate);
    }
}

void follow_heading(struct mode_columns *modes, const struct row *row)
{
    if (row->heading->count != LIMIT_COLUMNS || count_terms(row->line, TERM(TYP)) != modes->count)
        modes->count = 0;
    modes->heading.count = LIMIT_COLUMNS;
    memcpy(modes->heading.columns, row->heading->columns, sizeof modes->heading.columns);
}

/* The line with only `kept` left of the run. */
static void narrow_line(struct line *line, struct run run, struct run kept)
{
    unsigned count = 0;
    line->number_count = 0;
    for (unsigned i = 0; i < line->count; i++) {
        if (i >= run.first && i < run.end && (i < kept.first || i >= kept.end))
            continue;
        line->number_count += line->words[i].kind == WORD_NUMBER;
        line->words[count++] = line->words[i];
    }
    line->count = count;
}

void read_mode_row(const struct mode_columns *modes, struct timing_rows *rows,
                   const struct row *row)
{
    struct heading heading = modes->heading;
    struct run run = find_slots(row->line);
    unsigned slots = run.end - run.first;
    bool is_shared = slots == 1; /* a cell that spans the modes */
    if ((!is_shared && slots != modes->count * heading.count) ||
        row->line->quote.position.line > heading.position.line + LONGEST_TABLE)
        return;

    for (unsigned i = 0; i < modes->count; i++) {
        struct line line = *row->line;
        unsigned first = run.first + i * heading.count;
        if (!is_shared)
            narrow_line(&line, run, (struct run){first, first + heading.count});
        heading.mode = i + 1;
        read_timing_row(rows, &(struct row){row->before, &line, row->after, &heading});
    }
}
