/* The sections of the page that are text: summary, findings, profile and modes. */
#include "output/names.h"
#include "report/html/html.h"
#include "report/profile_row.h"

#include <string.h>

static const struct edc_span no_span;

static void start_fact(const char *label, bool is_stated)
{
    html("<div><dt>%s</dt><dd>%s", label, is_stated ? "" : "not stated");
}

static void end_fact(void)
{
    html("</dd></div>");
}

static void print_product(const struct edc_display *display)
{
    const struct edc_product *product = &display->product;
    const char *company = edc_vendor_name(product->vendor);
    char serial[EDC_TEXT_SIZE];
    start_fact("Product", display->product_source.kind != EDC_PART_NONE);
    if (display->product_source.kind != EDC_PART_NONE)
        html("%s 0x%04x", *product->vendor ? product->vendor : oui_name(product).text,
             product->code);
    if (company && strcmp(company, product->vendor) != 0)
        html("<small>%s</small>", company);
    if (edc_format_text(&display->serial, serial, sizeof serial) > 0)
        html("<small>serial %s</small>", serial);
    end_fact();
}

static void print_light(const struct edc_display *display)
{
    const struct edc_luminance *light = &display->hdr.luminance;
    uint32_t white =
        light->max_millinits != EDC_UNSET ? light->max_millinits : light->average_millinits;
    start_fact("Luminance", white != EDC_UNSET);
    if (white != EDC_UNSET)
        html("%s nits", rounded(white, 3, 0).text);
    if (light->min_micronits != EDC_UNSET)
        html("<small>black %s nits</small>", rounded(light->min_micronits, 6, 4).text);
    unsigned eotfs = display->hdr.eotfs;
    if ((eotfs & (EDC_EOTF_PQ | EDC_EOTF_HLG)) || display->hdr.dolby_vision)
        html("<small>HDR%s%s%s</small>", eotfs & EDC_EOTF_PQ ? ", PQ" : "",
             eotfs & EDC_EOTF_HLG ? ", HLG" : "",
             display->hdr.dolby_vision ? ", Dolby Vision" : "");
    end_fact();
}

void html_summary(const struct report *report)
{
    const struct edc_display *display = &report->display;
    const struct edc_mode *mode = &display->preferred_mode;
    html("<dl class=\"facts\">");
    print_product(display);

    start_fact("Size", display->size.width_um != 0);
    if (display->size.width_um != 0)
        html("%s &times; %s mm", rounded(display->size.width_um, 3, 1).text,
             rounded(display->size.height_um, 3, 1).text);
    end_fact();

    start_fact("Preferred mode", mode->width != 0);
    if (mode->width != 0)
        html("%s<small>%s Hz</small>", resolution_name(mode).text,
             rounded(mode->refresh_millihz, 3, 3).text);
    end_fact();

    start_fact("Variable refresh", true);
    if (display->vrr.max_hz != 0)
        html("%u&ndash;%u Hz", display->vrr.min_hz, display->vrr.max_hz);
    else if (display->vrr.min_hz != 0)
        html("from %u Hz", display->vrr.min_hz);
    else
        html("no");
    end_fact();

    print_light(display);
    start_fact("Colour depth", display->color.bits_per_color != 0);
    if (display->color.bits_per_color != 0)
        html("%u bits", display->color.bits_per_color);
    if (display->color.gamma_percent != 0)
        html("<small>gamma %s</small>", rounded(display->color.gamma_percent, 2, 2).text);
    end_fact();
    html("</dl>\n");
}

static void print_finding(const struct finding *finding)
{
    const struct edc_diagnostic *diagnostic = &finding->diagnostic;
    const char *severity = severity_name(diagnostic->severity);
    html("<li class=\"finding %s\" tabindex=\"0\"", severity);
    html_pointer(diagnostic->span, diagnostic->related);
    html("><span class=\"tag %s\">%s</span><div><p class=\"message\">%s</p>", severity, severity,
         finding->message);
    html("<details><summary><code>%s</code>", finding->rule.code);
    if (diagnostic->span.length != 0)
        html(" at <code>0x%02x %s</code>", (unsigned)diagnostic->span.offset, finding->field);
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
        print_finding(&report->findings[i]);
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
