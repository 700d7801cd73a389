/* What each rule means. */
#include <edid-check/describe.h>

#include "check/report.h"

static const struct {
    const char *code, *reference, *summary, *why, *remedy;
} rule_texts[] = {
#define RULE(id, code, severity, kind, reference, summary, message, why, remedy) \
    [EDC_RULE_##id] = {code, reference, summary, why, remedy},
#include "rules.def"
};

bool edc_get_rule_info(unsigned rule, struct edc_rule_info *info)
{
    if (rule >= COUNT_OF(rule_texts))
        return false;
    *info = (struct edc_rule_info){
        .code = rule_texts[rule].code,
        .summary = rule_texts[rule].summary,
        .why = rule_texts[rule].why,
        .remedy = rule_texts[rule].remedy,
        .reference = rule_texts[rule].reference,
    };
    return edc_rule_traits(rule, &info->severity, &info->is_requirement);
}

static bool is_same(const char *a, const char *b)
{
    for (; *a && *a == *b; a++)
        b++;
    return *a == *b;
}

bool edc_get_rule(const char *code, uint16_t *rule)
{
    for (size_t i = 0; i < COUNT_OF(rule_texts); i++) {
        if (is_same(code, rule_texts[i].code)) {
            *rule = (uint16_t)i;
            return true;
        }
    }
    return false;
}
