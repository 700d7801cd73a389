/* The numbers of a timing, and where a timing that is spelled out has each. */
#ifndef EDC_CHECK_TIMING_FIELDS_H
#define EDC_CHECK_TIMING_FIELDS_H

#include <edid-check/mode.h>

#include "core/layout.h"

/* Messages pick their words by these numbers. */
enum timing_field {
    H_BLANK,
    H_FRONT,
    H_SYNC,
    V_BLANK,
    V_FRONT,
    V_SYNC,
    H_POLARITY,
    V_POLARITY,
    TIMING_FIELD_COUNT
};

place_t edc_timing_place(const struct edc_mode *mode, enum timing_field field);

#endif
