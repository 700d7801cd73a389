/* The optical table's luminance, contrast and gamma. */
#ifndef CLI_DATASHEET_OPTICAL_H
#define CLI_DATASHEET_OPTICAL_H

#include "datasheet/draft.h"
#include "datasheet/row.h"

void read_optical_row(struct draft *draft, const struct row *row);

#endif
