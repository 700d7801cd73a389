#include "check/base/rules.h"
#include "check/field/rules.h"

static void check_edid_version(struct reporter *out, const struct edc_part *base)
{
    if (VALUE(base, BASE_VERSION) != 1)
        edc_flag_raw(out, EDC_RULE_BASE_VERSION_UNKNOWN, base, BASE_VERSION, 1);
    else if (VALUE(base, BASE_REVISION) > 4)
        edc_flag_raw(out, EDC_RULE_BASE_REVISION_UNKNOWN, base, BASE_REVISION, 4);
    else if (VALUE(base, BASE_REVISION) < 3)
        edc_flag_raw(out, EDC_RULE_BASE_REVISION_OBSOLETE, base, BASE_REVISION, 3);
}

static void check_manufacturer_id(struct reporter *out, const struct edc_part *base)
{
    const uint32_t reserved_bit = 0x80;
    uint32_t vendor = VALUE(base, BASE_VENDOR);
    char id[4];
    edc_read_pnp_id(vendor, id);
    if (!edc_is_pnp_id(id) || vendor & reserved_bit)
        edc_flag_field(out, EDC_RULE_BASE_VENDOR_INVALID, base, BASE_VENDOR);
}

static void check_serial_number(struct reporter *out, const struct edc_part *base)
{
    static const uint32_t placeholders[] = {1,          0x01010101, 1010101,  0x5445,
                                            0x80000000, 0xffffffff, 20000080, 6666,
                                            8888,       0x12345678, 123456,   12345678};
    uint32_t serial = VALUE(base, BASE_SERIAL_NUMBER);
    for (unsigned i = 0; serial && i < COUNT_OF(placeholders); i++)
        if (serial == placeholders[i])
            edc_flag_raw(out, EDC_RULE_SERIAL_NUMBER_PLACEHOLDER, base, BASE_SERIAL_NUMBER, 0);
}

static void check_week(struct reporter *out, const struct edc_part *base)
{
    uint32_t week = VALUE(base, BASE_WEEK);
    bool is_old = VALUE(base, BASE_REVISION) < 4;
    uint32_t last_week = is_old ? LAST_WEEK - 1 : LAST_WEEK;
    if (week == MODEL_YEAR_WEEK && is_old)
        edc_flag_field(out, EDC_RULE_BASE_MODEL_YEAR_TOO_EARLY, base, BASE_WEEK);
    else if (week != MODEL_YEAR_WEEK && week > last_week)
        edc_flag_raw(out, EDC_RULE_BASE_WEEK_INVALID, base, BASE_WEEK, last_week);
}

static void check_year(struct reporter *out, const struct edc_part *base)
{
    uint32_t year = VALUE(base, BASE_YEAR);
    uint32_t now = out->options->current_year;
    if (now && year > now + 1)
        edc_flag_value(out, EDC_RULE_BASE_YEAR_IN_FUTURE, BASE_YEAR, year, now);
}

static void check_digital_input(struct reporter *out, const struct edc_part *base)
{
    if (VALUE(base, BASE_REVISION) >= 4)
        CHECK_LAYOUT(out, base, DIGITAL14);
    else
        CHECK_LAYOUT(out, base, DIGITAL13);
    if (VALUE(base, BASE_REVISION) < 2)
        edc_check_reserved(out, base, DIGITAL13_DFP_COMPATIBLE);
}

void edc_check_base(struct reporter *out, const struct edc_part *base)
{
    check_edid_version(out, base);
    check_manufacturer_id(out, base);
    check_serial_number(out, base);
    check_week(out, base);
    check_year(out, base);
    if (VALUE(base, BASE_DIGITAL))
        check_digital_input(out, base);
}

void edc_check_first_timing(struct reporter *out, const struct edc_edid *edid)
{
    const struct edc_part base = edc_base_part(edid);
    const struct edc_part first = edc_slice(&base, BASE_DESCRIPTORS_START, DTD_SIZE);
    if (!edc_prefers_first_timing(edid)) {
        if (edc_revision(edid) == 3)
            edc_flag(out, EDC_RULE_BASE_PREFERRED_FLAG_CLEAR, FEATURES13_FIRST_TIMING_PREFERRED);
    } else if (!VALUE(&first, DESCRIPTOR_MARKER)) {
        struct edc_mode mode;
        if (edc_get_preferred_timing(edid, &mode) && mode.preferred)
            edc_flag(edc_with_related(edc_with_mode(out, &mode), edc_place_of(mode.span)),
                     EDC_RULE_BASE_PREFERRED_TIMING_ELSEWHERE, edc_whole(&first));
        else
            edc_flag(out, EDC_RULE_BASE_PREFERRED_TIMING_MISSING, edc_whole(&first));
    }
}

void edc_check_required_descriptors(struct reporter *out, const struct edc_edid *edid,
                                    const struct part_kinds *kinds)
{
    const place_t descriptors =
        BYTES(BASE_DESCRIPTORS_START, BASE_DESCRIPTORS_END - BASE_DESCRIPTORS_START);
    unsigned revision = edc_revision(edid);
    if (revision >= 3 && !kinds->has[EDC_PART_NAME])
        edc_flag(out, revision == 3 ? EDC_RULE_BASE_NAME_REQUIRED : EDC_RULE_BASE_NAME_MISSING,
                 descriptors);
    bool needs_limits = revision == 3 || (revision > 3 && edc_is_continuous(edid));
    if (needs_limits && !kinds->has[EDC_PART_RANGE_LIMITS])
        edc_flag(edc_with_detail(out, revision > 3), EDC_RULE_RANGE_MISSING, descriptors);
}

void edc_check_company_id(struct reporter *out, const struct edc_part *base,
                          const struct part_kinds *kinds)
{
    const uint32_t company_id = 0x240d; /* "CID": the real ID is in a product block */
    if (VALUE(base, BASE_VENDOR) == company_id && !kinds->has[EDC_PART_CTA_PRODUCT] &&
        !kinds->has[EDC_PART_DID_PRODUCT])
        edc_flag_field(out, EDC_RULE_BASE_COMPANY_ID_MISSING, base, BASE_VENDOR);
}
