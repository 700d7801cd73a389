/* The reader of a datasheet's table. */
#ifndef EDC_DUMP_FORMS_H
#define EDC_DUMP_FORMS_H

#include "dump/reading/reading.h"

/* False, with the reading left alone, if no table starts at `start`. */
bool edc_read_table(struct reading *reading, const struct cursor *start);

enum column {
    COLUMN_HEX,
    COLUMN_DECIMAL,
    COLUMN_BINARY,
    COLUMN_COUNT,
};

enum {
    NO_VALUE = -1
};

/* Why a byte is not taken as it stands. In the order of the words of dump.unsettled. */
enum doubt {
    DOUBT_NO_VALUE,
    DOUBT_COLUMNS,
    DOUBT_ONE_COLUMN,
    DOUBT_SEVEN_BITS, /* its only second is a binary value that lost a digit */
    DOUBT_ADDRESS,
    DOUBT_OTHER_CELLS,
    DOUBT_OTHER_ROW,
    DOUBT_LEFT_OUT,
};

struct unsettled {
    uint32_t address, line;
    int16_t values[COLUMN_COUNT]; /* NO_VALUE where a column is empty or illegible */
    uint8_t doubt;                /* enum doubt */
};

typedef void unsettled_fn(const struct unsettled *unsettled, void *context);

/* Reads the table at `start` again, for its unsettled addresses. */
void edc_list_unsettled(const struct cursor *start, unsettled_fn *callback, void *context);

#endif
