/* The resolution IDs of CTA-861. */
#include "timing/row.h"

static const uint8_t vic_rates_hz[] = {24, 25, 30, 48, 50, 60, 100, 120};

static const struct resolution {
    uint16_t width, height;
    uint8_t aspect_width, aspect_height;
    uint8_t vics[COUNT_OF(vic_rates_hz)];
} resolutions[RID_COUNT] = {
    {1280, 720, 16, 9, {60, 61, 62, 108, 19, 4, 41, 47}},            /* 1 */
    {1280, 720, 64, 27, {65, 66, 67, 109, 68, 69, 70, 71}},          /* 2 */
    {1680, 720, 64, 27, {79, 80, 81, 110, 82, 83, 84, 85}},          /* 3 */
    {1920, 1080, 16, 9, {32, 33, 34, 111, 31, 16, 64, 63}},          /* 4 */
    {1920, 1080, 64, 27, {72, 73, 74, 112, 75, 76, 77, 78}},         /* 5 */
    {2560, 1080, 64, 27, {86, 87, 88, 113, 89, 90, 91, 92}},         /* 6 */
    {3840, 1080, 32, 9, {0}},                                        /* 7 */
    {2560, 1440, 16, 9, {0}},                                        /* 8 */
    {3440, 1440, 64, 27, {0}},                                       /* 9 */
    {5120, 1440, 32, 9, {0}},                                        /* 10 */
    {3840, 2160, 16, 9, {93, 94, 95, 114, 96, 97, 117, 118}},        /* 11 */
    {3840, 2160, 64, 27, {103, 104, 105, 116, 106, 107, 119, 120}},  /* 12 */
    {5120, 2160, 64, 27, {121, 122, 123, 124, 125, 126, 127, 193}},  /* 13 */
    {7680, 2160, 32, 9, {0}},                                        /* 14 */
    {5120, 2880, 16, 9, {0}},                                        /* 15 */
    {5120, 2880, 64, 27, {0}},                                       /* 16 */
    {6880, 2880, 64, 27, {0}},                                       /* 17 */
    {10240, 2880, 32, 9, {0}},                                       /* 18 */
    {7680, 4320, 16, 9, {194, 195, 196, 197, 198, 199, 200, 201}},   /* 19 */
    {7680, 4320, 64, 27, {202, 203, 204, 205, 206, 207, 208, 209}},  /* 20 */
    {10240, 4320, 64, 27, {210, 211, 212, 213, 214, 215, 216, 217}}, /* 21 */
    {15360, 4320, 32, 9, {0}},                                       /* 22 */
    {11520, 6480, 16, 9, {0}},                                       /* 23 */
    {11520, 6480, 64, 27, {0}},                                      /* 24 */
    {15360, 6480, 64, 27, {0}},                                      /* 25 */
    {15360, 8640, 16, 9, {0}},                                       /* 26 */
    {15360, 8640, 64, 27, {0}},                                      /* 27 */
    {20480, 8640, 64, 27, {0}},                                      /* 28 */
};

bool edc_rid_mode(unsigned rid, unsigned refresh_hz, struct edc_mode *mode)
{
    if (rid - 1 >= RID_COUNT)
        return false;
    const struct resolution *resolution = &resolutions[rid - 1];
    const struct edc_formula_request request = {
        .width = resolution->width,
        .height = resolution->height,
        .refresh_hz = refresh_hz,
        .formula = EDC_FORMULA_OVT,
    };
    if (!edc_get_formula_mode(&request, mode))
        return false;
    mode->aspect_width = resolution->aspect_width;
    mode->aspect_height = resolution->aspect_height;
    return true;
}

unsigned edc_rid_to_vic(unsigned rid, unsigned refresh_hz)
{
    if (rid - 1 >= RID_COUNT)
        return 0;
    for (size_t i = 0; i < COUNT_OF(vic_rates_hz); i++)
        if (vic_rates_hz[i] == refresh_hz)
            return resolutions[rid - 1].vics[i];
    return 0;
}
