/* Rules for DisplayID's lists of timings, and for CTA-861's blocks that borrow them. */
#include "check/checker.h"

#define LAYOUTS "displayid/layouts.def"
#include "check/layout_checks.h"

void edc_check_minus_one(struct checker *checker, uint32_t pixels, place_t place)
{
    if (pixels > 1 && (pixels % 8 == 1 || pixels % 50 == 1))
        edc_flag_value(checker->out, EDC_RULE_DISPLAYID_SIZE_OFF_BY_ONE, place, pixels, pixels - 1);
}

#define CHECK_ENTRY(checker, entry, layout)                                                    \
    do {                                                                                       \
        CHECK_LAYOUT((checker)->out, entry, layout);                                           \
        check_entry(checker, entry,                                                            \
                    (const place_t[]){layout##_H_ACTIVE, layout##_V_ACTIVE, layout##_STEREO}); \
    } while (0)

static void check_entry(struct checker *checker, const struct edc_part *entry,
                        const place_t places[3])
{
    for (unsigned axis = 0; axis < 2; axis++)
        edc_check_minus_one(checker, edc_read(entry, places[axis]) + 1,
                            edc_at(entry, places[axis]));
    if (edc_is_displayid_block(entry->kind) &&
        edc_read(entry, places[2]) - 1 < DETAILED_STEREO_NAMES - 1)
        checker->displayid_has_stereo = true;
}

static void check_type10(struct checker *checker, const struct edc_part *entry)
{
    uint32_t formula = EDC_FORMULA_CVT + VALUE(entry, FORMULA_FORMULA);
    CHECK_LAYOUT(checker->out, entry, TYPE10);
    if (formula < EDC_FORMULA_CVT_RB2)
        CHECK_RESERVED(checker->out, entry, FORMULA_ALTERNATE);
    if (formula < EDC_FORMULA_CVT_RB3) {
        CHECK_RESERVED(checker->out, entry, TYPE10_EARLY_VSYNC);
        CHECK_RESERVED(checker->out, entry, TYPE10_EXTRA_V_BLANK);
        CHECK_RESERVED(checker->out, entry, TYPE10_H_BLANK_DELTA);
    }
}

/* CTA-861 keeps its long form for what no shorter one can state. */
static NO_INLINE void check_cta_type7(struct checker *checker, const struct edc_part *entry)
{
    const uint32_t dtd_max_pixels = 4095;
    const uint32_t dtd_max_khz = UINT16_MAX * DTD_PIXEL_CLOCK_STEP;
    if (VALUE(entry, DETAILED_H_ACTIVE) <= dtd_max_pixels &&
        VALUE(entry, DETAILED_V_ACTIVE) <= dtd_max_pixels &&
        VALUE(entry, TYPE7_PIXEL_CLOCK) <= dtd_max_khz && !VALUE(entry, DETAILED_PREFERRED) &&
        !VALUE(entry, DETAILED_STEREO))
        edc_flag(checker->out, EDC_RULE_CTA_TYPE7_FITS_DTD, edc_whole(entry));
}

static void check_code(struct checker *checker, const struct edc_part *part, unsigned index)
{
    struct edc_mode mode;
    struct edc_part entry = edc_timing_entry(part, index);
    if (edc_displayid_mode(part, index, &mode) != SLOT_MODE)
        edc_flag_undefined(checker->out, &entry, BYTES(0, (place_t)entry.size));
}

static void check_timing(struct checker *checker, const struct edc_part *part,
                         const struct edc_part *entry, unsigned index)
{
    switch (part->kind) {
    case EDC_PART_DID_TYPE2:
        CHECK_LAYOUT(checker->out, entry, TYPE2);
        break;
    case EDC_PART_DID_TYPE3:
        CHECK_LAYOUT(checker->out, entry, TYPE3);
        break;
    case EDC_PART_DID_TYPE5:
        CHECK_ENTRY(checker, entry, TYPE5);
        break;
    case EDC_PART_DID_TYPE6:
        CHECK_ENTRY(checker, entry, TYPE6);
        break;
    case EDC_PART_DID_TYPE9:
    case EDC_PART_DID_TYPE10:
    case EDC_PART_CTA_TYPE10:
        CHECK_ENTRY(checker, entry, FORMULA);
        if (part->kind != EDC_PART_DID_TYPE9)
            check_type10(checker, entry);
        break;
    case EDC_PART_DID_TYPE4:
    case EDC_PART_DID_TYPE8:
    case EDC_PART_CTA_TYPE8:
        check_code(checker, part, index);
        break;
    default:
        CHECK_ENTRY(checker, entry, DETAILED);
        if (part->kind == EDC_PART_CTA_TYPE7)
            check_cta_type7(checker, entry);
    }
}

/* False when the options leave the entries with no meaning. */
static bool check_options(struct checker *checker, const struct edc_part *part,
                          const struct timing_list *list)
{
    bool has_codes = list->entry_size - 1 < 2;
    uint32_t code_types = part->kind == EDC_PART_CTA_TYPE8 ? 1 : CODE_OPTIONS_CODE_TYPE_NAMES;
    if (has_codes && VALUE(&list->options, CODE_OPTIONS_CODE_TYPE) >= code_types) {
        edc_flag_undefined(checker->out, &list->options, CODE_OPTIONS_CODE_TYPE);
        return false;
    }
    if ((part->kind == EDC_PART_DID_TYPE10 || part->kind == EDC_PART_CTA_TYPE10) &&
        list->entry_size > TYPE10_SIZE)
        edc_flag_undefined(checker->out, &list->options, SIZED_OPTIONS_EXTRA_BYTES);
    return true;
}

void edc_check_timing_list(struct checker *checker, const struct edc_part *part)
{
    struct timing_list list = edc_timing_list(part);
    if (!check_options(checker, part, &list))
        return;
    unsigned used = 0;
    struct edc_part entry;
    for (unsigned i = 0; (entry = edc_timing_entry(part, i)).size > 0; i++) {
        check_timing(checker, part, &entry, i);
        used += entry.size;
    }
    bool linux_reads = part->kind == EDC_PART_DID_TYPE1 || part->kind == EDC_PART_DID_TYPE7;
    if (used != list.entries.size && linux_reads && list.entry_size == DETAILED_SIZE)
        edc_flag_part(checker, EDC_RULE_DISPLAYID_TIMING_LIST_LENGTH, part, list.entries.size,
                      used);
    else if (used != list.entries.size)
        edc_flag_part(checker, EDC_RULE_BLOCK_ENTRY_CUT, part, 0, 0);
    edc_check_modes_of(checker, part);
}
