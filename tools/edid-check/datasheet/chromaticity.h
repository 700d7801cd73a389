/* The optical table's colour coordinates, which are read together. */
#ifndef CLI_DATASHEET_CHROMATICITY_H
#define CLI_DATASHEET_CHROMATICITY_H

#include "datasheet/draft.h"
#include "datasheet/row.h"

#define COORDINATE_COUNT 8
#define MOST_COORDINATE_ROWS 12 /* with some that are none */

struct coordinate_row {
    struct edc_limit limit;
    uint64_t label;
    struct quote quote;
};

/* Rows that lie near each other. Start with all zero. */
struct coordinate_rows {
    struct coordinate_row rows[MOST_COORDINATE_ROWS];
    unsigned count; /* may exceed the room */
    uint32_t last_line;
    uint32_t tolerance_ppm;
    struct quote tolerance_quote;
    bool has_other_tolerance;
};

void read_coordinate_row(struct draft *draft, struct coordinate_rows *rows, const struct row *row);
void settle_chromaticity(struct draft *draft, struct coordinate_rows *rows);

#endif
