/* What the check finds after a change that it did not find before. */
#ifndef CLI_EDIT_REVIEW_H
#define CLI_EDIT_REVIEW_H

#include <edid-check/edid-check.h>

struct review {
    struct edc_tally tally;          /* of the result */
    struct edc_diagnostic *findings; /* the new errors and warnings; free() them */
    size_t count, error_count;
};

/* `before` is NULL for a new EDID. */
struct review review_change(const struct edc_edid *before, const struct edc_edid *after,
                            const struct edc_check_options *options);

#endif
