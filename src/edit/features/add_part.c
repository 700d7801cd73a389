/* Adding a part that the caller has made. */
#include "edit/modes/add_mode.h"
#include "edit/parts/cta_blocks.h"
#include "edit/parts/descriptors.h"
#include "edit/parts/extensions.h"
#include "edit/parts/sections.h"
#include "edit/parts/transaction.h"

static void add_whole_extension(struct edit *edit, const struct edc_part *given)
{
    unsigned tag = VALUE(given, EXTENSION_TAG);
    if (!edc_require(edit, tag != TAG_BLOCK_MAP, EDC_EDIT_STRUCTURAL))
        return;
    const struct edc_part block = edc_insert_extension(edit, edc_extension_place(edit, tag), tag);
    memcpy(edc_writable(edit, &block), given->bytes, block.size);
}

static void add_whole_descriptor(struct edit *edit, const struct edc_part *given)
{
    if (VALUE(given, DESCRIPTOR_MARKER))
        edc_place_dtd(edit, given->bytes, true);
    else
        edc_add_descriptor(edit, given->bytes);
}

/* A block whose modes are named by position goes after its like, so that no index moves. */
static void add_whole_cta_block(struct edit *edit, const struct edc_part *given)
{
    unsigned kind = edc_cta_kind(given);
    struct edc_part last;
    struct edc_part other = {0};
    bool is_vtdb = kind == EDC_PART_CTA_TYPE7 || kind == EDC_PART_CTA_TYPE10;
    edc_last_part(edit, is_vtdb ? EDC_PART_CTA_TYPE7 : EDC_PART_CTA_VIDEO, &last);
    if (is_vtdb && edc_last_part(edit, EDC_PART_CTA_TYPE10, &other) && other.offset > last.offset)
        last = other;
    if (kind == EDC_PART_HDMI_EEODB)
        edc_refuse(edit, EDC_EDIT_STRUCTURAL);
    else if (last.size && (is_vtdb || kind == EDC_PART_CTA_VIDEO))
        edc_add_block_after(edit, &last, given->bytes, given->size);
    else
        edc_add_cta_block(edit, given->bytes, given->size);
}

static void add_given_part(struct edit *edit, unsigned parent, const struct edc_part *given)
{
    unsigned size = given->size;
    if (parent == EDC_PART_NONE && size == EDC_BLOCK_SIZE)
        add_whole_extension(edit, given);
    else if (parent == EDC_PART_BASE && size == DESCRIPTOR_SIZE)
        add_whole_descriptor(edit, given);
    else if (parent == EDC_PART_CTA && size == CTA_HEADER_SIZE + VALUE(given, CTA_HEADER_LENGTH))
        add_whole_cta_block(edit, given);
    else if (parent == EDC_PART_DISPLAYID && size > DID_HEADER_SIZE &&
             size == DID_HEADER_SIZE + VALUE(given, DID_HEADER_LENGTH))
        edc_add_displayid_block(edit, given->bytes, size);
    else
        edc_refuse(edit, EDC_EDIT_BAD_VALUE);
}

enum edc_edit_status edc_add_part(struct edc_editor *editor, enum edc_part_kind parent,
                                  const void *bytes, size_t size)
{
    const struct edc_part given = {.bytes = bytes, .size = (uint16_t)size};
    struct edit edit;
    if (edc_begin_edit(&edit, editor) && edc_require(&edit, given.size == size, EDC_EDIT_BAD_VALUE))
        add_given_part(&edit, parent, &given);
    return edc_end_edit(&edit);
}
