/* The bodies of survey.h's SHARED functions, which run some twenty times an EDID. */
#ifndef EDC_CHECK_SURVEY_SHARED_H
#define EDC_CHECK_SURVEY_SHARED_H

/* A mode, or else a standard timing and its place. It is sighted only if it sets a record. */
struct surveyed {
    uint32_t values[LIMIT_COUNT];
    uint32_t pixel_clock_khz;
    const struct edc_mode *mode;
    const struct timing *timing;
    place_t place;
};

HOT_INLINE void sight(struct sighting *sighting, const struct surveyed *surveyed)
{
    if (FOR_SIZE || surveyed->mode)
        edc_sight_mode(sighting, surveyed->mode);
    else
        edc_sight_timing(sighting, surveyed->timing, surveyed->place);
}

HOT_INLINE void hold_to(struct bound *bound, uint32_t value, const struct surveyed *surveyed)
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

HOT_INLINE void take_into(struct survey *survey, const struct surveyed *surveyed)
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

HOT_INLINE void take_mode(struct survey *survey, const struct edc_mode *mode, bool only_420)
{
    uint32_t khz = mode->pixel_clock_khz;
    const struct surveyed surveyed = {
        {mode->refresh_millihz, edc_line_hz(mode), khz >> only_420}, khz, mode, NULL, NOWHERE};
    take_into(survey, &surveyed);
}

SHARED void edc_survey_mode(struct survey *survey, const struct edc_mode *mode)
{
    take_mode(survey, mode, false);
}

SHARED void edc_survey_timing(struct survey *survey, const struct timing *timing, place_t place,
                              bool only_420)
{
#if FOR_SIZE /* which has no table of the rates */
    struct edc_mode mode;
    edc_expand_timing(timing, &mode);
    mode.span = edc_span_of(place);
    take_mode(survey, &mode, only_420);
#else
    uint32_t khz = edc_timing_khz(timing);
    const struct surveyed surveyed = {
        {edc_timing_refresh_millihz(timing), edc_timing_line_hz(timing), khz >> only_420},
        khz,
        NULL,
        timing,
        place};
    take_into(survey, &surveyed);
#endif
}

#endif
