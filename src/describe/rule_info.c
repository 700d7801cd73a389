/* What each rule means. */
#include <edid-check/describe.h>

#include "check/report.h"

static const struct {
    const char *code, *reference, *summary, *why, *remedy;
} rules[] = {
#define RULE(id, code, severity, kind, reference, summary, message, why, remedy) \
    [EDC_RULE_##id] = {code, reference, summary, why, remedy},
#include "check/rules.h"
};

bool edc_get_rule_info(unsigned rule, struct edc_rule_info *info)
{
    if (rule >= COUNT_OF(rules))
        return false;
    *info = (struct edc_rule_info){
        .code = rules[rule].code,
        .summary = rules[rule].summary,
        .why = rules[rule].why,
        .remedy = rules[rule].remedy,
        .reference = rules[rule].reference,
    };
    return edc_rule_traits(rule, &info->severity, &info->is_requirement);
}

static bool is_same(const char *a, const char *b)
{
    while (*a && *a == *b)
        a++, b++;
    return *a == *b;
}

bool edc_get_rule(const char *code, uint16_t *rule)
{
    for (size_t i = 0; i < COUNT_OF(rules); i++) {
        if (is_same(code, rules[i].code)) {
            *rule = (uint16_t)i;
            return true;
        }
    }
    return false;
}
