/* The resolution IDs of CTA-861. */
#include "timing/timing.h"

enum {
    WIDE,      /* 16:9 */
    ULTRAWIDE, /* 64:27 */
    DOUBLE     /* 32:9 */
};

static const uint8_t picture_aspects[][2] = {
    [WIDE] = {16, 9}, [ULTRAWIDE] = {64, 27}, [DOUBLE] = {32, 9}};

static const struct rid_resolution {
    uint32_t width : 16, height : 14, aspect : 2;
} resolutions[RID_COUNT] = {
    {1280, 720, WIDE},        /* 1 */
    {1280, 720, ULTRAWIDE},   /* 2 */
    {1680, 720, ULTRAWIDE},   /* 3 */
    {1920, 1080, WIDE},       /* 4 */
    {1920, 1080, ULTRAWIDE},  /* 5 */
    {2560, 1080, ULTRAWIDE},  /* 6 */
    {3840, 1080, DOUBLE},     /* 7 */
    {2560, 1440, WIDE},       /* 8 */
    {3440, 1440, ULTRAWIDE},  /* 9 */
    {5120, 1440, DOUBLE},     /* 10 */
    {3840, 2160, WIDE},       /* 11 */
    {3840, 2160, ULTRAWIDE},  /* 12 */
    {5120, 2160, ULTRAWIDE},  /* 13 */
    {7680, 2160, DOUBLE},     /* 14 */
    {5120, 2880, WIDE},       /* 15 */
    {5120, 2880, ULTRAWIDE},  /* 16 */
    {6880, 2880, ULTRAWIDE},  /* 17 */
    {10240, 2880, DOUBLE},    /* 18 */
    {7680, 4320, WIDE},       /* 19 */
    {7680, 4320, ULTRAWIDE},  /* 20 */
    {10240, 4320, ULTRAWIDE}, /* 21 */
    {15360, 4320, DOUBLE},    /* 22 */
    {11520, 6480, WIDE},      /* 23 */
    {11520, 6480, ULTRAWIDE}, /* 24 */
    {15360, 6480, ULTRAWIDE}, /* 25 */
    {15360, 8640, WIDE},      /* 26 */
    {15360, 8640, ULTRAWIDE}, /* 27 */
    {20480, 8640, ULTRAWIDE}, /* 28 */
};

bool edc_rid_mode(unsigned rid, unsigned refresh_hz, struct edc_mode *mode)
{
    if (rid - 1 >= RID_COUNT)
        return false;
    struct rid_resolution resolution = resolutions[rid - 1];
    const struct edc_formula_request request = {
        .width = resolution.width,
        .height = resolution.height,
        .refresh_hz = refresh_hz,
        .formula = EDC_FORMULA_OVT,
    };
    if (!edc_get_formula_mode(&request, mode))
        return false;
    mode->aspect_width = picture_aspects[resolution.aspect][0];
    mode->aspect_height = picture_aspects[resolution.aspect][1];
    return true;
}

/* It is the progressive one with the same picture and rate. */
unsigned edc_rid_to_vic(unsigned rid, unsigned refresh_hz)
{
    if (rid - 1 >= RID_COUNT)
        return 0;
    struct rid_resolution resolution = resolutions[rid - 1];
    for (unsigned vic = 1; vic <= LAST_VIC; vic++) {
        const struct timing *timing = edc_vic_timing(vic);
        if (!timing)
            continue;
        struct timing_picture picture = edc_timing_pictures[timing->picture];
        if (picture.width == resolution.width && picture.height == resolution.height &&
            edc_timing_aspects[picture.aspect][0] == picture_aspects[resolution.aspect][0] &&
            !edc_timing_is_interlaced(timing) &&
            edc_timing_refresh_millihz(timing) == refresh_hz * 1000)
            return vic;
    }
    return 0;
}
