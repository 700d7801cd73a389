/* Modes that DisplayID names by a code or by a formula. */
#include "displayid/displayid.h"
#include "timing/stated.h"

enum {
    MAX_DMT_MAP_BYTES = 10,
    MAX_VIC_MAP_BYTES = 8
};

/* A DMT ID, a VIC or an HDMI VIC, as a part lists it. */
struct listed_code {
    uint32_t type; /* CODE_TYPE: counted from EDC_ORIGIN_DMT */
    uint32_t code; /* 0 names no timing */
    place_t place;
    bool ycbcr420;
};

/* Each is false past the last slot. */

static bool find_in_list(const struct edc_part *part, unsigned slot, struct listed_code *listed)
{
    unsigned size = edc_timing_size(part);
    unsigned options = edc_options_offset(part);
    listed->place = BYTES(DID_HEADER_SIZE + slot * size, size);
    listed->code = edc_read(part, listed->place);
    listed->type = edc_read(part, options + CODE_OPTIONS_CODE_TYPE);
    listed->ycbcr420 =
        part->kind != EDC_PART_DID_TYPE4 && edc_read(part, options + CODE_OPTIONS_YCBCR420);
    return DID_HEADER_SIZE + (slot + 1) * size <= part->size;
}

static bool find_in_bitmap(const struct edc_part *part, unsigned slot, struct listed_code *listed)
{
    bool is_vic = part->kind == EDC_PART_DID_VIC_MAP;
    unsigned at = DID_HEADER_SIZE + slot / 8;
    listed->place = BIT(at, slot % 8);
    listed->code = edc_read(part, listed->place) ? slot + 1 : 0;
    listed->type = is_vic;
    return at < part->size && slot / 8 < (is_vic ? MAX_VIC_MAP_BYTES : MAX_DMT_MAP_BYTES);
}

static bool find_in_stereo(const struct edc_part *part, unsigned slot, struct listed_code *listed)
{
    unsigned at = edc_stereo_codes_start(part);
    for (;;) {
        uint32_t count = edc_read(part, at + STEREO_CODES_CODE_COUNT);
        if (at + 1 + count > part->size)
            return false;
        if (slot < count)
            break;
        slot -= count;
        at += 1 + count;
    }
    listed->place = BYTE(at + 1 + slot);
    listed->code = part->bytes[at + 1 + slot];
    listed->type = edc_read(part, at + STEREO_CODES_CODE_TYPE);
    return VALUE(part, STEREO_HAS_CODES);
}

static enum slot formula_mode(const struct edc_part *part, unsigned slot, struct edc_mode *mode)
{
    const struct edc_part entry = edc_timing_entry(part, slot);
    if (entry.size == 0)
        return SLOT_END;
    if (!edc_read_formula_entry(&entry, mode))
        return SLOT_EMPTY;
    return edc_stated(EDC_ORIGIN_CVT, part, edc_whole(&entry), mode);
}

enum slot edc_displayid_mode(const struct edc_part *part, unsigned slot, struct edc_mode *mode)
{
    struct listed_code listed = {0};
    bool found = false;
    switch (part->kind) {
    case EDC_PART_DID_TYPE3:
    case EDC_PART_DID_TYPE5:
    case EDC_PART_DID_TYPE9:
    case EDC_PART_DID_TYPE10:
    case EDC_PART_CTA_TYPE10:
        return formula_mode(part, slot, mode);
    case EDC_PART_DID_TYPE4:
    case EDC_PART_DID_TYPE8:
    case EDC_PART_CTA_TYPE8:
        found = find_in_list(part, slot, &listed);
        break;
    case EDC_PART_DID_DMT_MAP:
    case EDC_PART_DID_VIC_MAP:
        found = find_in_bitmap(part, slot, &listed);
        break;
    case EDC_PART_DID_STEREO:
        found = find_in_stereo(part, slot, &listed);
        break;
    default:
        return edc_detailed_mode(part, slot, mode);
    }
    if (!found)
        return SLOT_END;
    uint32_t origin = EDC_ORIGIN_DMT + listed.type;
    if (origin > EDC_ORIGIN_HDMI_VIC ||
        edc_stated_code(origin, listed.code, part, listed.place, mode) != SLOT_MODE)
        return SLOT_EMPTY;
    mode->stereo = part->kind == EDC_PART_DID_STEREO;
    mode->ycbcr420 = listed.ycbcr420 ? EDC_YCBCR420_ALSO : EDC_YCBCR420_NO;
    return SLOT_MODE;
}
