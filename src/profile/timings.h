/* Which of a profile's timings a mode stands for. */
#ifndef EDC_PROFILE_TIMINGS_H
#define EDC_PROFILE_TIMINGS_H

#include <edid-check/profile.h>

#include "profile/stated.h"

enum {
    TIMING_NUMBER_COUNT = 11
};

/* What a timing limits besides its rate, in the order of a report. */
extern const enum edc_quantity edc_timing_numbers[TIMING_NUMBER_COUNT];

/* 0 stands for any. */
struct timings_size {
    uint32_t width, height;
};

/* The profile's resolution, else the preferred timing's. */
struct timings_size edc_timings_size(const struct edc_edid *edid,
                                     const struct edc_profile *profile);

static inline bool edc_has_timings_size(const struct edc_mode *mode, struct timings_size size)
{
    return (!size.width || mode->width == size.width) &&
           (!size.height || mode->height == size.height);
}

/* The mode's rate, with the step that the timing allows it. */
struct stated edc_rate_for_timing(const struct edc_mode *mode,
                                  const struct edc_profile_timing *timing);

/* Whether the mode has the timing's rate and scan. */
bool edc_offers_timing(const struct edc_mode *mode, const struct edc_profile_timing *timing);

/* Rates such as 59.94 and 60 Hz are within 0.5 %, so a mode may offer several. NULL for none. */
const struct edc_profile_timing *edc_best_timing(const struct edc_profile *profile,
                                                 const struct edc_mode *mode);

#endif
