#include "edit/parts/timings.h"

#include <edid-check/display.h>

#include "timing/timing.h"

enum {
    ASPECT_NOT_STATED = DETAILED_ASPECT_NAMES - 1
};

static bool is_span_of_timing(int64_t length, int64_t least)
{
    return length >= least && length <= UINT16_MAX + 1;
}

bool edc_take_mode(const struct edc_mode *given, struct edc_mode *mode)
{
    if (!is_span_of_timing(given->width, 1) || !is_span_of_timing(given->height, 1) ||
        !is_span_of_timing(given->h_front, 0) || !is_span_of_timing(given->v_front, 0) ||
        !is_span_of_timing(given->h_sync, 1) || !is_span_of_timing(given->v_sync, 1) ||
        !is_span_of_timing(given->h_back, 0) || !is_span_of_timing(given->v_back, 0))
        return false;
    *mode = *given;
    mode->preferred = mode->native = mode->stereo = false;
    mode->ycbcr420 = EDC_YCBCR420_NO;
    /* Sources differ on where a border lies, and agree on a wider porch. */
    mode->h_front += mode->h_border;
    mode->h_back += mode->h_border;
    mode->v_front += mode->v_border;
    mode->v_back += mode->v_border;
    mode->h_border = mode->v_border = 0;
    mode->refresh_millihz = edc_refresh_millihz(mode);
    return mode->refresh_millihz > 0;
}

bool edc_is_same_timing(const struct edc_mode *mode, const struct edc_mode *other)
{
    return mode->width == other->width && mode->height == other->height &&
           mode->interlaced == other->interlaced &&
           distance(mode->pixel_clock_khz, other->pixel_clock_khz) < DTD_PIXEL_CLOCK_STEP &&
           edc_h_total(mode) == edc_h_total(other) && edc_v_total(mode) == edc_v_total(other) &&
           mode->h_front + mode->h_border == other->h_front + other->h_border &&
           mode->v_front + mode->v_border == other->v_front + other->v_border &&
           mode->h_sync == other->h_sync && mode->v_sync == other->v_sync &&
           mode->h_sync_positive == other->h_sync_positive &&
           mode->v_sync_positive == other->v_sync_positive;
}

static bool store_dtd(const struct edc_mode *mode, uint8_t *dtd)
{
    int32_t v_blank = mode->v_front + mode->v_sync + mode->v_back + 2 * mode->v_border;
    memset(dtd, 0, DTD_SIZE);
    STORE(dtd, DTD_H_BORDER, mode->h_border);
    STORE(dtd, DTD_V_BORDER, mode->v_border);
    STORE(dtd, DTD_FLAGS_INTERLACED, mode->interlaced);
    STORE(dtd, DTD_FLAGS_SYNC, SYNC_SEPARATE);
    STORE(dtd, DTD_SEPARATE_H_SYNC_POSITIVE, mode->h_sync_positive);
    STORE(dtd, DTD_SEPARATE_V_SYNC_POSITIVE, mode->v_sync_positive);
    return mode->pixel_clock_khz >= DTD_PIXEL_CLOCK_STEP &&
           (!mode->interlaced || mode->height % 2 == 0) &&
           STORE(dtd, DTD_PIXEL_CLOCK, mode->pixel_clock_khz) &&
           STORE(dtd, DTD_H_ACTIVE, mode->width) &&
           STORE(dtd, DTD_H_BLANK, edc_h_total(mode) - mode->width) &&
           STORE(dtd, DTD_H_FRONT, mode->h_front) && STORE(dtd, DTD_H_SYNC, mode->h_sync) &&
           STORE(dtd, DTD_V_ACTIVE, mode->height >> mode->interlaced) &&
           STORE(dtd, DTD_V_BLANK, v_blank) && STORE(dtd, DTD_V_FRONT, mode->v_front) &&
           STORE(dtd, DTD_V_SYNC, mode->v_sync);
}

enum edc_edit_status edc_write_dtd(const struct edc_mode *mode, uint8_t bytes[EDC_DTD_SIZE])
{
    struct edc_mode taken;
    uint8_t dtd[DTD_SIZE];
    if (!edc_take_mode(mode, &taken))
        return EDC_EDIT_BAD_VALUE;
    if (!store_dtd(mode, dtd) || !STORE(dtd, DTD_WIDTH, mode->width_mm) ||
        !STORE(dtd, DTD_HEIGHT, mode->height_mm))
        return EDC_EDIT_DOES_NOT_FIT;
    memcpy(bytes, dtd, DTD_SIZE);
    return EDC_EDIT_OK;
}

