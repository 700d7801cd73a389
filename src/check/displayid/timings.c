/* Rules for DisplayID's lists of timings, and for CTA-861's blocks that borrow them. */
#include "check/displayid/rules.h"
#include "check/field/rules.h"

static bool is_round_size(uint32_t pixels)
{
    const uint32_t wxga_width = 1366;
    return pixels > 0 && (pixels % 8 == 0 || pixels % 50 == 0 || pixels == wxga_width);
}

void edc_check_minus_ones(struct reporter *out, const struct edc_part *part, place_t width,
                          place_t height)
{
    const place_t fields[] = {width, height};
    for (unsigned i = 0; i < COUNT_OF(fields); i++) {
        uint32_t raw = edc_read(part, fields[i]);
        if (!is_round_size(raw))
            continue;
        edc_with_details(out, i, edc_pair(edc_read(part, width) + 1, edc_read(part, height) + 1));
        edc_flag_value(out, EDC_RULE_DISPLAYID_SIZE_OFF_BY_ONE, edc_at(part, fields[i]), raw + 1,
                       raw);
    }
}

void edc_note_displayid_mode(struct displayid_notes *notes, const struct edc_mode *mode)
{
    if (mode->preferred)
        notes->has_preferred = true;
    if (mode->ycbcr420 && edc_is_displayid_block(mode->source.kind))
        notes->has_420 = true;
}

static void check_entry_picture(struct reporter *out, struct displayid_notes *notes,
                                const struct edc_part *entry, place_t width, place_t height,
                                place_t stereo)
{
    uint32_t choice = edc_read(entry, stereo);
    if (edc_is_displayid_block(entry->kind) && choice > 0 && choice < DETAILED_STEREO_NAMES)
        notes->has_stereo = true;
    edc_check_minus_ones(out, entry, width, height);
}

static void check_type10_options(struct reporter *out, const struct edc_part *entry)
{
    uint32_t formula = EDC_FORMULA_CVT + VALUE(entry, FORMULA_FORMULA);
    CHECK_LAYOUT(out, entry, TYPE10);
    if (formula < EDC_FORMULA_CVT_RB2)
        edc_check_reserved(out, entry, FORMULA_ALTERNATE);
    if (formula < EDC_FORMULA_CVT_RB3) {
        edc_check_reserved(out, entry, TYPE10_EARLY_VSYNC);
        edc_check_reserved(out, entry, TYPE10_EXTRA_V_BLANK);
        edc_check_reserved(out, entry, TYPE10_H_BLANK_DELTA);
    }
}

/* CTA-861 keeps its long form for what no shorter one can state. */
static void check_type7_is_needed(struct reporter *out, const struct edc_part *entry)
{
    const uint32_t dtd_max_khz = UINT16_MAX * DTD_PIXEL_CLOCK_STEP;
    if (edc_size_fits_dtd(VALUE(entry, DETAILED_H_ACTIVE), VALUE(entry, DETAILED_V_ACTIVE)) &&
        VALUE(entry, TYPE7_PIXEL_CLOCK) <= dtd_max_khz && !VALUE(entry, DETAILED_PREFERRED) &&
        !VALUE(entry, DETAILED_STEREO))
        edc_flag(out, EDC_RULE_CTA_TYPE7_FITS_DTD, edc_whole(entry));
}

static void check_timing_code(struct reporter *out, const struct edc_part *block, unsigned index)
{
    const struct edc_part code = edc_timing_entry(block, index);
    struct edc_mode mode;
    if (edc_displayid_mode(block, index, &mode) != SLOT_MODE)
        edc_flag_undefined(out, &code, UNNAMED_FIELD(BYTES(0, (place_t)code.size)));
}

