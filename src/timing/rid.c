/* The resolution IDs of CTA-861. */
#include "timing/timing.h"

static const struct rid_resolution {
    uint16_t width, height;
    uint8_t aspect_width, aspect_height;
} resolutions[RID_COUNT] = {
    {1280, 720, 16, 9},    /* 1 */
    {1280, 720, 64, 27},   /* 2 */
    {1680, 720, 64, 27},   /* 3 */
    {1920, 1080, 16, 9},   /* 4 */
    {1920, 1080, 64, 27},  /* 5 */
    {2560, 1080, 64, 27},  /* 6 */
    {3840, 1080, 32, 9},   /* 7 */
    {2560, 1440, 16, 9},   /* 8 */
    {3440, 1440, 64, 27},  /* 9 */
    {5120, 1440, 32, 9},   /* 10 */
    {3840, 2160, 16, 9},   /* 11 */
    {3840, 2160, 64, 27},  /* 12 */
    {5120, 2160, 64, 27},  /* 13 */
    {7680, 2160, 32, 9},   /* 14 */
    {5120, 2880, 16, 9},   /* 15 */
    {5120, 2880, 64, 27},  /* 16 */
    {6880, 2880, 64, 27},  /* 17 */
    {10240, 2880, 32, 9},  /* 18 */
    {7680, 4320, 16, 9},   /* 19 */
    {7680, 4320, 64, 27},  /* 20 */
    {10240, 4320, 64, 27}, /* 21 */
    {15360, 4320, 32, 9},  /* 22 */
    {11520, 6480, 16, 9},  /* 23 */
    {11520, 6480, 64, 27}, /* 24 */
    {15360, 6480, 64, 27}, /* 25 */
    {15360, 8640, 16, 9},  /* 26 */
    {15360, 8640, 64, 27}, /* 27 */
    {20480, 8640, 64, 27}, /* 28 */
};

bool edc_rid_mode(unsigned rid, unsigned refresh_hz, struct edc_mode *mode)
{
    if (rid == 0 || rid > RID_COUNT)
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
    mode->aspect_width = resolution.aspect_width;
    mode->aspect_height = resolution.aspect_height;
    return true;
}

/* It is the progressive one with the same picture and rate. */
unsigned edc_rid_to_vic(unsigned rid, unsigned refresh_hz)
{
    if (rid == 0 || rid > RID_COUNT || refresh_hz == 0)
        return 0;
    struct rid_resolution resolution = resolutions[rid - 1];
    for (unsigned vic = 1; vic <= LAST_VIC; vic++) {
        const struct timing *timing = edc_vic_timing(vic);
        if (timing && timing->width == resolution.width && timing->height == resolution.height &&
            timing->aspect_width == resolution.aspect_width &&
            !(timing->flags & TIMING_INTERLACED) && timing->refresh_millihz == refresh_hz * 1000)
            return vic;
    }
    return 0;
}
