/* Finds bytes inserted after a block's last landmark, by what they pushed out at its end. */
#ifndef EDC_REPAIR_OVERFLOW_H
#define EDC_REPAIR_OVERFLOW_H

#include "repair/shift.h"

/* Looks at the whole block at `start`, whose checksum is wrong. */
bool edc_find_overflow(const uint8_t *bytes, uint32_t size, uint32_t start, struct shift *found);

#endif
