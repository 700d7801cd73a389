/* Modes that CTA-861 names by a VIC or by a resolution ID. */
#include "cta/cta.h"
#include "timing/stated.h"

unsigned edc_vfd_rate_hz(const struct edc_part *vfd, unsigned rate_index)
{
    /* A rate has a flag of its own, or is a multiple of 25 or 30 Hz by one of six factors. */
    enum {
        ANY_FACTOR = 0xff,
        DEFAULT_FACTORS = 0x03
    };
    static const struct {
        uint16_t hz;
        uint8_t factor;
        place_t flag;
    } rates[VFD_RATE_COUNT] = {
        {24, ANY_FACTOR, VFD_AT_24_HZ},        {25, 1 << 0, VFD_MULTIPLES_OF_25_HZ},
        {30, 1 << 0, VFD_MULTIPLES_OF_30_HZ},  {48, ANY_FACTOR, VFD_AT_48_HZ},
        {50, 1 << 1, VFD_MULTIPLES_OF_25_HZ},  {60, 1 << 1, VFD_MULTIPLES_OF_30_HZ},
        {100, 1 << 2, VFD_MULTIPLES_OF_25_HZ}, {120, 1 << 2, VFD_MULTIPLES_OF_30_HZ},
        {144, ANY_FACTOR, VFD_AT_144_HZ},      {200, 1 << 3, VFD_MULTIPLES_OF_25_HZ},
        {240, 1 << 3, VFD_MULTIPLES_OF_30_HZ}, {300, 1 << 4, VFD_MULTIPLES_OF_25_HZ},
        {360, 1 << 4, VFD_MULTIPLES_OF_30_HZ}, {400, 1 << 5, VFD_MULTIPLES_OF_25_HZ},
        {480, 1 << 5, VFD_MULTIPLES_OF_30_HZ},
    };
    /* A one-byte descriptor implies 30 and 60 Hz. */
    bool is_short = !edc_has(vfd, VFD_FACTORS);
    uint32_t factors = is_short ? DEFAULT_FACTORS : VALUE(vfd, VFD_FACTORS);
    place_t flag = rates[rate_index].flag;
    bool flagged = edc_read(vfd, flag) || (is_short && flag == VFD_MULTIPLES_OF_30_HZ);
    bool factored = rates[rate_index].factor == ANY_FACTOR || (rates[rate_index].factor & factors);
    return flagged && factored ? rates[rate_index].hz : 0;
}

static enum slot format_mode(const struct edc_part *part, unsigned slot, struct edc_mode *mode)
{
    struct edc_part vfd = edc_vfd_entry(part, slot / VFD_RATE_COUNT);
    if (vfd.size == 0)
        return SLOT_END;
    unsigned hz = edc_vfd_rate_hz(&vfd, slot % VFD_RATE_COUNT);
    uint32_t rid = VALUE(&vfd, VFD_RID);
    if (!hz || !edc_rid_mode(rid, hz, mode))
        return SLOT_EMPTY;
    mode->code = (uint16_t)rid;
    mode->fractional = VALUE(part, VFDB_FRACTIONAL_RATES) && hz % 6 == 0;
    mode->ycbcr420 = VALUE(part, VFDB_YCBCR420) ? EDC_YCBCR420_ALSO : EDC_YCBCR420_NO;
    return edc_stated(EDC_ORIGIN_RID, part, edc_whole(&vfd), mode);
}

enum slot edc_cta_mode(const struct edc_part *part, unsigned slot, struct edc_mode *mode)
{
    if (part->kind == EDC_PART_CTA_VIDEO_FORMATS)
        return format_mode(part, slot, mode);
    bool only_420 = part->kind == EDC_PART_CTA_YCBCR420_VIDEO;
    unsigned at = slot + (only_420 ? CTA_EXTENDED_SIZE : CTA_HEADER_SIZE);
    if (at >= part->size)
        return SLOT_END;
    unsigned svd = part->bytes[at];
    if (edc_stated_code(EDC_ORIGIN_VIC, edc_svd_vic(svd), part, at + BYTE(0), mode) != SLOT_MODE)
        return SLOT_EMPTY;
    mode->native = edc_svd_is_native(svd);
    mode->ycbcr420 = only_420 ? EDC_YCBCR420_ONLY : EDC_YCBCR420_NO;
    return SLOT_MODE;
}
