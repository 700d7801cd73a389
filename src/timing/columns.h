/* Short names for the sync column of the timing tables, so that a timing fits one line. */
#ifndef EDC_TIMING_COLUMNS_H
#define EDC_TIMING_COLUMNS_H

#include "timing/timing.h"

enum {
    /* The polarities of the horizontal and the vertical sync: positive or negative. */
    NN = 0,
    PN = TIMING_H_POSITIVE,
    NP = TIMING_V_POSITIVE,
    PP = TIMING_H_POSITIVE | TIMING_V_POSITIVE,

    INTL = TIMING_INTERLACED,
    EQ = TIMING_EQUAL_FIELDS,
    BRD = TIMING_BORDER,
};

#endif
