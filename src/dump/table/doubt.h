/* Why a table does not settle a byte. */
#ifndef EDC_DUMP_TABLE_DOUBT_H
#define EDC_DUMP_TABLE_DOUBT_H

#include "core/env.h"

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
    DOUBT_PLACE, /* the columns come one by one, so only its place gives its address */
};

struct unsettled {
    uint32_t address, line;
    int16_t values[COLUMN_COUNT]; /* NO_VALUE where a column is empty or illegible */
    uint8_t doubt;                /* enum doubt */
};

typedef void unsettled_fn(const struct unsettled *unsettled, void *context);

#endif
