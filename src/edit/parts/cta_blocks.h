/* Adding to CTA extensions, and making room in them. */
#ifndef EDC_EDIT_PARTS_CTA_BLOCKS_H
#define EDC_EDIT_PARTS_CTA_BLOCKS_H

#include "edit/parts/splice.h"

enum {
    ESTABLISHED_VGA = BIT(PLACE_OFFSET(BASE_ESTABLISHED), 5) /* 640x480 at 60 Hz */
};

/* The header of a data block of a kind, in zeroed bytes. `oui` is 0 unless it is a vendor's. */
void edc_start_cta_block(uint8_t *bytes, enum edc_part_kind kind, uint32_t oui, unsigned size);

/* Adds an extension after the others. The first comes with the data block that all must have. */
struct edc_part edc_add_cta(struct edit *edit);

/* The first CTA extension, added or brought to revision 3 if need be. */
struct edc_part edc_need_cta(struct edit *edit);

/*
 * Each of these makes room by moving other parts to the next extension, and gives an empty part
 * after a refusal. New blocks go into the first extension, since many sources read no other.
 */
struct edc_part edc_add_cta_block(struct edit *edit, const uint8_t *bytes, unsigned size);
struct edc_part edc_add_block_after(struct edit *edit, const struct edc_part *before,
                                    const uint8_t *bytes, unsigned size);
bool edc_grow_block(struct edit *edit, struct edc_part *block, unsigned size); /* to at least */

/* The first block of a kind that has no OUI, added or grown to at least a size. */
struct edc_part edc_need_cta_block(struct edit *edit, enum edc_part_kind kind, unsigned size);

bool edc_insert_descriptor(struct edit *edit, unsigned offset, const uint8_t *descriptor);

/* Into the first extension. A timing goes ahead of the others, as if from the base block. */
void edc_add_cta_descriptor(struct edit *edit, const uint8_t *descriptor);

/* HF-EEODB, whose count edc_recount() fills in. */
void edc_add_count_override(struct edit *edit);

/* A row of CTA_FLAGS, which must be the same in every extension. */
void edc_set_cta_flag(struct edit *edit, place_t place, uint32_t raw);

/* The 640x480 that CTA-861 asks of every display. */
void edc_offer_vga(struct edit *edit);

#endif
