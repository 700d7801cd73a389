/* What a mode states of each quantity, and how finely. */
#ifndef EDC_PROFILE_MODE_VALUES_H
#define EDC_PROFILE_MODE_VALUES_H

#include <edid-check/profile.h>

#include "profile/stated.h"

/* A mode counts as having any rate within 0.5 % of its own. */
static inline uint32_t edc_rate_step(uint32_t millihz)
{
    return millihz / 200;
}

/* Its width, its height, its rate, or a quantity of a timing. */
struct stated edc_stated_by_mode(const struct edc_mode *mode, enum edc_quantity quantity);

#endif
