/* Holds all modes to the base block's range limits. */
#include "check/lost_modes.h"
#include "check/range/rules.h"

/* Limits are whole numbers, so a rate may pass one by anything that rounds back to it. */
static void bound_outliers(struct outliers *outliers, const struct edc_edid *edid,
                           const struct edc_part *limits, place_t min_field, place_t max_field)
{
    uint32_t min = edc_range_rate(edid, limits, min_field);
    uint32_t max = edc_range_rate(edid, limits, max_field);
    if (min > max && max)
        return; /* range.reversed says it all */
    if (min)
        outliers->lowest.value = min * 1000 - 500;
    if (max)
        outliers->highest.value = max * 1000 + 499;
}

void edc_bound_survey(struct survey *survey, const struct edc_edid *edid,
                      const struct edc_part *limits)
{
    survey->refresh_millihz.highest.value = UINT32_MAX;
    survey->line_hz.highest.value = UINT32_MAX;
    if (!limits->size)
        return;
    bound_outliers(&survey->refresh_millihz, edid, limits, RANGE_MIN_VERTICAL, RANGE_MAX_VERTICAL);
    bound_outliers(&survey->line_hz, edid, limits, RANGE_MIN_HORIZONTAL, RANGE_MAX_HORIZONTAL);
}

static void flag_excluded(struct reporter *out, enum edc_rule rule, place_t place, uint32_t limit,
                          const struct extreme *outlier)
{
    edc_with_detail(out, outlier->value > limit);
    edc_with_related(edc_with_sighting(out, &outlier->mode), outlier->mode.place);
    edc_flag_value(out, rule, place, limit, outlier->value);
}

static void check_rates_in_limits(struct reporter *out, enum edc_rule rule,
                                  const struct edc_edid *edid, const struct edc_part *limits,
                                  place_t min_field, place_t max_field,
                                  const struct outliers *rates)
{
    const place_t both = edc_at(limits, BYTES(PLACE_OFFSET(min_field), 2));
    if (rates->lowest.mode.place)
        flag_excluded(out, rule, both, edc_range_rate(edid, limits, min_field) * 1000,
                      &rates->lowest);
    if (rates->highest.mode.place)
        flag_excluded(out, rule, both, edc_range_rate(edid, limits, max_field) * 1000,
                      &rates->highest);
}

static void check_clock_in_limits(struct reporter *out, const struct edc_edid *edid,
                                  const struct edc_part *limits, const struct extreme *link_khz)
{
    const place_t place = edc_at(limits, RANGE_MAX_PIXEL_CLOCK);
    uint32_t steps = edc_read(limits, RANGE_MAX_PIXEL_CLOCK);
    uint32_t max_khz = VALUE(limits, RANGE_MAX_PIXEL_CLOCK) * 1000;
    if (steps == 0 || steps == UINT8_MAX || link_khz->value <= max_khz)
        return;
    struct extreme lost;
    if (edc_find_lost_mode(edid, max_khz, &lost))
        flag_excluded(out, EDC_RULE_RANGE_EXCLUDES_CLOCK, place, max_khz, &lost);
    else
        flag_excluded(out, EDC_RULE_RANGE_EXCLUDES_SPARE_MODE, place, max_khz, link_khz);
}

void edc_check_modes_in_limits(struct reporter *out, const struct edc_edid *edid,
                               const struct edc_part *limits, const struct survey *modes)
{
    check_rates_in_limits(out, EDC_RULE_RANGE_EXCLUDES_REFRESH, edid, limits, RANGE_MIN_VERTICAL,
                          RANGE_MAX_VERTICAL, &modes->refresh_millihz);
    check_rates_in_limits(out, EDC_RULE_RANGE_EXCLUDES_LINE_RATE, edid, limits,
                          RANGE_MIN_HORIZONTAL, RANGE_MAX_HORIZONTAL, &modes->line_hz);
    check_clock_in_limits(out, edid, limits, &modes->link_khz);
}
