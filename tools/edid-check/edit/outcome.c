#include "edit/outcome.h"

#include "diff/differences.h"
#include "output/names.h"
#include "output/paragraph.h"
#include "output/safe_text.h"
#include "output/save.h"

#include <stdio.h>

#define LIST_INDENT 4

struct worded_finding {
    const char *code;
    char message[EDC_MESSAGE_SIZE];
};

static struct worded_finding word_finding(const struct edc_diagnostic *finding)
{
    struct edc_rule_info rule;
    struct worded_finding worded = {edc_get_rule_info(finding->rule, &rule) ? rule.code : "", ""};
    edc_format_message(finding, worded.message, sizeof worded.message);
    return worded;
}

void complain_of_finding(const char *subject, const struct edc_diagnostic *finding)
{
    const struct worded_finding worded = word_finding(finding);
    complain(subject, "%s: %s [%s]", severity_name(finding->severity), worded.message, worded.code);
}

static void complain_of_outcome(const struct outcome *outcome)
{
    for (size_t i = 0; i < outcome->notice_count; i++)
        if (outcome->notices[i].is_caution)
            complain(NULL, "caution: %s.", outcome->notices[i].text);
    for (size_t i = 0; i < outcome->review.count; i++)
        complain_of_finding(NULL, &outcome->review.findings[i]);
}

static void add_notices(cJSON *array, const struct outcome *outcome, bool are_cautions)
{
    for (size_t i = 0; i < outcome->notice_count; i++) {
        if (outcome->notices[i].is_caution != are_cautions)
            continue;
        cJSON *notice = json_add_object(array, NULL);
        json_add_string(notice, "change", flag_table[outcome->notices[i].change->flag].name);
        json_add_string(notice, "text", outcome->notices[i].text);
    }
}

static void print_as_json(const char *path, const struct outcome *outcome)
{
    cJSON *root = json_start();
    json_add_integer(root, "schema", JSON_SCHEMA_VERSION);
    json_add_string(root, "output", path);
    json_add_integer(root, "size", (int64_t)outcome->written);
    cJSON *differences = json_add_array(root, "differences");
    if (outcome->before)
        add_differences(differences, outcome->before, outcome->after);
    add_notices(json_add_array(root, "followed"), outcome, false);
    add_notices(json_add_array(root, "cautions"), outcome, true);
    cJSON *findings = json_add_array(root, "new_findings");
    for (size_t i = 0; i < outcome->review.count; i++) {
        const struct worded_finding worded = word_finding(&outcome->review.findings[i]);
        cJSON *finding = json_add_object(findings, NULL);
        json_add_string(finding, "code", worded.code);
        json_add_string(finding, "message", worded.message);
    }
    json_add_integer(root, "errors", outcome->review.tally.errors);
    json_add_integer(root, "warnings", outcome->review.tally.warnings);
    json_print_line(root);
}

static void print_followed(const struct outcome *outcome)
{
    const struct change *change = NULL;
    char value[SAFE_TEXT_SIZE];
    for (size_t i = 0; i < outcome->notice_count; i++) {
        const struct kept_notice *notice = &outcome->notices[i];
        if (notice->is_caution)
            continue;
        if (notice->change != change) {
            change = notice->change;
            print_styled(STYLE_BOLD, "--%s%s%s", flag_table[change->flag].name,
                         change->value ? " " : "",
                         change->value ? safe_text(change->value, value, sizeof value) : "");
            print_text("\n");
        }
        print_text(" ");
        struct paragraph line = {.indent = LIST_INDENT, .column = 1};
        flow(&line, " %s", notice->text);
        end_paragraph(&line);
    }
    if (change)
        print_text("\n");
}

static void print_alert(const char *label, const char *text, const char *ending)
{
    struct paragraph line = {.indent = LIST_INDENT};
    flow_styled(&line, STYLE_WARNING, label);
    flow(&line, " %s%s", text, ending);
    end_paragraph(&line);
}

static void print_as_text(const char *path, const struct outcome *outcome)
{
    const struct edc_tally *tally = &outcome->review.tally;
    if (outcome->before)
        print_text(print_differences(outcome->before, outcome->after) ? "\n"
                                                                      : "No field changed.\n");
    print_followed(outcome);
    for (size_t i = 0; i < outcome->notice_count; i++)
        if (outcome->notices[i].is_caution)
            print_alert("Caution:", outcome->notices[i].text, ".");
    for (size_t i = 0; i < outcome->review.count; i++) {
        const struct worded_finding worded = word_finding(&outcome->review.findings[i]);
        char label[EDC_MESSAGE_SIZE];
        (void)snprintf(label, sizeof label, "New warning, %s:", worded.code);
        print_alert(label, worded.message, "");
    }
    print_styled(STYLE_BOLD, "%s", path);
    print(": wrote %zu bytes, with %zu error%s and %zu warning%s\n", outcome->written,
          (size_t)tally->errors, plural(tally->errors), (size_t)tally->warnings,
          plural(tally->warnings));
}

void print_outcome(const struct options *options, const struct outcome *outcome)
{
    char path[SAFE_TEXT_SIZE];
    if (saves_to_stdout(options))
        complain_of_outcome(outcome);
    else if (asks_for_json(options))
        print_as_json(safe_text(options->output_path, path, sizeof path), outcome);
    else
        print_as_text(safe_text(options->output_path, path, sizeof path), outcome);
}
