/* Rules for the fixed fields of the base block. */
#include "check/topics.h"

static void check_version(struct checker *checker)
{
    if (READ(checker, BASE_VERSION) != 1)
        flag_raw(checker, EDC_RULE_BASE_VERSION_UNKNOWN, BASE_VERSION, 1);
    else if (checker->revision > 4)
        flag_raw(checker, EDC_RULE_BASE_REVISION_UNKNOWN, BASE_REVISION, 4);
    else if (checker->revision < 3)
        flag_raw(checker, EDC_RULE_BASE_REVISION_OBSOLETE, BASE_REVISION, 3);
}

static void check_vendor(struct checker *checker)
{
    const uint32_t reserved_bit = 0x80;
    uint32_t vendor = READ(checker, BASE_VENDOR);
    char id[4];
    edc_read_pnp_id(vendor, id);
    if (!edc_is_pnp_id(id) || vendor & reserved_bit)
        flag_field(checker, EDC_RULE_BASE_VENDOR_INVALID, BASE_VENDOR);
}

static void check_serial_number(struct checker *checker)
{
    static const uint32_t placeholders[] = {1,          0x01010101, 1010101,  0x5445,
                                            0x80000000, 0xffffffff, 20000080, 6666,
                                            8888,       0x12345678, 123456,   12345678};
    uint32_t serial = READ(checker, BASE_SERIAL_NUMBER);
    for (unsigned i = 0; i < COUNT_OF(placeholders); i++)
        if (serial == placeholders[i])
            flag_raw(checker, EDC_RULE_SERIAL_NUMBER_PLACEHOLDER, BASE_SERIAL_NUMBER, 0);
}

static void check_date(struct checker *checker)
{
    uint32_t week = READ(checker, BASE_WEEK);
    bool is_old = checker->revision < 4;
    if (week == MODEL_YEAR_WEEK) {
        if (is_old)
            flag_field(checker, EDC_RULE_BASE_MODEL_YEAR_TOO_EARLY, BASE_WEEK);
    } else if (week + is_old > LAST_WEEK) {
        flag_raw(checker, EDC_RULE_BASE_WEEK_INVALID, BASE_WEEK, LAST_WEEK - is_old);
    }
    uint32_t year = READ(checker, BASE_YEAR);
    uint32_t now = checker->out->options->current_year;
    if (now && year > now + 1)
        flag_values(checker, EDC_RULE_BASE_YEAR_IN_FUTURE, BASE_YEAR, year, now);
}

static void check_digital_input(struct checker *checker)
{
    if (checker->revision >= 4)
        CHECK_COMMON_LAYOUT(checker, DIGITAL14);
    else
        CHECK_COMMON_LAYOUT(checker, DIGITAL13);
    if (checker->revision < 2)
        edc_check_reserved(checker, DIGITAL13_DFP_COMPATIBLE);
}

static void check_first_timing(struct checker *checker)
{
    if (!edc_prefers_first_timing(checker->edid)) {
        if (checker->revision == 3)
            flag_field(checker, EDC_RULE_BASE_PREFERRED_FLAG_CLEAR,
                       FEATURES13_FIRST_TIMING_PREFERRED);
    } else if (!read_field(checker, BASE_DESCRIPTORS_START + DESCRIPTOR_MARKER)) {
        flag_field(checker, EDC_RULE_BASE_PREFERRED_TIMING_MISSING,
                   BYTES(BASE_DESCRIPTORS_START, DTD_SIZE));
    }
}

void edc_check_base(struct checker *checker)
{
    check_version(checker);
    check_vendor(checker);
    check_serial_number(checker);
    check_date(checker);
    if (checker->is_digital)
        check_digital_input(checker);
    edc_check_base_size(checker);
    edc_check_color(checker);
    edc_check_established(checker);
    edc_check_standard_timings(checker);
    check_first_timing(checker);
}

void edc_close_base(struct checker *checker)
{
    const place_t descriptors =
        BYTES(BASE_DESCRIPTORS_START, BASE_DESCRIPTORS_END - BASE_DESCRIPTORS_START);
    const uint32_t company_id = 0x240d; /* "CID": the real ID is in a product block */
    const struct edc_part *base = &checker->base;
    unsigned revision = checker->revision;
    if (revision >= 3 && !has_part(checker, EDC_PART_NAME))
        edc_flag(checker->out,
                 revision == 3 ? EDC_RULE_BASE_NAME_REQUIRED : EDC_RULE_BASE_NAME_MISSING,
                 descriptors);
    if (!has_part(checker, EDC_PART_RANGE_LIMITS) &&
        (revision == 3 || (revision > 3 && checker->is_continuous)))
        edc_flag(edc_with_detail(checker->out, revision > 3), EDC_RULE_RANGE_MISSING, descriptors);
    if (checker->serial_place && has_part(checker, EDC_PART_CTA) && VALUE(base, BASE_SERIAL_NUMBER))
        edc_flag(edc_with_related(checker->out, checker->serial_place),
                 EDC_RULE_SERIAL_STATED_TWICE, BASE_SERIAL_NUMBER);
    if (VALUE(base, BASE_VENDOR) == company_id && !has_part(checker, EDC_PART_CTA_PRODUCT) &&
        !has_part(checker, EDC_PART_DID_PRODUCT))
        edc_flag(checker->out, EDC_RULE_BASE_COMPANY_ID_MISSING, BASE_VENDOR);
}
