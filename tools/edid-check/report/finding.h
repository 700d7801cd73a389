/* A diagnostic, with its rule. report.h gives its words. */
#ifndef CLI_REPORT_FINDING_H
#define CLI_REPORT_FINDING_H

#include <edid-check/edid-check.h>

struct finding {
    struct edc_diagnostic diagnostic;
    size_t number; /* in the order of finding, which settles ties */
    struct edc_rule_info rule;
    bool is_mendable; /* in this very EDID */
};

#endif
