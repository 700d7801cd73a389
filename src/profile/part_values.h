/* What an EDID's parts state of each quantity of the panel, and how finely. */
#ifndef EDC_PROFILE_PART_VALUES_H
#define EDC_PROFILE_PART_VALUES_H

#include <edid-check/profile.h>

#include "profile/stated.h"

struct stated_iter {
    struct stated stated; /* the value that was found last */
    enum edc_quantity quantity;
    struct edc_part_iter parts;
    struct edc_part part;
    unsigned index; /* of the part's next value */
};

/* Each value of a quantity up to EDC_QUANTITY_MAX_REFRESH, in the order of the bytes. */
struct stated_iter edc_stated_values(const struct edc_edid *edid, enum edc_quantity quantity);
bool edc_next_stated(struct stated_iter *iter);

#endif
