/* What the layouts that spell a timing out have in common. */
#ifndef EDC_TIMING_SPELLED_H
#define EDC_TIMING_SPELLED_H

#include "core/fields.h"
#include "timing/timing.h"

#define MODE_FIELD(member, row) FIELD(struct edc_mode, member, row)
#define SPLIT_MODE_FIELD(member, row) SPLIT_FIELD(struct edc_mode, member, row)

/*
 * Each states the whole blank, which its table puts where the back porch belongs. This leaves the
 * porch there, and adds the rate and the place. `entry` is the timing's bytes in `part`.
 */
void edc_finish_spelled(enum edc_mode_origin origin, const struct edc_part *part,
                        const struct edc_part *entry, struct edc_mode *mode);

#endif
