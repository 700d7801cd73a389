#include "check/base/rules.h"
#include "check/field/rules.h"

void edc_check_descriptor_order(struct reporter *out, const struct edc_part *dtd,
                                unsigned previous_kind)
{
    if (previous_kind != EDC_PART_DTD && edc_is_descriptor(previous_kind))
        edc_flag_part(out, EDC_RULE_DESCRIPTOR_ORDER, dtd);
}

static void check_descriptor_header(struct reporter *out, const struct edc_part *descriptor,
                                    unsigned revision)
{
    const struct edc_part header = VIEW(descriptor->bytes, DESCRIPTOR);
    bool has_offsets = descriptor->kind == EDC_PART_RANGE_LIMITS && revision >= 4;
    if (VALUE(&header, DESCRIPTOR_RESERVED_2))
        edc_flag_raw(out, EDC_RULE_DESCRIPTOR_HEADER_NOT_ZERO, descriptor, DESCRIPTOR_RESERVED_2,
                     0);
    else if (VALUE(&header, DESCRIPTOR_RESERVED_4) && !has_offsets)
        edc_flag_raw(out, EDC_RULE_DESCRIPTOR_HEADER_NOT_ZERO, descriptor, DESCRIPTOR_RESERVED_4,
                     0);
}

static void check_descriptor_age(struct reporter *out, struct descriptor_notes *notes,
                                 const struct edc_part *descriptor, unsigned revision)
{
    bool is_of_14 =
        descriptor->kind == EDC_PART_ESTABLISHED_III || descriptor->kind == EDC_PART_CVT_CODES;
    if (revision == 0 && edc_first_time(&notes->said_too_new))
        edc_flag_part(edc_with_values(out, 0, 1), EDC_RULE_DESCRIPTOR_TOO_NEW, descriptor);
    else if (is_of_14 && revision < 4)
        edc_flag_part(edc_with_values(out, revision, 4), EDC_RULE_DESCRIPTOR_TOO_NEW, descriptor);
}

static void check_some_timing_is_listed(struct reporter *out, const struct edc_part *descriptor)
{
    const struct edc_part list = edc_standard_list(descriptor);
    if (edc_all_are(list.bytes, list.size, 0x01))
        edc_flag_part(out, EDC_RULE_DESCRIPTOR_NO_TIMINGS, descriptor);
}

void edc_check_descriptor(struct reporter *out, const struct edc_edid *edid,
                          struct descriptor_notes *notes, const struct edc_part *descriptor)
{
    unsigned revision = edc_revision(edid);
    check_descriptor_header(out, descriptor, revision);
    check_descriptor_age(out, notes, descriptor, revision);
    switch (descriptor->kind) {
    case EDC_PART_STANDARD_TIMINGS:
        check_some_timing_is_listed(out, descriptor);
        break;
    case EDC_PART_CVT_CODES:
        if (VALUE(descriptor, CVT_CODES_VERSION) != 1)
            edc_flag_undefined(out, descriptor, FIELD(CVT_CODES_VERSION));
        break;
    case EDC_PART_DUMMY:
        CHECK_LAYOUT(out, descriptor, DUMMY);
        break;
    case EDC_PART_EMPTY_DESCRIPTOR:
        edc_flag_part(out, EDC_RULE_DESCRIPTOR_ALL_ZERO, descriptor);
        break;
    case EDC_PART_EPI:
        CHECK_LAYOUT(out, descriptor, EPI);
        break;
    case EDC_PART_UNKNOWN_DESCRIPTOR:
        edc_flag_raw(out, EDC_RULE_DESCRIPTOR_UNKNOWN, descriptor, DESCRIPTOR_TAG, 0);
        break;
    default:
        break;
    }
}
