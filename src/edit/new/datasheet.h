/* One value from each of a profile's limits. */
#ifndef EDC_EDIT_NEW_DATASHEET_H
#define EDC_EDIT_NEW_DATASHEET_H

#include "edit/edit.h"

/* The typical value, or the middle of the limits, or `fallback` brought within them. */
uint32_t edc_typical(const struct edc_limit *limit, uint32_t fallback);

/* A mode of a size that meets a row of the timing table. False if no mode can be made of it. */
bool edc_mode_of_row(const struct edc_profile_timing *row, uint32_t width, uint32_t height,
                     struct edc_mode *mode);

#endif
