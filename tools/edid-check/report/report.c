#include "report/report.h"

#include "input/damage.h"
#include "output/output.h"
#include "output/safe_text.h"
#include "report/topics.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define TM_YEAR_BASE 1900

const char *verdict_name(enum verdict verdict)
{
    static const char *const names[VERDICT_COUNT] = {"pass", "fail", "unreadable"};
    return names[verdict];
}

size_t report_count(const struct totals *totals)
{
    const size_t *count = totals->count;
    return count[VERDICT_PASS] + count[VERDICT_FAIL] + count[VERDICT_UNREADABLE];
}

bool all_pass(const struct totals *totals)
{
    return totals->count[VERDICT_PASS] == report_count(totals);
}

struct tally_text tally_text(const struct totals *totals)
{
    struct tally_text tally;
    (void)snprintf(tally.text, sizeof tally.text,
                   "%zu checked: %zu passed, %zu failed, %zu unreadable", report_count(totals),
                   totals->count[VERDICT_PASS], totals->count[VERDICT_FAIL],
                   totals->count[VERDICT_UNREADABLE]);
    return tally;
}

static uint16_t current_year(void)
{
    static uint16_t year;
    if (year == 0) {
        time_t now = time(NULL);
        const struct tm *date = gmtime(&now);
        year = date ? (uint16_t)(TM_YEAR_BASE + date->tm_year) : 0;
    }
    return year;
}

static void collect(const struct edc_diagnostic *diagnostic, void *context)
{
    struct report *report = context;
    if (report->finding_count == report->finding_capacity) {
        report->finding_capacity = 2 * report->finding_capacity + 1;
        report->findings =
            resize(report->findings, report->finding_capacity, sizeof *report->findings);
    }
    struct finding *finding = &report->findings[report->finding_count];
    finding->diagnostic = *diagnostic;
    edc_get_rule_info(diagnostic->rule, &finding->rule);
    finding->is_mendable = false;
    finding->number = report->finding_count++;
}

static int compare_findings(const void *first, const void *second)
{
    const struct finding *a = first;
    const struct finding *b = second;
    if (a->diagnostic.severity != b->diagnostic.severity)
        return b->diagnostic.severity - a->diagnostic.severity;
    if (a->diagnostic.span.offset != b->diagnostic.span.offset)
        return a->diagnostic.span.offset < b->diagnostic.span.offset ? -1 : 1;
    return (a->number > b->number) - (a->number < b->number);
}

/* A diagnostic holds no text, so the library cannot quote the two names. */
static void add_both_names(const struct report *report, char message[EDC_MESSAGE_SIZE])
{
    char name[EDC_TEXT_SIZE];
    edc_format_text(&report->display.name, name, sizeof name);
    struct phrase whole = {""};
    append(&whole, "%s: \"%s\", not \"%s\"", message, name, report->datasheet->profile->name);
    safe_text(whole.text, message, EDC_MESSAGE_SIZE);
}

struct wording message_of(const struct report *report, const struct finding *finding)
{
    struct wording message;
    edc_format_message(&finding->diagnostic, message.text, sizeof message.text);
    if (finding->diagnostic.rule == EDC_RULE_PROFILE_NAME_MISMATCH)
        add_both_names(report, message.text);
    strncat(message.text, report->reason, sizeof message.text - 1 - strlen(message.text));
    return message;
}

struct wording field_at(const struct report *report, struct edc_span span)
{
    struct wording name = {""};
    if (report->is_decoded && span.length != 0)
        edc_format_field_name(&report->edid, span, name.text, sizeof name.text);
    return name;
}

static void start_report(struct report *report)
{
    report->verdict = VERDICT_UNREADABLE;
    report->conforms = false;
    report->bytes = NULL;
    report->size = 0;
    report->is_decoded = false;
    report->finding_count = 0;
    report->mendable_count = 0;
    report->reason[0] = '\0';
}

bool fails_display(const struct options *options, const struct edc_diagnostic *diagnostic)
{
    return diagnostic->severity >= options->fail_on ||
           (options->strict && diagnostic->is_requirement);
}

