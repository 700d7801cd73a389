/* The base block's primaries and white point. */
#ifndef EDC_EDIT_FEATURES_COLOR_H
#define EDC_EDIT_FEATURES_COLOR_H

#include "edit/edit.h"

extern const struct edc_chromaticity edc_srgb_points;

/* The sRGB flag follows them. */
void edc_set_chromaticity(struct edit *edit, const struct edc_chromaticity *color);

#endif
