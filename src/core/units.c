#include "core/units.h"
#include "core/wide.h"

/* 50000 * 2^(i / 32), in 256ths. */
static const uint32_t octave_millinits[32] = {
    12800000, 13080284, 13366704, 13659397, 13958499, 14264150, 14576495, 14895678,
    15221851, 15555166, 15895780, 16243852, 16599546, 16963029, 17334471, 17714046,
    18101934, 18498314, 18903375, 19317305, 19740299, 20172555, 20614276, 21065670,
    21526948, 21998327, 22480028, 22972276, 23475304, 23989346, 24514644, 25051445,
};

uint32_t edc_max_code_millinits(uint32_t code)
{
    unsigned shift = 8 - (code >> 5 & 7);
    return (octave_millinits[code & 31] + (1U << shift >> 1)) >> shift;
}

uint32_t edc_min_code_micronits(uint32_t max_millinits, uint32_t code)
{
    const uint32_t full_scale = 255 * 255;
    return edc_scale(max_millinits, 10 * code * code, full_scale);
}

struct edc_luminance edc_coded_luminance(uint32_t max_code, uint32_t average_code,
                                         uint32_t min_code)
{
    struct edc_luminance luminance = {EDC_UNSET, EDC_UNSET, EDC_UNSET};
    if (average_code)
        luminance.average_millinits = edc_max_code_millinits(average_code);
    if (max_code) {
        luminance.max_millinits = edc_max_code_millinits(max_code);
        if (min_code != EDC_UNSET)
            luminance.min_micronits = edc_min_code_micronits(luminance.max_millinits, min_code);
    }
    return luminance;
}

static uint32_t scale_half(uint32_t half, uint32_t units_per_nit)
{
    const uint32_t infinity = 0x7c00;
    if (half >= infinity)
        return EDC_UNSET;
    /* The number is mantissa * 2^(exponent - 25). */
    unsigned exponent = max_u32(half >> 10, 1);
    uint32_t mantissa = half - ((exponent - 1) << 10);
    uint64_t value =
        edc_divide_nearest(((uint64_t)mantissa * units_per_nit) << exponent, UINT32_C(1) << 25);
    return value > MAX_MICRONITS ? MAX_MICRONITS : (uint32_t)value;
}

uint32_t edc_half_millinits(uint32_t half)
{
    return scale_half(half, 1000);
}

uint32_t edc_half_micronits(uint32_t half)
{
    return scale_half(half, 1000000);
}

void edc_uv_to_xy(struct edc_xy *point)
{
    const uint32_t one = 1000000;
    uint32_t positive = 6 * point->x_ppm + 12 * one;
    uint32_t negative = 16 * point->y_ppm;
    /* Past this, x or y would be far above 1: no colour at all. */
    if (positive <= negative + one) {
        point->x_ppm = point->y_ppm = one;
        return;
    }
    point->x_ppm = edc_scale(9 * point->x_ppm, one, positive - negative);
    point->y_ppm = edc_scale(4 * point->y_ppm, one, positive - negative);
}
