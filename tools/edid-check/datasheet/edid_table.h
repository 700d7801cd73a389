/* What a datasheet's own EDID adds to a draft. */
#ifndef CLI_DATASHEET_EDID_TABLE_H
#define CLI_DATASHEET_EDID_TABLE_H

#include "datasheet/draft.h"

/* The bytes, the identity, and a second opinion on resolution, colour depth and FreeSync. Returns
 * the range of refresh rates that it advertises, which is empty if it has none. */
struct edc_limit read_edid_table(struct draft *draft, const void *text, size_t size);

#endif
