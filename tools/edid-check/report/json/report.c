#include "report/report.h"
#include "output/names.h"
#include "report/json/cache.h"
#include "report/json/display.h"
#include "report/mending.h"
#include "report/profile_row.h"

#include <stdlib.h>
#include <string.h>

/* Returns the highest rate of the progressive ones; 0 if there is none. */
static uint32_t add_modes(cJSON *modes, const struct edc_edid *edid)
{
    uint32_t max_refresh_millihz = 0;
    struct edc_mode mode;
    for (struct edc_mode_iter it = edc_modes(edid); edc_next_mode(&it, &mode);) {
        json_add_mode(modes, NULL, &mode);
        if (!mode.interlaced && mode.refresh_millihz > max_refresh_millihz)
            max_refresh_millihz = mode.refresh_millihz;
    }
    return max_refresh_millihz;
}

static void add_display_and_modes(cJSON *root, const struct report *report)
{
    cJSON *modes = cJSON_CreateArray();
    if (report->is_decoded) {
        uint32_t max_refresh_millihz = add_modes(modes, &report->edid);
        json_add_display(root, "display", &report->edid, &report->display, max_refresh_millihz);
    } else {
        json_add_null(root, "display");
    }
    json_add(root, "modes", modes);
}

static void add_values(cJSON *object, const struct edc_diagnostic *diagnostic)
{
    struct edc_value expected;
    struct edc_value actual;
    if (!edc_get_expected(diagnostic, &expected))
        expected = (struct edc_value){.unit = ""};
    if (!edc_get_actual(diagnostic, &actual))
        actual = (struct edc_value){.unit = ""};
    json_add_value(object, "expected", &expected);
    json_add_value(object, "actual", &actual);
    json_add_string(object, "unit", *actual.unit ? actual.unit : expected.unit);
}

static void add_mode_concerned(cJSON *parent, const struct edc_diagnostic *diagnostic)
{
    if (diagnostic->mode.width == 0)
        return;
    cJSON *mode = json_add_object(parent, "mode");
    json_add_integer(mode, "width", diagnostic->mode.width);
    json_add_integer(mode, "height", diagnostic->mode.height);
    json_add_bool(mode, "interlaced", diagnostic->mode.interlaced);
    json_add_decimal(mode, "refresh_hz", diagnostic->mode.refresh_millihz, 3);
}

/* All that a finding's keys follow from. */
struct worded_finding {
    struct edc_diagnostic diagnostic;
    bool is_mendable;
    char words[2 * EDC_MESSAGE_SIZE]; /* its message, and then its field */
};

/* Returns how many of its bytes are used. */
static size_t word_finding(struct worded_finding *worded, const struct report *report,
                           const struct finding *finding)
{
    struct wording message = message_of(report, finding);
    struct wording field = field_at(report, finding->diagnostic.span);
    size_t message_size = strlen(message.text) + 1;
    size_t field_size = strlen(field.text) + 1;
    worded->diagnostic = finding->diagnostic;
    worded->is_mendable = finding->is_mendable;
    memcpy(worded->words, message.text, message_size);
    memcpy(worded->words + message_size, field.text, field_size);
    return offsetof(struct worded_finding, words) + message_size + field_size;
}

static void fill_finding(cJSON *object, const void *value)
{
    const struct worded_finding *finding = value;
    const struct edc_diagnostic *diagnostic = &finding->diagnostic;
    struct edc_rule_info rule;
    edc_get_rule_info(diagnostic->rule, &rule);
    json_add_string(object, "code", rule.code);
    json_add_string(object, "severity", severity_name(diagnostic->severity));
    json_add_bool(object, "requirement", diagnostic->is_requirement);
    json_add_string(object, "message", finding->words);
    json_add_string(object, "field", finding->words + strlen(finding->words) + 1);
    json_add_span(object, diagnostic->span);
    cJSON *related = json_add_array(object, "related");
    if (diagnostic->related.length != 0)
        json_add_span(json_add_object(related, NULL), diagnostic->related);
    add_values(object, diagnostic);
    add_mode_concerned(object, diagnostic);
    json_add_string(object, "reference", rule.reference);
    json_add_bool(object, "mendable", finding->is_mendable);
}

static void add_finding(cJSON *diagnostics, const struct report *report,
                        const struct finding *finding)
{
    struct worded_finding worded;
    size_t size = word_finding(&worded, report, finding);
    if (!finding->is_mendable) {
        json_add_cached(diagnostics, NULL, fill_finding, &worded, size);
        return;
    }
    /* The command names the file, so this object never recurs. */
    cJSON *object = json_add_object(diagnostics, NULL);
    fill_finding(object, &worded);
    char *command = mend_command(report, finding->rule.code);
    json_add_string(object, "mend_command", command);
    free(command);
}

static void add_profile_number(cJSON *object, const char *key, const struct profile_row *row,
                               uint32_t value, uint32_t unset)
{
    if (row->is_number && value != unset)
        json_add_decimal(object, key, value, row->decimals);
    else
        json_add_null(object, key);
}

static void add_comparison(const struct profile_row *row, void *rows)
{
    const struct edc_comparison *comparison = row->comparison;
    cJSON *object = json_add_object(rows, NULL);
    json_add_string(object, "key", row->key);
    json_add_string(object, "title", row->title);
    json_add_string(object, "outcome", row->outcome);
    json_add_string(object, "datasheet", row->datasheet);
    json_add_string(object, "edid", row->edid);
    add_profile_number(object, "min", row, comparison->limit.min, 0);
    add_profile_number(object, "typ", row, comparison->limit.typ, 0);
    add_profile_number(object, "max", row, comparison->limit.max, 0);
    add_profile_number(object, "actual", row, comparison->actual, EDC_UNSET);
    json_add_string(object, "unit", row->unit);
    bool has_part = has_source(comparison->source);
    json_add_string(object, "part", has_part ? edc_part_name(comparison->source.kind) : NULL);
    json_add_span(object, comparison->span);
}

static void add_profile(cJSON *root, const struct report *report)
{
    const struct datasheet *datasheet = report->datasheet;
    if (!datasheet) {
        json_add_null(root, "profile");
        return;
    }
    cJSON *profile = json_add_object(root, "profile");
    json_add_string(profile, "source", datasheet->source);
    json_add_string(profile, "panel", datasheet->panel);
    cJSON *rows = json_add_array(profile, "quantities");
    if (report->is_decoded)
        visit_profile_rows(report, add_comparison, rows);
}

static void print_report(const struct options *options, const struct report *report)
{
    (void)options;
    cJSON *root = json_start_about(report->source, report->connector);
    json_add_nonzero(root, "line", report->line);
    json_add_string(root, "verdict", verdict_name(report->verdict));
    json_add_bool(root, "conforms", report->conforms);

    if (report->bytes)
        json_add_hex(root, "edid", report->bytes, report->size);
    else
        json_add_null(root, "edid");
    add_display_and_modes(root, report);

    cJSON *diagnostics = json_add_array(root, "diagnostics");
    for (size_t i = 0; i < report->finding_count; i++)
        add_finding(diagnostics, report, &report->findings[i]);
    add_profile(root, report);
    json_print_line(root);
}

const struct renderer json_renderer = {.report = print_report};
