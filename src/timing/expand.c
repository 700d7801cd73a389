#include "timing/row.h"

#define ASPECT_PAIR(width, height) {width, height},
static const uint16_t aspect_ratios[][2] = {ASPECT_RATIOS(ASPECT_PAIR)};

bool edc_expand_timing(const struct timing *timing, struct edc_mode *mode)
{
    if (!timing)
        return false;
    *mode = (struct edc_mode){
        .width = timing->width,
        .height = timing->height,
        .pixel_clock_khz = timing->pixel_clock_khz,
        .refresh_millihz = timing->refresh_millihz,
        .h_front = (int32_t)timing->h_front,
        .h_sync = (int32_t)timing->h_sync,
        .h_back = (int32_t)timing->h_back,
        .v_front = (int32_t)timing->v_front,
        .v_sync = (int32_t)timing->v_sync,
        .v_back = (int32_t)timing->v_back,
        .h_border = ROW_BORDER(timing->flags),
        .v_border = ROW_BORDER(timing->flags),
        .h_sync_positive = timing->flags & TIMING_H_POSITIVE,
        .v_sync_positive = timing->flags & TIMING_V_POSITIVE,
        .interlaced = timing->flags & TIMING_INTERLACED,
        .equal_fields = timing->flags & TIMING_EQUAL_FIELDS,
        .aspect_width = aspect_ratios[timing->aspect][0],
        .aspect_height = aspect_ratios[timing->aspect][1],
    };
    return true;
}