bool edc_fits_dtd(const struct edc_mode *mode)
{
    uint8_t dtd[DTD_SIZE];
    return store_dtd(mode, dtd);
}

/* Of sizes that disagree, a copy of the wrong one would come to outweigh the right one. */
static bool store_believed_size(const struct edit *edit, uint8_t *dtd)
{
    struct edc_display display;
    edc_get_display(&edit->edid, &display);
    const struct edc_source source = display.size.source;
    return source.kind != EDC_PART_NONE && source.offset != BASE_DESCRIPTORS_START &&
           display.tile.columns * display.tile.rows <= 1 &&
           STORE(dtd, DTD_WIDTH, (display.size.width_um + 500) / 1000) &&
           STORE(dtd, DTD_HEIGHT, (display.size.height_um + 500) / 1000);
}

bool edc_write_sized_dtd(const struct edit *edit, const struct edc_mode *mode, uint8_t *dtd)
{
    const unsigned mm_per_cm = 10;
    const struct edc_part base = edc_base_part(&edit->edid);
    struct edc_part first;
    struct edc_mode timing;
    if (!store_dtd(mode, dtd))
        return false;
    if (store_believed_size(edit, dtd))
        return true;
    if (edc_nth_part(edit, EDC_PART_DTD, 0, &first) && edc_read_dtd(&edit->edid, &first, &timing) &&
        VALUE(&first, DTD_WIDTH)) {
        edc_store(dtd, DTD_IMAGE_SIZE, edc_read(&first, DTD_IMAGE_SIZE));
    } else if (VALUE(&base, BASE_WIDTH) && VALUE(&base, BASE_HEIGHT)) {
        STORE(dtd, DTD_WIDTH, VALUE(&base, BASE_WIDTH) * mm_per_cm);
        STORE(dtd, DTD_HEIGHT, VALUE(&base, BASE_HEIGHT) * mm_per_cm);
    }
    return true;
}

static uint32_t displayid_aspect_of(const struct edc_mode *mode)
{
    uint32_t code = 0;
    for (; code < ASPECT_NOT_STATED; code++) {
        const struct aspect ratio = edc_displayid_aspect(code);
        if (mode->width * ratio.height == mode->height * ratio.width)
            break;
    }
    return code;
}

/* DisplayID has no borders, and counts the lines of an interlaced mode over both fields. */
bool edc_write_detailed(const struct edc_mode *mode, unsigned kind, uint8_t *entry)
{
    int32_t fields = mode->interlaced ? 2 : 1;
    memset(entry, 0, DETAILED_SIZE);
    STORE(entry, DETAILED_PREFERRED, mode->preferred);
    STORE(entry, DETAILED_INTERLACED, mode->interlaced);
    STORE(entry, DETAILED_ASPECT, displayid_aspect_of(mode));
    STORE(entry, DETAILED_H_SYNC_POSITIVE, mode->h_sync_positive);
    STORE(entry, DETAILED_V_SYNC_POSITIVE, mode->v_sync_positive);
    return (kind == EDC_PART_DID_TYPE1 ? STORE(entry, TYPE1_PIXEL_CLOCK, mode->pixel_clock_khz)
                                       : STORE(entry, TYPE7_PIXEL_CLOCK, mode->pixel_clock_khz)) &&
           STORE(entry, DETAILED_H_ACTIVE, mode->width) &&
           STORE(entry, DETAILED_H_BLANK, edc_h_total(mode) - mode->width) &&
           STORE(entry, DETAILED_H_FRONT, mode->h_front + mode->h_border) &&
           STORE(entry, DETAILED_H_SYNC, mode->h_sync) &&
           STORE(entry, DETAILED_V_ACTIVE, mode->height) &&
           STORE(entry, DETAILED_V_BLANK, edc_v_total(mode) - mode->height) &&
           STORE(entry, DETAILED_V_FRONT, fields * (mode->v_front + mode->v_border)) &&
           STORE(entry, DETAILED_V_SYNC, fields * mode->v_sync);
}

unsigned edc_vic_of_mode(const struct edc_mode *mode)
{
    unsigned found = 0;
    struct edc_mode other;
    for (unsigned vic = 1; vic <= UINT8_MAX; vic++) {
        if (!edc_get_vic_mode(vic, &other) || !edc_is_same_timing(mode, &other))
            continue;
        if (other.aspect_width == mode->aspect_width && other.aspect_height == mode->aspect_height)
            return vic;
        found = found ? found : vic;
    }
    return found;
}
