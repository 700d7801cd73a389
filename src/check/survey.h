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
    uint32_t excess, value;  /* how far outside the outlier is, and where; 0 while there is none */
    struct sighting outlier;
};

struct survey {
    uint32_t max_link_khz, max_refresh_millihz;
    struct sighting fastest; /* by pixel clock */
    struct bound bounds[LIMIT_COUNT];
};

/* A mode that is only for YCbCr 4:2:0 needs half of its clock on the link. */

/* A mode, or else a standard timing and its place. It is sighted only if it sets a record. */
struct surveyed {
    uint32_t values[LIMIT_COUNT];
    uint32_t pixel_clock_khz;
    const struct edc_mode *mode;
    const struct timing *timing;
    place_t place;
};

static inline void sight(struct sighting *sighting, const struct surveyed *surveyed)
{
    if (surveyed->mode)
        edc_sight_mode(sighting, surveyed->mode);
    else
        edc_sight_timing(sighting, surveyed->timing, surveyed->place);
}

static inline void hold_to(struct bound *bound, uint32_t value, const struct surveyed *surveyed)
{
    if (value - bound->lowest <= bound->leeway)
        return;
    uint32_t excess =
        value < bound->lowest ? bound->lowest - value : value - bound->lowest - bound->leeway;
    if (excess > bound->excess) {
        bound->excess = excess;
        bound->value = value;
        sight(&bound->outlier, surveyed);
    }
}

static inline void take_into(struct survey *survey, const struct surveyed *surveyed)
{
    const uint32_t *values = surveyed->values;
    hold_to(&survey->bounds[LIMIT_REFRESH], values[LIMIT_REFRESH], surveyed);
    hold_to(&survey->bounds[LIMIT_LINE_RATE], values[LIMIT_LINE_RATE], surveyed);
    survey->max_refresh_millihz = max_u32(survey->max_refresh_millihz, values[LIMIT_REFRESH]);
    if (surveyed->pixel_clock_khz <= survey->max_link_khz)
        return; /* the clock has no lower limit, so it can set no record */
    hold_to(&survey->bounds[LIMIT_CLOCK], values[LIMIT_CLOCK], surveyed);
    survey->max_link_khz = max_u32(survey->max_link_khz, values[LIMIT_CLOCK]);
    if (surveyed->pixel_clock_khz > survey->fastest.pixel_clock_khz)
        sight(&survey->fastest, surveyed);
}

static inline void take_mode(struct survey *survey, const struct edc_mode *mode, bool only_420)
{
    uint32_t khz = mode->pixel_clock_khz;
    const struct surveyed surveyed = {
        {mode->refresh_millihz, edc_line_hz(mode), khz >> only_420}, khz, mode, NULL, NOWHERE};
    take_into(survey, &surveyed);
}

static inline void edc_survey_mode(struct survey *survey, const struct edc_mode *mode)
{
    take_mode(survey, mode, false);
}

static inline void edc_survey_timing(struct survey *survey, const struct timing *timing,
                                     place_t place, bool only_420)
{
    uint32_t khz = edc_timing_khz(timing);
    const struct surveyed surveyed = {
        {edc_timing_refresh_millihz(timing), edc_timing_line_hz(timing), khz >> only_420},
        khz,
        NULL,
        timing,
        place};
    take_into(survey, &surveyed);
}

#endif
