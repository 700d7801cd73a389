/* Modes that the base block and its descriptors name by a bit or a short code. */
#include "base/base.h"
#include "timing/stated.h"

struct ratio {
    uint8_t width, height;
};

struct edc_part edc_standard_list(const struct edc_part *part)
{
    if (part->kind == EDC_PART_BASE)
        return edc_slice(part, BASE_STANDARD_START, BASE_STANDARD_COUNT * STANDARD_SIZE);
    if (part->kind == EDC_PART_STANDARD_TIMINGS)
        return edc_slice(part, PLACE_OFFSET(DESCRIPTOR_DATA),
                         DESCRIPTOR_STANDARD_COUNT * STANDARD_SIZE);
    return edc_slice(part, 0, part->kind == EDC_PART_VTB_STANDARD_TIMINGS ? part->size : 0);
}

struct edc_part edc_cvt_list(const struct edc_part *part)
{
    if (part->kind == EDC_PART_CVT_CODES && VALUE(part, CVT_CODES_VERSION) == 1)
        return edc_slice(part, CVT_CODES_SIZE, DESCRIPTOR_CVT_COUNT * CVT_CODE_SIZE);
    return edc_slice(part, 0, part->kind == EDC_PART_VTB_CVT_CODES ? part->size : 0);
}

static bool supports_cvt(const struct edc_edid *edid)
{
    if (edc_revision(edid) < 4)
        return false;
    struct edc_part limits = edc_find_range_limits(edid);
    return VALUE(&limits, RANGE_CLASS) == EDC_RANGE_CVT;
}

struct edc_formula_request edc_standard_request(const struct edc_edid *edid,
                                                const struct edc_part *code)
{
    /* Height over width, in 80ths, which every one of these ratios divides into. */
    static const uint8_t heights[] = {50, 60, 64, 45};
    bool in_vtb = code->kind == EDC_PART_VTB_STANDARD_TIMINGS;
    uint32_t aspect = VALUE(code, STANDARD_ASPECT);
    uint32_t width = VALUE(code, STANDARD_WIDTH);
    bool square = aspect == 0 && !in_vtb && edc_revision(edid) < 3;
    return (struct edc_formula_request){
        .width = width,
        .height = square ? width : width * heights[aspect] / 80,
        .refresh_hz = VALUE(code, STANDARD_REFRESH),
        .formula = !in_vtb && supports_cvt(edid) ? EDC_FORMULA_CVT : EDC_FORMULA_GTF,
    };
}

static bool expand_with_dmt_id(const struct timing *timing, struct edc_mode *mode)
{
    if (!edc_expand_timing(timing, mode))
        return false;
    mode->code = timing->dmt_id;
    return true;
}

enum slot edc_standard_mode(const struct edc_edid *edid, const struct edc_part *part,
                            unsigned index, struct edc_mode *mode)
{
    struct edc_part list = edc_standard_list(part);
    if (index >= list.size / STANDARD_SIZE)
        return SLOT_END;
    struct edc_part code = edc_entry(&list, 0, STANDARD_SIZE, index);
    if (edc_is_unused_standard(code.bytes))
        return SLOT_EMPTY;
    bool found = expand_with_dmt_id(edc_standard_code_timing(code.bytes[0], code.bytes[1]), mode);
    /* Before EDID 1.2 there was no formula: a code that is no DMT has no timing. */
    if (!found && (edc_revision(edid) >= 2 || part->kind == EDC_PART_VTB_STANDARD_TIMINGS)) {
        struct edc_formula_request request = edc_standard_request(edid, &code);
        found = edc_get_formula_mode(&request, mode);
    }
    return edc_stated(found, EDC_ORIGIN_STANDARD, part, edc_whole(&code) - part->offset, mode);
}

static enum slot cvt_mode(const struct edc_part *part, unsigned slot, struct edc_mode *mode)
{
    static const struct ratio aspects[] = {{4, 3}, {16, 9}, {16, 10}, {15, 9}};
    static const uint8_t rates[CVT_CODE_RATE_COUNT] = {50, 60, 75, 85, 60};
    const unsigned reduced = CVT_CODE_RATE_COUNT - 1;
    struct edc_part list = edc_cvt_list(part);
    unsigned rate = slot % CVT_CODE_RATE_COUNT;
    struct edc_part code = edc_entry(&list, 0, CVT_CODE_SIZE, slot / CVT_CODE_RATE_COUNT);
    if (code.size < CVT_CODE_SIZE)
        return SLOT_END;
    if (!(VALUE(&code, CVT_CODE_RATES) >> (reduced - rate) & 1))
        return SLOT_EMPTY;
    struct ratio aspect = aspects[VALUE(&code, CVT_CODE_ASPECT)];
    uint32_t height = VALUE(&code, CVT_CODE_HEIGHT);
    struct edc_formula_request request = {
        .width = height * aspect.width / aspect.height / 8 * 8,
        .height = height,
        .refresh_hz = rates[rate],
        .formula = rate == reduced ? EDC_FORMULA_CVT_RB1 : EDC_FORMULA_CVT,
    };
    return edc_stated(edc_get_formula_mode(&request, mode), EDC_ORIGIN_CVT, part,
                      edc_whole(&code) - part->offset, mode);
}

static enum slot established_mode(const struct edc_part *part, unsigned start, unsigned index,
                                  struct edc_mode *mode)
{
    place_t place = BIT(start + index / 8, 7 - index % 8);
    if (!edc_read(part, place))
        return SLOT_EMPTY;
    const struct timing *timing = part->kind == EDC_PART_BASE ? edc_established_timing(index)
                                                              : edc_established_iii_timing(index);
    return edc_stated(expand_with_dmt_id(timing, mode), EDC_ORIGIN_ESTABLISHED, part, place, mode);
}

enum slot edc_base_mode(const struct edc_edid *edid, const struct edc_part *part, unsigned slot,
                        struct edc_mode *mode)
{
    switch (part->kind) {
    case EDC_PART_BASE:
        if (slot < ESTABLISHED_COUNT)
            return established_mode(part, PLACE_OFFSET(BASE_ESTABLISHED), slot, mode);
        return edc_standard_mode(edid, part, slot - ESTABLISHED_COUNT, mode);
    case EDC_PART_DTD:
        return slot == 0 && edc_read_dtd(edid, part, mode) ? SLOT_MODE : SLOT_END;
    case EDC_PART_STANDARD_TIMINGS:
    case EDC_PART_VTB_STANDARD_TIMINGS:
        return edc_standard_mode(edid, part, slot, mode);
    case EDC_PART_CVT_CODES:
    case EDC_PART_VTB_CVT_CODES:
        return cvt_mode(part, slot, mode);
    case EDC_PART_ESTABLISHED_III:
        if (slot < ESTABLISHED_III_COUNT)
            return established_mode(part, ESTABLISHED_III_SIZE, slot, mode);
        return SLOT_END;
    default:
        return SLOT_END;
    }
}
