/* From DMT IDs, VICs and standard codes to rows of the table. */
#include "timing/timing.h"

const struct timing *edc_standard_code_timing(unsigned first_byte, unsigned second_byte)
{
#if FOR_SIZE
    const struct standard_code *code = edc_standard_codes;
    const struct standard_code *end = code + STANDARD_CODE_COUNT;
#else
    unsigned slot = STANDARD_SLOT(first_byte << 8 | second_byte);
    const struct standard_code *code = &edc_standard_codes[edc_standard_slots[slot]];
    const struct standard_code *end = code + 1;
#endif
    for (; code < end; code++)
        if (code->first_byte == first_byte && code->second_byte == second_byte)
            return &edc_timings[code->dmt_id - 1];
    return NULL;
}

unsigned edc_hdmi_vic_to_vic(unsigned hdmi_vic)
{
    static const uint8_t vics[] = {[1] = 95, [2] = 94, [3] = 93, [4] = 98};
    return hdmi_vic < COUNT_OF(vics) ? vics[hdmi_vic] : 0;
}

bool edc_get_dmt_mode(unsigned dmt_id, struct edc_mode *mode)
{
    return edc_expand_timing(edc_dmt_timing(dmt_id), mode);
}

bool edc_get_vic_mode(unsigned vic, struct edc_mode *mode)
{
    return edc_expand_timing(edc_vic_timing(vic), mode);
}

bool edc_get_hdmi_vic_mode(unsigned hdmi_vic, struct edc_mode *mode)
{
    return edc_get_vic_mode(edc_hdmi_vic_to_vic(hdmi_vic), mode);
}
