/* The rule that each quantity answers to, and the finding that a comparison gives. */
#ifndef EDC_PROFILE_FINDINGS_H
#define EDC_PROFILE_FINDINGS_H

#include <edid-check/profile.h>

#include "check/report.h"
#include "profile/stated.h"
#include "profile/timings.h"

enum {
    MOST_BLAMED = 8
};

/* What a comparison's finding depends on, besides the comparison. */
struct profile_findings {
    struct reporter *out;
    struct timings_size timings_size;

    /* One cause gives one finding: a blank repeats its total, and the datasheet's EDID all else. */
    struct edc_comparison previous;
    struct edc_span blamed[MOST_BLAMED]; /* by the first errors */
    unsigned blamed_count;
};

/* The rule that the comparison's value breaks if it does not meet its limit. */
enum edc_rule edc_rule_of(const struct edc_comparison *comparison);

/* Reports a comparison that is not met or not checked. It must be given the met ones too. */
void edc_flag_comparison(struct profile_findings *findings, const struct edc_comparison *comparison,
                         const struct stated *stated);

#endif
