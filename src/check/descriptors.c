/* Rules for 18-byte descriptors, wherever they stand. */
#include "check/topics.h"
#include "core/bytes.h"

static void check_common_bytes(struct checker *checker)
{
    unsigned revision = checker->revision;
    unsigned kind = checker->focus.kind;
    bool has_offsets = kind == EDC_PART_RANGE_LIMITS && revision >= 4;
    if (READ(checker, DESCRIPTOR_RESERVED_2))
        flag_raw(checker, EDC_RULE_DESCRIPTOR_HEADER_NOT_ZERO, DESCRIPTOR_RESERVED_2, 0);
    else if (READ(checker, DESCRIPTOR_RESERVED_4) && !has_offsets)
        flag_raw(checker, EDC_RULE_DESCRIPTOR_HEADER_NOT_ZERO, DESCRIPTOR_RESERVED_4, 0);
    if (revision == 0 && edc_first_time(checker, ONCE_DESCRIPTOR_IN_1_0))
        edc_flag_part_values(checker, EDC_RULE_DESCRIPTOR_TOO_NEW, 0, 1);
    else if ((kind == EDC_PART_ESTABLISHED_III || kind == EDC_PART_CVT_CODES) && revision < 4)
        edc_flag_part_values(checker, EDC_RULE_DESCRIPTOR_TOO_NEW, revision, 4);
}

static void check_more_standard_timings(struct checker *checker)
{
    struct edc_part list = edc_standard_list(&checker->focus);
    if (edc_all_are(list.bytes, list.size, 0x01))
        edc_flag_part(checker, EDC_RULE_DESCRIPTOR_NO_TIMINGS);
    edc_check_standard_timings(checker);
}

static void check_brightness_table(struct checker *checker)
{
    uint32_t step_10 = READ(checker, BRIGHTNESS_LUMINANCE_STEP_10);
    uint32_t full_duty = READ(checker, BRIGHTNESS_LUMINANCE_FULL_DUTY);
    if (full_duty && step_10 > full_duty) {
        edc_relate_field(checker, BRIGHTNESS_LUMINANCE_FULL_DUTY);
        flag_values(checker, EDC_RULE_LUMINANCE_TABLE_ORDER, BRIGHTNESS_LUMINANCE_STEP_10, step_10,
                    full_duty);
    }
}

static void check_content(struct checker *checker)
{
    switch (checker->focus.kind) {
    case EDC_PART_NAME:
    case EDC_PART_SERIAL:
    case EDC_PART_TEXT:
    case EDC_PART_SPWG_PART_NUMBERS:
        edc_check_string(checker);
        break;
    case EDC_PART_RANGE_LIMITS:
        edc_check_range_limits(checker);
        break;
    case EDC_PART_STANDARD_TIMINGS:
        check_more_standard_timings(checker);
        break;
    case EDC_PART_CVT_CODES:
        if (READ(checker, CVT_CODES_VERSION) != 1)
            edc_flag_undefined(checker, CVT_CODES_VERSION);
        edc_check_cvt_codes(checker);
        break;
    case EDC_PART_ESTABLISHED_III:
        edc_check_modes(checker);
        break;
    case EDC_PART_DUMMY:
        CHECK_COMMON_LAYOUT(checker, DUMMY);
        break;
    case EDC_PART_EMPTY_DESCRIPTOR:
        edc_flag_part(checker, EDC_RULE_DESCRIPTOR_ALL_ZERO);
        break;
    case EDC_PART_BRIGHTNESS_TABLE:
        check_brightness_table(checker);
        break;
    case EDC_PART_EPI:
        edc_check_layout(checker, LAYOUT_EPI);
        break;
    case EDC_PART_UNKNOWN_DESCRIPTOR:
        flag_raw(checker, EDC_RULE_DESCRIPTOR_UNKNOWN, DESCRIPTOR_TAG, 0);
        break;
    default:
        break;
    }
}

void edc_check_descriptor(struct checker *checker)
{
    unsigned kind = checker->focus.kind;
    if (kind == EDC_PART_DTD) {
        if (checker->previous_kind != EDC_PART_DTD && edc_is_descriptor(checker->previous_kind))
            edc_flag_part(checker, EDC_RULE_DESCRIPTOR_ORDER);
        edc_check_dtd(checker);
    } else if (kind == EDC_PART_VTB_CVT_CODES) {
        edc_check_cvt_codes(checker);
    } else if (kind == EDC_PART_VTB_STANDARD_TIMINGS) {
        edc_check_standard_timings(checker);
    } else {
        check_common_bytes(checker);
        check_content(checker);
    }
}
