#include "output/names.h"
#include "output/paragraph.h"
#include "report/gamut.h"
#include "report/text/text.h"

#include <inttypes.h>
#include <string.h>

#define UM_PER_INCH 25400

static struct paragraph start_row(const char *label)
{
    return start_labelled(label, SUMMARY_INDENT);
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
        flow_item(&row, "%s", company);
    if (display->product_source.kind != EDC_PART_NONE) {
        flow_item(&row, "%s %04X", *product->vendor ? product->vendor : oui_name(product).text,
                  product->code);
    }
    if (edc_format_text(&display->serial, text, sizeof text) > 0)
        flow_item(&row, "serial %s", text);
    flow_date(&row, product);
    if (display->non_desktop)
        flow_item(&row, "not for the desktop");
    if (!row.has_item)
        flow(&row, "not named");
    end_paragraph(&row);
}

static uint64_t square_root(uint64_t square)
{
    uint64_t root = 0;
    for (uint64_t bit = (uint64_t)1 << 31; bit != 0; bit >>= 1) {
        if ((root | bit) * (root | bit) <= square)
            root |= bit;
    }
    return root;
}

static void print_size(const struct edc_display *display)
{
    struct paragraph row = start_row("Size");
    uint64_t width = display->size.width_um;
    uint64_t height = display->size.height_um;
    bool is_tiled = display->tile_source.kind != EDC_PART_NONE;
    if (width != 0 && height != 0) {
        int64_t diagonal = (int64_t)square_root(width * width + height * height);
        flow_item(&row, "%s in", rounded(diagonal * 1000 / UM_PER_INCH, 3, 1).text);
        flow_item(&row, "%s x %s mm", rounded((int64_t)width, 3, 1).text,
                  rounded((int64_t)height, 3, 1).text);
        int64_t pixels = display->native.width;
        if (pixels != 0 && !is_tiled)
            flow_item(&row, "%" PRId64 " ppi",
                      divide_rounding(pixels * UM_PER_INCH, (int64_t)width));
    } else {
        flow_item(&row, "unknown");
    }
    if (is_tiled) {
        const struct edc_tile *tile = &display->tile;
        flow(&row, "; the tile in column %u of %u and row %u of %u", tile->column + 1U,
             tile->columns, tile->row + 1U, tile->rows);
    }
    end_paragraph(&row);
}

static void flow_range(struct paragraph *row, unsigned min_hz, unsigned max_hz)
{
    if (max_hz != 0)
        flow(row, "%u-%u Hz", min_hz, max_hz);
    else
        flow(row, "from %u Hz", min_hz);
}

/* Names the blocks that state the display's range, or those that state another. */
static void flow_vrr_sources(struct paragraph *row, const struct report *report, bool agreeing)
{
    const char *previous = NULL;
    struct edc_vrr_range range;
    for (struct edc_vrr_range_iter it = edc_vrr_ranges(&report->edid);
         edc_next_vrr_range(&it, &range);) {
        bool agrees = range.min_hz == report->display.vrr.min_hz &&
                      range.max_hz == report->display.vrr.max_hz;
        const char *title = vrr_kind_title(range.source);
        if (agrees != agreeing)
            continue;
        if (agrees && title != previous) {
            flow(row, "%s%s", previous ? ", " : " by ", title);
        } else if (!agrees) {
            if (title == previous)
                flow(row, ", ");
            else
                flow(row, "; %s ", title);
            flow_range(row, range.min_hz, range.max_hz);
        }
        previous = title;
    }
}

/* Blocks that were not read may well offer it. */
static const char *absent(const struct report *report)
{
    return report->edid.size < report->edid.declared_size ? "not in the blocks read" : "no";
}

static void print_vrr(const struct report *report)
{
    struct paragraph row = start_row("VRR");
    if (report->display.vrr.source.kind != EDC_PART_NONE)
        flow_range(&row, report->display.vrr.min_hz, report->display.vrr.max_hz);
    else
        flow(&row, "%s", absent(report));
    flow_vrr_sources(&row, report, true);
    flow_vrr_sources(&row, report, false);
    end_paragraph(&row);
}

