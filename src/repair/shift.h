/* Finds inserted and dropped bytes. */
#ifndef EDC_REPAIR_SHIFT_H
#define EDC_REPAIR_SHIFT_H

#include "core/env.h"

struct shift {
    uint32_t start, end; /* where it lies */
    int32_t amount;      /* the bytes that were inserted; negative for dropped ones */
};

/* Looks in the block at `start`. */
bool edc_find_shift(const uint8_t *bytes, uint32_t size, uint32_t start, struct shift *found);

#endif
