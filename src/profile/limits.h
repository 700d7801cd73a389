/* The limit that a profile sets to each quantity, and what it takes to meet one. */
#ifndef EDC_PROFILE_LIMITS_H
#define EDC_PROFILE_LIMITS_H

#include <edid-check/profile.h>

#include "profile/stated.h"

/* All zero where none is stated. What must be equal has `typ` alone. */
struct edc_limit edc_panel_limit(const struct edc_profile *profile, enum edc_quantity quantity);
struct edc_limit edc_timing_limit(const struct edc_profile_timing *timing,
                                  enum edc_quantity quantity);

static inline bool edc_is_bounded(const struct edc_limit *limit)
{
    return limit->min || limit->max;
}

/* The typical value, or else a bound; 0 if nothing is stated. */
uint32_t edc_nominal(const struct edc_limit *limit);

bool edc_is_met(const struct edc_limit *limit, const struct stated *stated);

#endif
