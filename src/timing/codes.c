/* From a row of a table, or its code, to a mode. */
#include "timing/timing.h"

bool edc_expand_timing(const struct timing *timing, struct edc_mode *restrict mode)
{
    if (!timing)
        return false;
    uint8_t border = timing->flags & TIMING_BORDER ? 8 : 0;
    edc_clear_all_but_timing(mode);
    mode->width = timing->width;
    mode->height = timing->height;
    mode->pixel_clock_khz = timing->pixel_clock_khz;
    mode->refresh_millihz = timing->refresh_millihz;
    mode->h_front = timing->h_front;
    mode->h_sync = timing->h_sync;
    mode->h_back = timing->h_back;
    mode->v_front = timing->v_front;
    mode->v_sync = timing->v_sync;
    mode->v_back = timing->v_back;
    mode->h_border = border;
    mode->v_border = border;
    mode->h_sync_positive = timing->flags & TIMING_H_POSITIVE;
    mode->v_sync_positive = timing->flags & TIMING_V_POSITIVE;
    mode->interlaced = timing->flags & TIMING_INTERLACED;
    mode->equal_fields = timing->flags & TIMING_EQUAL_FIELDS;
    mode->aspect_width = timing->aspect_width;
    mode->aspect_height = timing->aspect_height;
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
