/* Every rule: those of the standards, and then those of the options' profile. */
#ifndef EDC_PROFILE_CHECK_H
#define EDC_PROFILE_CHECK_H

#include "check/report.h"

/* Into a report that is under way. */
void edc_run_rules(const struct edc_edid *edid, struct reporter *out);

#endif
