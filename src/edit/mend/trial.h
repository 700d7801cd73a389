/* Whether a mending makes an EDID better, and in no way worse. */
#ifndef EDC_EDIT_MEND_TRIAL_H
#define EDC_EDIT_MEND_TRIAL_H

#include <edid-check/check.h>

/* The finding's rule has fewer findings and no other has more; no mode or answer is lost. */
bool edc_is_mended(const struct edc_edid *before, const struct edc_edid *after,
                   const struct edc_diagnostic *finding);

#endif
