/* The sections of the page that are tables: findings, profile and modes. */
#include "output/names.h"
#include "report/html/html.h"
#include "report/mending.h"
#include "report/profile_row.h"

#include <stdlib.h>
#include <string.h>

static const struct edc_span no_span;

static void print_finding(const struct report *report, const struct finding *finding)
{
    const struct edc_diagnostic *diagnostic = &finding->diagnostic;
    const char *severity = severity_name(diagnostic->severity);
    html("<li class=\"finding %s\" tabindex=\"0\"", severity);
    html_pointer(diagnostic->span, diagnostic->related);
    html("><span class=\"tag %s\">%s</span><div><p class=\"message\">%s</p>", severity, severity,
         message_of(report, finding).text);
    if (finding->is_mendable) {
        char *command = mend_command(report, finding->rule.code);
        html("<p class=\"mending\">It has a mending: <code>%s</code></p>", command);
        free(command);
    }
    html("<details><summary><code>%s</code>", finding->rule.code);
    if (diagnostic->span.length != 0)
        html(" at <code>0x%02x %s</code>", (unsigned)diagnostic->span.offset,
             field_at(report, diagnostic->span).text);
    if (diagnostic->related.length != 0)
        html(", against <code>0x%02x</code>", (unsigned)diagnostic->related.offset);
    html("</summary><p>%s</p><p><b>To mend it:</b> %s</p>", finding->rule.why,
         finding->rule.remedy);
    if (*finding->rule.reference)
        html("<p><b>%s</b> %s</p>", diagnostic->is_requirement ? "Required by" : "See",
             finding->rule.reference);
    html("</details></div></li>\n");
}

void html_findings(const struct report *report)
{
    html("<section><h2>Findings</h2>");
    if (report->finding_count == 0)
        html("<p class=\"none\">None.</p>");
    html("<ol class=\"findings\">\n");
    for (size_t i = 0; i < report->finding_count; i++)
        print_finding(report, &report->findings[i]);
    html("</ol></section>\n");
}

static const char *outcome_class(const struct edc_comparison *comparison, unsigned severity)
{
    if (comparison->outcome == EDC_NOT_MET)
        return severity_name(severity);
    return comparison->outcome == EDC_MET ? "met" : "unchecked";
}

/* Its context is the row before, whose limit a row does not repeat. */
static void print_comparison(const struct profile_row *row, void *context)
{
    struct profile_row *previous = context;
    const struct edc_comparison *comparison = row->comparison;
    bool continues = strcmp(row->title, previous->title) == 0 &&
                     strcmp(row->datasheet, previous->datasheet) == 0;
    *previous = *row;
    html("<tr%s", continues ? " data-continues" : "");
    html_pointer(comparison->span, no_span);
    html("><th scope=\"row\">%s</th><td>%s</td><td>%s</td><td class=\"where\">",
         continues ? "" : row->title, continues ? "" : row->datasheet, row->edid);
    if (comparison->span.length != 0)
        html("<code>0x%02x</code> %s", (unsigned)comparison->span.offset, row->source);
    html("</td><td><span class=\"tag %s\">%s</span></td></tr>\n",
         outcome_class(comparison, row->severity), row->outcome);
}

static void count_outcome(const struct edc_comparison *comparison, void *context)
{
    unsigned *counts = context;
    counts[comparison->outcome]++;
}

void html_profile(const struct report *report)
{
    const struct datasheet *datasheet = report->datasheet;
    struct profile_row previous = {0};
    html("<section class=\"profile\"><h2>Against the datasheet <small>%s%s%s</small></h2>",
         datasheet->panel, *datasheet->panel ? ", from " : "", datasheet->source);
    unsigned counts[EDC_NOT_MET + 1] = {0};
    edc_compare_profile(&report->edid, datasheet->profile, count_outcome, counts);
    html("<p class=\"none\">%u met, <b>%u not met</b>, %u not checked. A value may lie one step of "
         "its field past a limit.</p>",
         counts[EDC_MET], counts[EDC_NOT_MET], counts[EDC_NOT_CHECKED]);
    html("<table><thead><tr><th>Quantity</th><th>Datasheet</th><th>EDID</th><th>Stated at</th>"
         "<th>Outcome</th></tr></thead><tbody>\n");
    visit_profile_rows(report, print_comparison, &previous);
    html("</tbody></table></section>\n");
}

static void print_mode(const struct edc_mode *mode)
{
    html("<tr");
    html_pointer(mode->span, no_span);
    html("><th scope=\"row\">%s%s</th><td>%s</td><td>%s</td>", resolution_name(mode).text,
         mode->preferred ? " ★" : "", rounded(mode->refresh_millihz, 3, 3).text,
         rounded(mode->pixel_clock_khz, 3, 3).text);
    html("<td>%d / %d / %d %s</td>", (int)mode->h_front, (int)mode->h_sync, (int)mode->h_back,
         mode->h_sync_positive ? "+" : "−");
    html("<td>%d / %d / %d %s</td>", (int)mode->v_front, (int)mode->v_sync, (int)mode->v_back,
         mode->v_sync_positive ? "+" : "−");
    html("<td class=\"where\"><code>0x%02x</code> %s", (unsigned)mode->span.offset,
         statement_name(mode).text);
    html("%s</td></tr>\n", mode->ycbcr420 == EDC_YCBCR420_ONLY ? ", 4:2:0 only" : "");
}

void html_modes(const struct report *report)
{
    struct edc_mode mode;
    html(
        "<section class=\"modes\"><h2>Modes <small>★ is preferred; blanking is front porch, "
        "sync, back porch and polarity</small></h2><table><thead><tr><th>Mode</th><th>Hz</th>"
        "<th>MHz</th><th>Horizontal</th><th>Vertical</th><th>Stated at</th></tr></thead><tbody>\n");
    for (struct edc_mode_iter it = edc_modes(&report->edid); edc_next_mode(&it, &mode);)
        print_mode(&mode);
    html("</tbody></table></section>\n");
}
