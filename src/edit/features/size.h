/* The screen's size. */
#ifndef EDC_EDIT_FEATURES_SIZE_H
#define EDC_EDIT_FEATURES_SIZE_H

#include "edit/edit.h"

/* In every part that states one. */
void edc_write_size(struct edit *edit, uint32_t width_um, uint32_t height_um);

#endif
