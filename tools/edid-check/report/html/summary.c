/* The page's first section: one answer to each question. */
#include "report/audio.h"
#include "report/facts.h"
#include "report/html/html.h"

#include <stdlib.h>
#include <string.h>

static void start_fact(const char *label, bool is_stated)
{
    html("<div><dt>%s</dt><dd>%s", label, is_stated ? "" : "not stated");
}

static void end_fact(void)
{
    html("</dd></div>");
}

static void print_detail(struct phrase detail)
{
    if (*detail.text)
        html("<small>%s</small>", detail.text);
}

static void print_product(const struct edc_display *display)
{
    const struct edc_product *product = &display->product;
    const char *company = edc_vendor_name(product->vendor);
    char serial[EDC_TEXT_SIZE];
    start_fact("Product", has_source(display->product_source));
    if (has_source(display->product_source))
        html("%s 0x%04x", vendor_code(product).text, product->code);
    if (company && strcmp(company, product->vendor) != 0)
        html("<small>%s</small>", company);
    if (edc_format_text(&display->serial, serial, sizeof serial) > 0)
        html("<small>serial %s</small>", serial);
    end_fact();
}

static void print_size(const struct edc_display *display)
{
    struct phrase diagonal = diagonal_words(display);
    start_fact("Size", *diagonal.text);
    if (*diagonal.text) {
        html("%s<small>%s &times; %s mm</small>", diagonal.text,
             rounded(display->size.width_um, 3, 1).text,
             rounded(display->size.height_um, 3, 1).text);
        print_detail(density_words(display));
    }
    end_fact();
}

static void print_preferred_mode(const struct edc_display *display)
{
    const struct edc_mode *mode = &display->preferred_mode;
    start_fact("Preferred mode", mode->preferred);
    if (mode->preferred)
        html("%s<small>%s Hz%s</small>", resolution_name(mode).text,
             rate_name(mode->refresh_millihz).text,
             mode->ycbcr420 == EDC_YCBCR420_ONLY ? ", 4:2:0 only" : "");
    print_detail(tile_words(display));
    end_fact();
}

static void print_vrr(const struct report *report)
{
    const struct edc_display *display = &report->display;
    start_fact("Variable refresh", true);
    if (display->vrr.max_hz != 0)
        html("%u&ndash;%u Hz", display->vrr.min_hz, display->vrr.max_hz);
    else if (display->vrr.min_hz != 0)
        html("from %u Hz", display->vrr.min_hz);
    else
        html("%s", absent(report, "no"));
    end_fact();
}

static void print_hdr(const struct report *report)
{
    struct phrase formats = hdr_words(&report->display);
    start_fact("HDR", true);
    html("%s", *formats.text ? formats.text : absent(report, "no"));
    print_detail(luminance_words(&report->display));
    print_detail(hdr_gamut_words(&report->edid));
    end_fact();
}

static void print_color(const struct edc_display *display)
{
    struct phrase depth = depth_words(display);
    start_fact("Colour", true);
    html("%s", *depth.text ? depth.text : "depth not stated");
    print_detail(gamut_words(display));
    if (display->color.gamma_percent != 0)
        html("<small>gamma %s</small>", rounded(display->color.gamma_percent, 2, 2).text);
    end_fact();
}

static void print_link(const struct report *report)
{
    start_fact("Link", true);
    html("%s", input_words(report).text);
    print_detail(link_words(report));
    end_fact();
}

static void print_audio(const struct report *report)
{
    struct audio_formats formats = audio_formats_of(&report->edid, &report->display);
    html("<div class=\"audio\"><dt>Audio</dt><dd>%s",
         formats.count == 0 ? absent(report, "no audio") : "");
    for (size_t i = 0; i < formats.count; i++) {
        html("<p>%s", audio_format_name(&formats.list[i]).text);
        print_detail(audio_format_limits(&formats.list[i]));
        html("</p>");
    }
    end_fact();
    free(formats.list);
}

void html_summary(const struct report *report)
{
    html("<dl class=\"facts\">");
    print_product(&report->display);
    print_size(&report->display);
    print_preferred_mode(&report->display);
    print_vrr(report);
    print_hdr(report);
    print_color(&report->display);
    print_link(report);
    print_audio(report);
    html("</dl>\n");
}
