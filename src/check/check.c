/* The one walk over the parts. It visits each, and then runs the rules about the whole. */
#include "check/check.h"

#include "check/range/rules.h"
#include "check/visit.h"
#include "display/choice.h"

static void visit_data_block(struct reporter *out, const struct edc_edid *edid,
                             struct topic_notes *notes, const struct edc_part *block,
                             unsigned previous_kind)
{
    if (edc_is_displayid_block(block->kind))
        edc_check_displayid_header(out, &notes->displayid, block);
    edc_check_uniqueness(out, &notes->unique, block);
    if (edc_has_trait(block->kind, TRAIT_AUDIO))
        edc_check_basic_audio(out, edid, &notes->audio, block);
    if (!edc_check_length(out, block))
        return;
    if (edc_is_displayid_block(block->kind))
        edc_visit_displayid_block(out, edid, notes, block);
    else if (block->kind >= EDC_PART_CTA_VENDOR)
        edc_visit_vendor_block(out, edid, notes, block, previous_kind);
    else
        edc_visit_cta_block(out, edid, notes, block, previous_kind);
}

static void visit_parts(struct reporter *out, const struct edc_edid *edid,
                        struct topic_notes *notes)
{
    unsigned previous_kind = EDC_PART_NONE;
    uint32_t repeat_end = 0; /* of a block that only repeats another, and so its findings */
    bool is_in_step = true;  /* this block's header has not made rubbish of the rest */
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);) {
        if (part.kind == EDC_PART_CTA && edc_flag_if_repeated(out, edid->bytes, part.offset))
            repeat_end = part.offset + EDC_BLOCK_SIZE;
        if (part.offset < repeat_end)
            continue;
        notes->kinds.has[part.kind] = true;
        edc_check_displayid_overrun(out, &part);
        if (part.kind == EDC_PART_DISPLAYID) {
            edc_visit_section(out, edid, notes, &part);
        } else if (part.parent == EDC_PART_NONE) {
            is_in_step = edc_visit_block(out, &iter, notes, &part);
        } else if (part.misread || !is_in_step) {
            /* One finding has named the cause, and what these bytes say is rubbish. */
            if (part.kind == EDC_PART_DTD)
                edc_note_native_dtd(&notes->natives, edid, &part, NULL);
        } else if (part.kind >= EDC_PART_CTA_UNKNOWN) {
            visit_data_block(out, edid, notes, &part, previous_kind);
        } else if (part.kind == EDC_PART_PADDING) {
            edc_check_padding(out, &part);
        } else if (part.kind == EDC_PART_DTD) {
            edc_check_descriptor_order(out, &part, previous_kind);
            edc_visit_dtd(out, edid, notes, &part);
        } else {
            edc_visit_descriptor(out, edid, notes, &part);
        }
        previous_kind = part.kind;
    }
}

/* Not inline, so that the notes are off the stack before a profile's rules run. */
NO_INLINE void edc_check_standards(const struct edc_edid *edid, struct reporter *out)
{
    struct topic_notes notes = {0};
    const struct edc_part limits = edc_find_range_limits(edid);
    edc_bound_survey(&notes.survey, edid, &limits);
    edc_get_first_timing(edid, &notes.first_timing);
    edc_check_extent(out, edid);
    visit_parts(out, edid, &notes);

    edc_check_modes_in_limits(out, edid, &limits, &notes.survey);
    edc_conclude(out, edid, &notes);
}
