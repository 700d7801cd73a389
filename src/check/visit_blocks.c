/* Hands blocks, DisplayID sections and descriptors to their rules. */
#include "check/color/rules.h"
#include "check/cta/rules.h"
#include "check/extension/rules.h"
#include "check/range/rules.h"
#include "check/visit.h"

static void visit_base(struct reporter *out, const struct edc_edid *edid, struct topic_notes *notes,
                       const struct edc_part *base)
{
    edc_check_base(out, base);
    edc_check_base_size(out, edid, &notes->sizes, base, &notes->first_timing);
    edc_check_base_color(out, base);
    edc_survey_established(&notes->survey, base);
    edc_check_standard_timings(out, edid, &notes->modes, &notes->survey, base);
    edc_check_first_timing(out, edid);
}

bool edc_visit_block(struct reporter *out, const struct edc_part_iter *walk,
                     struct topic_notes *notes, const struct edc_part *block)
{
    const struct edc_edid *edid = walk->edid;
    bool is_in_step = true;
    edc_check_block(out, edid, block);
    switch (block->kind) {
    case EDC_PART_BASE:
        visit_base(out, edid, notes, block);
        break;
    case EDC_PART_CTA:
        edc_check_cta_revision(out, block);
        is_in_step = edc_check_cta_offset(out, edid, block, edc_latest_division(walk, block));
        edc_check_cta_flags(out, edid, block);
        break;
    case EDC_PART_BLOCK_MAP:
        edc_check_block_map(out, edid, block);
        break;
    case EDC_PART_VTB:
        is_in_step = edc_check_vtb(out, block);
        break;
    case EDC_PART_DI:
        edc_check_di(out, block);
        break;
    case EDC_PART_LS:
        edc_check_ls(out, block);
        break;
    default:
        break;
    }
    return is_in_step;
}

void edc_visit_section(struct reporter *out, const struct edc_edid *edid, struct topic_notes *notes,
                       const struct edc_part *section)
{
    enum section_state state = edc_check_section_integrity(out, edid, section);
    edc_check_dropped_modes(out, edid, &notes->kernel, section, state);
    edc_check_section_header(out, &notes->displayid, section);
}

void edc_visit_descriptor(struct reporter *out, const struct edc_edid *edid,
                          struct topic_notes *notes, const struct edc_part *part)
{
    if (edc_is_descriptor(part->kind))
        edc_check_descriptor(out, edid, &notes->descriptors, part);
    switch (part->kind) {
    case EDC_PART_NAME:
    case EDC_PART_TEXT:
    case EDC_PART_SPWG_PART_NUMBERS:
        edc_check_string(out, part);
        break;
    case EDC_PART_SERIAL:
        edc_check_string(out, part);
        edc_check_serial(out, &notes->serials, part);
        break;
    case EDC_PART_RANGE_LIMITS:
        edc_check_range_limits(out, edid, part);
        edc_check_vrr(out, edid, &notes->vrr, part);
        break;
    case EDC_PART_STANDARD_TIMINGS:
    case EDC_PART_VTB_STANDARD_TIMINGS:
        edc_check_standard_timings(out, edid, &notes->modes, &notes->survey, part);
        break;
    case EDC_PART_CVT_CODES:
    case EDC_PART_VTB_CVT_CODES:
        edc_check_cvt_codes(out, part);
        edc_visit_modes(out, edid, notes, part);
        break;
    case EDC_PART_ESTABLISHED_III:
        edc_visit_modes(out, edid, notes, part);
        break;
    case EDC_PART_BRIGHTNESS_TABLE:
        edc_check_brightness_table(out, part);
        break;
    default:
        break;
    }
}
