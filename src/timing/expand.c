/* From a row of the table to a mode. */
#include "timing/timing.h"

bool edc_expand_timing(const struct timing *timing, struct edc_mode *mode)
{
    if (!timing)
        return false;
    memset(mode, 0, sizeof(*mode));
    struct timing_picture picture = edc_timing_pictures[timing->picture];
    mode->width = picture.width;
    mode->height = picture.height;
    mode->aspect_width = edc_timing_aspects[picture.aspect][0];
    mode->aspect_height = edc_timing_aspects[picture.aspect][1];
    mode->pixel_clock_khz = edc_timing_khz(timing);
    struct timing_line line = edc_timing_lines[timing->line];
    mode->h_front = (int32_t)line.front;
    mode->h_sync = (int32_t)line.sync;
    mode->h_back = (int32_t)line.back;
    struct timing_frame frame = edc_timing_frames[timing->frame];
    mode->v_front = (int32_t)frame.front;
    mode->v_sync = (int32_t)frame.sync;
    mode->v_back = (int32_t)frame.back;
    mode->h_border = mode->v_border = frame.flags & TIMING_BORDER ? TIMING_BORDER_SIZE : 0;
    mode->h_sync_positive = frame.flags & TIMING_H_POSITIVE;
    mode->v_sync_positive = frame.flags & TIMING_V_POSITIVE;
    mode->interlaced = frame.flags & TIMING_INTERLACED;
    mode->equal_fields = frame.flags & TIMING_EQUAL_FIELDS;
    mode->refresh_millihz = edc_timing_refresh_millihz(timing);
    return true;
}
