/* Modes that DisplayID names by a code or by a formula. */
#include "displayid/displayid.h"
#include "timing/stated.h"

enum {
    MAX_DMT_MAP_BYTES = 10,
    MAX_VIC_MAP_BYTES = 8
};

static enum slot typed_code_mode(uint32_t type, uint32_t code, const struct edc_part *part,
                                 place_t place, struct edc_mode *mode)
{
    static const uint8_t origins[] = {EDC_ORIGIN_DMT, EDC_ORIGIN_VIC, EDC_ORIGIN_HDMI_VIC};
    if (type >= COUNT_OF(origins))
        return SLOT_EMPTY;
    return edc_stated_code(origins[type], code, part, place, mode);
}

static enum slot listed_code_mode(const struct edc_part *part, place_t place, struct edc_mode *mode)
{
    struct edc_part options = edc_timing_list(part).options;
    enum slot slot = typed_code_mode(VALUE(&options, CODE_OPTIONS_CODE_TYPE), edc_read(part, place),
                                     part, place, mode);
    if (slot == SLOT_MODE && part->kind != EDC_PART_DID_TYPE4 &&
        VALUE(&options, CODE_OPTIONS_YCBCR420))
        mode->ycbcr420 = EDC_YCBCR420_ALSO;
    return slot;
}

static enum slot bitmap_mode(const struct edc_part *part, unsigned slot, struct edc_mode *mode)
{
    bool is_dmt = part->kind == EDC_PART_DID_DMT_MAP;
    place_t place = BIT(DID_HEADER_SIZE + slot / 8, slot % 8);
    if (!edc_has(part, place) || slot / 8 >= (is_dmt ? MAX_DMT_MAP_BYTES : MAX_VIC_MAP_BYTES))
        return SLOT_END;
    if (!edc_read(part, place))
        return SLOT_EMPTY;
    return edc_stated_code(is_dmt ? EDC_ORIGIN_DMT : EDC_ORIGIN_VIC, slot + 1, part, place, mode);
}

static enum slot stereo_mode(const struct edc_part *part, unsigned slot, struct edc_mode *mode)
{
    if (!VALUE(part, STEREO_HAS_CODES))
        return SLOT_END;
    unsigned at = PLACE_OFFSET(STEREO_METHOD) + VALUE(part, STEREO_METHOD_LENGTH);
    for (;;) {
        uint32_t count = edc_read(part, at + STEREO_CODES_CODE_COUNT);
        if (at + 1 + count > part->size)
            return SLOT_END;
        if (slot < count)
            break;
        slot -= count;
        at += 1 + count;
    }
    place_t place = BYTE(at + 1 + slot);
    enum slot found = typed_code_mode(edc_read(part, at + STEREO_CODES_CODE_TYPE),
                                      edc_read(part, place), part, place, mode);
    if (found == SLOT_MODE)
        mode->stereo = true;
    return found;
}

static bool type3_mode(const struct edc_part *entry, struct edc_mode *mode)
{
    struct edc_mode shape = {0};
    edc_set_displayid_aspect(VALUE(entry, TYPE3_ASPECT), &shape);
    /* The height follows from the aspect ratio, and the formulas are progressive. */
    if (!shape.aspect_width || VALUE(entry, TYPE3_INTERLACED) ||
        VALUE(entry, TYPE3_FORMULA) >= TYPE3_FORMULA_NAMES)
        return false;
    struct edc_formula_request request = {
        .width = VALUE(entry, TYPE3_H_ACTIVE),
        .height = VALUE(entry, TYPE3_H_ACTIVE) * shape.aspect_height / shape.aspect_width,
        .refresh_hz = VALUE(entry, TYPE3_REFRESH),
        .formula = (uint8_t)(EDC_FORMULA_CVT + VALUE(entry, TYPE3_FORMULA)),
    };
    if (!edc_get_formula_mode(&request, mode))
        return false;
    edc_set_displayid_aspect(VALUE(entry, TYPE3_ASPECT), mode);
    mode->preferred = VALUE(entry, TYPE3_PREFERRED);
    return true;
}

static bool type5_mode(const struct edc_part *entry, struct edc_mode *mode)
{
    struct edc_formula_request request = {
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

static void read_rb3_options(const struct edc_part *entry, struct edc_formula_request *request)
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

static bool type9_or_10_mode(const struct edc_part *entry, struct edc_mode *mode)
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
        read_rb3_options(entry, &request);
    if (!edc_get_formula_mode(&request, mode))
        return false;
    mode->stereo = VALUE(entry, FORMULA_STEREO) == STEREO_ONLY;
    mode->fractional = request.formula != EDC_FORMULA_CVT_RB3 && VALUE(entry, FORMULA_ALTERNATE);
    if (is_type10 && VALUE(entry, TYPE10_YCBCR420))
        mode->ycbcr420 = EDC_YCBCR420_ALSO;
    return true;
}

static enum slot listed_mode(const struct edc_part *part, unsigned slot, struct edc_mode *mode)
{
    struct edc_part entry = edc_timing_entry(part, slot);
    place_t place = edc_whole(&entry) - part->offset;
    if (entry.size == 0)
        return SLOT_END;
    switch (part->kind) {
    case EDC_PART_DID_TYPE3:
        return edc_stated(type3_mode(&entry, mode), EDC_ORIGIN_CVT, part, place, mode);
    case EDC_PART_DID_TYPE5:
        return edc_stated(type5_mode(&entry, mode), EDC_ORIGIN_CVT, part, place, mode);
    case EDC_PART_DID_TYPE9:
    case EDC_PART_DID_TYPE10:
    case EDC_PART_CTA_TYPE10:
        return edc_stated(type9_or_10_mode(&entry, mode), EDC_ORIGIN_CVT, part, place, mode);
    case EDC_PART_DID_TYPE4:
    case EDC_PART_DID_TYPE8:
    case EDC_PART_CTA_TYPE8:
        return listed_code_mode(part, place, mode);
    default:
        return edc_detailed_mode(part, slot, mode);
    }
}

enum slot edc_displayid_mode(const struct edc_part *part, unsigned slot, struct edc_mode *mode)
{
    if (part->kind == EDC_PART_DID_DMT_MAP || part->kind == EDC_PART_DID_VIC_MAP)
        return bitmap_mode(part, slot, mode);
    if (part->kind == EDC_PART_DID_STEREO)
        return stereo_mode(part, slot, mode);
    return listed_mode(part, slot, mode);
}
