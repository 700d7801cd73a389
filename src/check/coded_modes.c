/* Rules for modes that the base block names by a bit or a short code. */
#include "check/survey.h"

#define LAYOUTS "base/layouts.def"
#include "check/layout_checks.h"

void edc_check_established(struct checker *checker)
{
    /* From the last bit back, so that the fastest timings tend to come first. */
    const unsigned start = PLACE_OFFSET(BASE_ESTABLISHED);
    const uint8_t *bytes = checker->base.bytes + start;
    uint32_t bits = (uint32_t)bytes[0] << 9 | (uint32_t)bytes[1] << 1 | bytes[2] >> 7;
    for (; bits; bits &= bits - 1) {
        unsigned index = ESTABLISHED_COUNT - 1 - lowest_bit(bits);
        survey_timing(&checker->modes, edc_established_timing(index),
                      BIT(start + index / 8, 7 - index % 8), false);
    }
}

static void check_formula_mode(struct checker *checker, const struct edc_mode *mode)
{
    if (mode->h_front <= 0)
        edc_flag_value(edc_with_mode(checker->out, mode), EDC_RULE_MODE_FORMULA_FAILS,
                       edc_place_of(mode->span), (uint32_t)mode->h_front, 0);
    survey_mode(&checker->modes, sighting_of_mode(mode), edc_line_hz(mode), false);
}

static NO_INLINE void check_formula_code(struct checker *checker, const struct edc_part *part,
                                         const struct edc_part *code, unsigned index)
{
    struct edc_mode mode;
    if (edc_standard_mode(checker->edid, part, index, &mode) == SLOT_MODE)
        check_formula_mode(checker, &mode);
    else
        mode.height = edc_standard_request(checker->edid, code).height;
    if (mode.height % 2)
        edc_flag_value(edc_with_details(checker->out, VALUE(code, STANDARD_WIDTH), 0),
                       EDC_RULE_MODE_ODD_HEIGHT, edc_whole(code), mode.height, 0);
}

void edc_check_standard_timings(struct checker *checker, const struct edc_part *part)
{
    const uint32_t unused = 0x0101;
    struct edc_part list = edc_standard_list(part);
    for (unsigned i = 0; i < list.size / STANDARD_SIZE; i++) {
        const uint8_t *bytes = list.bytes + i * STANDARD_SIZE;
        uint32_t both = (uint32_t)bytes[0] << 8 | bytes[1];
        if (both == unused)
            continue;
        struct edc_part code = edc_entry(&list, 0, STANDARD_SIZE, i);
        const struct timing *timing = edc_standard_code_timing(bytes[0], bytes[1]);
        if (timing)
            survey_timing(&checker->modes, timing, edc_whole(&code), false);
        else if (!edc_is_unused_standard(bytes))
            check_formula_code(checker, part, &code, i);
        else if (first_time(checker, ONCE_UNUSED_CODE))
            edc_flag_value(checker->out, EDC_RULE_MODE_UNUSED_CODE, edc_whole(&code), both, unused);
    }
}

void edc_check_cvt_codes(struct checker *checker, const struct edc_part *part)
{
    /* The rate bits that satisfy each preference; 60 Hz may have either blanking. */
    static const uint8_t preferred_rates[] = {0x10, 0x09, 0x04, 0x02};
    struct edc_part list = edc_cvt_list(part);
    for (unsigned i = 0; i < list.size / CVT_CODE_SIZE; i++) {
        struct edc_part code = edc_entry(&list, 0, CVT_CODE_SIZE, i);
        if (i > 0 && !edc_read(&code, BYTES(0, CVT_CODE_SIZE)))
            continue;
        CHECK_LAYOUT(checker->out, &code, CVT_CODE);
        if (!edc_read(&code, CVT_CODE_HEIGHT))
            edc_flag_undefined(checker->out, &code, CVT_CODE_HEIGHT);
        if (!(VALUE(&code, CVT_CODE_RATES) &
              preferred_rates[VALUE(&code, CVT_CODE_PREFERRED_RATE)]))
            edc_flag_field(checker, EDC_RULE_MODE_CVT_RATE_MISSING, &code, CVT_CODE_RATES);
    }
    edc_check_modes_of(checker, part);
}

void edc_check_modes_of(struct checker *checker, const struct edc_part *part)
{
    struct edc_mode mode;
    enum slot found = SLOT_EMPTY;
    for (unsigned slot = 0; found != SLOT_END; slot++) {
        found = edc_part_mode(checker->edid, part, slot, &mode);
        if (found != SLOT_MODE)
            continue;
        checker->displayid_prefers |= mode.preferred;
        checker->displayid_has_420 |= mode.ycbcr420 && edc_is_displayid_block(part->kind);
        if (mode.origin == EDC_ORIGIN_DISPLAYID)
            edc_check_detailed(checker, part, &mode);
        else
            check_formula_mode(checker, &mode);
    }
}
