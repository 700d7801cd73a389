/* The limits that a mode must lie within. */
#ifndef EDC_EDIT_MODES_LIMITS_H
#define EDC_EDIT_MODES_LIMITS_H

#include "edit/edit.h"

/* Widens the range limits of the base block and of DisplayID. True if the mode was past any. */
bool edc_widen_limits(struct edit *edit, const struct edc_mode *mode);

/* The range limits, added to span every mode if there are none. Empty after a refusal. */
struct edc_part edc_need_range_limits(struct edit *edit);

#endif
