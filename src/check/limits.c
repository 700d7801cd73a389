/* Holds all modes to the base block's range limits. */
#include "check/topics.h"

/* Limits are whole numbers, so a rate may pass one by anything that rounds back to it. */
static void allow(const struct checker *checker, struct bound *bound, place_t min_row)
{
    uint32_t min = edc_range_rate(checker->edid, &checker->limits, min_row);
    uint32_t max = edc_range_rate(checker->edid, &checker->limits, min_row + 1);
    if (min > max && max)
        return; /* range.reversed says it all */
    /* Before EDID 1.4 a limit could not exceed 255. */
    bool is_open = !max || (max == UINT8_MAX && checker->revision < 4);
    bound->lowest = min ? min * 1000 - 500 : 0;
    bound->leeway = (is_open ? UINT32_MAX : max * 1000 + 499) - bound->lowest;
}

void edc_start_survey(struct checker *checker)
{
    struct bound *bounds = checker->modes.bounds;
    for (unsigned i = 0; i < LIMIT_COUNT; i++)
        bounds[i].leeway = UINT32_MAX;
    checker->limits = edc_find_range_limits(checker->edid);
    if (!checker->limits.size)
        return;
    allow(checker, &bounds[LIMIT_REFRESH], RANGE_MIN_VERTICAL);
    allow(checker, &bounds[LIMIT_LINE_RATE], RANGE_MIN_HORIZONTAL);
    uint32_t steps = edc_read(&checker->limits, RANGE_MAX_PIXEL_CLOCK);
    if (steps > 0 && steps < UINT8_MAX)
        bounds[LIMIT_CLOCK].leeway = steps * RANGE_MAX_PIXEL_CLOCK_STEP * 1000;
}

static void flag_outlier(struct checker *checker, const struct bound *bound, uint32_t finding)
{
    const struct sighting *outlier = &bound->outlier;
    bool is_above = bound->value > bound->lowest;
    uint32_t limit = bound->lowest + (is_above ? bound->leeway : 0);
    edc_with_detail(checker->out, is_above);
    edc_with_related(edc_with_sighting(checker->out, outlier), outlier->place);
    edc_focus_on(checker, &checker->limits);
    edc_flag_finding_values(checker, finding, (limit + 500) / 1000 * 1000, bound->value);
}

void edc_close_survey(struct checker *checker)
{
    static const uint32_t findings[LIMIT_COUNT] = {
        [LIMIT_REFRESH] = FINDING(EDC_RULE_RANGE_EXCLUDES_REFRESH, RANGE_VERTICAL),
        [LIMIT_LINE_RATE] = FINDING(EDC_RULE_RANGE_EXCLUDES_LINE_RATE, RANGE_HORIZONTAL),
        [LIMIT_CLOCK] = FINDING(EDC_RULE_RANGE_EXCLUDES_CLOCK, RANGE_MAX_PIXEL_CLOCK),
    };
    for (unsigned i = 0; i < LIMIT_COUNT; i++)
        if (checker->modes.bounds[i].excess)
            flag_outlier(checker, &checker->modes.bounds[i], findings[i]);
}
