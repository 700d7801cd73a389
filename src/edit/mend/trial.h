/* Whether a mending makes an EDID better, and in no way worse. */
#ifndef EDC_EDIT_MEND_TRIAL_H
#define EDC_EDIT_MEND_TRIAL_H

#include <edid-check/check.h>

enum {
#define RULE(...) +1 /* NOLINT(bugprone-macro-parentheses): a term of the sum */
    RULE_TOTAL = 0
#include "rules.def"
};

/* A rule has at least `count` findings less and no other has more; no mode or answer is lost. */
bool edc_is_mended(const struct edc_edid *before, const struct edc_edid *after, unsigned rule,
                   unsigned count);

#endif
