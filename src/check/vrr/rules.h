/* Rules for variable refresh, which six kinds of block can advertise. */
#ifndef EDC_CHECK_VRR_RULES_H
#define EDC_CHECK_VRR_RULES_H

#include "check/flag.h"

enum {
    LINUX_LEAST_VRR_SPAN = 10 /* drivers want more than this many Hz */
};

/* Only sound ranges. A minimum of 0 means that there is none. */
struct vrr_notes {
    struct edc_vrr_range of_limits; /* the range limits descriptor */
    struct edc_vrr_range of_block;  /* a data block made for it */
};

void edc_check_vrr(struct reporter *out, const struct edc_edid *edid, struct vrr_notes *vrr,
                   const struct edc_part *part);
void edc_check_vrr_is_useful(struct reporter *out, const struct edc_edid *edid,
                             const struct vrr_notes *vrr, uint32_t fastest_millihz);

/* For a message's {0:range}. */
static inline uint32_t edc_vrr_pair(const struct edc_vrr_range *range)
{
    return edc_pair(range->min_hz, range->max_hz);
}

static inline bool edc_is_narrow_vrr(const struct edc_vrr_range *range)
{
    return range->max_hz && range->max_hz - range->min_hz <= LINUX_LEAST_VRR_SPAN;
}

#endif
