/* What all modes together come to: the slowest and the fastest. It has no rules of its own. */
#ifndef EDC_CHECK_SURVEY_H
#define EDC_CHECK_SURVEY_H

#include "check/sighting.h"

/* The first mode to reach a value. While none has, its place is NOWHERE. */
struct extreme {
    uint32_t value;
    struct sighting mode;
};

/* Each starts at a bound, so that only a mode beyond it is kept. */
struct outliers {
    struct extreme lowest, highest;
};

/* All zeros but for the bounds of the outliers to start with. */
struct survey {
    struct outliers refresh_millihz, line_hz;
    uint32_t max_refresh_millihz;
    struct extreme link_khz; /* the highest; a mode for YCbCr 4:2:0 only needs half its clock */
    struct sighting fastest, fastest_in_base; /* by pixel clock */
};

static inline bool edc_is_outlier(const struct outliers *outliers, uint32_t value)
{
    return value < outliers->lowest.value || value > outliers->highest.value;
}

/* Returns whether one may be a new extreme. Most are not, and need no sighting. */
static inline bool edc_note_rates(struct survey *survey, uint32_t refresh_millihz, uint32_t line_hz,
                                  uint32_t pixel_clock_khz)
{
    survey->max_refresh_millihz = max_u32(survey->max_refresh_millihz, refresh_millihz);
    return edc_is_outlier(&survey->refresh_millihz, refresh_millihz) ||
           edc_is_outlier(&survey->line_hz, line_hz) || pixel_clock_khz > survey->link_khz.value;
}

void edc_keep_timing(struct survey *survey, const struct timing *timing, place_t place,
                     bool only_420);

static inline void edc_survey_timing(struct survey *survey, const struct timing *timing,
                                     place_t place, bool only_420)
{
    if (edc_note_rates(survey, timing->refresh_millihz, timing->line_hz, timing->pixel_clock_khz))
        edc_keep_timing(survey, timing, place, only_420);
}

void edc_survey_mode(struct survey *survey, const struct edc_mode *mode);
void edc_survey_established(struct survey *survey, const struct edc_part *base);

#endif
