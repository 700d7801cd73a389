/* Rules for DisplayID's lists of timings, and for CTA-861's blocks that borrow them. */
#include "check/topics.h"

void edc_check_minus_one(struct checker *checker, place_t field)
{
    const uint32_t wxga_width = 1366;
    uint32_t raw = edc_read(&checker->focus, field);
    if (raw > 0 && (raw % 8 == 0 || raw % 50 == 0 || raw == wxga_width))
        flag_values(checker, EDC_RULE_DISPLAYID_SIZE_OFF_BY_ONE, field, raw + 1, raw);
}

#define CHECK_ENTRY(checker, layout)                               \
    do {                                                           \
        CHECK_COMMON_LAYOUT(checker, layout);                      \
        check_entry(checker, layout##_H_ACTIVE, layout##_V_ACTIVE, \
                    READ(checker, layout##_STEREO));               \
    } while (0)

static void check_entry(struct checker *checker, place_t width, place_t height, uint32_t stereo)
{
    if (edc_is_displayid_block(checker->focus.kind) && stereo - 1 < DETAILED_STEREO_NAMES - 1)
        checker->displayid_has_stereo = true;
    edc_check_minus_one(checker, width);
    edc_check_minus_one(checker, height);
}

static void check_type10(struct checker *checker)
{
    uint32_t formula = EDC_FORMULA_CVT + READ(checker, FORMULA_FORMULA);
    edc_check_layout(checker, LAYOUT_TYPE10);
    if (formula < EDC_FORMULA_CVT_RB2)
        edc_check_reserved(checker, FORMULA_ALTERNATE);
    if (formula < EDC_FORMULA_CVT_RB3) {
        edc_check_reserved(checker, TYPE10_EARLY_VSYNC);
        edc_check_reserved(checker, TYPE10_EXTRA_V_BLANK);
        edc_check_reserved(checker, TYPE10_H_BLANK_DELTA);
    }
}

/* CTA-861 keeps its long form for what no shorter one can state. */
static void check_cta_type7(struct checker *checker)
{
    const uint32_t dtd_max_pixels = 4095;
    const uint32_t dtd_max_khz = UINT16_MAX * DTD_PIXEL_CLOCK_STEP;
    if (READ(checker, DETAILED_H_ACTIVE) <= dtd_max_pixels &&
        READ(checker, DETAILED_V_ACTIVE) <= dtd_max_pixels &&
        READ(checker, TYPE7_PIXEL_CLOCK) <= dtd_max_khz && !READ(checker, DETAILED_PREFERRED) &&
        !READ(checker, DETAILED_STEREO))
        flag_field(checker, EDC_RULE_CTA_TYPE7_FITS_DTD, WHOLE_FOCUS);
}

static void check_code(struct checker *checker, unsigned index)
{
    struct edc_mode mode;
    if (edc_displayid_mode(&checker->part, index, &mode) != SLOT_MODE)
        edc_flag_undefined(checker, BYTES(0, (place_t)checker->focus.size));
}

static void check_timing(struct checker *checker, unsigned index)
{
    unsigned kind = checker->focus.kind;
    if (kind == EDC_PART_DID_TYPE1 || kind == EDC_PART_DID_TYPE7 || kind == EDC_PART_CTA_TYPE7) {
        CHECK_ENTRY(checker, DETAILED);
        if (kind == EDC_PART_CTA_TYPE7)
            check_cta_type7(checker);
    } else if (kind == EDC_PART_DID_TYPE2) {
        edc_check_layout(checker, LAYOUT_TYPE2);
    } else if (kind == EDC_PART_DID_TYPE3) {
        edc_check_layout(checker, LAYOUT_TYPE3);
    } else if (kind == EDC_PART_DID_TYPE5) {
        CHECK_ENTRY(checker, TYPE5);
    } else if (kind == EDC_PART_DID_TYPE6) {
        CHECK_ENTRY(checker, TYPE6);
    } else if (checker->focus.size < FORMULA_SIZE) {
        check_code(checker, index);
    } else {
        CHECK_ENTRY(checker, FORMULA);
        if (kind != EDC_PART_DID_TYPE9)
            check_type10(checker);
    }
}

/* False when the options leave the entries with no meaning. */
static bool check_timing_options(struct checker *checker, unsigned entry_size)
{
    unsigned kind = checker->focus.kind;
    bool has_codes = entry_size - 1 < 2;
    uint32_t code_types = kind == EDC_PART_CTA_TYPE8 ? 1 : CODE_OPTIONS_CODE_TYPE_NAMES;
    if (has_codes && READ(checker, CODE_OPTIONS_CODE_TYPE) >= code_types) {
        edc_flag_undefined(checker, CODE_OPTIONS_CODE_TYPE);
        return false;
    }
    if ((kind == EDC_PART_DID_TYPE10 || kind == EDC_PART_CTA_TYPE10) && entry_size > TYPE10_SIZE)
        edc_flag_undefined(checker, SIZED_OPTIONS_EXTRA_BYTES);
    return true;
}

static bool focus_on_entry(struct checker *checker, unsigned index)
{
    struct edc_part entry = edc_timing_entry(&checker->part, index);
    return edc_focus_on(checker, &entry);
}

void edc_check_timing_list(struct checker *checker)
{
    unsigned entry_size = edc_timing_size(&checker->focus);
    edc_focus(checker, edc_options_offset(&checker->focus), OPTIONS_SIZE);
    if (!check_timing_options(checker, entry_size))
        return;
    unsigned used = 0;
    for (unsigned i = 0; focus_on_entry(checker, i); i++) {
        check_timing(checker, i);
        used += checker->focus.size;
    }
    edc_refocus(checker);
    unsigned size = checker->focus.size - DID_HEADER_SIZE;
    if (used != size) {
        bool linux_reads =
            entry_size == DETAILED_SIZE && edc_is_displayid_block(checker->focus.kind);
        if (linux_reads)
            edc_flag_part_values(checker, EDC_RULE_DISPLAYID_TIMING_LIST_LENGTH, size, used);
        else
            edc_flag_part(checker, EDC_RULE_BLOCK_ENTRY_CUT);
    }
    edc_check_modes(checker);
}
