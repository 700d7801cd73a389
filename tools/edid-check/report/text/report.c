#include "output/names.h"
#include "output/paragraph.h"
#include "report/mending.h"
#include "report/text/text.h"
#include "report/topics.h"

#include <stdlib.h>
#include <string.h>

void print_source(const char *source, const char *connector, uint32_t line)
{
    static bool is_first = true;
    if (!is_first)
        print_text("\n");
    is_first = false;

    char name[UNIT_NAME_SIZE];
    print_style(STYLE_BOLD);
    print_text(unit_name(source, connector, line, name));
    print_style(STYLE_PLAIN);
    print_text("\n");
}

/* A note is folded into the count, unless it is asked for or fails the display. */
static bool is_shown(const struct options *options, const struct edc_diagnostic *diagnostic)
{
    return diagnostic->severity > EDC_NOTE || options->verbose || options->topics != 0 ||
           fails_display(options, diagnostic);
}

/* It is broken as a shell breaks lines, so that it can be copied. */
static void print_mending(const struct report *report, const char *label, const char *codes)
{
    char *command = mend_command(report, codes);
    print_styled(STYLE_GOOD, "%s", label);
    if (strlen(label) + 1 + strlen(command) <= output_width())
        print(" %s\n", command);
    else
        print(" " MEND_INPUT " \\\n        " MEND_CHANGE "\n", mend_input(report), codes);
    free(command);
}

static void print_findings(const struct options *options, const struct report *report)
{
    size_t shown = 0;
    for (size_t i = 0; i < report->finding_count; i++) {
        if (!is_shown(options, &report->findings[i].diagnostic))
            continue;
        if (shown++ == 0 && report->is_decoded)
            print_text("\n");
        print_finding(report, &report->findings[i]);
        if (report->findings[i].is_mendable)
            print_mending(report, "  mend:", report->findings[i].rule.code);
    }
    if (report->mendable_count > 1) {
        print_text("\n");
        print_mending(report, "Mend all:", "all");
    }
}

static void flow_count(struct paragraph *line, size_t count, const char *noun)
{
    if (count > 0)
        flow_item(line, "%zu %s%s", count, noun, plural(count));
}

/* Follows the count of notes. A note that is on every topic, or on none, points to none. */
static void flow_folded(struct paragraph *line, const struct options *options,
                        const struct report *report)
{
    size_t folded = 0;
    unsigned topics = 0;
    bool has_general = false;
    for (size_t i = 0; i < report->finding_count; i++) {
        if (is_shown(options, &report->findings[i].diagnostic))
            continue;
        unsigned own = topics_of_finding(report, &report->findings[i]);
        bool is_general = own == 0 || own == ALL_TOPICS;
        folded++;
        has_general |= is_general;
        topics |= is_general ? 0 : own;
    }
    const char *them = folded == 1 ? "it" : "them";
    if (topics != 0)
        flow(line, "%s on %s (--about TOPIC or -v shows %s)", has_general ? ", some" : "",
             topic_words(topics).text, them);
    else if (folded > 0)
        flow(line, " (-v shows %s)", them);
}

static void flow_left_out(struct paragraph *line, const struct options *options,
                          const struct report *report)
{
    const struct edc_tally *tally = &report->tally;
    size_t all = (size_t)tally->errors + tally->warnings + tally->notes;
    if (report->finding_count < all)
        flow(line, "; %zu not on %s left out", all - report->finding_count,
             topic_words(options->topics).text);
}

static void print_verdict(const struct options *options, const struct report *report)
{
    struct paragraph line = {.indent = sizeof "PASS"};
    if (report->is_decoded)
        print_text("\n");
    if (report->verdict == VERDICT_PASS)
        flow_styled(&line, STYLE_GOOD, "PASS ");
    else
        flow_styled(&line, STYLE_ERROR, "FAIL ");

    flow_count(&line, report->tally.errors, "error");
    flow_count(&line, report->tally.warnings, "warning");
    flow_count(&line, report->tally.notes, "note");
    if (!line.has_item)
        flow_text(&line, "no findings");
    flow_folded(&line, options, report);
    flow_left_out(&line, options, report);
    if (tells_conformance(options))
        flow(&line, "; %s the standards", report->conforms ? "conforms to" : "does not conform to");
    end_paragraph(&line);
}

static void print_report(const struct options *options, const struct report *report)
{
    print_source(report->source, report->connector, report->line);
    if (report->is_decoded) {
        print_summary(report);
        if (options->verbose)
            print_mode_table(report);
        if (report->datasheet)
            print_profile_table(report, options->verbose);
    }
    print_findings(options, report);
    if (report->verdict != VERDICT_UNREADABLE)
        print_verdict(options, report);
}

static void print_tally(const struct options *options, const struct totals *totals)
{
    (void)options;
    if (report_count(totals) < 2)
        return;
    print_text("\n");
    print_styled(all_pass(totals) ? STYLE_GOOD : STYLE_ERROR, "%s", tally_text(totals).text);
    print_text("\n");
}

const struct renderer text_renderer = {
    .report = print_report, .opening = print_overview, .end = print_tally};
