#include "commands/commands.h"
#include "output/names.h"
#include "output/paragraph.h"
#include "report/json/json.h"
#include "report/mending.h"
#include "report/topics.h"

#include <string.h>

#define LABEL_COLUMNS 12
#define SUMMARY_INDENT 4

static void print_rule_json(const struct edc_rule_info *rule, bool has_mending)
{
    cJSON *root = json_start();
    json_add_integer(root, "schema", JSON_SCHEMA_VERSION);
    json_add_string(root, "code", rule->code);
    json_add_string(root, "severity", severity_name(rule->severity));
    json_add_bool(root, "requirement", rule->is_requirement);
    json_add_string(root, "summary", rule->summary);
    json_add_string(root, "why", rule->why);
    json_add_string(root, "remedy", rule->remedy);
    json_add_string(root, "reference", rule->reference);
    json_add_bool(root, "mendable", has_mending);
    cJSON *topics = json_add_array(root, "topics");
    for (unsigned bit = 0; bit < TOPIC_COUNT; bit++) {
        if (topics_of_rule(rule) >> bit & 1)
            json_add_string(topics, NULL, topic_name(bit));
    }
    json_print_line(root);
}

static void print_heading(const struct edc_rule_info *rule)
{
    print_styled(STYLE_BOLD, "%s: ", rule->code);
    print_styled(severity_style(rule->severity), "%s", severity_name(rule->severity));
    print("%s\n", rule->is_requirement ? ", required by a standard" : "");
}

static void print_labelled(const char *label, const char *text)
{
    if (!*text)
        return;
    struct paragraph paragraph = start_labelled(label, LABEL_COLUMNS);
    flow(&paragraph, "%s", text);
    end_paragraph(&paragraph);
}

static void print_rule_in_full(const struct edc_rule_info *rule, bool has_mending)
{
    print_heading(rule);
    print_labelled("What", rule->summary);
    print_labelled("Why", rule->why);
    print_labelled("Remedy", rule->remedy);
    if (has_mending) {
        print_labelled("Mending",
                       "Where the EDID proves one right change, as its report then says:");
        print("%*s" MEND_COMMAND "\n", LABEL_COLUMNS, "", "FILE", rule->code);
    }
    print_labelled("Source", rule->reference);
    print_labelled("About", topic_words(topics_of_rule(rule)).text);
}

static void print_rule_in_short(const struct edc_rule_info *rule, bool has_mending)
{
    print_heading(rule);
    struct paragraph paragraph = start_labelled("", SUMMARY_INDENT);
    flow(&paragraph, "%s%s", rule->summary, has_mending ? " It has a mending." : "");
    end_paragraph(&paragraph);
}

static bool has_prefix(const char *code, const char *prefix)
{
    size_t length = strlen(prefix);
    return length == 0 || (strncmp(code, prefix, length) == 0 && code[length] == '.');
}

enum exit_status run_explain(const struct options *options)
{
    const char *wanted = options->operand_count > 0 ? options->operands[0] : "";
    bool is_found = false;
    struct edc_rule_info rule;
    for (unsigned i = 0; edc_get_rule_info(i, &rule); i++) {
        bool is_named = strcmp(rule.code, wanted) == 0;
        if (!is_named && !has_prefix(rule.code, wanted))
            continue;
        is_found = true;
        if (options->format == FORMAT_JSON)
            print_rule_json(&rule, edc_has_mending(i));
        else if (is_named)
            print_rule_in_full(&rule, edc_has_mending(i));
        else
            print_rule_in_short(&rule, edc_has_mending(i));
    }
    if (!is_found)
        complain("explain", "%s", word_unknown_code(wanted).text);
    return is_found ? STATUS_PASS : STATUS_TROUBLE;
}
