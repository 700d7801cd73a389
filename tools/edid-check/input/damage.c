#include "input/damage.h"

#include "input/input.h"

#include <string.h>

static bool has_topic(const char *code, const char *topic)
{
    return strncmp(code, topic, strlen(topic)) == 0;
}

static void complain_if_damage(const struct edc_diagnostic *diagnostic, void *path)
{
    struct edc_rule_info rule;
    if (diagnostic->severity != EDC_NOTE && edc_get_rule_info(diagnostic->rule, &rule) &&
        (has_topic(rule.code, "dump.") || has_topic(rule.code, "header.") ||
         has_topic(rule.code, "checksum.")))
        complain_of(diagnostic, path);
}

bool is_partial_override(const struct edc_dump *dump)
{
    return edc_report_dump(dump, NULL, NULL).warnings > 0;
}

struct edc_content complain_of_damage(const char *path, const struct edc_dump *dump)
{
    static const uint16_t truncated = EDC_RULE_DUMP_TRUNCATED;
    const struct edc_check_options options = {.ignored_rules = &truncated,
                                              .ignored_rule_count = is_partial_override(dump)};
    struct edc_content content;
    edc_check_dump(&content, dump->bytes, dump->size, &options, complain_if_damage, (void *)path);
    return content;
}
