/* DisplayID's types that name a mode by its size, its rate and a CVT formula. */
#include "displayid/displayid.h"
#include "timing/timing.h"

/* Each is false for an entry that names no timing. Their formulas count from plain CVT. */

static bool read_type3(const struct edc_part *entry, struct edc_mode *mode)
{
    struct aspect aspect = edc_displayid_aspect(VALUE(entry, TYPE3_ASPECT));
    if (!aspect.width || VALUE(entry, TYPE3_FORMULA) >= TYPE3_FORMULA_NAMES)
        return false;
    const struct edc_formula_request request = {
        .width = VALUE(entry, TYPE3_H_ACTIVE),
        .height = VALUE(entry, TYPE3_H_ACTIVE) * aspect.height / aspect.width,
        .refresh_hz = VALUE(entry, TYPE3_REFRESH),
        .formula = (uint8_t)(EDC_FORMULA_CVT + VALUE(entry, TYPE3_FORMULA)),
    };
    const struct formula_options options = {.interlaced = VALUE(entry, TYPE3_INTERLACED)};
    if (!edc_formula_mode(&request, options, mode))
        return false;
    mode->aspect_width = aspect.width;
    mode->aspect_height = aspect.height;
    mode->preferred = VALUE(entry, TYPE3_PREFERRED);
    return true;
}

static bool read_type5(const struct edc_part *entry, struct edc_mode *mode)
{
    const struct edc_formula_request request = {
        .width = VALUE(entry, TYPE5_H_ACTIVE),
        .height = VALUE(entry, TYPE5_V_ACTIVE),
        .refresh_hz = VALUE(entry, TYPE5_REFRESH),
        .formula = EDC_FORMULA_CVT_RB2,
    };
    if (!edc_get_formula_mode(&request, mode))
        return false;
    mode->preferred = VALUE(entry, TYPE5_PREFERRED);
    mode->stereo = VALUE(entry, TYPE5_STEREO) == STEREO_ONLY;
    mode->fractional = VALUE(entry, TYPE5_FRACTIONAL);
    return true;
}

static void read_rb3_blanks(const struct edc_part *entry, struct edc_formula_request *request)
{
    uint32_t delta = VALUE(entry, TYPE10_H_BLANK_DELTA);
    uint32_t extra = VALUE(entry, TYPE10_EXTRA_V_BLANK);
    if (!VALUE(entry, FORMULA_ALTERNATE))
        request->h_blank = (uint16_t)(80 + 8 * delta);
    else
        request->h_blank = (uint16_t)(delta <= 5 ? 160 + 8 * delta : 160 - 8 * (delta - 5));
    request->v_blank_us =
        (uint16_t)(VALUE(entry, TYPE10_SHORT_V_BLANK) ? 300 + 20 * extra : 460 + 35 * extra);
    request->early_vsync = VALUE(entry, TYPE10_EARLY_VSYNC);
}

static bool read_type9_or_10(const struct edc_part *entry, struct edc_mode *mode)
{
    bool is_type10 = entry->kind != EDC_PART_DID_TYPE9;
    struct edc_formula_request request = {
        .width = VALUE(entry, FORMULA_H_ACTIVE),
        .height = VALUE(entry, FORMULA_V_ACTIVE),
        .refresh_hz = VALUE(entry, FORMULA_REFRESH),
        .formula = (uint8_t)(EDC_FORMULA_CVT + VALUE(entry, FORMULA_FORMULA)),
    };
    if (request.formula > (is_type10 ? EDC_FORMULA_CVT_RB3 : EDC_FORMULA_CVT_RB2))
        return false;
    if (request.formula == EDC_FORMULA_CVT_RB3)
        read_rb3_blanks(entry, &request);
    if (!edc_get_formula_mode(&request, mode))
        return false;
    mode->stereo = VALUE(entry, FORMULA_STEREO) == STEREO_ONLY;
    mode->fractional = VALUE(entry, FORMULA_ALTERNATE) && request.formula != EDC_FORMULA_CVT_RB3;
    if (is_type10 && VALUE(entry, TYPE10_YCBCR420))
        mode->ycbcr420 = EDC_YCBCR420_ALSO;
    return true;
}

bool edc_read_formula_entry(const struct edc_part *entry, struct edc_mode *mode)
{
    if (entry->kind == EDC_PART_DID_TYPE3)
        return read_type3(entry, mode);
    if (entry->kind == EDC_PART_DID_TYPE5)
        return read_type5(entry, mode);
    return read_type9_or_10(entry, mode);
}
