/* From a row of a table, or its code, to a mode. */
#include "timing/timing.h"

bool edc_expand_timing(const struct timing *timing, struct edc_mode *mode)
{
    if (!timing)
        return false;
    uint8_t border = timing->flags & TIMING_BORDER ? 8 : 0;
    *mode = (struct edc_mode){
        .width = timing->width,
        .height = timing->height,
        .pixel_clock_khz = timing->pixel_clock_khz,
        .refresh_millihz = timing->refresh_millihz,
        .h_front = timing->h_front,
        .h_sync = timing->h_sync,
        .h_back = timing->h_back,
        .v_front = timing->v_front,
        .v_sync = timing->v_sync,
        .v_back = timing->v_back,
        .h_border = border,
        .v_border = border,
        .h_sync_positive = timing->flags & TIMING_H_POSITIVE,
        .v_sync_positive = timing->flags & TIMING_V_POSITIVE,
        .interlaced = timing->flags & TIMING_INTERLACED,
        .equal_fields = timing->flags & TIMING_EQUAL_FIELDS,
        .aspect_width = timing->aspect_width,
        .aspect_height = timing->aspect_height,
    };
    return true;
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
