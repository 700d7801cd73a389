/* What the link may carry: ranges of refresh rates, pixel formats and colour spaces. */
#include <edid-check/cta.h>

#include "core/fields.h"
#include "displayid/displayid.h"

bool edc_get_dynamic_range(const struct edc_part *part, struct edc_dynamic_range *range)
{
    static const struct field limits[] = {
        FIELD(struct edc_dynamic_range, min_pixel_clock_khz, LIMITS_MIN_PIXEL_CLOCK),
        FIELD(struct edc_dynamic_range, max_pixel_clock_khz, LIMITS_MAX_PIXEL_CLOCK),
        FIELD(struct edc_dynamic_range, min_hz, LIMITS_MIN_REFRESH),
        FIELD(struct edc_dynamic_range, max_hz, LIMITS_MAX_REFRESH),
    };
    static const struct field dynamic[] = {
        FIELD(struct edc_dynamic_range, min_pixel_clock_khz, DYNAMIC_MIN_PIXEL_CLOCK),
        FIELD(struct edc_dynamic_range, max_pixel_clock_khz, DYNAMIC_MAX_PIXEL_CLOCK),
        FIELD(struct edc_dynamic_range, min_hz, DYNAMIC_MIN_REFRESH),
        FIELD(struct edc_dynamic_range, seamless, DYNAMIC_SEAMLESS),
    };
    bool is_v1 = part->kind == EDC_PART_DID_RANGE_LIMITS && part->size >= LIMITS_SIZE;
    if (!is_v1 && (part->kind != EDC_PART_DID_DYNAMIC_RANGE || part->size < DYNAMIC_SIZE))
        return false;
    memset(range, 0, sizeof(*range));
    if (is_v1) {
        READ_WHOLE(part, LIMITS, limits, range);
    } else {
        READ_WHOLE(part, DYNAMIC, dynamic, range);
        range->max_hz = (uint16_t)edc_dynamic_max_hz(part);
    }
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
    static const struct field fields[] = {
        FIELD(struct edc_interface_features, rgb_depths, FEATURES_RGB_DEPTHS),
        FIELD(struct edc_interface_features, ycbcr444_depths, FEATURES_YCBCR444_DEPTHS),
        FIELD(struct edc_interface_features, ycbcr422_depths, FEATURES_YCBCR422_DEPTHS),
        FIELD(struct edc_interface_features, ycbcr420_depths, FEATURES_YCBCR420_DEPTHS),
    };
    /* Real displays cut this block short; what is there still holds. */
    if (part->kind != EDC_PART_DID_FEATURES || !edc_has(part, FEATURES_RGB_DEPTHS))
        return false;
    struct feature_spaces spaces = edc_feature_spaces(part);
    *features = (struct edc_interface_features){
        .min_ycbcr420_khz = VALUE(part, FEATURES_MIN_YCBCR420_RATE),
        .colorimetry = spaces.colorimetry,
        .eotfs = (uint8_t)spaces.eotfs,
        .sample_rates = (uint8_t)edc_feature_sample_rates(part),
    };
    READ_FIELDS(part, fields, features);
    return true;
}
