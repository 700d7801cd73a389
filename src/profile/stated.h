/* What an EDID states of one quantity in one place. */
#ifndef EDC_PROFILE_STATED_H
#define EDC_PROFILE_STATED_H

#include "core/layout.h"

struct stated {
    uint32_t value; /* in the unit of the profile's member */
    uint32_t step;  /* of the field that holds it */
    place_t place;
    struct edc_source source;

    /* Of a contrast, whose `place` is that of black. */
    uint32_t black_micronits;
    place_t white_place;
};

/* A vendor as the value of EDC_QUANTITY_VENDOR. */
static inline uint32_t edc_vendor_value(const char letters[3])
{
    return (uint32_t)(uint8_t)letters[0] << 16 | (uint32_t)(uint8_t)letters[1] << 8 |
           (uint8_t)letters[2];
}

#endif
