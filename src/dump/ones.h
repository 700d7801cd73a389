/* Looks ahead for 0xff. One scan spares all trials of a header or a table that has none near. */
#ifndef EDC_DUMP_ONES_H
#define EDC_DUMP_ONES_H

#include "dump/text/text.h"

/* `*next` keeps the end of the next 0xff between calls. Start it at the cursor. */
bool edc_are_ones_near(const struct cursor *cursor, struct place *next);

#endif
