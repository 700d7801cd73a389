/* What the link may carry: ranges of refresh rates, pixel formats and colour spaces. */
#include <edid-check/cta.h>

#include "displayid/displayid.h"

bool edc_get_dynamic_range(const struct edc_part *part, struct edc_dynamic_range *range)
{
    if (part->kind == EDC_PART_DID_RANGE_LIMITS && part->size >= LIMITS_SIZE) {
        *range = (struct edc_dynamic_range){
            .min_pixel_clock_khz = VALUE(part, LIMITS_MIN_PIXEL_CLOCK),
            .max_pixel_clock_khz = VALUE(part, LIMITS_MAX_PIXEL_CLOCK),
            .min_hz = (uint16_t)VALUE(part, LIMITS_MIN_REFRESH),
            .max_hz = (uint16_t)VALUE(part, LIMITS_MAX_REFRESH),
        };
        return true;
    }
    if (part->kind != EDC_PART_DID_DYNAMIC_RANGE || part->size < DYNAMIC_SIZE)
        return false;
    *range = (struct edc_dynamic_range){
        .min_pixel_clock_khz = VALUE(part, DYNAMIC_MIN_PIXEL_CLOCK),
        .max_pixel_clock_khz = VALUE(part, DYNAMIC_MAX_PIXEL_CLOCK),
        .min_hz = (uint16_t)VALUE(part, DYNAMIC_MIN_REFRESH),
        .max_hz = (uint16_t)edc_dynamic_max_hz(part),
        .seamless = VALUE(part, DYNAMIC_SEAMLESS),
    };
    return true;
}

bool edc_get_adaptive_sync(const struct edc_part *part, unsigned index,
                           struct edc_adaptive_sync *range)
{
    unsigned size = edc_adaptive_size(part);
    if (part->kind != EDC_PART_DID_ADAPTIVE_SYNC ||
        index >= edc_entry_count(part, ADAPTIVE_BLOCK_SIZE, size))
        return false;
    struct edc_part entry = edc_entry(part, ADAPTIVE_BLOCK_SIZE, size, index);
    *range = (struct edc_adaptive_sync){
        .min_hz = (uint16_t)VALUE(&entry, ADAPTIVE_MIN_REFRESH),
        .max_hz = (uint16_t)VALUE(&entry, ADAPTIVE_MAX_REFRESH),
        .max_increase_us = (uint16_t)VALUE(&entry, ADAPTIVE_MAX_INCREASE),
        .max_decrease_us = (uint16_t)VALUE(&entry, ADAPTIVE_MAX_DECREASE),
        .native = VALUE(&entry, ADAPTIVE_NATIVE),
        .adaptive_v_total = VALUE(&entry, ADAPTIVE_V_TOTAL) == 1,
        .seamless = !VALUE(&entry, ADAPTIVE_NOT_SEAMLESS),
        .span = edc_span_of(edc_whole(&entry)),
    };
    return true;
}

enum {
    SPACE_BT2020 = 6,
    EOTF_PQ = 8,
    EOTF_HLG = 9,
    EOTF_CUSTOM = 10
};

static void add_combination(uint32_t space, uint32_t eotf, struct feature_spaces *found)
{
    static const uint16_t spaces[] = {
        [1] = EDC_COLORIMETRY_SRGB,
        [4] = EDC_COLORIMETRY_OPRGB,
        [5] = EDC_COLORIMETRY_P3,
        [SPACE_BT2020] = EDC_COLORIMETRY_BT2020_RGB,
    };
    if (space < COUNT_OF(spaces))
        found->colorimetry |= spaces[space];
    if (eotf == EOTF_PQ)
        found->eotfs |= EDC_EOTF_PQ;
    else if (eotf == EOTF_HLG)
        found->eotfs |= EDC_EOTF_HLG;
    else if (eotf > 0 && eotf < EOTF_CUSTOM)
        found->eotfs |= EDC_EOTF_SDR;
}

struct feature_spaces edc_feature_spaces(const struct edc_part *part)
{
    struct feature_spaces found = {0};
    /* Bit n is colour space n + 1 with its own EOTF; the last is BT.2020 again, with PQ. */
    for (uint32_t bits = VALUE(part, FEATURES_COLOR_SPACES), space = 1; bits; bits >>= 1, space++)
        if (bits & 1)
            add_combination(min_u32(space, SPACE_BT2020), space > SPACE_BT2020 ? EOTF_PQ : space,
                            &found);
    for (unsigned i = VALUE(part, FEATURES_COMBINATION_COUNT); i-- > 0;)
        add_combination(edc_read(part, FEATURES_SIZE + i + COMBINATION_COLOR_SPACE),
                        edc_read(part, FEATURES_SIZE + i + COMBINATION_EOTF), &found);
    return found;
}

bool edc_get_interface_features(const struct edc_part *part,
                                struct edc_interface_features *features)
{
    /* Real displays cut this block short; what is there still holds. */
    if (part->kind != EDC_PART_DID_FEATURES || !edc_has(part, FEATURES_RGB_DEPTHS))
        return false;
    struct feature_spaces spaces = edc_feature_spaces(part);
    *features = (struct edc_interface_features){
        .rgb_depths = (uint8_t)VALUE(part, FEATURES_RGB_DEPTHS),
        .ycbcr444_depths = (uint8_t)VALUE(part, FEATURES_YCBCR444_DEPTHS),
        .ycbcr422_depths = (uint8_t)VALUE(part, FEATURES_YCBCR422_DEPTHS),
        .ycbcr420_depths = (uint8_t)VALUE(part, FEATURES_YCBCR420_DEPTHS),
        .min_ycbcr420_khz = VALUE(part, FEATURES_MIN_YCBCR420_RATE),
        .colorimetry = spaces.colorimetry,
        .eotfs = (uint8_t)spaces.eotfs,
        .sample_rates = (uint8_t)edc_feature_sample_rates(part),
    };
    return true;
}
