/* Rules for modes that the base block names by a bit or a short code. */
#include "check/topics.h"

void edc_check_established(struct checker *checker)
{
    /* From the last bit back, so that the fastest timings tend to come first. */
    const unsigned start = PLACE_OFFSET(BASE_ESTABLISHED);
    const uint8_t *bytes = checker->focus.bytes + start;
    uint32_t bits = (uint32_t)bytes[0] << 16 | (uint32_t)bytes[1] << 8 | (bytes[2] & 0x80);
    for (; bits; bits &= bits - 1) {
        unsigned bit = lowest_bit(bits);
        edc_survey_timing(&checker->modes, edc_established_timing(23 - bit),
                          BIT(0, bit % 8) + start + 2 - bit / 8, false);
    }
}

static void check_formula_mode(struct checker *checker, const struct edc_mode *mode)
{
    if (mode->h_front <= 0)
        edc_flag_mode(edc_with_values(checker->out, (uint32_t)mode->h_front, 0),
                      EDC_RULE_MODE_FORMULA_FAILS, mode);
    edc_survey_mode(&checker->modes, mode);
}

static void check_formula_code(struct checker *checker, const struct edc_part *list, unsigned index)
{
    struct edc_part code = edc_entry(list, 0, STANDARD_SIZE, index);
    struct edc_mode mode;
    if (edc_standard_mode(checker->edid, &checker->focus, index, &mode) == SLOT_MODE)
        check_formula_mode(checker, &mode);
    else
        mode.height = edc_standard_request(checker->edid, &code).height;
    if (mode.height % 2)
        edc_flag_value(edc_with_detail(checker->out, VALUE(&code, STANDARD_WIDTH)),
                       EDC_RULE_MODE_ODD_HEIGHT, edc_whole(&code), mode.height, 0);
}

void edc_check_standard_timings(struct checker *checker)
{
    const uint32_t unused = 0x0101;
    const struct edc_part list = edc_standard_list(&checker->focus);
    for (unsigned i = 0; i < list.size / STANDARD_SIZE; i++) {
        const uint8_t *bytes = list.bytes + i * STANDARD_SIZE;
        uint32_t both = (uint32_t)bytes[0] << 8 | bytes[1];
        if (both == unused)
            continue;
        place_t place = edc_at(&list, BYTES(0, STANDARD_SIZE) + i * STANDARD_SIZE);
        const struct timing *timing = edc_standard_code_timing(bytes[0], bytes[1]);
        if (timing)
            edc_survey_timing(&checker->modes, timing, place, false);
        else if (!edc_is_unused_standard(bytes))
            check_formula_code(checker, &list, i);
        else if (edc_first_time(checker, ONCE_UNUSED_CODE))
            edc_flag_value(checker->out, EDC_RULE_MODE_UNUSED_CODE, place, both, unused);
    }
}

void edc_check_cvt_codes(struct checker *checker)
{
    /* The rate bits that satisfy each preference; 60 Hz may have either blanking. */
    static const uint8_t preferred_rates[] = {0x10, 0x09, 0x04, 0x02};
    const struct edc_part list = edc_cvt_list(&checker->focus);
    unsigned start = list.offset - checker->focus.offset;
    checker->part = checker->focus;
    for (unsigned at = 0; at + CVT_CODE_SIZE <= list.size; at += CVT_CODE_SIZE) {
        edc_focus(checker, start + at, CVT_CODE_SIZE);
        if (at > 0 && !read_field(checker, BYTES(0, CVT_CODE_SIZE)))
            continue;
        edc_check_layout(checker, LAYOUT_CVT_CODE);
        if (!read_field(checker, CVT_CODE_HEIGHT))
            edc_flag_undefined(checker, CVT_CODE_HEIGHT);
        if (!(READ(checker, CVT_CODE_RATES) &
              preferred_rates[READ(checker, CVT_CODE_PREFERRED_RATE)]))
            flag_field(checker, EDC_RULE_MODE_CVT_RATE_MISSING, CVT_CODE_RATES);
    }
    edc_refocus(checker);
    edc_check_modes(checker);
}

void edc_check_modes(struct checker *checker)
{
    const struct edc_part *part = &checker->focus;
    struct edc_mode mode;
    enum slot found = SLOT_EMPTY;
    for (unsigned slot = 0; found != SLOT_END; slot++) {
        found = edc_part_mode(checker->edid, part, slot, &mode);
        if (found != SLOT_MODE)
            continue;
        if (mode.preferred)
            checker->displayid_prefers = true;
        if (mode.ycbcr420 && edc_is_displayid_block(part->kind))
            checker->displayid_has_420 = true;
        if (mode.origin == EDC_ORIGIN_DISPLAYID)
            edc_check_detailed(checker, &mode);
        else
            check_formula_mode(checker, &mode);
    }
}
