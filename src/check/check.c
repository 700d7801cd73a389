#include "check/report.h"

void edc_run_rules(const struct edc_edid *edid, struct reporter *out)
{
    (void)edid, (void)out;
}

struct edc_tally edc_check(const struct edc_edid *edid, const struct edc_check_options *options,
                           edc_diagnostic_fn *callback, void *context)
{
    struct reporter out;
    edc_start_report(&out, options, callback, context);
    edc_run_rules(edid, &out);
    return out.tally;
}
