/* Takes each mode into the survey. This runs some twenty times an EDID, so it is in line. */
#ifndef EDC_CHECK_SURVEY_H
#define EDC_CHECK_SURVEY_H

#include "check/checker.h"

void edc_note_outlier(struct mode_survey *survey, const struct sighting *mode,
                      const uint32_t values[LIMIT_COUNT]);

HOT_INLINE struct sighting sighting_of_timing(const struct timing *timing, place_t place)
{
    return (struct sighting){
        timing->width,           timing->height, timing->refresh_millihz,
        timing->pixel_clock_khz, place,          timing->flags & TIMING_INTERLACED};
}

HOT_INLINE struct sighting sighting_of_mode(const struct edc_mode *mode)
{
    return (struct sighting){mode->width,
                             mode->height,
                             mode->refresh_millihz,
                             mode->pixel_clock_khz,
                             edc_place_of(mode->span),
                             mode->interlaced};
}

/* `mode.value` is the pixel clock; a mode that is only for YCbCr 4:2:0 needs half of it. */
HOT_INLINE void survey_mode(struct mode_survey *survey, struct sighting mode, uint32_t line_hz,
                            bool only_420)
{
    uint32_t link_khz = mode.value >> only_420;
    unsigned outside =
        (unsigned)(mode.refresh_millihz - survey->lowest[LIMIT_REFRESH] >
                   survey->leeway[LIMIT_REFRESH]) |
        (unsigned)(line_hz - survey->lowest[LIMIT_LINE_RATE] > survey->leeway[LIMIT_LINE_RATE]) |
        (unsigned)(link_khz > survey->leeway[LIMIT_CLOCK]);
    if (outside) {
        const struct sighting outlier = mode;
        edc_note_outlier(survey, &outlier,
                         (const uint32_t[]){mode.refresh_millihz, line_hz, link_khz});
    }
    if (mode.value > survey->fastest.value)
        survey->fastest = mode;
    survey->max_link_khz = max_u32(survey->max_link_khz, link_khz);
    survey->max_refresh_millihz = max_u32(survey->max_refresh_millihz, mode.refresh_millihz);
}

HOT_INLINE void survey_timing(struct mode_survey *survey, const struct timing *timing,
                              place_t place, bool only_420)
{
    survey_mode(survey, sighting_of_timing(timing, place), timing->line_hz, only_420);
}

#endif
