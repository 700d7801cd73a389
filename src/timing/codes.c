/* From DMT IDs and VICs to modes. */
#include "timing/timing.h"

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
