/* Where a new mode goes, and what follows from it. */
#ifndef EDC_EDIT_MODES_ADD_MODE_H
#define EDC_EDIT_MODES_ADD_MODE_H

#include "edit/edit.h"

/* The first statement of a mode's timing that sources can use as RGB. */
bool edc_find_timing(const struct edit *edit, const struct edc_mode *mode, struct edc_mode *found);

/* At the end of the video blocks, where it moves no index. False if there is no room for it. */
bool edc_append_vic(struct edit *edit, unsigned vic);

/* Gives its offset, or 0 where there is no room. With `may_extend`, an extension makes room. */
unsigned edc_place_dtd(struct edit *edit, const uint8_t *dtd, bool may_extend);

/* A mode that is now offered in RGB is no longer for YCbCr 4:2:0 alone. */
void edc_drop_420_only_twins(struct edit *edit, const struct edc_mode *mode);

/* Adds a mode unless it is there. The limits are left to edc_admit_mode(). */
void edc_place_mode(struct edit *edit, const struct edc_mode *mode);

/* Widens whatever excludes a mode, with a caution if it is more than the display claimed. */
void edc_admit_mode(struct edit *edit, const struct edc_mode *mode);

#endif
