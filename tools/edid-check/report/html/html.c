/* One self-contained page for all the reports of a run. It is complete without its script. */
#include "report/html/html.h"

#include "output/names.h"
#include "output/paragraph.h"
#include "report/html/page.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static void print_escaped(const char *text)
{
    for (;;) {
        size_t plain = strcspn(text, "&<>\"'");
        print_bytes(text, plain);
        if (text[plain] == '\0')
            return;
        print("&#%d;", text[plain]);
        text += plain + 1;
    }
}

void html(const char *markup, ...)
{
    va_list arguments;
    va_start(arguments, markup);
    for (const char *percent = NULL; (percent = strchr(markup, '%'));) {
        print_bytes(markup, (size_t)(percent - markup));
        markup = percent + 2;
        if (percent[1] == 's') {
            print_escaped(va_arg(arguments, const char *));
        } else if (percent[1] == 'd') {
            print("%d", va_arg(arguments, int));
        } else if (percent[1] == 'u') {
            print("%u", va_arg(arguments, unsigned));
        } else if (percent[1] == '0') {
            print("%0*x", percent[2] - '0', va_arg(arguments, unsigned));
            markup = percent + strlen("%02x");
        } else {
            print_text("%");
        }
    }
    print_text(markup);
    va_end(arguments);
}

void html_pointer(struct edc_span span, struct edc_span related)
{
    if (span.length != 0)
        html(" data-at=\"%u %u\"", (unsigned)span.offset, span.length);
    if (related.length != 0)
        html(" data-related=\"%u %u\"", (unsigned)related.offset, related.length);
}

static const char *source_of(const struct report *report)
{
    return strcmp(report->source, "-") == 0 ? "standard input" : report->source;
}

static void print_count(uint32_t count, unsigned severity)
{
    if (count > 0)
        html("<span class=\"tag %s\">%u %s%s</span> ", severity_name(severity), (unsigned)count,
             severity_name(severity), plural(count));
}

static void print_header(const struct options *options, const struct report *report,
                         const char *title)
{
    const char *verdict = verdict_name(report->verdict);
    html("<header><p class=\"verdict %s\">%s</p><div><h1>%s</h1><p class=\"source\">%s", verdict,
         verdict, title, source_of(report));
    if (*report->connector)
        html(", %s", report->connector);
    if (report->line > 1)
        html(", line %u", (unsigned)report->line);
    html("</p></div><p class=\"tally\">");
    print_count(report->tally.errors, EDC_ERROR);
    print_count(report->tally.warnings, EDC_WARNING);
    print_count(report->tally.notes, EDC_NOTE);
    if (report->verdict != VERDICT_UNREADABLE && tells_conformance(options))
        html("<br>%s the standards", report->conforms ? "Conforms to" : "Does not conform to");
    html("</p></header>\n");
}

/* The page takes its title from the first display. */
static void start_page(const char *title)
{
    static bool is_started;
    if (is_started)
        return;
    is_started = true;
    print_text((const char *)page_before_title);
    print_escaped(title);
    print_text((const char *)page_after_title);
}

/* The display's name, else its vendor and product, else its file. */
static const char *title_of(const struct report *report, char name[EDC_TEXT_SIZE])
{
    const struct edc_product *product = &report->display.product;
    if (report->is_decoded && edc_format_text(&report->display.name, name, EDC_TEXT_SIZE) > 0)
        return name;
    if (!report->is_decoded || !*product->vendor)
        return source_of(report);
    (void)snprintf(name, EDC_TEXT_SIZE, "%s 0x%04x", product->vendor, product->code);
    return name;
}

static void print_report(const struct options *options, const struct report *report)
{
    char name[EDC_TEXT_SIZE];
    const char *title = title_of(report, name);
    start_page(title);

    html("<article>\n");
    print_header(options, report, title);
    if (report->is_decoded) {
        html_summary(report);
        html("<div class=\"figures\">\n");
        html_gamut(report);
        html_refresh(report);
        html("</div>\n");
    }
    html("<div class=\"columns\"><div class=\"story\">\n");
    html_findings(report);
    if (report->is_decoded && report->datasheet)
        html_profile(report);
    if (report->is_decoded)
        html_modes(report);
    html("</div>\n");
    if (report->bytes && report->size > 0)
        html_bytes(report);
    html("</div></article>\n");
}

static void end_page(const struct options *options, const struct totals *totals)
{
    (void)options;
    start_page("No display");
    html("<footer>");
    if (report_count(totals) > 1)
        html("%s. ", tally_text(totals).text);
    html("Made by edid-check %s.</footer>\n", edc_version());
    print_text((const char *)page_end);
}

const struct renderer html_renderer = {.report = print_report, .end = end_page};
