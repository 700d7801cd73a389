#include "check/report.h"

enum {
    SEVERITY_MASK = 0x03,
    KIND_ADVISED = 0x00,
    KIND_REQUIRED = 0x04
};

static const uint8_t traits[] = {
#define RULE(id, code, severity, kind, ...) [EDC_RULE_##id] = EDC_##severity | KIND_##kind,
#include "rules.def"
};

bool edc_rule_traits(unsigned rule, uint8_t *severity, bool *is_requirement)
{
    if (rule >= sizeof(traits))
        return false;
    *severity = traits[rule] & SEVERITY_MASK;
    *is_requirement = traits[rule] & KIND_REQUIRED;
    return true;
}

void edc_start_report(struct reporter *out, const struct edc_check_options *options,
                      edc_diagnostic_fn *callback, void *context)
{
    static const struct edc_check_options defaults;
    memset(out, 0, offsetof(struct reporter, options));
    out->options = options ? options : &defaults;
    out->callback = callback;
    out->context = context;
}

static bool is_ignored(const struct edc_check_options *options, enum edc_rule rule)
{
    for (size_t i = 0; i < options->ignored_rule_count; i++)
        if (options->ignored_rules[i] == rule)
            return true;
    return false;
}

void edc_flag(struct reporter *out, enum edc_rule rule, place_t place)
{
    struct edc_diagnostic *diagnostic = &out->next;
    if (!is_ignored(out->options, rule)) {
        unsigned severity = traits[rule] & SEVERITY_MASK;
        bool is_requirement = traits[rule] & KIND_REQUIRED;
        diagnostic->rule = (uint16_t)rule;
        diagnostic->severity = (uint8_t)severity;
        diagnostic->is_requirement = is_requirement;
        if (place != NOWHERE)
            diagnostic->span = edc_span_of(place);
        uint32_t *count = severity == EDC_ERROR ? &out->tally.errors : &out->tally.warnings;
        ++*(severity == EDC_NOTE ? &out->tally.notes : count);
        out->tally.broken_requirements += is_requirement;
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
