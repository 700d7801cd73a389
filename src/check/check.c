/* Walks the parts, hands each to its rules, and then runs the rules about the whole. */
#include "check/check.h"

#include "check/topics.h"
#include "core/bytes.h"
#include "structure/steps.h"

static void check_extension(struct checker *checker)
{
    const struct edc_part *block = &checker->focus;
    if (block->offset == EDC_BLOCK_SIZE)
        checker->fastest_in_base = checker->modes.fastest;
    checker->lost_track = false;
    if (block->offset > EDC_BLOCK_SIZE && block->kind == EDC_PART_CTA &&
        edc_flag_if_repeated(checker->out, checker->edid->bytes, block->offset)) {
        checker->repeat_end = block->offset + EDC_BLOCK_SIZE;
        return;
    }
    edc_check_block(checker);
    if (block->kind == EDC_PART_CTA)
        edc_check_cta(checker);
    else
        edc_check_rare_extension(checker);
}

static void check_data_block(struct checker *checker)
{
    checker->part = checker->focus;
    if (edc_is_displayid_block(checker->focus.kind)) {
        edc_check_displayid_header(checker);
        if (edc_check_data_block(checker))
            edc_check_displayid_block(checker);
        return;
    }
    if (checker->focus.kind == EDC_PART_AMD && !has_part(checker, EDC_PART_AMD))
        checker->amd = checker->focus;
    if (checker->focus.overruns)
        edc_check_cta_overrun(checker);
    if (edc_check_data_block(checker))
        edc_check_cta_block(checker);
}

static void check_part(struct checker *checker)
{
    unsigned kind = checker->focus.kind;
    if (kind == EDC_PART_BASE) {
        edc_check_block(checker);
        edc_check_base(checker);
    } else if (kind == EDC_PART_DISPLAYID) {
        edc_check_section(checker);
    } else if (checker->focus.parent == EDC_PART_NONE) {
        check_extension(checker);
    } else if (kind >= EDC_PART_CTA_UNKNOWN) {
        check_data_block(checker);
    } else if (checker->lost_track) {
        edc_check_misread(checker);
    } else if (kind == EDC_PART_PADDING) {
        edc_check_padding(checker);
    } else {
        edc_check_descriptor(checker);
    }
    add_to_set(checker->kinds, kind);
    checker->previous_kind = (uint16_t)kind;
}

/* The base block's rules depend on the first CTA extension's header, which comes later. */
static void find_first_cta(const struct edc_edid *edid, struct edc_part *cta)
{
    for (uint32_t at = EDC_BLOCK_SIZE; at < edid->size; at += EDC_BLOCK_SIZE) {
        if (edid->bytes[at] == TAG_CTA) {
            cta->bytes = edid->bytes + at;
            cta->offset = (uint16_t)at;
            cta->size = EDC_BLOCK_SIZE;
            return;
        }
    }
}

static void look_ahead(struct checker *checker)
{
    checker->base = edc_base_part(checker->edid);
    if (!edc_focus_on(checker, &checker->base))
        return;
    checker->revision = (uint16_t)READ(checker, BASE_REVISION);
    checker->is_digital = READ(checker, BASE_DIGITAL);
    checker->is_continuous = READ(checker, FEATURES14_CONTINUOUS_FREQUENCY);
    find_first_cta(checker->edid, &checker->cta);
    checker->native_dtd_count = (uint16_t)edc_native_dtd_count(&checker->cta);
}

static void close_topics(struct checker *checker)
{
    edc_close_survey(checker);
    if (has_part(checker, EDC_PART_BASE))
        edc_close_base(checker);
    if (has_part(checker, EDC_PART_CTA))
        edc_close_cta(checker);
    if (has_part(checker, EDC_PART_CTA) || checker->section_count)
        edc_close_vics(checker);
    if (checker->hdmi.size || checker->forum.size)
        edc_close_hdmi(checker);
    if (checker->section_count)
        edc_close_displayid(checker);
    edc_close_native(checker);
    edc_close_vrr(checker);
    if (has_part(checker, EDC_PART_BASE)) /* Linux reads no standalone DisplayID */
        edc_close_linux(checker);
}

static void check_parts(struct checker *checker)
{
    look_ahead(checker);
    edc_check_extent(checker);
    edc_start_survey(checker);
    struct edc_part_iter iter = edc_parts(checker->edid);
    while (next_part(&iter, &checker->focus)) {
        edc_focus_on(checker, &checker->focus); /* a small build has its copy to make */
        if (checker->focus.offset >= checker->repeat_end)
            check_part(checker);
    }
    close_topics(checker);
}

NO_INLINE void edc_check_standards(const struct edc_edid *edid, struct reporter *out)
{
    struct checker checker;
    memset(&checker, 0, sizeof(checker));
    checker.out = out;
    checker.edid = edid;
    check_parts(&checker);
}
