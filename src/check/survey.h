/* What all modes together come to: the fastest, and those farthest outside the range limits. */
#ifndef EDC_CHECK_SURVEY_H
#define EDC_CHECK_SURVEY_H

#include "check/sighting.h"

enum limit {
    LIMIT_REFRESH,
    LIMIT_LINE_RATE,
    LIMIT_CLOCK,
    LIMIT_COUNT
};

struct bound {
    uint32_t lowest, leeway; /* what the range limits allow */
    uint32_t excess;         /* how far outside the outlier is */
    struct sighting outlier;
};

struct survey {
    uint32_t max_link_khz, max_refresh_millihz;
    struct sighting fastest; /* by pixel clock */
    struct bound bounds[LIMIT_COUNT];
};

/* A mode that is only for YCbCr 4:2:0 needs half of its clock on the link. */
void edc_survey_timing(struct survey *survey, const struct timing *timing, place_t place,
                       bool only_420);
void edc_survey_mode(struct survey *survey, const struct edc_mode *mode);

ALWAYS_INLINE bool is_outside(const struct bound *bound, uint32_t value)
{
    return value - bound->lowest > bound->leeway;
}

/* The same for the long lists of timings, where a fast build deals with the usual case in line. */
ALWAYS_INLINE void survey_listed_timing(struct survey *survey, const struct timing *timing,
                                        place_t place)
{
    uint32_t khz = edc_timing_khz(timing);
    if (FOR_SIZE ||
        is_outside(&survey->bounds[LIMIT_REFRESH], edc_timing_refresh_millihz(timing)) ||
        is_outside(&survey->bounds[LIMIT_LINE_RATE], edc_timing_line_hz(timing)) ||
        khz > min_u32(survey->bounds[LIMIT_CLOCK].leeway, survey->max_link_khz))
        edc_survey_timing(survey, timing, place, false);
    else
        survey->max_refresh_millihz =
            max_u32(survey->max_refresh_millihz, edc_timing_refresh_millihz(timing));
}

#endif
