/* Rules for modes that are named by a short code. */
#include "check/field/rules.h"
#include "check/mode/rules.h"

void edc_check_formula_mode(struct reporter *out, const struct edc_mode *mode)
{
    if (mode->h_front <= 0)
        edc_flag_mode(edc_with_values(out, (uint32_t)mode->h_front, 0), EDC_RULE_MODE_FORMULA_FAILS,
                      mode);
}

static void check_even_height(struct reporter *out, const struct edc_edid *edid,
                              const struct edc_part *code)
{
    const struct edc_formula_request request = edc_standard_request(edid, code);
    if (request.height % 2)
        edc_flag_value(edc_with_detail(out, VALUE(code, STANDARD_WIDTH)), EDC_RULE_MODE_ODD_HEIGHT,
                       edc_whole(code), request.height, 0);
}

static void check_unused_code(struct reporter *out, struct mode_notes *notes,
                              const uint8_t code[STANDARD_SIZE], place_t place)
{
    const uint32_t unused = 0x0101;
    uint32_t both = (uint32_t)code[0] << 8 | code[1];
    if (both != unused && edc_first_time(&notes->said_unused_code))
        edc_flag_value(out, EDC_RULE_MODE_UNUSED_CODE, place, both, unused);
}

void edc_check_standard_timings(struct reporter *out, const struct edc_edid *edid,
                                struct mode_notes *notes, struct survey *survey,
                                const struct edc_part *part)
{
    const struct edc_part list = edc_standard_list(part);
    for (unsigned at = 0; at + STANDARD_SIZE <= list.size; at += STANDARD_SIZE) {
        const uint8_t *bytes = list.bytes + at;
        place_t place = edc_at(&list, at + BYTES(0, STANDARD_SIZE));
        if (edc_is_unused_standard(bytes)) {
            check_unused_code(out, notes, bytes, place);
            continue;
        }
        const struct timing *dmt = edc_standard_code_timing(bytes[0], bytes[1]);
        if (dmt) {
            edc_survey_timing(survey, dmt, place, false);
            continue;
        }
        struct edc_mode mode;
        if (edc_standard_mode(edid, part, at / STANDARD_SIZE, &mode) == SLOT_MODE) {
            edc_check_formula_mode(out, &mode);
            edc_survey_mode(survey, &mode);
        }
        const struct edc_part code = edc_slice(&list, at, STANDARD_SIZE);
        check_even_height(out, edid, &code);
    }
}

static void check_cvt_code(struct reporter *out, const struct edc_part *code)
{
    /* The rate bits that satisfy each preference; 60 Hz may have either blanking. */
    static const uint8_t preferred_rates[] = {0x10, 0x09, 0x04, 0x02};
    CHECK_LAYOUT(out, code, CVT_CODE);
    if (!edc_read(code, CVT_CODE_HEIGHT))
        edc_flag_undefined(out, code, FIELD(CVT_CODE_HEIGHT));
    if (!(VALUE(code, CVT_CODE_RATES) & preferred_rates[VALUE(code, CVT_CODE_PREFERRED_RATE)]))
        edc_flag_field(out, EDC_RULE_MODE_CVT_RATE_MISSING, code, CVT_CODE_RATES);
}

void edc_check_cvt_codes(struct reporter *out, const struct edc_part *part)
{
    const struct edc_part list = edc_cvt_list(part);
    for (unsigned i = 0; i < list.size / CVT_CODE_SIZE; i++) {
        const struct edc_part code = edc_entry(&list, 0, CVT_CODE_SIZE, i);
        if (i == 0 || !edc_all_are(code.bytes, code.size, 0)) /* later ones may be unused */
            check_cvt_code(out, &code);
    }
}
