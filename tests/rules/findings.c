#include <stdio.h>

#include "rules/case.h"

void collect_finding(const struct edc_diagnostic *diagnostic, void *context)
{
    struct findings *findings = context;
    if (findings->count == LENGTH_OF(findings->list))
        ck_abort_msg("too many findings");
    findings->list[findings->count++] = *diagnostic;
}

void check_sample(const struct sample *sample, const struct edc_profile *profile,
                  struct findings *findings)
{
    const struct edc_check_options options = {.profile = profile, .current_year = CASE_YEAR};
    findings->count = 0;
    findings->tally =
        edc_check_dump(NULL, sample->bytes, sample->size, &options, collect_finding, findings);
}

static bool span_covers(struct edc_span span, size_t offset)
{
    return offset >= span.offset && offset - span.offset < span.length;
}

bool covers(const struct edc_diagnostic *diagnostic, size_t offset)
{
    return span_covers(diagnostic->span, offset) || span_covers(diagnostic->related, offset);
}

const char *list_findings(const struct findings *findings)
{
    static char text[3000]; /* Check refuses a message above 4 KiB */
    size_t used = (size_t)snprintf(text, sizeof text, "%zu findings", findings->count);
    for (size_t i = 0; i < findings->count && used < sizeof text; i++) {
        const struct edc_diagnostic *found = &findings->list[i];
        struct edc_rule_info rule;
        char message[EDC_MESSAGE_SIZE];
        edc_get_rule_info(found->rule, &rule);
        edc_format_message(found, message, sizeof message);
        used += (size_t)snprintf(text + used, sizeof text - used, "\n  %s at %x+%u, %x+%u: %s",
                                 rule.code, (unsigned)found->span.offset, found->span.length,
                                 (unsigned)found->related.offset, found->related.length, message);
    }
    return text;
}
