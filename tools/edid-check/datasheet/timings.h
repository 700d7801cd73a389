/* From timing tables to a profile's timings. Only what the tables' arithmetic backs is kept. */
#ifndef CLI_DATASHEET_TIMINGS_H
#define CLI_DATASHEET_TIMINGS_H

#include "datasheet/draft.h"
#include "datasheet/timing_row.h"

/* Needs the resolution. `edid_range` stands in where no table gives a range of rates. */
void settle_timings(struct draft *draft, const struct timing_rows *rows,
                    struct edc_limit edid_range);

#endif
