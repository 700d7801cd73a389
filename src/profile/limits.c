#include "profile/limits.h"

static struct edc_limit equal_to(uint32_t value)
{
    return (struct edc_limit){.typ = value};
}

static struct edc_limit with_tolerance(struct edc_limit limit, uint32_t tolerance)
{
    if (!limit.typ || !tolerance)
        return limit;
    if (!limit.min)
        limit.min = limit.typ - min_u32(limit.typ, tolerance);
    if (!limit.max)
        limit.max = limit.typ + tolerance;
    return limit;
}

struct edc_limit edc_panel_limit(const struct edc_profile *profile, enum edc_quantity quantity)
{
    switch (quantity) {
    case EDC_QUANTITY_VENDOR:
        return equal_to(edc_vendor_value(profile->vendor));
    case EDC_QUANTITY_WIDTH:
        return equal_to(profile->width);
    case EDC_QUANTITY_HEIGHT:
        return equal_to(profile->height);
    case EDC_QUANTITY_AREA_WIDTH:
        return profile->width_um;
    case EDC_QUANTITY_AREA_HEIGHT:
        return profile->height_um;
    case EDC_QUANTITY_BITS_PER_COLOR:
        return equal_to(profile->bits_per_color);
    case EDC_QUANTITY_RED_X:
        return with_tolerance(profile->red.x_ppm, profile->tolerance_ppm);
    case EDC_QUANTITY_RED_Y:
        return with_tolerance(profile->red.y_ppm, profile->tolerance_ppm);
    case EDC_QUANTITY_GREEN_X:
        return with_tolerance(profile->green.x_ppm, profile->tolerance_ppm);
    case EDC_QUANTITY_GREEN_Y:
        return with_tolerance(profile->green.y_ppm, profile->tolerance_ppm);
    case EDC_QUANTITY_BLUE_X:
        return with_tolerance(profile->blue.x_ppm, profile->tolerance_ppm);
    case EDC_QUANTITY_BLUE_Y:
        return with_tolerance(profile->blue.y_ppm, profile->tolerance_ppm);
    case EDC_QUANTITY_WHITE_X:
        return with_tolerance(profile->white.x_ppm, profile->tolerance_ppm);
    case EDC_QUANTITY_WHITE_Y:
        return with_tolerance(profile->white.y_ppm, profile->tolerance_ppm);
    case EDC_QUANTITY_GAMMA:
        return profile->gamma_percent;
    case EDC_QUANTITY_LUMINANCE:
    case EDC_QUANTITY_PEAK_LUMINANCE:
        return profile->luminance_millinits;
    case EDC_QUANTITY_CONTRAST:
        return profile->contrast;
    case EDC_QUANTITY_FREESYNC:
        return equal_to(profile->freesync);
    case EDC_QUANTITY_MIN_REFRESH:
    case EDC_QUANTITY_MAX_REFRESH:
    case EDC_QUANTITY_REFRESH:
        return profile->refresh_millihz;
    default:
        return (struct edc_limit){0};
    }
}

struct edc_limit edc_timing_limit(const struct edc_profile_timing *timing,
                                  enum edc_quantity quantity)
{
    switch (quantity) {
    case EDC_QUANTITY_PIXEL_CLOCK:
        return timing->pixel_clock_khz;
    case EDC_QUANTITY_H_TOTAL:
        return timing->h_total;
    case EDC_QUANTITY_H_BLANK:
        return timing->h_blank;
    case EDC_QUANTITY_H_FRONT:
        return timing->h_front;
    case EDC_QUANTITY_H_SYNC:
        return timing->h_sync;
    case EDC_QUANTITY_H_BACK:
        return timing->h_back;
    case EDC_QUANTITY_V_TOTAL:
        return timing->v_total;
    case EDC_QUANTITY_V_BLANK:
        return timing->v_blank;
    case EDC_QUANTITY_V_FRONT:
        return timing->v_front;
    case EDC_QUANTITY_V_SYNC:
        return timing->v_sync;
    case EDC_QUANTITY_V_BACK:
        return timing->v_back;
    default:
        return timing->refresh_millihz;
    }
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
