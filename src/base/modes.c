/* Modes that the base block and its descriptors name by a bit or a short code. */
#include "base/base.h"
#include "core/bytes.h"
#include "timing/stated.h"

enum {
    BASE_SLOTS = ESTABLISHED_COUNT + BASE_STANDARD_COUNT
};

struct ratio {
    uint8_t width, height;
};

struct edc_part edc_standard_list(const struct edc_part *part)
{
    unsigned start = 0;
    unsigned size = part->kind == EDC_PART_VTB_STANDARD_TIMINGS ? part->size : 0;
    if (part->kind == EDC_PART_BASE) {
        start = BASE_STANDARD_START;
        size = BASE_STANDARD_COUNT * STANDARD_SIZE;
    } else if (part->kind == EDC_PART_STANDARD_TIMINGS) {
        start = PLACE_OFFSET(DESCRIPTOR_DATA);
        size = DESCRIPTOR_STANDARD_COUNT * STANDARD_SIZE;
    }
    return edc_slice(part, start, size);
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
    static const struct ratio aspects[] = {{16, 10}, {4, 3}, {5, 4}, {16, 9}};
    bool in_vtb = code->kind == EDC_PART_VTB_STANDARD_TIMINGS;
    uint32_t width = VALUE(code, STANDARD_WIDTH);
    uint32_t aspect = VALUE(code, STANDARD_ASPECT);
    bool square = aspect == 0 && !in_vtb && edc_revision(edid) < 3;
    return (struct edc_formula_request){
        .width = width,
        .height = square ? width : width * aspects[aspect].height / aspects[aspect].width,
        .refresh_hz = VALUE(code, STANDARD_REFRESH),
        .formula = !in_vtb && supports_cvt(edid) ? EDC_FORMULA_CVT : EDC_FORMULA_GTF,
    };
}

/* False unless the range limits have one for this line rate. Zeros and spaces are only filler. */
static bool find_secondary_curve(const struct edc_edid *edid, uint32_t line_hz,
                                 struct gtf_curve *curve)
{
    const struct edc_part part = edc_find_range_limits(edid);
    const struct edc_part bytes = edc_slice(&part, PLACE_OFFSET(RANGE_GTF_GTF_START), RANGE_SIZE);
    struct edc_range_limits limits;
    if (VALUE(&part, RANGE_CLASS) != EDC_RANGE_SECONDARY_GTF ||
        !edc_get_range_limits(edid, &part, &limits) || limits.gtf.start_khz == 0 ||
        edc_all_are(bytes.bytes, bytes.size, ' ') || line_hz < limits.gtf.start_khz * 1000U)
        return false;
    /* C' is (C - J) * K / 256 + J, and M' is M * K / 256. C and J count half percents. */
    int32_t c = limits.gtf.c_half_percent;
    int32_t j = limits.gtf.j_half_percent;
    *curve = (struct gtf_curve){.offset = (c - j) * limits.gtf.k + j * 256,
                                .gradient = 2U * limits.gtf.m * limits.gtf.k,
                                .divisor = 2 * 256};
    return true;
}

static bool standard_formula_mode(const struct edc_edid *edid, const struct edc_part *code,
                                  struct edc_mode *mode)
{
    const struct edc_formula_request request = edc_standard_request(edid, code);
    struct gtf_curve curve;
    if (!edc_get_formula_mode(&request, mode))
        return false;
    /* A curve changes only the horizontal blank, so the line rate is already known. */
    if (request.formula == EDC_FORMULA_GTF && find_secondary_curve(edid, edc_line_hz(mode), &curve))
        return edc_formula_mode(&request, (struct formula_options){.secondary = &curve}, mode);
    return true;
}

static enum slot table_mode(const struct timing *timing, enum edc_mode_origin origin,
                            const struct edc_part *part, place_t place, struct edc_mode *mode)
{
    edc_expand_timing(timing, mode);
    mode->code = timing->code;
    return edc_stated(origin, part, place, mode);
}

enum slot edc_standard_mode(const struct edc_edid *edid, const struct edc_part *part,
                            unsigned index, struct edc_mode *mode)
{
    const struct edc_part list = edc_standard_list(part);
    unsigned at = index * STANDARD_SIZE;
    if (at + STANDARD_SIZE > list.size)
        return SLOT_END;
    if (edc_is_unused_standard(list.bytes + at))
        return SLOT_EMPTY;
    place_t place = edc_at(&list, at + BYTES(0, STANDARD_SIZE));
    const struct timing *timing = edc_standard_code_timing(list.bytes[at], list.bytes[at + 1]);
    if (timing)
        return table_mode(timing, EDC_ORIGIN_STANDARD, part, place, mode);
    /* Before EDID 1.2 there was no formula: a code that is no DMT has no timing. */
    if (edc_revision(edid) < 2 && part->kind != EDC_PART_VTB_STANDARD_TIMINGS)
        return SLOT_EMPTY;
    const struct edc_part code = edc_slice(&list, at, STANDARD_SIZE);
    if (!standard_formula_mode(edid, &code, mode))
        return SLOT_EMPTY;
    return edc_stated(EDC_ORIGIN_STANDARD, part, place, mode);
}

