/* One self-contained page for all the reports of a run. It is complete without its script. */
#include "report/html/html.h"

#include "output/names.h"
#include "output/paragraph.h"
#include "report/html/page.h"
#include "report/lot/lot.h"

#include <stdio.h>

/* Of the page that is being written. */
static struct {
    unsigned report_count;
    char first_title[SAFE_TEXT_SIZE];
} page;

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
         verdict, title, source_name(report->source));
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

/* The display's name, else its vendor and product, else its file. */
static const char *title_of(const struct report *report, char name[EDC_TEXT_SIZE])
{
    const struct edc_product *product = &report->display.product;
    if (report->is_decoded && edc_format_text(&report->display.name, name, EDC_TEXT_SIZE) > 0)
        return name;
    if (!report->is_decoded || !*product->vendor)
        return source_name(report->source);
    (void)snprintf(name, EDC_TEXT_SIZE, "%s 0x%04x", product->vendor, product->code);
    return name;
}

static void print_report(const struct options *options, const struct report *report)
{
    char name[EDC_TEXT_SIZE];
    const char *title = title_of(report, name);
    if (++page.report_count == 1)
        (void)snprintf(page.first_title, sizeof page.first_title, "%s", title);

    html("<article id=\"report-%u\">\n", page.report_count);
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

static void open_page(const struct options *options, struct lot *lot)
{
    print_text((const char *)page_before_title);
    if (page.report_count == 1)
        html("%s", page.first_title);
    else
        html("%u displays", page.report_count);
    page.report_count = 0;
    print_text((const char *)page_after_title);
    if (is_lot(lot))
        html_overview(lot, options->verbose);
}

static void end_page(const struct options *options, const struct totals *totals)
{
    (void)options;
    html("<footer>");
    if (report_count(totals) > 1)
        html("%s. ", tally_text(totals).text);
    html("Made by edid-check %s.</footer>\n", edc_version());
    print_text((const char *)page_end);
}

const struct renderer html_renderer = {
    .report = print_report, .opening = open_page, .end = end_page};
