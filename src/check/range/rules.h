/* Rules for the range limits descriptor, and for the modes that it must hold. */
#ifndef EDC_CHECK_RANGE_RULES_H
#define EDC_CHECK_RANGE_RULES_H

#include "check/flag.h"
#include "check/survey.h"

void edc_check_range_limits(struct reporter *out, const struct edc_edid *edid,
                            const struct edc_part *limits);

/* These two are handed the base block's limits, which may be empty. */
void edc_bound_survey(struct survey *survey, const struct edc_edid *edid,
                      const struct edc_part *limits);
void edc_check_modes_in_limits(struct reporter *out, const struct edc_edid *edid,
                               const struct edc_part *limits, const struct survey *modes);

#endif
