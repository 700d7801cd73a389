/* The limits that a mode must lie within. */
#ifndef EDC_EDIT_MODES_LIMITS_H
#define EDC_EDIT_MODES_LIMITS_H

#include "edit/edit.h"

/* A limit is a whole number, and admits whatever rounds to it. */
static inline uint32_t edc_whole_units(uint32_t thousandths)
{
    return max_u32((thousandths + 500) / 1000, 1);
}

/* The base block's alone, to a clock of `khz`. A range of variable refresh stays as it is. */
void edc_widen_fixed_limits(struct edit *edit, const struct edc_mode *mode, uint32_t khz);

/* Widens the range limits of the base block and of DisplayID. True if the mode was past any. */
bool edc_widen_limits(struct edit *edit, const struct edc_mode *mode);

/* The range limits, added to span every mode if there are none. Empty after a refusal. */
struct edc_part edc_need_range_limits(struct edit *edit);

#endif
