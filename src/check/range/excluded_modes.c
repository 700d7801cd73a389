/* Holds all modes to the base block's range limits. */
#include "check/range/rules.h"

static void flag_excluded(struct reporter *out, enum edc_rule rule, place_t place, uint32_t limit,
                          const struct extreme *outlier)
{
    edc_with_detail(out, outlier->value > limit);
    edc_with_related(edc_with_sighting(out, &outlier->mode), outlier->mode.place);
    edc_flag_value(out, rule, place, limit, outlier->value);
}

/* Limits are whole numbers, so a rate may pass one by anything that rounds back to it. */
static void check_rates_in_limits(struct reporter *out, enum edc_rule rule,
                                  const struct edc_edid *edid, const struct edc_part *limits,
                                  place_t min_field, const struct extremes *rates)
{
    const place_t both = edc_at(limits, BYTES(PLACE_OFFSET(min_field), 2));
    uint32_t min = edc_range_rate(edid, limits, min_field) * 1000;
    uint32_t max = edc_range_rate(edid, limits, min_field + 1) * 1000;
    if (min > max && max)
        return; /* range.reversed says it all */
    /* Before EDID 1.4 a limit could not exceed 255. */
    bool is_open = !max || (max == UINT8_MAX * 1000 && edc_revision(edid) < 4);
    uint32_t lowest = rates->lowest.value;
    uint32_t highest = rates->highest.value;
    uint32_t below = min && lowest < min - 500 ? min - 500 - lowest : 0;
    uint32_t above = !is_open && highest > max + 499 ? highest - max - 499 : 0;
    if (above > below)
        flag_excluded(out, rule, both, max, &rates->highest);
    else if (below)
        flag_excluded(out, rule, both, min, &rates->lowest);
}

static void check_clock_in_limits(struct reporter *out, const struct edc_part *limits,
                                  const struct extreme *link_khz)
{
    uint32_t steps = edc_read(limits, RANGE_MAX_PIXEL_CLOCK);
    uint32_t max_khz = VALUE(limits, RANGE_MAX_PIXEL_CLOCK) * 1000;
    if (steps > 0 && steps < UINT8_MAX && link_khz->value > max_khz)
        flag_excluded(out, EDC_RULE_RANGE_EXCLUDES_CLOCK, edc_at(limits, RANGE_MAX_PIXEL_CLOCK),
                      max_khz, link_khz);
}

void edc_check_modes_in_limits(struct reporter *out, const struct edc_edid *edid,
                               const struct survey *modes)
{
    const struct edc_part limits = edc_find_range_limits(edid);
    if (!limits.size)
        return;
    check_rates_in_limits(out, EDC_RULE_RANGE_EXCLUDES_REFRESH, edid, &limits, RANGE_MIN_VERTICAL,
                          &modes->refresh_millihz);
    check_rates_in_limits(out, EDC_RULE_RANGE_EXCLUDES_LINE_RATE, edid, &limits,
                          RANGE_MIN_HORIZONTAL, &modes->line_hz);
    check_clock_in_limits(out, &limits, &modes->link_khz);
}