static void print_hdr(const struct report *report)
{
    const struct edc_display *display = &report->display;
    struct paragraph row = start_row("HDR");
    if (display->hdr.eotfs & EDC_EOTF_PQ)
        flow_item(&row, "PQ");
    if (display->hdr.eotfs & EDC_EOTF_HLG)
        flow_item(&row, "HLG");
    if (display->hdr.eotfs & EDC_EOTF_HDR)
        flow_item(&row, "HDR gamma");
    if (display->hdr.hdr10_plus)
        flow_item(&row, "HDR10+");
    if (display->hdr.dolby_vision)
        flow_item(&row, "Dolby Vision");
    if (!row.has_item)
        flow(&row, "%s", absent(report));

    const struct edc_luminance *luminance = &display->hdr.luminance;
    if (display->hdr.luminance_source.kind != EDC_PART_NONE) {
        flow(&row, "; ");
        row.has_item = false;
        if (luminance->max_millinits != EDC_UNSET)
            flow_item(&row, "peak %s nits", rounded(luminance->max_millinits, 3, 0).text);
        if (luminance->average_millinits != EDC_UNSET)
            flow_item(&row, "full screen %s nits",
                      rounded(luminance->average_millinits, 3, 0).text);
        if (luminance->min_micronits != EDC_UNSET)
            flow_item(&row, "black %s nits", rounded(luminance->min_micronits, 6, 4).text);
    }
    end_paragraph(&row);
}

static void print_color(const struct edc_display *display)
{
    struct paragraph row = start_row("Colour");
    if (display->color.chromaticity_source.kind != EDC_PART_NONE) {
        const struct edc_chromaticity *points = &display->color.chromaticity;
        flow_item(&row, "%s %% of sRGB",
                  rounded(coverage_permille(points, &gamut_srgb), 1, 0).text);
        flow_item(&row, "%s %% of DCI-P3",
                  rounded(coverage_permille(points, &gamut_dci_p3), 1, 0).text);
    }
    if (display->color.bits_per_color != 0)
        flow_item(&row, "%u bits", display->color.bits_per_color);
    if (display->color.gamma_percent != 0)
        flow_item(&row, "gamma %s", rounded(display->color.gamma_percent, 2, 2).text);
    if (!row.has_item)
        flow(&row, "not stated");
    end_paragraph(&row);
}

static void print_link(const struct edc_display *display)
{
    bool is_hdmi = display->hdmi.source.kind != EDC_PART_NONE;
    const char *name = is_hdmi ? "HDMI" : interface_name(display->video_interface);
    if (is_hdmi && display->video_interface == EDC_INTERFACE_DISPLAYPORT)
        name = "DisplayPort, with an HDMI block";
    if (!name)
        return;
    struct paragraph row = start_row("Link");
    flow_item(&row, "%s", name);
    if (display->hdmi.max_tmds_khz != 0)
        flow_item(&row, "TMDS to %s MHz", rounded(display->hdmi.max_tmds_khz, 3, 0).text);
    if (display->hdmi.frl_gbps != 0)
        flow_item(&row, "FRL to %u Gbit/s", display->hdmi.frl_gbps);
    if (display->hdmi.dsc)
        flow_item(&row, "DSC");
    if (display->hdmi.allm)
        flow_item(&row, "ALLM");
    const char *lead = "YCbCr ";
    for (unsigned bit = 0; ycbcr_name(bit); bit++) {
        if (ycbcr_mask(display) >> bit & 1) {
            flow_item(&row, "%s%s", lead, ycbcr_name(bit));
            lead = "";
        }
    }
    end_paragraph(&row);
}

static void print_audio(const struct edc_display *display)
{
    if (display->audio.source.kind == EDC_PART_NONE)
        return;
    struct paragraph row = start_row("Audio");
    uint64_t codecs = display->audio.codecs;
    for (unsigned codec = 0; codecs != 0; codec++, codecs >>= 1) {
        if ((codecs & 1) && edc_audio_codec_name(codec))
            flow_item(&row, "%s", edc_audio_codec_name(codec));
    }
    unsigned channels = display->audio.max_channels;
    if (channels != 0)
        flow_item(&row, "%s%u channel%s", channels > 2 ? "up to " : "", channels, plural(channels));
    if (!row.has_item)
        flow(&row, "no format stated");
    end_paragraph(&row);
}

void print_summary(const struct report *report)
{
    const struct edc_display *display = &report->display;
    print_identity(display);
    print_size(display);
    print_best_modes(report);
    print_vrr(report);
    print_hdr(report);
    print_color(display);
    print_link(display);
    print_audio(display);
}
