#include "edit/modes/remove.h"

#include "edit/modes/prefer.h"
#include "edit/parts/descriptors.h"
#include "edit/parts/splice.h"
#include "edit/parts/statements.h"
#include "edit/parts/transaction.h"

static void keep_a_first_dtd(struct edit *edit)
{
    const uint8_t *before = edit->backup + BASE_DESCRIPTORS_START;
    const struct edc_part old = VIEW(before, DESCRIPTOR);
    if (edc_is_going(edit) && !edit->edid.is_displayid && VALUE(&old, DESCRIPTOR_MARKER) &&
        memcmp(before, edit->bytes + BASE_DESCRIPTORS_START, DTD_SIZE) != 0)
        edc_replace_first_dtd(edit);
}

/* Without two timings, SPWG's data would read as text. So the one that is left stands twice. */
static void keep_spwg_layout(struct edit *edit)
{
    const unsigned module_revision = PLACE_OFFSET(DTD_FLAGS_SYNC);
    uint8_t dtd[DTD_SIZE];
    if (!edc_is_going(edit) || !edc_free_descriptor(edit))
        return;
    memcpy(dtd, edit->bytes + BASE_DESCRIPTORS_START, DTD_SIZE);
    dtd[module_revision] = edit->backup[SECOND_DTD + module_revision];
    edc_add_base_dtd(edit, dtd);
    edc_notify(edit, EDC_NOTICE_PART_ADDED, EDC_PART_DTD);
}

enum edc_edit_status edc_remove_modes(struct edc_editor *editor, edc_mode_test_fn *test,
                                      void *context)
{
    struct edit edit;
    if (!edc_begin_edit(&edit, editor))
        return edc_end_edit(&edit);
    bool was_spwg = !edit.edid.is_displayid && edc_is_spwg(&edit.edid);
    if (edc_require(&edit, edc_drop_modes(&edit, test, context), EDC_EDIT_NOT_FOUND))
        keep_a_first_dtd(&edit);
    if (was_spwg)
        keep_spwg_layout(&edit);
    return edc_end_edit(&edit);
}

static void remove_whole_part(struct edit *edit, const struct edc_part *part)
{
    const struct edc_part base = edc_base_part(&edit->edid);
    bool is_needed = part->kind == EDC_PART_BASE || part->kind == EDC_PART_PADDING ||
                     (part->kind == EDC_PART_DISPLAYID && edit->edid.is_displayid);
    if (!edc_require(edit, !is_needed, EDC_EDIT_STRUCTURAL))
        return;
    edc_drop_part(edit, part);
    /* The flag offers every mode within the limits. */
    if (part->kind == EDC_PART_RANGE_LIMITS && edc_find_range_limits(&edit->edid).size == 0 &&
        SET(edit, &base, FEATURES14_CONTINUOUS_FREQUENCY, false))
        edc_notify(edit, EDC_NOTICE_PART_UPDATED, base.kind);
}

static void remove_entry(struct edit *edit, struct edc_span span)
{
    struct edc_part block = edc_part_at(edit, span.offset);
    if (block.kind == EDC_PART_CTA_AUDIO && span.length == SAD_SIZE)
        edc_cut_entry(edit, &block, span.offset, span.length);
    else
        edc_require(edit, edc_drop_modes_at(edit, span), EDC_EDIT_NOT_A_PART);
}

static bool find_part_of_span(const struct edit *edit, struct edc_span span, struct edc_part *part)
{
    for (struct edc_part_iter iter = edc_parts(&edit->edid); edc_next_part(&iter, part);)
        if (edc_whole(part) == edc_place_of(span))
            return true;
    return false;
}

void edc_remove_span(struct edit *edit, struct edc_span span)
{
    struct edc_part part;
    if (find_part_of_span(edit, span, &part))
        remove_whole_part(edit, &part);
    else
        remove_entry(edit, span);
    keep_a_first_dtd(edit);
}

enum edc_edit_status edc_remove_part(struct edc_editor *editor, const struct edc_part *part)
{
    const struct edc_span span = {.offset = part->offset, .length = part->size};
    struct edit edit;
    struct edc_part found;
    if (edc_begin_edit(&edit, editor) &&
        edc_require(&edit, find_part_of_span(&edit, span, &found) && found.kind == part->kind,
                    EDC_EDIT_NOT_FOUND))
        edc_remove_span(&edit, span);
    return edc_end_edit(&edit);
}
