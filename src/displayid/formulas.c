/* DisplayID's types that name a mode by its size, its rate and a CVT formula. */
#include "core/fields.h"
#include "displayid/displayid.h"

/* All that any of the types states. What a type leaves out is 0, or for the aspect no code. */
struct formula_entry {
    uint8_t formula; /* counted from EDC_FORMULA_CVT */
    uint8_t aspect, stereo;
    bool interlaced, preferred, ycbcr420;
    bool alternate; /* the rate is also fractional; for RB3, the blank is wider */
    uint8_t h_blank_delta, extra_v_blank;
    bool short_v_blank;
    struct edc_formula_request request;
};

#define ENTRY_FIELD(member, row) FIELD(struct formula_entry, member, row)

/* Each is false for an entry that names no timing. */

static bool read_type3(const struct edc_part *bytes, struct formula_entry *entry,
                       struct edc_mode *scratch)
{
    static const struct field fields[] = {
        ENTRY_FIELD(request.width, TYPE3_H_ACTIVE), ENTRY_FIELD(request.refresh_hz, TYPE3_REFRESH),
        ENTRY_FIELD(formula, TYPE3_FORMULA),        ENTRY_FIELD(aspect, TYPE3_ASPECT),
        ENTRY_FIELD(interlaced, TYPE3_INTERLACED),  ENTRY_FIELD(preferred, TYPE3_PREFERRED),
    };
    READ_FIELDS(bytes, fields, entry);
    /* The height follows from the aspect ratio, and the formulas are progressive. */
    scratch->aspect_width = 0;
    edc_set_displayid_aspect(entry->aspect, scratch);
    if (!scratch->aspect_width)
        return false;
    entry->request.height = entry->request.width * scratch->aspect_height / scratch->aspect_width;
    return !entry->interlaced && entry->formula < TYPE3_FORMULA_NAMES;
}

static bool read_type5(const struct edc_part *bytes, struct formula_entry *entry)
{
    static const struct field fields[] = {
        ENTRY_FIELD(request.width, TYPE5_H_ACTIVE),
        ENTRY_FIELD(request.height, TYPE5_V_ACTIVE),
        ENTRY_FIELD(request.refresh_hz, TYPE5_REFRESH),
        ENTRY_FIELD(preferred, TYPE5_PREFERRED),
        ENTRY_FIELD(stereo, TYPE5_STEREO),
        ENTRY_FIELD(alternate, TYPE5_FRACTIONAL),
    };
    READ_FIELDS(bytes, fields, entry);
    entry->formula = EDC_FORMULA_CVT_RB2 - EDC_FORMULA_CVT;
    return true;
}

static bool read_type9_or_10(const struct edc_part *bytes, struct formula_entry *entry)
{
    static const struct field fields[] = {
        ENTRY_FIELD(request.width, FORMULA_H_ACTIVE),
        ENTRY_FIELD(request.height, FORMULA_V_ACTIVE),
        SPLIT_FIELD(struct formula_entry, request.refresh_hz, FORMULA_REFRESH),
        ENTRY_FIELD(formula, FORMULA_FORMULA),
        ENTRY_FIELD(stereo, FORMULA_STEREO),
        ENTRY_FIELD(alternate, FORMULA_ALTERNATE),
        ENTRY_FIELD(ycbcr420, TYPE10_YCBCR420),
        ENTRY_FIELD(request.early_vsync, TYPE10_EARLY_VSYNC),
        ENTRY_FIELD(h_blank_delta, TYPE10_H_BLANK_DELTA),
        ENTRY_FIELD(extra_v_blank, TYPE10_EXTRA_V_BLANK),
        ENTRY_FIELD(short_v_blank, TYPE10_SHORT_V_BLANK),
    };
    READ_FIELDS(bytes, fields, entry);
    if (bytes->kind == EDC_PART_DID_TYPE9) {
        entry->ycbcr420 = false;
        return EDC_FORMULA_CVT + entry->formula <= EDC_FORMULA_CVT_RB2;
    }
    /* Only RB3 heeds these. */
    unsigned delta = entry->h_blank_delta;
    unsigned extra = entry->extra_v_blank;
    if (!entry->alternate)
        entry->request.h_blank = (uint16_t)(80 + 8 * delta);
    else
        entry->request.h_blank = (uint16_t)(delta <= 5 ? 160 + 8 * delta : 160 - 8 * (delta - 5));
    entry->request.v_blank_us =
        (uint16_t)(entry->short_v_blank ? 300 + 20 * extra : 460 + 35 * extra);
    return EDC_FORMULA_CVT + entry->formula <= EDC_FORMULA_CVT_RB3;
}

static bool make_mode(struct formula_entry *entry, struct edc_mode *mode)
{
    entry->request.formula = (uint8_t)(EDC_FORMULA_CVT + entry->formula);
    if (!edc_get_formula_mode(&entry->request, mode))
        return false;
    edc_set_displayid_aspect(entry->aspect, mode);
    mode->preferred = entry->preferred;
    mode->stereo = entry->stereo == STEREO_ONLY;
    mode->fractional = entry->alternate && entry->request.formula != EDC_FORMULA_CVT_RB3;
    mode->ycbcr420 = entry->ycbcr420 ? EDC_YCBCR420_ALSO : EDC_YCBCR420_NO;
    return true;
}

bool edc_read_formula_entry(const struct edc_part *bytes, struct edc_mode *mode)
{
    struct formula_entry entry = {.aspect = UINT8_MAX};
    bool is_timing = false;
    if (bytes->kind == EDC_PART_DID_TYPE3)
        is_timing = read_type3(bytes, &entry, mode);
    else if (bytes->kind == EDC_PART_DID_TYPE5)
        is_timing = read_type5(bytes, &entry);
    else
        is_timing = read_type9_or_10(bytes, &entry);
    return is_timing && make_mode(&entry, mode);
}
