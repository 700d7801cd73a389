/* Whole extension blocks, and what counts or lists them. */
#ifndef EDC_EDIT_PARTS_EXTENSIONS_H
#define EDC_EDIT_PARTS_EXTENSIONS_H

#include "edit/edit.h"

/* Where the next extension with a tag belongs: after the last of its kind, and CTA-861 first. */
unsigned edc_extension_place(const struct edit *edit, unsigned tag);

/* A block of zeros after its tag. Empty after a refusal. */
struct edc_part edc_insert_extension(struct edit *edit, unsigned offset, unsigned tag);

void edc_cut_extension(struct edit *edit, unsigned offset);

/* Whether this change makes it an EDID 1.3 that needs a block map or HF-EEODB, and has neither. */
bool edc_has_outgrown_count(const struct edit *edit);

/* Byte 126, HF-EEODB, the block map and DisplayID's count. It may move every extension. */
void edc_recount(struct edit *edit);

#endif
