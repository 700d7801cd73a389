/* Writing the ranges that an EDID states: its range limits, and those of variable refresh. */
#ifndef EDC_EDIT_MODES_RANGES_H
#define EDC_EDIT_MODES_RANGES_H

#include "edit/edit.h"

/* The most that RANGE_MIN_VERTICAL and the three rates after it hold. */
uint32_t edc_highest_range_rate(const struct edit *edit);

/* The inverse of edc_range_rate(). */
void edc_set_range_rate(struct edit *edit, const struct edc_part *limits, place_t row,
                        uint32_t value);

/* To the next clock from `khz` up that the limits can state. */
void edc_set_range_clock(struct edit *edit, const struct edc_part *limits, uint32_t khz);

/* Makes limits those of a class with no parameters. */
void edc_set_plain_range_class(struct edit *edit, const struct edc_part *limits,
                               unsigned range_class);

/* In each data block that states a range whose maximum is `only_max_hz`, or any if that is 0. */
void edc_set_block_vrr_max(struct edit *edit, uint32_t only_max_hz, uint32_t max_hz);
void edc_set_block_vrr_min(struct edit *edit, uint32_t min_hz);

#endif
