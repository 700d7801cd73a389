/* The 18-byte detailed timing descriptor. */
#include "base/base.h"
#include "timing/rates.h"
#include "timing/spelled.h"

static inline unsigned distance_to_flags(const struct edc_edid *edid, const struct edc_part *dtd)
{
    return dtd->offset == SECOND_DTD && edc_is_spwg(edid) ? DTD_SIZE : 0;
}

struct edc_part edc_dtd_flags(const struct edc_edid *edid, const struct edc_part *dtd)
{
    struct edc_part flags = *dtd;
    unsigned back = distance_to_flags(edid, dtd);
    flags.bytes -= back;
    flags.offset -= back;
    return flags;
}

/* Filler such as 01 01 01... reads as a very slow clock, but so does a real 480x272 panel. */
static bool is_picture(const struct edc_mode *mode)
{
    if (mode->pixel_clock_khz < SLOW_CLOCK_KHZ)
        return mode->width >= 64 && mode->height >= 64 && mode->h_back > 0 && mode->v_back > 0 &&
               mode->refresh_millihz >= 40000 && mode->refresh_millihz <= 125000;
    return mode->width && mode->height;
}

bool edc_read_dtd(const struct edc_edid *edid, const struct edc_part *dtd,
                  struct edc_mode *restrict mode)
{
    const struct edc_part view = VIEW(dtd->bytes, DTD);
    const struct edc_part flags = VIEW(dtd->bytes - distance_to_flags(edid, dtd), DTD);
    uint32_t h_blank = VALUE(&view, DTD_H_BLANK);
    uint32_t v_blank = VALUE(&view, DTD_V_BLANK);
    uint32_t sync = VALUE(&flags, DTD_FLAGS_SYNC);
    edc_clear_all_but_timing(mode);
    mode->pixel_clock_khz = VALUE(&view, DTD_PIXEL_CLOCK);
    mode->width = VALUE(&view, DTD_H_ACTIVE);
    mode->height = VALUE(&view, DTD_V_ACTIVE);
    mode->h_front = (int32_t)VALUE(&view, DTD_H_FRONT);
    mode->h_sync = (int32_t)VALUE(&view, DTD_H_SYNC);
    mode->v_front = (int32_t)VALUE(&view, DTD_V_FRONT);
    mode->v_sync = (int32_t)VALUE(&view, DTD_V_SYNC);
    mode->h_border = (uint8_t)VALUE(&view, DTD_H_BORDER);
    mode->v_border = (uint8_t)VALUE(&view, DTD_V_BORDER);
    mode->width_mm = (uint16_t)VALUE(&view, DTD_WIDTH);
    mode->height_mm = (uint16_t)VALUE(&view, DTD_HEIGHT);
    mode->h_sync_positive = sync >= SYNC_COMPOSITE && VALUE(&flags, DTD_SEPARATE_H_SYNC_POSITIVE);
    mode->v_sync_positive = sync == SYNC_SEPARATE && VALUE(&flags, DTD_SEPARATE_V_SYNC_POSITIVE);
    mode->interlaced = VALUE(&flags, DTD_FLAGS_INTERLACED);
    mode->stereo = VALUE(&flags, DTD_FLAGS_STEREO);
    edc_set_back_porches(mode, h_blank, v_blank);
    if (mode->interlaced)
        mode->height *= 2;
    /* A DTD cannot say so, but the 1250-line format (VIC 39) has two equal fields. */
    mode->equal_fields = mode->interlaced && mode->height == 1080 && mode->pixel_clock_khz == 72000;
    mode->refresh_millihz = edc_field_rate_millihz(
        mode, (mode->width + h_blank) * (uint64_t)edc_frame_lines(mode, v_blank));
    edc_place_spelled(EDC_ORIGIN_DTD, dtd, dtd, mode);
    return is_picture(mode);
}