static enum slot cvt_mode(const struct edc_part *part, unsigned slot, struct edc_mode *mode)
{
    static const struct ratio aspects[] = {{4, 3}, {16, 9}, {16, 10}, {15, 9}};
    static const uint8_t rates[CVT_CODE_RATE_COUNT] = {50, 60, 75, 85, 60};
    const unsigned reduced = CVT_CODE_RATE_COUNT - 1;
    const struct edc_part list = edc_cvt_list(part);
    unsigned rate = slot % CVT_CODE_RATE_COUNT;
    unsigned start = slot / CVT_CODE_RATE_COUNT * CVT_CODE_SIZE;
    if (start + CVT_CODE_SIZE > list.size)
        return SLOT_END;
    struct edc_formula_request request = {0};
    const struct edc_part code = VIEW(list.bytes + start, CVT_CODE);
    if (!(VALUE(&code, CVT_CODE_RATES) >> (reduced - rate) & 1))
        return SLOT_EMPTY;
    const struct ratio *aspect = &aspects[VALUE(&code, CVT_CODE_ASPECT)];
    request.height = VALUE(&code, CVT_CODE_HEIGHT);
    request.width = request.height * aspect->width / aspect->height / 8 * 8;
    request.refresh_hz = rates[rate];
    request.formula = rate == reduced ? EDC_FORMULA_CVT_RB1 : EDC_FORMULA_CVT;
    if (!edc_get_formula_mode(&request, mode))
        return SLOT_EMPTY;
    return edc_stated(EDC_ORIGIN_CVT, part, BYTES(list.offset + start, CVT_CODE_SIZE), mode);
}

static enum slot established_mode(const struct edc_part *part, unsigned index,
                                  struct edc_mode *mode)
{
    bool is_third = part->kind == EDC_PART_ESTABLISHED_III;
    unsigned byte = (is_third ? ESTABLISHED_III_SIZE : PLACE_OFFSET(BASE_ESTABLISHED)) + index / 8;
    unsigned bit = 7 - index % 8;
    if (!(edc_read(part, byte + BYTE(0)) >> bit & 1))
        return SLOT_EMPTY;
    return table_mode(edc_established_timing(is_third ? ESTABLISHED_COUNT + index : index),
                      EDC_ORIGIN_ESTABLISHED, part, edc_at(part, BIT(byte, bit)), mode);
}

/* Of a byte; 8 if it is 0. */
static unsigned leading_zeros(unsigned byte)
{
    static const uint8_t of_nibble[16] = {4, 3, 2, 2, 1, 1, 1, 1};
    return of_nibble[byte >> 4] + (byte >> 4 ? 0U : of_nibble[byte & 0xf]);
}

static const uint8_t *base_standard_code(const struct edc_part *base, unsigned slot)
{
    return base->bytes + BASE_STANDARD_START + (size_t)(slot - ESTABLISHED_COUNT) * STANDARD_SIZE;
}

unsigned edc_used_base_slot(const struct edc_part *base, unsigned slot)
{
    const uint8_t *bitmap = base->bytes + PLACE_OFFSET(BASE_ESTABLISHED);
    while (slot < ESTABLISHED_COUNT) {
        unsigned start = slot - slot % 8;
        slot = start + leading_zeros(bitmap[slot / 8] & 0xffU >> slot % 8);
        if (slot < min_u32(start + 8, ESTABLISHED_COUNT))
            return slot;
        slot = min_u32(slot, ESTABLISHED_COUNT);
    }
    while (slot < BASE_SLOTS && edc_is_unused_standard(base_standard_code(base, slot)))
        slot++;
    return slot;
}

const struct timing *edc_base_slot_timing(const struct edc_part *base, unsigned slot)
{
    if (slot < ESTABLISHED_COUNT)
        return edc_established_timing(slot);
    if (slot >= BASE_SLOTS)
        return NULL;
    const uint8_t *code = base_standard_code(base, slot);
    return edc_standard_code_timing(code[0], code[1]);
}

enum slot edc_base_mode(const struct edc_edid *edid, const struct edc_part *part, unsigned slot,
                        struct edc_mode *mode)
{
    unsigned established_count = 0;
    switch (part->kind) {
    case EDC_PART_DTD:
        return slot == 0 && edc_read_dtd(edid, part, mode) ? SLOT_MODE : SLOT_END;
    case EDC_PART_CVT_CODES:
    case EDC_PART_VTB_CVT_CODES:
        return cvt_mode(part, slot, mode);
    case EDC_PART_BASE:
        established_count = ESTABLISHED_COUNT;
        break;
    case EDC_PART_ESTABLISHED_III:
        established_count = ESTABLISHED_III_COUNT;
        break;
    case EDC_PART_STANDARD_TIMINGS:
    case EDC_PART_VTB_STANDARD_TIMINGS:
        break;
    default:
        return SLOT_END;
    }
    return slot < established_count ? established_mode(part, slot, mode)
                                    : edc_standard_mode(edid, part, slot - established_count, mode);
}
