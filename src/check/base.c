/* Rules for the fixed fields of the base block. */
#include "check/checker.h"

#define LAYOUTS "base/layouts.def"
#include "check/layout_checks.h"

static void check_version(struct checker *checker, const struct edc_part *base)
{
    uint32_t revision = VALUE(base, BASE_REVISION);
    if (VALUE(base, BASE_VERSION) != 1)
        edc_flag_raw(checker, EDC_RULE_BASE_VERSION_UNKNOWN, base, BASE_VERSION, 1);
    else if (revision > 4)
        edc_flag_raw(checker, EDC_RULE_BASE_REVISION_UNKNOWN, base, BASE_REVISION, 4);
    else if (revision < 3)
        edc_flag_raw(checker, EDC_RULE_BASE_REVISION_OBSOLETE, base, BASE_REVISION, 3);
}

static void check_vendor(struct checker *checker, const struct edc_part *base)
{
    const uint32_t reserved_bit = 0x80;
    char id[4];
    edc_read_pnp_id(VALUE(base, BASE_VENDOR), id);
    if (!edc_is_pnp_id(id) || VALUE(base, BASE_VENDOR) & reserved_bit)
        edc_flag_field(checker, EDC_RULE_BASE_VENDOR_INVALID, base, BASE_VENDOR);
}

static void check_serial_number(struct checker *checker, const struct edc_part *base)
{
    static const uint32_t placeholders[] = {1,          0x01010101, 1010101,  0x5445,
                                            0x80000000, 0xffffffff, 20000080, 6666,
                                            8888,       0x12345678, 123456,   12345678};
    uint32_t serial = VALUE(base, BASE_SERIAL_NUMBER);
    unsigned matches = 0;
    for (unsigned i = 0; i < COUNT_OF(placeholders); i++)
        matches += serial == placeholders[i];
    if (matches)
        edc_flag_value(checker->out, EDC_RULE_SERIAL_NUMBER_PLACEHOLDER, BASE_SERIAL_NUMBER, serial,
                       0);
}

static void check_date(struct checker *checker, const struct edc_part *base)
{
    uint32_t week = VALUE(base, BASE_WEEK);
    uint32_t year = VALUE(base, BASE_YEAR);
    uint32_t now = checker->out->options->current_year;
    bool is_old = VALUE(base, BASE_REVISION) < 4;
    if (week == MODEL_YEAR_WEEK && is_old)
        edc_flag_field(checker, EDC_RULE_BASE_MODEL_YEAR_TOO_EARLY, base, BASE_WEEK);
    else if (week != MODEL_YEAR_WEEK && week + is_old > LAST_WEEK)
        edc_flag_raw(checker, EDC_RULE_BASE_WEEK_INVALID, base, BASE_WEEK, LAST_WEEK - is_old);
    if (now && year > now + 1)
        edc_flag_value(checker->out, EDC_RULE_BASE_YEAR_IN_FUTURE, BASE_YEAR, year, now);
}

static void check_input(struct checker *checker, const struct edc_part *base)
{
    if (edc_has_digital_14_input(base)) {
        CHECK_LAYOUT(checker->out, base, DIGITAL14);
    } else if (VALUE(base, BASE_DIGITAL)) {
        CHECK_LAYOUT(checker->out, base, DIGITAL13);
        if (VALUE(base, BASE_REVISION) < 2)
            CHECK_RESERVED(checker->out, base, DIGITAL13_DFP_COMPATIBLE);
    }
}

static void check_first_timing(struct checker *checker, const struct edc_part *base)
{
    bool prefers = edc_prefers_first_timing(checker->edid);
    if (!prefers && VALUE(base, BASE_REVISION) == 3)
        edc_flag_field(checker, EDC_RULE_BASE_PREFERRED_FLAG_CLEAR, base,
                       FEATURES13_FIRST_TIMING_PREFERRED);
    if (prefers && !edc_read(base, BASE_DESCRIPTORS_START + DESCRIPTOR_MARKER))
        edc_flag_field(checker, EDC_RULE_BASE_PREFERRED_TIMING_MISSING, base,
                       BYTES(BASE_DESCRIPTORS_START, DTD_SIZE));
}

void edc_check_base(struct checker *checker)
{
    const struct edc_part base = {
        .bytes = checker->base.bytes, .size = BASE_SIZE, .kind = EDC_PART_BASE};
    check_version(checker, &base);
    check_vendor(checker, &base);
    check_serial_number(checker, &base);
    check_date(checker, &base);
    check_input(checker, &base);
    edc_check_base_size(checker);
    edc_check_color(checker, &base);
    edc_check_established(checker);
    edc_check_standard_timings(checker, &base);
    check_first_timing(checker, &base);
}

void edc_close_base(struct checker *checker)
{
    const place_t descriptors =
        BYTES(BASE_DESCRIPTORS_START, BASE_DESCRIPTORS_END - BASE_DESCRIPTORS_START);
    const uint32_t company_id = 0x240d; /* "CID": the real ID is in a product block */
    const struct edc_part *base = &checker->base;
    uint32_t revision = VALUE(base, BASE_REVISION);
    if (revision >= 3 && !has_part(checker, EDC_PART_NAME))
        edc_flag(checker->out,
                 revision == 3 ? EDC_RULE_BASE_NAME_REQUIRED : EDC_RULE_BASE_NAME_MISSING,
                 descriptors);
    if (!has_part(checker, EDC_PART_RANGE_LIMITS) &&
        (revision == 3 || (revision > 3 && VALUE(base, FEATURES14_CONTINUOUS_FREQUENCY))))
        edc_flag_value(edc_with_details(checker->out, revision > 3, 0), EDC_RULE_RANGE_MISSING,
                       descriptors, 0, 0);
    if (checker->serial_place && checker->cta.size && VALUE(base, BASE_SERIAL_NUMBER))
        edc_flag(edc_with_related(checker->out, checker->serial_place),
                 EDC_RULE_SERIAL_STATED_TWICE, BASE_SERIAL_NUMBER);
    if (VALUE(base, BASE_VENDOR) == company_id && !has_part(checker, EDC_PART_CTA_PRODUCT) &&
        !has_part(checker, EDC_PART_DID_PRODUCT))
        edc_flag(checker->out, EDC_RULE_BASE_COMPANY_ID_MISSING, BASE_VENDOR);
}
