/* Adding to DisplayID sections. */
#ifndef EDC_EDIT_PARTS_SECTIONS_H
#define EDC_EDIT_PARTS_SECTIONS_H

#include "edit/edit.h"

/* Each takes the first section with room, or adds an extension. */
void edc_add_displayid_block(struct edit *edit, const uint8_t *bytes, unsigned size);
void edc_add_nested_block(struct edit *edit, const uint8_t *cta_block, unsigned size);
void edc_add_displayid_timing(struct edit *edit, const struct edc_mode *mode);

bool edc_has_room_for_displayid_timing(const struct edit *edit);

#endif
