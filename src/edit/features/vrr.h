/* Variable refresh. */
#ifndef EDC_EDIT_FEATURES_VRR_H
#define EDC_EDIT_FEATURES_VRR_H

#include "edit/edit.h"

/* In every block that states a range, and in those that the link's drivers need. */
void edc_offer_vrr(struct edit *edit, uint32_t min_hz, uint32_t max_hz);

/* What DisplayPort's drivers read: EDID 1.4, the continuous-frequency flag and bare limits. */
void edc_offer_vrr_in_base(struct edit *edit, uint32_t min_hz, uint32_t max_hz);

/* An AMD block with FreeSync on. */
void edc_add_freesync(struct edit *edit, uint32_t min_hz, uint32_t max_hz);

#endif
