/* The four descriptors of the base block, where timings come first. */
#ifndef EDC_EDIT_PARTS_DESCRIPTORS_H
#define EDC_EDIT_PARTS_DESCRIPTORS_H

#include "edit/edit.h"

static inline void edc_start_descriptor(uint8_t *bytes, enum descriptor_tag tag)
{
    memset(bytes, 0, DESCRIPTOR_SIZE);
    STORE(bytes, DESCRIPTOR_TAG, tag);
}

/* The offset of the first that is unused; 0 if none is. */
unsigned edc_free_descriptor(const struct edit *edit);

/* SPWG's second timing has no flags of its own. Call this before the layout stops being SPWG's. */
void edc_leave_spwg(struct edit *edit);

/* Takes a free descriptor. Gives the offset, which is after the other timings. */
unsigned edc_add_base_dtd(struct edit *edit, const uint8_t *dtd);

/* Whether edc_add_descriptor() would find a place. */
bool edc_has_room_for_descriptor(const struct edit *edit);

/* One that is no timing. With none free, a timing moves to an extension. Empty after a refusal. */
struct edc_part edc_add_descriptor(struct edit *edit, const uint8_t *descriptor);

void edc_cut_base_descriptor(struct edit *edit, const struct edc_part *descriptor);

#endif
