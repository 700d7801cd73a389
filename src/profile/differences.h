/* Where an EDID differs from the datasheet's own. */
#ifndef EDC_PROFILE_DIFFERENCES_H
#define EDC_PROFILE_DIFFERENCES_H

#include <edid-check/profile.h>

#include "profile/stated.h"

struct difference_iter {
    const struct edc_profile *profile;
    struct edc_part_iter parts;
    struct edc_part part,
        next_part;             /* the last to start at or before `offset`, and the one after */
    uint32_t offset;           /* of the next byte to compare */
    uint32_t section_checksum; /* its offset, in the last DisplayID section; else 0 */
};

/*
 * One for each of the base block's own fields, and for each descriptor or data block, from its
 * first byte that differs to its last. The value is that first byte. Checksums are left out: they
 * follow from the other bytes, and one that does not is a fault of its own.
 */
struct difference_iter edc_differences(const struct edc_edid *edid,
                                       const struct edc_profile *profile);
bool edc_next_difference(struct difference_iter *iter, struct stated *difference);

#endif
