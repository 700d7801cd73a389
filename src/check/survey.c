#include "check/survey.h"

HOT_INLINE void hold_to(struct bound *bound, const struct sighting *mode, uint32_t value)
{
    if (!is_outside(bound, value))
        return;
    uint32_t excess =
        value < bound->lowest ? bound->lowest - value : value - bound->lowest - bound->leeway;
    if (excess > bound->excess) {
        bound->excess = excess;
        bound->outlier = *mode;
        bound->outlier.value = value;
    }
}

HOT_INLINE void take(struct survey *survey, const struct sighting *mode, uint32_t line_hz,
                     uint32_t link_khz)
{
    hold_to(&survey->bounds[LIMIT_REFRESH], mode, mode->refresh_millihz);
    hold_to(&survey->bounds[LIMIT_LINE_RATE], mode, line_hz);
    hold_to(&survey->bounds[LIMIT_CLOCK], mode, link_khz);
    if (mode->value > survey->fastest.value)
        survey->fastest = *mode;
    survey->max_link_khz = max_u32(survey->max_link_khz, link_khz);
    survey->max_refresh_millihz = max_u32(survey->max_refresh_millihz, mode->refresh_millihz);
}

void edc_survey_timing(struct survey *survey, const struct timing *timing, place_t place,
                       bool only_420)
{
    struct sighting mode;
    edc_sight_timing(&mode, timing, place);
    take(survey, &mode, edc_timing_line_hz(timing), mode.value >> only_420);
}

void edc_survey_mode(struct survey *survey, const struct edc_mode *mode)
{
    struct sighting sighting;
    edc_sight_mode(&sighting, mode);
    take(survey, &sighting, edc_line_hz(mode), mode->pixel_clock_khz);
}
