/* Opening and closing gaps inside one extension or section. No index follows from here. */
#ifndef EDC_EDIT_PARTS_SPLICE_H
#define EDC_EDIT_PARTS_SPLICE_H

#include "edit/edit.h"

enum {
    MAX_CTA_BLOCK_SIZE = 1 << PLACE_WIDTH(CTA_HEADER_LENGTH)
};

/* A CTA or VTB extension, or a DisplayID section. Offsets are absolute. */
struct holder {
    struct edc_part part;
    unsigned blocks_end; /* of its data blocks */
    unsigned dtds_end;
    unsigned end;  /* of all that is in use */
    unsigned room; /* 0 unless it is sound */
    bool is_sound; /* its offset and lengths tell where its parts are */
};

struct holder edc_holder_at(const struct edit *edit, unsigned offset);

/* The same for a walk that has just come to it. */
struct holder edc_holder_of(struct edc_part_iter walk, const struct edc_part *outer);

/*
 * Inserts `delta` zeros at a byte of a part, or cuts bytes out there, and keeps the offsets and
 * lengths around the part right. A part that is yet to be made has a size of 0.
 */
bool edc_splice(struct edit *edit, const struct edc_part *part, unsigned at, int delta);

/* The same for a data block, whose own length and `size` follow. */
bool edc_resize_block(struct edit *edit, struct edc_part *block, unsigned at, int delta);

/* `parent` is EDC_PART_CTA, EDC_PART_DISPLAYID or EDC_PART_DID_CTA. Empty after a refusal. */
struct edc_part edc_insert_block(struct edit *edit, unsigned parent, unsigned offset,
                                 const uint8_t *bytes, unsigned size);

/* A data block, or a descriptor of an extension. */
bool edc_cut_part(struct edit *edit, const struct edc_part *part);

/* An entry of a data block's list, and the block with its last entry. */
bool edc_cut_entry(struct edit *edit, struct edc_part *block, unsigned offset, unsigned size);

#endif
