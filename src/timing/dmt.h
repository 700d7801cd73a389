/* The established timings that DMT never took up. Its table has them after its own rows. */
#ifndef EDC_TIMING_DMT_H
#define EDC_TIMING_DMT_H

#include "timing/timing.h"

enum {
    IBM_720X400_70 = DMT_COUNT + 1,
    IBM_720X400_88,
    APPLE_640X480,
    APPLE_832X624,
    APPLE_1152X870,
};

/* `id` is one of these, or a DMT ID. */
const struct timing *edc_dmt_or_older_timing(unsigned id);

#endif
