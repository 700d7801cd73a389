#include "profile/check.h"

#include "check/check.h"
#include "profile/compare.h"

void edc_run_rules(const struct edc_edid *edid, struct reporter *out)
{
    edc_check_standards(edid, out);
    if (out->options->profile)
        edc_check_profile(edid, out->options->profile, out);
}

struct edc_tally edc_check(const struct edc_edid *edid, const struct edc_check_options *options,
                           edc_diagnostic_fn *callback, void *context)
{
    struct reporter out;
    edc_start_report(&out, options, callback, context);
    edc_run_rules(edid, &out);
    return out.tally;
}
