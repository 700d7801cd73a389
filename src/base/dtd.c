/* The 18-byte detailed timing descriptor. */
#include "base/base.h"
#include "core/bytes.h"
#include "timing/spelled.h"

static const struct field dtd_fields[] = {
    MODE_FIELD(pixel_clock_khz, DTD_PIXEL_CLOCK), SPLIT_MODE_FIELD(width, DTD_H_ACTIVE),
    SPLIT_MODE_FIELD(height, DTD_V_ACTIVE),       SPLIT_MODE_FIELD(h_front, DTD_H_FRONT),
    SPLIT_MODE_FIELD(h_sync, DTD_H_SYNC),         SPLIT_MODE_FIELD(h_back, DTD_H_BLANK),
    SPLIT_MODE_FIELD(v_front, DTD_V_FRONT),       SPLIT_MODE_FIELD(v_sync, DTD_V_SYNC),
    SPLIT_MODE_FIELD(v_back, DTD_V_BLANK),        MODE_FIELD(h_border, DTD_H_BORDER),
    MODE_FIELD(v_border, DTD_V_BORDER),           SPLIT_MODE_FIELD(width_mm, DTD_WIDTH),
    SPLIT_MODE_FIELD(height_mm, DTD_HEIGHT),
};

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

bool edc_read_dtd(const struct edc_edid *edid, const struct edc_part *dtd, struct edc_mode *mode)
{
    const struct edc_part flags = VIEW(dtd->bytes - distance_to_flags(edid, dtd), DTD);
    memset(mode, 0, sizeof(*mode));
    READ_WHOLE(dtd, DTD, dtd_fields, mode);
    uint32_t sync = VALUE(&flags, DTD_FLAGS_SYNC);
    bool interlaced = VALUE(&flags, DTD_FLAGS_INTERLACED);
    bool h_positive = VALUE(&flags, DTD_SEPARATE_H_SYNC_POSITIVE);
    bool v_positive = VALUE(&flags, DTD_SEPARATE_V_SYNC_POSITIVE);
    mode->stereo = VALUE(&flags, DTD_FLAGS_STEREO);
    mode->h_sync_positive = (sync >= SYNC_COMPOSITE) & h_positive;
    mode->v_sync_positive = (sync == SYNC_SEPARATE) & v_positive;
    if (interlaced) {
        mode->interlaced = true;
        mode->height *= 2;
        /* A DTD cannot say so, but the 1250-line format (VIC 39) has two equal fields. */
        mode->equal_fields = mode->height == 1080 && mode->pixel_clock_khz == 72000;
    }
    edc_finish_spelled(EDC_ORIGIN_DTD, dtd, dtd, mode);
    return is_picture(mode);
}
