/* Holds an EDID to a profile. */
#ifndef EDC_PROFILE_COMPARE_H
#define EDC_PROFILE_COMPARE_H

#include <edid-check/profile.h>

#include "check/report.h"

/* As edc_compare_profile(), but it gives findings. */
void edc_check_profile(const struct edc_edid *edid, const struct edc_profile *profile,
                       struct reporter *out);

#endif
