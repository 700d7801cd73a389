/* Descriptors that hold neither a timing nor a string. */
#include "base/base.h"

static void read_secondary_gtf(const struct edc_part *part, struct edc_range_limits *limits)
{
    limits->gtf.start_khz = (uint16_t)VALUE(part, RANGE_GTF_GTF_START);
    limits->gtf.c_half_percent = (uint8_t)edc_read(part, RANGE_GTF_GTF_C);
    limits->gtf.m = (uint16_t)VALUE(part, RANGE_GTF_GTF_M);
    limits->gtf.k = (uint8_t)VALUE(part, RANGE_GTF_GTF_K);
    limits->gtf.j_half_percent = (uint8_t)edc_read(part, RANGE_GTF_GTF_J);
}

static void read_cvt_support(const struct edc_part *part, struct edc_range_limits *limits)
{
    limits->max_pixel_clock_khz -=
        min_u32(limits->max_pixel_clock_khz, VALUE(part, RANGE_CVT_CLOCK_CORRECTION));
    limits->cvt.max_width = (uint16_t)VALUE(part, RANGE_CVT_MAX_WIDTH);
    limits->cvt.aspects = (uint8_t)VALUE(part, RANGE_CVT_ASPECTS);
    limits->cvt.preferred_aspect = (uint8_t)VALUE(part, RANGE_CVT_PREFERRED_ASPECT);
    limits->cvt.preferred_hz = (uint8_t)VALUE(part, RANGE_CVT_PREFERRED_REFRESH);
    limits->cvt.standard_blanking = VALUE(part, RANGE_CVT_STANDARD_BLANKING);
    limits->cvt.reduced_blanking = VALUE(part, RANGE_CVT_REDUCED_BLANKING);
}

bool edc_get_range_limits(const struct edc_edid *edid, const struct edc_part *part,
                          struct edc_range_limits *limits)
{
    if (part->kind != EDC_PART_RANGE_LIMITS || part->size != RANGE_SIZE)
        return false;
    *limits = (struct edc_range_limits){
        .min_vertical_hz = (uint16_t)edc_range_rate(edid, part, RANGE_MIN_VERTICAL),
        .max_vertical_hz = (uint16_t)edc_range_rate(edid, part, RANGE_MAX_VERTICAL),
        .min_horizontal_khz = (uint16_t)edc_range_rate(edid, part, RANGE_MIN_HORIZONTAL),
        .max_horizontal_khz = (uint16_t)edc_range_rate(edid, part, RANGE_MAX_HORIZONTAL),
        .max_pixel_clock_khz = VALUE(part, RANGE_MAX_PIXEL_CLOCK) * 1000,
        .range_class = (uint8_t)VALUE(part, RANGE_CLASS),
    };
    if (limits->range_class == EDC_RANGE_SECONDARY_GTF)
        read_secondary_gtf(part, limits);
    else if (limits->range_class == EDC_RANGE_CVT)
        read_cvt_support(part, limits);
    return true;
}

bool edc_get_brightness_table(const struct edc_part *part, struct edc_brightness_table *table)
{
    if (part->kind != EDC_PART_BRIGHTNESS_TABLE)
        return false;
    *table = (struct edc_brightness_table){
        .nits = {(uint16_t)VALUE(part, BRIGHTNESS_LUMINANCE_STEP_0),
                 (uint16_t)VALUE(part, BRIGHTNESS_LUMINANCE_STEP_5),
                 (uint16_t)VALUE(part, BRIGHTNESS_LUMINANCE_STEP_10)},
        .full_duty_nits = (uint16_t)VALUE(part, BRIGHTNESS_LUMINANCE_FULL_DUTY),
        .pwm_duty = {(uint8_t)VALUE(part, BRIGHTNESS_PWM_STEP_0),
                     (uint8_t)VALUE(part, BRIGHTNESS_PWM_STEP_5),
                     (uint8_t)VALUE(part, BRIGHTNESS_PWM_STEP_10)},
        .logic_mw = (uint16_t)VALUE(part, BRIGHTNESS_LOGIC_POWER),
        .backlight_60_nits_mw = (uint16_t)VALUE(part, BRIGHTNESS_BACKLIGHT_POWER_60_NITS),
        .backlight_max_mw = (uint16_t)VALUE(part, BRIGHTNESS_BACKLIGHT_POWER_STEP_10),
    };
    const uint8_t *duty = table->pwm_duty;
    table->has_pwm = duty[0] > 0 && duty[0] < duty[1] && duty[1] < duty[2] && duty[2] >= 0x80;
    return true;
}
