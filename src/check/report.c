#include "check/report.h"

static const struct {
    uint8_t severity;
    bool is_requirement;
} rule_traits[] = {
#define KIND_ADVISED false
#define KIND_REQUIRED true
#define RULE(id, code, severity, kind, ...) [EDC_RULE_##id] = {EDC_##severity, KIND_##kind},
#include "rules.def"
#undef KIND_ADVISED
#undef KIND_REQUIRED
};

bool edc_rule_traits(unsigned rule, uint8_t *severity, bool *is_requirement)
{
    if (rule >= COUNT_OF(rule_traits))
        return false;
    *severity = rule_traits[rule].severity;
    *is_requirement = rule_traits[rule].is_requirement;
    return true;
}

void edc_start_report(struct reporter *out, const struct edc_check_options *options,
                      edc_diagnostic_fn *callback, void *context)
{
    static const struct edc_check_options defaults;
    *out = (struct reporter){
        .options = options ? options : &defaults, .callback = callback, .context = context};
}

static bool is_ignored(const struct edc_check_options *options, enum edc_rule rule)
{
    for (size_t i = 0; i < options->ignored_rule_count; i++)
        if (options->ignored_rules[i] == rule)
            return true;
    return false;
}

static void count_finding(struct edc_tally *tally, const struct edc_diagnostic *diagnostic)
{
    if (diagnostic->severity == EDC_ERROR)
        tally->errors++;
    else if (diagnostic->severity == EDC_WARNING)
        tally->warnings++;
    else
        tally->notes++;
    tally->broken_requirements += diagnostic->is_requirement;
}

void edc_flag(struct reporter *out, enum edc_rule rule, place_t place)
{
    struct edc_diagnostic *diagnostic = &out->next;
    if (!is_ignored(out->options, rule)) {
        diagnostic->rule = (uint16_t)rule;
        diagnostic->severity = rule_traits[rule].severity;
        diagnostic->is_requirement = rule_traits[rule].is_requirement;
        if (place != NOWHERE)
            diagnostic->span = edc_span_of(place);
        count_finding(&out->tally, diagnostic);
        if (out->callback)
            out->callback(diagnostic, out->context);
    }
    memset(diagnostic, 0, sizeof(*diagnostic));
}

void edc_flag_conflict(struct reporter *out, enum edc_rule rule, const struct number_claim *number,
                       const struct number_claim *other)
{
    edc_with_values(out, number->value, other->value);
    edc_flag(edc_with_related(out, other->place), rule, number->place);
}

struct reporter *edc_with_mode(struct reporter *out, const struct edc_mode *mode)
{
    out->next.mode.width = mode->width;
    out->next.mode.height = mode->height;
    out->next.mode.refresh_millihz = mode->refresh_millihz;
    out->next.mode.interlaced = mode->interlaced;
    return out;
}
