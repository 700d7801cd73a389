/* Timing tables with a column for each mode, or with a min, typ and max for each. */
#ifndef CLI_DATASHEET_MODE_COLUMNS_H
#define CLI_DATASHEET_MODE_COLUMNS_H

#include "datasheet/timing_row.h"

struct mode_columns {
    struct heading heading; /* that each mode's share of a row is read under */
    unsigned count;         /* 0 outside such a table */
};

/* How many modes the line names, as in "Item  60 Hz  48 Hz" or "Mode 1  Mode 2"; 0 if not two. */
unsigned count_modes(const struct line *line);

/* At such a line. The rates in it become rows. */
void start_mode_columns(struct mode_columns *modes, struct timing_rows *rows,
                        const struct line *line);

/* At a heading of limits, which divides each mode's column or else starts another table. */
void follow_heading(struct mode_columns *modes, const struct row *row);

void read_mode_row(const struct mode_columns *modes, struct timing_rows *rows,
                   const struct row *row);

#endif