static void check_timing_entry(struct reporter *out, struct displayid_notes *notes,
                               const struct edc_part *entry)
{
    switch (entry->kind) {
    case EDC_PART_DID_TYPE1:
    case EDC_PART_DID_TYPE7:
    case EDC_PART_CTA_TYPE7:
        CHECK_LAYOUT(out, entry, DETAILED);
        check_entry_picture(out, notes, entry, DETAILED_H_ACTIVE, DETAILED_V_ACTIVE,
                            DETAILED_STEREO);
        if (entry->kind == EDC_PART_CTA_TYPE7)
            check_type7_is_needed(out, entry);
        break;
    case EDC_PART_DID_TYPE2:
        CHECK_LAYOUT(out, entry, TYPE2);
        break;
    case EDC_PART_DID_TYPE3:
        CHECK_LAYOUT(out, entry, TYPE3);
        break;
    case EDC_PART_DID_TYPE5:
        CHECK_LAYOUT(out, entry, TYPE5);
        check_entry_picture(out, notes, entry, TYPE5_H_ACTIVE, TYPE5_V_ACTIVE, TYPE5_STEREO);
        break;
    case EDC_PART_DID_TYPE6:
        CHECK_LAYOUT(out, entry, TYPE6);
        check_entry_picture(out, notes, entry, TYPE6_H_ACTIVE, TYPE6_V_ACTIVE, TYPE6_STEREO);
        break;
    default: /* Types IX and X */
        CHECK_LAYOUT(out, entry, FORMULA);
        check_entry_picture(out, notes, entry, FORMULA_H_ACTIVE, FORMULA_V_ACTIVE, FORMULA_STEREO);
        if (entry->kind != EDC_PART_DID_TYPE9)
            check_type10_options(out, entry);
    }
}

static bool lists_timing_codes(const struct edc_part *block)
{
    return block->kind == EDC_PART_DID_TYPE4 || block->kind == EDC_PART_DID_TYPE8 ||
           block->kind == EDC_PART_CTA_TYPE8;
}

/* False when they leave the entries with no meaning. */
static bool check_timing_options(struct reporter *out, const struct edc_part *block)
{
    const struct edc_part options = edc_slice(block, edc_options_offset(block), OPTIONS_SIZE);
    uint32_t code_types = block->kind == EDC_PART_CTA_TYPE8 ? 1 : CODE_OPTIONS_CODE_TYPE_NAMES;
    if (lists_timing_codes(block) && VALUE(&options, CODE_OPTIONS_CODE_TYPE) >= code_types) {
        edc_flag_undefined(out, &options, FIELD(CODE_OPTIONS_CODE_TYPE));
        return false;
    }
    bool is_type10 = block->kind == EDC_PART_DID_TYPE10 || block->kind == EDC_PART_CTA_TYPE10;
    if (is_type10 && edc_timing_size(block) > TYPE10_SIZE)
        edc_flag_undefined(out, &options, FIELD(SIZED_OPTIONS_EXTRA_BYTES));
    return true;
}

static void check_timing_list_length(struct reporter *out, const struct edc_part *block,
                                     unsigned used)
{
    unsigned size = block->size - DID_HEADER_SIZE;
    if (used == size)
        return;
    if (edc_timing_size(block) == DETAILED_SIZE && edc_is_displayid_block(block->kind))
        edc_flag_part(edc_with_values(out, size, used), EDC_RULE_DISPLAYID_TIMING_LIST_LENGTH,
                      block);
    else
        edc_flag_part(out, EDC_RULE_BLOCK_ENTRY_CUT, block);
}

bool edc_check_timing_list(struct reporter *out, struct displayid_notes *notes,
                           const struct edc_part *block)
{
    if (!check_timing_options(out, block))
        return false;
    unsigned used = 0;
    struct edc_part entry;
    for (unsigned i = 0; (entry = edc_timing_entry(block, i)).size; i++) {
        if (lists_timing_codes(block))
            check_timing_code(out, block, i);
        else
            check_timing_entry(out, notes, &entry);
        used += entry.size;
    }
    check_timing_list_length(out, block, used);
    return true;
}
