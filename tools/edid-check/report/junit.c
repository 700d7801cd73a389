/* JUnit's XML: one suite, with a test case for each display. */
#include "output/names.h"
#include "report/html/markup.h"
#include "report/lot/lot.h"

/* Those that fail the display, or the others. */
static void print_findings(const struct options *options, const struct report *report, bool failing)
{
    for (size_t i = 0; i < report->finding_count; i++) {
        const struct finding *finding = &report->findings[i];
        const struct edc_diagnostic *diagnostic = &finding->diagnostic;
        if (fails_display(options, diagnostic) != failing)
            continue;
        if (diagnostic->span.length != 0)
            html("0x%02x: ", (unsigned)diagnostic->span.offset);
        html("%s: %s [%s]\n", severity_name(diagnostic->severity), message_of(report, finding).text,
             finding->rule.code);
    }
}

static void print_case(const struct options *options, const struct report *report)
{
    char name[UNIT_NAME_SIZE];
    bool has_panel = report->datasheet && *report->datasheet->panel;
    html("<testcase classname=\"%s\" name=\"%s\" time=\"0\">\n",
         has_panel ? report->datasheet->panel : "edid-check",
         unit_name(report->source, report->connector, report->line, name));
    if (report->verdict != VERDICT_PASS) {
        const char *element = report->verdict == VERDICT_FAIL ? "failure" : "error";
        const struct finding *cause = first_cause(options, report);
        html("<%s type=\"%s\" message=\"%s\">", element,
             cause ? cause->rule.code : verdict_name(report->verdict),
             cause ? message_of(report, cause).text : "");
        print_findings(options, report, true);
        html("</%s>\n", element);
    }
    html("<system-out>");
    print_findings(options, report, false);
    html("</system-out>\n</testcase>\n");
}

static void open_suite(const struct options *options, struct lot *lot)
{
    static const char *const elements[] = {"testsuites", "testsuite"};
    (void)options;
    print_text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    for (size_t i = 0; i < COUNT_OF(elements); i++)
        print("<%s name=\"edid-check\" tests=\"%zu\" failures=\"%zu\" errors=\"%zu\">\n",
              elements[i], report_count(&lot->totals), lot->totals.count[VERDICT_FAIL],
              lot->totals.count[VERDICT_UNREADABLE]);
}

static void close_suite(const struct options *options, const struct totals *totals)
{
    (void)options;
    (void)totals;
    print_text("</testsuite>\n</testsuites>\n");
}

const struct renderer junit_renderer = {
    .report = print_case, .opening = open_suite, .end = close_suite};
