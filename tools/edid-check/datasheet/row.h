/* The rows of a datasheet's tables, and which of a row's numbers are its min, typ and max. */
#ifndef CLI_DATASHEET_ROW_H
#define CLI_DATASHEET_ROW_H

#include "datasheet/words.h"

#include <edid-check/profile.h>

#define LIMIT_COLUMNS 3

/* The last line that named the columns of limits. */
struct heading {
    struct word columns[LIMIT_COLUMNS]; /* from left to right */
    unsigned count;                     /* 0 if there was none */
    unsigned mode;                      /* from 1, where each has columns of its own; else 0 */
    struct position position;
    bool has_tabs, has_gaps;
};

/* A line among its neighbours, since a cell that spans rows may have its text in any of them. */
struct row {
    const struct line *before, *line, *after; /* these skip empty lines, and are never NULL */
    const struct heading *heading;
};

/* False, and `heading` is left alone, if the line is none. */
bool read_heading(const struct line *line, struct heading *heading);

/* Slots side by side. */
struct run {
    unsigned first, end;
};

/* The longest run that has a number; empty if there is none. */
struct run find_slots(const struct line *line);

enum placement {
    PLACED_NOWHERE,  /* no numbers, or none that can be trusted */
    PLACED_LONE,     /* one number and nothing that shows its column; it is given as `typ` */
    PLACED_BY_WORDS, /* as in "250 typ., 212 min." */
    PLACED_IN_COLUMNS,
};

struct values {
    struct edc_limit limit; /* in order, and a value that is fixed is `typ` alone */
    uint64_t label;         /* the terms before the values */
    uint64_t unit;          /* those of the word after them */
    enum placement placement;
};

/* `per_one` is as for value_in(). */
struct values read_values(const struct row *row, uint32_t per_one);

/* The terms of the row's neighbours, as far as they have no numbers of their own. */
uint64_t terms_around(const struct row *row);

static inline bool is_stated_limit(const struct edc_limit *limit)
{
    return limit->min || limit->typ || limit->max;
}

/* Whether each value that it states is from `least` to `most`. */
bool lies_within(const struct edc_limit *limit, uint32_t least, uint32_t most);

#endif
