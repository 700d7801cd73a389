/* Where a profile has the limit of each quantity, and what it takes to meet one. */
#include "profile/profile.h"

#define RULE_NUMBER(name) (EDC_RULE_PROFILE_##name - FIRST_PROFILE_RULE)
#define EQUAL(name, member, rule)                                                 \
    {                                                                             \
        offsetof(struct edc_profile, name), member, RULE_NUMBER(rule##_MISMATCH), \
            RULE_NUMBER(rule##_MISMATCH)                                          \
    }
#define LIMITED(type, name, member, rule)                                 \
    {                                                                     \
        offsetof(type, name), member, RULE_NUMBER(rule##_OUTSIDE_LIMITS), \
            RULE_NUMBER(rule##_NOT_TYPICAL)                               \
    }
#define PANEL(...) LIMITED(struct edc_profile, __VA_ARGS__)
#define TIMING(...) LIMITED(struct edc_profile_timing, __VA_ARGS__)

const struct quantity_row edc_quantities[LAST_QUANTITY + 1] = {
    [EDC_QUANTITY_VENDOR] = EQUAL(vendor, 0, VENDOR),
    [EDC_QUANTITY_WIDTH] = EQUAL(width, 0, RESOLUTION),
    [EDC_QUANTITY_HEIGHT] = EQUAL(height, 1, RESOLUTION),
    [EDC_QUANTITY_AREA_WIDTH] = PANEL(width_um, 0, SIZE),
    [EDC_QUANTITY_AREA_HEIGHT] = PANEL(height_um, 1, SIZE),
    [EDC_QUANTITY_BITS_PER_COLOR] = EQUAL(bits_per_color, 0, DEPTH),
    [EDC_QUANTITY_RED_X] = PANEL(red.x_ppm, 0, CHROMATICITY),
    [EDC_QUANTITY_RED_Y] = PANEL(red.y_ppm, 1, CHROMATICITY),
    [EDC_QUANTITY_GREEN_X] = PANEL(green.x_ppm, 2, CHROMATICITY),
    [EDC_QUANTITY_GREEN_Y] = PANEL(green.y_ppm, 3, CHROMATICITY),
    [EDC_QUANTITY_BLUE_X] = PANEL(blue.x_ppm, 4, CHROMATICITY),
    [EDC_QUANTITY_BLUE_Y] = PANEL(blue.y_ppm, 5, CHROMATICITY),
    [EDC_QUANTITY_WHITE_X] = PANEL(white.x_ppm, 6, CHROMATICITY),
    [EDC_QUANTITY_WHITE_Y] = PANEL(white.y_ppm, 7, CHROMATICITY),
    [EDC_QUANTITY_GAMMA] = PANEL(gamma_percent, 0, GAMMA),
    [EDC_QUANTITY_LUMINANCE] = PANEL(luminance_millinits, 0, LUMINANCE),
    [EDC_QUANTITY_PEAK_LUMINANCE] = PANEL(luminance_millinits, 1, LUMINANCE),
    [EDC_QUANTITY_CONTRAST] = PANEL(contrast, 0, CONTRAST),
    [EDC_QUANTITY_FREESYNC] = EQUAL(freesync, 0, FREESYNC),
    [EDC_QUANTITY_MIN_REFRESH] = PANEL(refresh_millihz, 0, RANGE),
    [EDC_QUANTITY_MAX_REFRESH] = PANEL(refresh_millihz, 1, RANGE),
    [EDC_QUANTITY_REFRESH] = PANEL(refresh_millihz, 0, RATE),
    [EDC_QUANTITY_TIMING_REFRESH] = TIMING(refresh_millihz, 0, RATE),
    [EDC_QUANTITY_PIXEL_CLOCK] = TIMING(pixel_clock_khz, 0, CLOCK),
    [EDC_QUANTITY_H_TOTAL] = TIMING(h_total, 0, BLANKING),
    [EDC_QUANTITY_H_FRONT] = TIMING(h_front, 1, BLANKING),
    [EDC_QUANTITY_H_SYNC] = TIMING(h_sync, 2, BLANKING),
    [EDC_QUANTITY_H_BACK] = TIMING(h_back, 3, BLANKING),
    [EDC_QUANTITY_V_TOTAL] = TIMING(v_total, 4, BLANKING),
    [EDC_QUANTITY_V_FRONT] = TIMING(v_front, 5, BLANKING),
    [EDC_QUANTITY_V_SYNC] = TIMING(v_sync, 6, BLANKING),
    [EDC_QUANTITY_V_BACK] = TIMING(v_back, 7, BLANKING),
};

static void add_tolerance(struct edc_limit *limit, uint32_t tolerance)
{
    if (!limit->typ || !tolerance)
        return;
    if (!limit->min)
        limit->min = limit->typ - min_u32(limit->typ, tolerance);
    if (!limit->max)
        limit->max = limit->typ + tolerance;
}

void edc_get_limit(const struct edc_profile *profile, const struct edc_profile_timing *timing,
                   unsigned quantity, struct edc_limit *limit)
{
    const char *holder = timing ? (const char *)timing : (const char *)profile;
    const void *member = holder + edc_quantities[quantity].offset;
    memset(limit, 0, sizeof(*limit));
    if (quantity == EDC_QUANTITY_VENDOR)
        limit->typ = edc_pack_letters(member);
    else if (edc_must_be_equal(quantity))
        limit->typ = *(const uint32_t *)member;
    else if (quantity != EDC_QUANTITY_UNLISTED_MODE)
        *limit = *(const struct edc_limit *)member;
    if (quantity >= EDC_QUANTITY_RED_X && quantity <= EDC_QUANTITY_WHITE_Y)
        add_tolerance(limit, profile->tolerance_ppm);
}

uint32_t edc_nominal(const struct edc_limit *limit)
{
    return limit->typ ? limit->typ : max_u32(limit->min, limit->max);
}

bool edc_is_met(const struct edc_limit *limit, const struct stated *stated)
{
    if (!edc_is_bounded(limit))
        return !limit->typ || distance(stated->value, limit->typ) <= stated->step;
    return stated->value + stated->step >= limit->min &&
           (!limit->max || stated->value <= limit->max + stated->step);
}
