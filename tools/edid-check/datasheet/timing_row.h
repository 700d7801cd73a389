/* The rows of timing tables, kept until the resolution is known that tells them apart. */
#ifndef CLI_DATASHEET_TIMING_ROW_H
#define CLI_DATASHEET_TIMING_ROW_H

#include "datasheet/row.h"

#define MOST_TIMING_ROWS 240
#define LEAST_MILLIHZ 20000
#define MOST_MILLIHZ 1000000

enum timing_unit {
    TIMING_MILLIHZ,
    TIMING_KHZ,
    TIMING_COUNT, /* of pixels, clocks or lines */
};

struct timing_row {
    struct values values;
    struct quote quote;
    enum timing_unit unit;
    uint32_t table; /* the line of its heading */
    unsigned mode;  /* as in that heading */
};

/* Start with `count` at 0. */
struct timing_rows {
    struct timing_row rows[MOST_TIMING_ROWS];
    unsigned count;
};

void read_timing_row(struct timing_rows *rows, const struct row *row);

/* Keeps the rows of each mode of a table together. */
void add_timing_row(struct timing_rows *rows, const struct timing_row *row);

enum span {
    SPAN_ACTIVE,
    SPAN_TOTAL,
    SPAN_BLANK,
    SPAN_FRONT,
    SPAN_PULSE,
    SPAN_BACK,
    SPAN_COUNT,
};

enum axis {
    AXIS_H,
    AXIS_V,
    AXIS_COUNT,
};

/* One table's rows by what they give. Any may be NULL. */
struct timing_table {
    const struct timing_row *rate, *clock;
    const struct timing_row *spans[AXIS_COUNT][SPAN_COUNT];
};

/* Sorts the rows from `*next` on into one table, and moves past them. */
struct timing_table take_timing_table(const struct timing_rows *rows, unsigned *next,
                                      const uint32_t active[AXIS_COUNT]);

#endif
