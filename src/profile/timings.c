#include "profile/timings.h"

#include <edid-check/display.h>

#include "profile/limits.h"
#include "profile/mode_values.h"

const enum edc_quantity edc_timing_numbers[TIMING_NUMBER_COUNT] = {
    EDC_QUANTITY_PIXEL_CLOCK, EDC_QUANTITY_H_TOTAL, EDC_QUANTITY_H_BLANK, EDC_QUANTITY_H_FRONT,
    EDC_QUANTITY_H_SYNC,      EDC_QUANTITY_H_BACK,  EDC_QUANTITY_V_TOTAL, EDC_QUANTITY_V_BLANK,
    EDC_QUANTITY_V_FRONT,     EDC_QUANTITY_V_SYNC,  EDC_QUANTITY_V_BACK,
};

struct timings_size edc_timings_size(const struct edc_edid *edid, const struct edc_profile *profile)
{
    struct edc_mode preferred;
    edc_get_preferred_timing(edid, &preferred);
    return (struct timings_size){profile->width ? profile->width : preferred.width,
                                 profile->height ? profile->height : preferred.height};
}

struct stated edc_rate_for_timing(const struct edc_mode *mode,
                                  const struct edc_profile_timing *timing)
{
    struct stated rate = edc_stated_by_mode(mode, EDC_QUANTITY_TIMING_REFRESH);
    rate.step = edc_rate_step(edc_nominal(&timing->refresh_millihz));
    return rate;
}

bool edc_offers_timing(const struct edc_mode *mode, const struct edc_profile_timing *timing)
{
    struct stated rate = edc_rate_for_timing(mode, timing);
    return mode->interlaced == timing->interlaced && edc_is_met(&timing->refresh_millihz, &rate);
}

/* How far a mode is from a timing that it offers. */
struct misfit {
    unsigned broken_limits;
    uint32_t from_typical; /* a sum over the quantities, which settles ties */
};

static uint32_t distance_from_typical(const struct edc_limit *limit, uint32_t value)
{
    return limit->typ ? min_u32(distance(value, limit->typ), UINT16_MAX) : 0;
}

static struct misfit misfit_of(const struct edc_mode *mode, const struct edc_profile_timing *timing)
{
    struct misfit misfit = {
        .from_typical = distance_from_typical(&timing->refresh_millihz, mode->refresh_millihz)};
    for (size_t i = 0; i < TIMING_NUMBER_COUNT; i++) {
        struct edc_limit limit = edc_timing_limit(timing, edc_timing_numbers[i]);
        struct stated stated = edc_stated_by_mode(mode, edc_timing_numbers[i]);
        misfit.broken_limits += !edc_is_met(&limit, &stated);
        misfit.from_typical += distance_from_typical(&limit, stated.value);
    }
    return misfit;
}

static bool fits_better(struct misfit misfit, struct misfit other)
{
    if (misfit.broken_limits != other.broken_limits)
        return misfit.broken_limits < other.broken_limits;
    return misfit.from_typical < other.from_typical;
}

const struct edc_profile_timing *edc_best_timing(const struct edc_profile *profile,
                                                 const struct edc_mode *mode)
{
    const struct edc_profile_timing *best = NULL;
    struct misfit least = {0};
    for (size_t i = 0; i < profile->timing_count; i++) {
        const struct edc_profile_timing *timing = &profile->timings[i];
        if (!edc_offers_timing(mode, timing))
            continue;
        struct misfit misfit = misfit_of(mode, timing);
        if (!best || fits_better(misfit, least)) {
            least = misfit;
            best = timing;
        }
        if (least.broken_limits == 0 && least.from_typical == 0)
            break;
    }
    return best;
}
