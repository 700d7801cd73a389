#include "edit/parts/descriptors.h"

#include "edit/parts/cta_blocks.h"
#include "edit/parts/indexes.h"

unsigned edc_free_descriptor(const struct edit *edit)
{
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(&edit->edid); edc_next_part(&iter, &part);)
        if (part.parent == EDC_PART_BASE &&
            (part.kind == EDC_PART_DUMMY || part.kind == EDC_PART_EMPTY_DESCRIPTOR))
            return part.offset;
    return 0;
}

void edc_leave_spwg(struct edit *edit)
{
    const unsigned flags = PLACE_OFFSET(DTD_FLAGS_SYNC);
    if (!edit->edid.is_displayid && edc_is_spwg(&edit->edid))
        edit->bytes[SECOND_DTD + flags] = edit->bytes[BASE_DESCRIPTORS_START + flags];
}

/* The offset after the timings that the descriptors start with. */
static unsigned base_timings_end(const struct edit *edit)
{
    unsigned at = BASE_DESCRIPTORS_START;
    while (at < BASE_DESCRIPTORS_END && edc_part_at(edit, at).kind == EDC_PART_DTD)
        at += DESCRIPTOR_SIZE;
    return at;
}

unsigned edc_add_base_dtd(struct edit *edit, const uint8_t *dtd)
{
    unsigned offset = base_timings_end(edit);
    edc_move(edit, offset + DESCRIPTOR_SIZE, offset, edc_free_descriptor(edit) - offset);
    memcpy(edit->bytes + offset, dtd, DTD_SIZE);
    edc_index_new_dtd(edit, offset);
    return offset;
}

/* Without SPWG's second timing, the panel's data in its last two descriptors would read as text. */
static bool can_spare_dtd(const struct edit *edit)
{
    return !edit->edid.is_displayid && base_timings_end(edit) > SECOND_DTD &&
           !edc_is_spwg(&edit->edid);
}

bool edc_has_room_for_descriptor(const struct edit *edit)
{
    return edc_free_descriptor(edit) || can_spare_dtd(edit);
}

/* It becomes the extensions' first, so no index changes. Gives the offset that it leaves. */
static unsigned move_last_dtd_out(struct edit *edit)
{
    unsigned last = base_timings_end(edit) - DTD_SIZE;
    edc_add_cta_descriptor(edit, edit->bytes + last);
    edc_notify(edit, EDC_NOTICE_PART_MOVED, EDC_PART_DTD);
    return last;
}

struct edc_part edc_add_descriptor(struct edit *edit, const uint8_t *descriptor)
{
    unsigned offset = edc_free_descriptor(edit);
    if (edc_needs_base(edit) && !offset && can_spare_dtd(edit))
        offset = move_last_dtd_out(edit);
    if (!offset) {
        edc_refuse(edit, EDC_EDIT_NO_DESCRIPTOR);
        return (struct edc_part){.bytes = edit->bytes};
    }
    memcpy(edit->bytes + offset, descriptor, DESCRIPTOR_SIZE);
    const struct edc_part added = edc_part_at(edit, offset);
    edc_notify(edit, EDC_NOTICE_PART_ADDED, added.kind);
    return added;
}

void edc_cut_base_descriptor(struct edit *edit, const struct edc_part *descriptor)
{
    unsigned offset = descriptor->offset;
    edc_leave_spwg(edit);
    if (descriptor->kind == EDC_PART_DTD) {
        edc_move(edit, offset, offset + DESCRIPTOR_SIZE, LAST_DESCRIPTOR - offset);
        offset = LAST_DESCRIPTOR;
    }
    edc_start_descriptor(edit->bytes + offset, TAG_DUMMY);
}
