/* Rules for 18-byte descriptors, wherever they stand. */
#include "check/checker.h"
#include "check/rare.h"
#include "core/bytes.h"

#define LAYOUTS "base/layouts.def"
#include "check/layout_checks.h"

static void check_common_bytes(struct checker *checker, const struct edc_part *part)
{
    unsigned revision = edc_revision(checker->edid);
    bool has_offsets = part->kind == EDC_PART_RANGE_LIMITS && revision >= 4;
    place_t place =
        VALUE(part, DESCRIPTOR_RESERVED_2) ? DESCRIPTOR_RESERVED_2 : DESCRIPTOR_RESERVED_4;
    if (edc_read(part, place) && !(has_offsets && place == DESCRIPTOR_RESERVED_4))
        edc_flag_raw(checker, EDC_RULE_DESCRIPTOR_HEADER_NOT_ZERO, part, place, 0);
    if (revision == 0 && first_time(checker, ONCE_DESCRIPTOR_IN_1_0))
        edc_flag_part(checker, EDC_RULE_DESCRIPTOR_TOO_NEW, part, 0, 1);
    else if (revision < 4 &&
             (part->kind == EDC_PART_ESTABLISHED_III || part->kind == EDC_PART_CVT_CODES))
        edc_flag_part(checker, EDC_RULE_DESCRIPTOR_TOO_NEW, part, revision, 4);
}

static void check_more_standard_timings(struct checker *checker, const struct edc_part *part)
{
    struct edc_part list = edc_standard_list(part);
    if (edc_all_are(list.bytes, list.size, 0x01))
        edc_flag_part(checker, EDC_RULE_DESCRIPTOR_NO_TIMINGS, part, 0, 0);
    edc_check_standard_timings(checker, part);
}

static void check_brightness_table(struct checker *checker, const struct edc_part *part)
{
    uint32_t step_10 = VALUE(part, BRIGHTNESS_LUMINANCE_STEP_10);
    uint32_t full_duty = VALUE(part, BRIGHTNESS_LUMINANCE_FULL_DUTY);
    if (full_duty && step_10 > full_duty)
        edc_flag_value(edc_with_related(checker->out, edc_at(part, BRIGHTNESS_LUMINANCE_FULL_DUTY)),
                       EDC_RULE_LUMINANCE_TABLE_ORDER, edc_at(part, BRIGHTNESS_LUMINANCE_STEP_10),
                       step_10, full_duty);
}

static void check_content(struct checker *checker, const struct edc_part *part)
{
    switch (part->kind) {
    case EDC_PART_NAME:
    case EDC_PART_SERIAL:
    case EDC_PART_TEXT:
    case EDC_PART_SPWG_PART_NUMBERS:
        edc_check_string(checker, part);
        break;
    case EDC_PART_RANGE_LIMITS:
        edc_check_range_limits(checker, part);
        break;
    case EDC_PART_STANDARD_TIMINGS:
        check_more_standard_timings(checker, part);
        break;
    case EDC_PART_CVT_CODES:
        if (VALUE(part, CVT_CODES_VERSION) != 1)
            edc_flag_undefined(checker->out, part, CVT_CODES_VERSION);
        edc_check_cvt_codes(checker, part);
        break;
    case EDC_PART_ESTABLISHED_III:
        edc_check_modes_of(checker, part);
        break;
    case EDC_PART_DUMMY:
        CHECK_LAYOUT(checker->out, part, DUMMY);
        break;
    case EDC_PART_EMPTY_DESCRIPTOR:
        edc_flag_part(checker, EDC_RULE_DESCRIPTOR_ALL_ZERO, part, 0, 0);
        break;
    case EDC_PART_BRIGHTNESS_TABLE:
        check_brightness_table(checker, part);
        break;
    case EDC_PART_EPI:
        edc_check_rare_part(checker->out, checker->edid, part);
        break;
    case EDC_PART_UNKNOWN_DESCRIPTOR:
        edc_flag_raw(checker, EDC_RULE_DESCRIPTOR_UNKNOWN, part, DESCRIPTOR_TAG, 0);
        break;
    default:
        break;
    }
}

void edc_check_descriptor(struct checker *checker, const struct edc_part *part)
{
    if (part->kind == EDC_PART_DTD) {
        if (checker->previous_kind != EDC_PART_DTD && edc_is_descriptor(checker->previous_kind))
            edc_flag_part(checker, EDC_RULE_DESCRIPTOR_ORDER, part, 0, 0);
        edc_check_dtd(checker, part);
    } else if (part->kind == EDC_PART_VTB_CVT_CODES) {
        edc_check_cvt_codes(checker, part);
    } else if (part->kind == EDC_PART_VTB_STANDARD_TIMINGS) {
        edc_check_standard_timings(checker, part);
    } else {
        check_common_bytes(checker, part);
        check_content(checker, part);
    }
}
