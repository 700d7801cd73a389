#include "output/paragraph.h"
#include "report/audio.h"
#include "report/facts.h"
#include "report/text/text.h"

#include <stdlib.h>
#include <string.h>

static struct paragraph start_row(const char *label)
{
    return start_labelled(label, SUMMARY_INDENT);
}

static void flow_phrase(struct paragraph *row, struct phrase phrase)
{
    if (*phrase.text)
        flow_text_item(row, phrase.text);
}

/* Ends a row, with `nothing` in it if it has no item. */
static void end_row(struct paragraph *row, const char *nothing)
{
    if (!row->has_item)
        flow_text(row, nothing);
    end_paragraph(row);
}

static void flow_date(struct paragraph *row, const struct edc_product *product)
{
    if (product->is_model_year)
        flow_item(row, "model year %u", product->year);
    else if (product->week != 0 && product->year != 0)
        flow_item(row, "week %u of %u", product->week, product->year);
    else if (product->year != 0)
        flow_item(row, "made in %u", product->year);
}

static void print_identity(const struct edc_display *display)
{
    const struct edc_product *product = &display->product;
    struct paragraph row = start_row("Display");
    char text[EDC_TEXT_SIZE];
    if (edc_format_text(&display->name, text, sizeof text) > 0) {
        flow_styled(&row, STYLE_BOLD, text);
        row.has_item = true;
    }
    const char *company = edc_vendor_name(product->vendor);
    if (company && strcmp(company, product->vendor) != 0)
        flow_text_item(&row, company);
    if (has_source(display->product_source)) {
        flow_item(&row, "%s %04X", vendor_code(product).text, product->code);
    }
    if (edc_format_text(&display->serial, text, sizeof text) > 0)
        flow_item(&row, "serial %s", text);
    flow_date(&row, product);
    if (display->non_desktop)
        flow_text_item(&row, "not for the desktop");
    end_row(&row, "not named");
}

static void print_size(const struct edc_display *display)
{
    struct paragraph row = start_row("Size");
    flow_phrase(&row, diagonal_words(display));
    if (row.has_item) {
        flow_item(&row, "%s x %s mm", rounded(display->size.width_um, 3, 1).text,
                  rounded(display->size.height_um, 3, 1).text);
        flow_phrase(&row, density_words(display));
    }
    end_row(&row, "unknown");

    if (has_source(display->tile_source)) {
        row = start_row("Tiles");
        flow_phrase(&row, tile_words(display));
        end_paragraph(&row);
    }
}

static void flow_range(struct paragraph *row, unsigned min_hz, unsigned max_hz)
{
    if (max_hz != 0)
        flow(row, "%u-%u Hz", min_hz, max_hz);
    else
        flow(row, "from %u Hz", min_hz);
}

/* Names the blocks that state the display's range, or those that state another. True if any is
 * left. */
static bool flow_vrr_sources(struct paragraph *row, const struct report *report, bool agreeing)
{
    const char *previous = NULL;
    bool is_any_left = false;
    struct edc_vrr_range range;
    for (struct edc_vrr_range_iter it = edc_vrr_ranges(&report->edid);
         edc_next_vrr_range(&it, &range);) {
        bool agrees = range.min_hz == report->display.vrr.min_hz &&
                      range.max_hz == report->display.vrr.max_hz;
        const char *title = vrr_kind_title(range.source);
        is_any_left |= agrees != agreeing;
        if (agrees != agreeing)
            continue;
        if (agrees && title != previous) {
            flow(row, "%s%s", previous ? ", " : " by ", title);
        } else if (!agrees) {
            if (title == previous)
                flow_text(row, ", ");
            else
                flow(row, "; %s ", title);
            flow_range(row, range.min_hz, range.max_hz);
        }
        previous = title;
    }
    return is_any_left;
}

static void print_vrr(const struct report *report)
{
    struct paragraph row = start_row("VRR");
    if (has_source(report->display.vrr.source))
        flow_range(&row, report->display.vrr.min_hz, report->display.vrr.max_hz);
    else
        flow_text(&row, absent(report, "no"));
    if (flow_vrr_sources(&row, report, true))
        flow_vrr_sources(&row, report, false);
    end_paragraph(&row);
}

static void print_hdr(const struct report *report)
{
    struct paragraph row = start_row("HDR");
    struct phrase formats = hdr_words(&report->display);
    struct phrase luminance = luminance_words(&report->display);
    if (!*formats.text)
        append_text(&formats, absent(report, "no"));
    if (*luminance.text)
        append(&formats, "; %s", luminance.text);
    flow_text(&row, formats.text);
    end_paragraph(&row);
}

static void print_color(const struct report *report)
{
    const struct edc_display *display = &report->display;
    struct paragraph row = start_row("Colour");
    flow_phrase(&row, gamut_words(display));
    flow_phrase(&row, depth_words(display));
    if (display->color.gamma_percent != 0)
        flow_item(&row, "gamma %s", rounded(display->color.gamma_percent, 2, 2).text);
    end_row(&row, "not stated");

    if (!display->hdr.dolby_vision)
        return;
    struct phrase in_hdr = hdr_gamut_words(&report->edid);
    if (*in_hdr.text) {
        row = start_row("");
        flow_phrase(&row, in_hdr);
        end_paragraph(&row);
    }
}

static void print_link(const struct report *report)
{
    struct paragraph row = start_row("Link");
    flow_phrase(&row, input_words(report));
    flow_phrase(&row, link_words(report));
    end_paragraph(&row);
}

static void print_audio(const struct report *report)
{
    struct audio_formats formats = audio_formats_of(&report->edid, &report->display);
    struct paragraph row = start_row("Audio");
    for (size_t i = 0; i < formats.count; i++) {
        if (i > 0) {
            end_paragraph(&row);
            row = start_row("");
        }
        row.indent += 2;
        flow_phrase(&row, audio_format_name(&formats.list[i]));
        flow_phrase(&row, audio_format_limits(&formats.list[i]));
    }
    end_row(&row, absent(report, "no audio"));
    free(formats.list);
}

void print_summary(const struct report *report)
{
    const struct edc_display *display = &report->display;
    print_identity(display);
    print_size(display);
    print_best_modes(report);
    print_vrr(report);
    print_hdr(report);
    print_color(report);
    print_link(report);
    print_audio(report);
}
