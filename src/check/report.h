/*
 * Hands diagnostics to the caller. A rule states what it has to add, then flags:
 *
 *     edc_flag_value(edc_with_mode(out, &mode), EDC_RULE_..., place, actual, expected);
 */
#ifndef EDC_CHECK_REPORT_H
#define EDC_CHECK_REPORT_H

#include <edid-check/check.h>
#include <edid-check/mode.h>

#include "core/layout.h"

struct reporter {
    struct edc_diagnostic next; /* what has been added so far; cleared by each flag */
    struct edc_tally tally;
    const struct edc_check_options *options; /* never NULL */
    edc_diagnostic_fn *callback;
    void *context;
};

void edc_start_report(struct reporter *out, const struct edc_check_options *options,
                      edc_diagnostic_fn *callback, void *context);

/* Places are absolute. NOWHERE leaves a span empty, or as the rule has set it in `next`. */
void edc_flag(struct reporter *out, enum edc_rule rule, place_t place);
void edc_flag_value(struct reporter *out, enum edc_rule rule, place_t place, uint32_t actual,
                    uint32_t expected);

/* Each returns `out`. */
struct reporter *edc_with_related(struct reporter *out, place_t place);
struct reporter *edc_with_mode(struct reporter *out, const struct edc_mode *mode);
struct reporter *edc_with_details(struct reporter *out, uint32_t first, uint32_t second);

/* Two numbers of up to 16 bits as one value. */
#define PAIR(first, second) (min_u32(first, UINT16_MAX) << 16 | min_u32(second, UINT16_MAX))

/* The severity of a rule, and whether it is a requirement. False past the last rule. */
bool edc_rule_traits(unsigned rule, uint8_t *severity, bool *is_requirement);

/* Whether the extension at `start` copies an earlier one, which a damaged read asks too. */
bool edc_flag_if_repeated(struct reporter *out, const uint8_t *bytes, uint32_t start);

/* Runs every rule into a report that is under way. */
void edc_run_rules(const struct edc_edid *edid, struct reporter *out);

#endif
