/* The general table: model, resolution, active area, colour depth and FreeSync. */
#ifndef CLI_DATASHEET_GENERAL_H
#define CLI_DATASHEET_GENERAL_H

#include "datasheet/draft.h"
#include "datasheet/row.h"

void read_general_row(struct draft *draft, const struct row *row);

/* Holds the active area and the resolution to each other, once all rows are read. */
void settle_general(struct draft *draft);

#endif
