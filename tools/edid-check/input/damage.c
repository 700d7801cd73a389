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

struct edc_content complain_of_damage(const char *path, const uint8_t *bytes, size_t size)
{
    struct edc_content content;
    edc_check_dump(&content, bytes, size, NULL, complain_if_damage, (void *)path);
    return content;
}