const struct finding *first_cause(const struct options *options, const struct report *report)
{
    for (size_t i = 0; i < report->finding_count; i++) {
        if (fails_display(options, &report->findings[i].diagnostic))
            return &report->findings[i];
    }
    return NULL;
}

static void judge(struct report *report, const struct options *options)
{
    report->verdict = first_cause(options, report) ? VERDICT_FAIL : VERDICT_PASS;
    report->conforms = report->tally.broken_requirements == 0;
}

static void keep_topics(struct report *report, const struct options *options)
{
    size_t kept = 0;
    for (size_t i = 0; i < report->finding_count; i++) {
        const struct finding *finding = &report->findings[i];
        if (fails_display(options, &finding->diagnostic) ||
            (topics_of_finding(report, finding) & options->topics))
            report->findings[kept++] = *finding;
    }
    report->finding_count = kept;
}

static void check_bytes(struct report *report, const struct options *options,
                        const struct edc_dump *dump)
{
    const struct edc_check_options check_options = {
        .profile = report->datasheet ? report->datasheet->profile : NULL,
        .ignored_rules = options->ignored_rules,
        .ignored_rule_count = options->ignored_rule_count,
        .current_year = current_year(),
    };
    struct edc_content content;
    report->tally =
        edc_check_dump(&content, dump->bytes, dump->size, &check_options, collect, report);
    if (content.size == 0)
        return;
    report->bytes = dump->bytes;
    report->size = content.size;
    report->edid = content.edid;
    report->is_decoded = content.edid.size > 0;
    if (report->is_decoded)
        edc_get_display(&report->edid, &report->display);
    judge(report, options);
}

/* A Windows override may lack blocks by design, and is no file for Linux to load. */
static void check_partial_override(struct report *report, const struct options *options,
                                   const struct edc_dump *dump)
{
    uint16_t *ignored = resize(NULL, options->ignored_rule_count + 2, sizeof *ignored);
    struct options lenient = *options;
    bool is_named = true;
    for (size_t i = 0; i < options->ignored_rule_count; i++) {
        ignored[i] = options->ignored_rules[i];
        is_named &= ignored[i] != EDC_RULE_DUMP_PARTIAL_OVERRIDE;
    }
    ignored[lenient.ignored_rule_count++] = EDC_RULE_DUMP_TRUNCATED;
    ignored[lenient.ignored_rule_count++] = EDC_RULE_LINUX_OVERRIDE_REFUSED;
    lenient.ignored_rules = ignored;
    check_bytes(report, &lenient, dump);
    free(ignored);
    if (is_named && report->size > 0) {
        report->tally.warnings += edc_report_dump(dump, collect, report).warnings;
        judge(report, options);
    }
}

void report_on_dump(struct report *report, const struct options *options,
                    const struct edc_dump *dump)
{
    start_report(report);
    if (dump->problem != EDC_DUMP_OK)
        report->tally = edc_report_dump(dump, collect, report);
    else if (is_partial_override(dump))
        check_partial_override(report, options, dump);
    else
        check_bytes(report, options, dump);
    if (report->finding_count > 1)
        qsort(report->findings, report->finding_count, sizeof *report->findings, compare_findings);
    if (options->topics != 0)
        keep_topics(report, options);
}

void report_on_failure(struct report *report, unsigned rule, int error_number)
{
    if (error_number == EFBIG || error_number == ELOOP) {
        rule = error_number == EFBIG ? EDC_RULE_FILE_TOO_LARGE : EDC_RULE_FILE_LINK_LOOP;
        error_number = 0;
    }
    start_report(report);
    report->tally = (struct edc_tally){.errors = 1};
    collect(&(struct edc_diagnostic){.rule = (uint16_t)rule, .severity = EDC_ERROR}, report);
    if (error_number != 0)
        add_reason(report, strerror(error_number));
}

void add_reason(struct report *report, const char *reason)
{
    (void)snprintf(report->reason, sizeof report->reason, ": %s", reason);
}

void free_report(struct report *report)
{
    free(report->findings);
}
