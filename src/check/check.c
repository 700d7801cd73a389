/* Walks the parts, hands each to its rules, and then runs the rules about the whole. */
#include "check/checker.h"
#include "check/profile.h"
#include "check/rare.h"

static void check_extension(struct checker *checker, const struct edc_part *part)
{
    if (part->offset == EDC_BLOCK_SIZE)
        checker->modes.fastest_in_base = checker->modes.fastest;
    checker->lost_track = false;
    if (part->offset > EDC_BLOCK_SIZE && part->kind == EDC_PART_CTA &&
        edc_flag_if_repeated(checker->out, checker->edid->bytes, part->offset)) {
        checker->repeat_end = part->offset + EDC_BLOCK_SIZE;
        return;
    }
    edc_check_block(checker, part);
    if (part->kind == EDC_PART_CTA)
        edc_check_cta(checker, part);
    else if (part->kind != EDC_PART_DISPLAYID_EXTENSION)
        edc_check_rare_part(checker->out, checker->edid, part);
}

static void check_data_block(struct checker *checker, const struct edc_part *part)
{
    bool is_cta = edc_is_cta_block(part->kind);
    if (!is_cta)
        edc_check_displayid_header(checker, part);
    else if (part->overruns)
        edc_check_cta_overrun(checker, part);
    if (!edc_check_data_block(checker, part))
        return;
    if (is_cta)
        edc_check_cta_block(checker, part);
    else
        edc_check_displayid_block(checker, part);
}

static void check_part(struct checker *checker, const struct edc_part *part)
{
    if (part->kind == EDC_PART_BASE) {
        edc_check_block(checker, part);
        edc_check_base(checker);
    } else if (part->kind == EDC_PART_DISPLAYID) {
        edc_check_section(checker, part);
    } else if (part->parent == EDC_PART_NONE) {
        check_extension(checker, part);
    } else if (part->kind >= EDC_PART_CTA_UNKNOWN) {
        check_data_block(checker, part);
    } else if (checker->lost_track) {
        edc_check_misread(checker, part);
    } else if (part->kind == EDC_PART_PADDING) {
        edc_check_padding(checker, part);
    } else {
        edc_check_descriptor(checker, part);
    }
    add_to_set(part->parent == EDC_PART_DID_CTA ? checker->nested_kinds : checker->kinds,
               part->kind);
    checker->previous_kind = part->kind;
}

/* The base block's rules depend on the first CTA extension's header, which comes later. */
static struct edc_part find_first_cta(const struct edc_edid *edid)
{
    for (uint32_t at = EDC_BLOCK_SIZE; at < edid->size && !edid->is_displayid; at += EDC_BLOCK_SIZE)
        if (edid->bytes[at] == TAG_CTA)
            return (struct edc_part){.bytes = edid->bytes + at,
                                     .offset = (uint16_t)at,
                                     .size = EDC_BLOCK_SIZE,
                                     .kind = EDC_PART_CTA};
    return (struct edc_part){0};
}

static NO_INLINE void check_standards(const struct edc_edid *edid, struct reporter *out)
{
    struct checker checker;
    memset(&checker, 0, sizeof(checker));
    checker.out = out;
    checker.edid = edid;
    checker.base = edc_base_part(edid);
    checker.cta = find_first_cta(edid);
    edc_check_extent(&checker);
    edc_start_survey(&checker);

    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);)
        if (part.offset >= checker.repeat_end)
            check_part(&checker, &part);

    edc_close_survey(&checker);
    if (checker.base.size)
        edc_close_base(&checker);
    if (checker.cta.size)
        edc_close_cta(&checker);
    if (checker.cta.size || checker.section.size)
        edc_close_cta_video(&checker);
    if (checker.hdmi.size || checker.forum.size)
        edc_close_hdmi(&checker);
    if (checker.section.size)
        edc_close_displayid(&checker);
    edc_close_native(&checker);
    edc_close_vrr(&checker);
    edc_close_linux(&checker);
}

void edc_run_rules(const struct edc_edid *edid, struct reporter *out)
{
    check_standards(edid, out);
    if (out->options->profile)
        edc_check_profile(edid, out->options->profile, out);
}

struct edc_tally edc_check(const struct edc_edid *edid, const struct edc_check_options *options,
                           edc_diagnostic_fn *callback, void *context)
{
    struct reporter out;
    edc_start_report(&out, options, callback, context);
    edc_run_rules(edid, &out);
    return out.tally;
}
