/* The 18-byte detailed timing descriptor. */
#include "base/base.h"
#include "timing/timing.h"

enum {
    SECOND_DTD = BASE_DESCRIPTORS_START + DTD_SIZE,
};

struct edc_part edc_dtd_flags(const struct edc_edid *edid, const struct edc_part *dtd)
{
    struct edc_part flags = *dtd;
    if (dtd->offset == SECOND_DTD && edc_is_spwg(edid)) {
        flags.bytes -= DTD_SIZE;
        flags.offset -= DTD_SIZE;
    }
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

bool edc_read_dtd(const struct edc_edid *edid, const struct edc_part *dtd, struct edc_mode *mode)
{
    const struct edc_part view = {.bytes = dtd->bytes, .size = DTD_SIZE};
    const struct edc_part flags = {.bytes = edc_dtd_flags(edid, dtd).bytes, .size = DTD_SIZE};
    uint32_t sync = VALUE(&flags, DTD_FLAGS_SYNC);
    memset(mode, 0, sizeof(*mode));
    mode->pixel_clock_khz = VALUE(&view, DTD_PIXEL_CLOCK);
    mode->interlaced = VALUE(&flags, DTD_FLAGS_INTERLACED);
    mode->width = VALUE(&view, DTD_H_ACTIVE);
    mode->height = VALUE(&view, DTD_V_ACTIVE) << mode->interlaced;
    mode->h_front = (int32_t)VALUE(&view, DTD_H_FRONT);
    mode->h_sync = (int32_t)VALUE(&view, DTD_H_SYNC);
    mode->v_front = (int32_t)VALUE(&view, DTD_V_FRONT);
    mode->v_sync = (int32_t)VALUE(&view, DTD_V_SYNC);
    mode->h_border = (uint8_t)VALUE(&view, DTD_H_BORDER);
    mode->v_border = (uint8_t)VALUE(&view, DTD_V_BORDER);
    /* EDID 1.3 and 1.4 disagree on borders. Displays count them in the blank, not in the porch. */
    mode->h_back =
        (int32_t)VALUE(&view, DTD_H_BLANK) - 2 * mode->h_border - mode->h_front - mode->h_sync;
    mode->v_back =
        (int32_t)VALUE(&view, DTD_V_BLANK) - 2 * mode->v_border - mode->v_front - mode->v_sync;
    mode->h_sync_positive = sync >= SYNC_COMPOSITE && VALUE(&flags, DTD_SEPARATE_H_SYNC_POSITIVE);
    mode->v_sync_positive = sync == SYNC_SEPARATE && VALUE(&flags, DTD_SEPARATE_V_SYNC_POSITIVE);
    mode->stereo = VALUE(&flags, DTD_FLAGS_STEREO);
    /* A DTD cannot say so, but the 1250-line format (VIC 39) has two equal fields. */
    mode->equal_fields = mode->interlaced && mode->height == 1080 && mode->pixel_clock_khz == 72000;
    mode->width_mm = (uint16_t)VALUE(&view, DTD_WIDTH);
    mode->height_mm = (uint16_t)VALUE(&view, DTD_HEIGHT);
    mode->refresh_millihz = edc_refresh_millihz(mode);
    mode->origin = EDC_ORIGIN_DTD;
    mode->source = edc_source_of(dtd);
    mode->span = (struct edc_span){.offset = dtd->offset, .length = DTD_SIZE};
    return is_picture(mode);
}
