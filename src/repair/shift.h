/* Finds inserted and dropped bytes. */
#ifndef EDC_REPAIR_SHIFT_H
#define EDC_REPAIR_SHIFT_H

#include "core/env.h"

enum {
    MAX_SHIFT = 16, /* a row of a dump; by 18, one descriptor would pass for the next */
    MAX_SLIP = 4,   /* beyond it there are so many places to look that one landmark is not enough */
};

struct shift {
    uint32_t start, end; /* where it lies */
    int32_t amount;      /* the bytes that were inserted; negative for dropped ones */
    bool is_at_least;    /* there may have been more */
};

/* Looks in the block at `start`. */
bool edc_find_shift(const uint8_t *bytes, uint32_t size, uint32_t start, struct shift *found);

#endif
