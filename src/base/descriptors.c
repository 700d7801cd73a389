/* Descriptors that hold neither a timing nor a string. */
#include "base/base.h"
#include "core/fields.h"

#define LIMIT(member, row) FIELD(struct edc_range_limits, member, row)
#define RAW_LIMIT(member, row) FIELD_MEMBER(struct edc_range_limits, member, row, 0, 1)

static inline uint32_t range_rate(const struct edc_edid *edid, const struct edc_part *limits,
                                  place_t row)
{
    /* The flags are in the order of the rates. A minimum's counts only together with its maximum's.
     */
    unsigned index = row - RANGE_MIN_VERTICAL;
    uint32_t flags = limits->bytes[PLACE_OFFSET(RANGE_OFFSETS_MIN_VERTICAL_PLUS_255)];
    uint32_t has_offset = edc_revision(edid) >= 4 ? flags >> index & flags >> (index | 1) & 1 : 0;
    return limits->bytes[PLACE_OFFSET(RANGE_MIN_VERTICAL) + index] + 255 * has_offset;
}

uint32_t edc_range_rate(const struct edc_edid *edid, const struct edc_part *limits, place_t row)
{
    return range_rate(edid, limits, row);
}

bool edc_get_range_limits(const struct edc_edid *edid, const struct edc_part *part,
                          struct edc_range_limits *limits)
{
    static const struct field gtf[] = {
        LIMIT(gtf.start_khz, RANGE_GTF_GTF_START),
        RAW_LIMIT(gtf.c_half_percent, RANGE_GTF_GTF_C),
        LIMIT(gtf.m, RANGE_GTF_GTF_M),
        LIMIT(gtf.k, RANGE_GTF_GTF_K),
        RAW_LIMIT(gtf.j_half_percent, RANGE_GTF_GTF_J),
    };
    static const struct field cvt[] = {
        LIMIT(cvt.aspects, RANGE_CVT_ASPECTS),
        LIMIT(cvt.preferred_aspect, RANGE_CVT_PREFERRED_ASPECT),
        LIMIT(cvt.preferred_hz, RANGE_CVT_PREFERRED_REFRESH),
        LIMIT(cvt.standard_blanking, RANGE_CVT_STANDARD_BLANKING),
        LIMIT(cvt.reduced_blanking, RANGE_CVT_REDUCED_BLANKING),
    };
    if (part->kind != EDC_PART_RANGE_LIMITS || part->size != RANGE_SIZE)
        return false;
    *limits = (struct edc_range_limits){
        .min_vertical_hz = (uint16_t)range_rate(edid, part, RANGE_MIN_VERTICAL),
        .max_vertical_hz = (uint16_t)range_rate(edid, part, RANGE_MAX_VERTICAL),
        .min_horizontal_khz = (uint16_t)range_rate(edid, part, RANGE_MIN_HORIZONTAL),
        .max_horizontal_khz = (uint16_t)range_rate(edid, part, RANGE_MAX_HORIZONTAL),
    };
    const struct edc_part view = VIEW(part->bytes, RANGE);
    limits->max_pixel_clock_khz = VALUE(&view, RANGE_MAX_PIXEL_CLOCK) * 1000;
    limits->range_class = (uint8_t)VALUE(&view, RANGE_CLASS);
    if (limits->range_class == EDC_RANGE_SECONDARY_GTF) {
        READ_WHOLE(part, RANGE, gtf, limits);
    } else if (limits->range_class == EDC_RANGE_CVT) {
        limits->max_pixel_clock_khz -=
            min_u32(limits->max_pixel_clock_khz, VALUE(&view, RANGE_CVT_CLOCK_CORRECTION));
        limits->cvt.max_width = (uint16_t)VALUE(&view, RANGE_CVT_MAX_WIDTH);
        READ_WHOLE(part, RANGE, cvt, limits);
    }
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
