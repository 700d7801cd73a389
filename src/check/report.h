/*
 * Hands diagnostics to the caller. A rule states what it has to add, then flags:
 *
 *     edc_flag_value(edc_with_mode(out, &mode), EDC_RULE_..., place, actual, expected);
 */
#ifndef EDC_CHECK_REPORT_H
#define EDC_CHECK_REPORT_H

#include <edid-check/check.h>
#include <edid-check/mode.h>

#include "display/claims.h"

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

/* At one number, with the other as the expected value and the related place. */
void edc_flag_conflict(struct reporter *out, enum edc_rule rule, const struct number_claim *number,
                       const struct number_claim *other);

/* Each returns `out`. */
static inline struct reporter *edc_with_related(struct reporter *out, place_t place)
{
    out->next.related = edc_span_of(place);
    return out;
}

struct reporter *edc_with_mode(struct reporter *out, const struct edc_mode *mode);

static inline struct reporter *edc_with_values(struct reporter *out, uint32_t actual,
                                               uint32_t expected)
{
    out->next.actual = (int32_t)actual;
    out->next.expected = (int32_t)expected;
    return out;
}

static inline struct reporter *edc_with_detail(struct reporter *out, uint32_t first)
{
    out->next.details[0] = (int32_t)first;
    return out;
}

static inline struct reporter *edc_with_details(struct reporter *out, uint32_t first,
                                                uint32_t second)
{
    out->next.details[1] = (int32_t)second;
    return edc_with_detail(out, first);
}

static inline void edc_flag_value(struct reporter *out, enum edc_rule rule, place_t place,
                                  uint32_t actual, uint32_t expected)
{
    edc_flag(edc_with_values(out, actual, expected), rule, place);
}

/* Two numbers of up to 16 bits as one value. */
static inline uint32_t edc_pair(uint32_t first, uint32_t second)
{
    return min_u32(first, UINT16_MAX) << 16 | min_u32(second, UINT16_MAX);
}

/* The severity of a rule, and whether it is a requirement. False past the last rule. */
bool edc_rule_traits(unsigned rule, uint8_t *severity, bool *is_requirement);

#endif
