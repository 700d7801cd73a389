#include "report/facts.h"

#include "modes/links.h"
#include "report/gamut.h"

#define UM_PER_INCH 25400

const char *input_name(const struct edc_display *display)
{
    bool is_hdmi =
        has_source(display->hdmi.source) && display->video_interface != EDC_INTERFACE_DISPLAYPORT;
    return is_hdmi ? "HDMI" : interface_name(display->video_interface);
}

unsigned hdmi_bits_per_color(const struct edc_edid *edid)
{
    struct edc_link link;
    if (!edc_get_link(edid, EDC_LINK_HDMI, &link))
        return 0;
    unsigned bits = LEAST_BITS;
    for (unsigned depths = link.depths[EDC_COLOR_RGB]; depths > 1; depths >>= 1)
        bits += 2;
    return bits;
}

bool has_hdr10(const struct edc_display *display)
{
    return (display->hdr.eotfs & EDC_EOTF_PQ) &&
           display->hdr.source.kind == EDC_PART_CTA_HDR_STATIC;
}

const char *absent(const struct report *report, const char *words)
{
    return report->edid.size < report->edid.declared_size ? "not in the blocks read" : words;
}

int64_t shown_centihz(uint32_t millihz)
{
    int64_t whole = 1000 * divide_rounding(millihz, 1000);
    /* Up to 0.1 % above, but only halfway down to 1000/1001 of it. */
    bool is_whole = millihz >= whole - whole / 2000 && millihz <= whole + whole / 1000;
    return divide_rounding(is_whole ? whole : millihz, 10);
}

struct short_text rate_name(uint32_t millihz)
{
    return rounded(shown_centihz(millihz), 2, 2);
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

struct phrase diagonal_words(const struct edc_display *display)
{
    struct phrase words = {""};
    uint64_t width = display->size.width_um;
    uint64_t height = display->size.height_um;
    int64_t diagonal = (int64_t)square_root(width * width + height * height);
    if (width != 0 && height != 0)
        append(&words, "%s in", rounded(diagonal * 1000 / UM_PER_INCH, 3, 1).text);
    return words;
}

struct phrase density_words(const struct edc_display *display)
{
    struct phrase words = {""};
    int64_t pixels = display->native.width;
    if (pixels != 0 && display->size.width_um != 0)
        append(&words, "%d ppi",
               (int)divide_rounding(pixels * UM_PER_INCH, display->size.width_um));
    return words;
}

struct phrase tile_words(const struct edc_display *display)
{
    struct phrase words = {""};
    const struct edc_tile *tile = &display->tile;
    if (has_source(display->tile_source))
        append(&words, "%ux%u in all, from %u x %u tiles of %ux%u; this is column %u, row %u",
               (unsigned)tile->width * tile->columns, (unsigned)tile->height * tile->rows,
               tile->columns, tile->rows, (unsigned)tile->width, (unsigned)tile->height,
               tile->column + 1U, tile->row + 1U);
    return words;
}

struct phrase hdr_words(const struct edc_display *display)
{
    struct phrase words = {""};
    if (display->hdr.eotfs & EDC_EOTF_PQ)
        append_text_item(&words, has_hdr10(display) ? "HDR10" : "PQ");
    if (display->hdr.eotfs & EDC_EOTF_HLG)
        append_text_item(&words, "HLG");
    if (display->hdr.eotfs & EDC_EOTF_HDR)
        append_text_item(&words, "HDR gamma");
    if (display->hdr.hdr10_plus)
        append_text_item(&words, "HDR10+");
    if (display->hdr.dolby_vision)
        append_text_item(&words, "Dolby Vision");
    return words;
}

/* The fields' own steps are 2 % or more, so two digits say all that they do. */
static struct short_text black_name(uint32_t micronits)
{
    unsigned shown = 6;
    for (uint32_t rest = micronits; rest >= 100 && shown > 0; rest /= 10)
        shown--;
    return rounded(micronits, 6, shown);
}

struct phrase luminance_words(const struct edc_display *display)
{
    struct phrase words = {""};
    const struct edc_luminance *luminance = &display->hdr.luminance;
    if (!has_source(display->hdr.luminance_source))
        return words;
    if (luminance->max_millinits != EDC_UNSET)
        append_item(&words, "peak %s nits", rounded(luminance->max_millinits, 3, 0).text);
    if (luminance->average_millinits != EDC_UNSET)
        append_item(&words, "full screen %s nits",
                    rounded(luminance->average_millinits, 3, 0).text);
    if (luminance->min_micronits != EDC_UNSET)
        append_item(&words, "black %s nits", black_name(luminance->min_micronits).text);
    /* They hold for Dolby Vision's content alone. */
    if (display->hdr.luminance_source.kind == EDC_PART_DOLBY_VISION)
        append_text(&words, " (from the Dolby Vision block)");
    return words;
}

static struct phrase coverage_words(const struct edc_chromaticity *points)
{
    struct phrase words = {""};
    append(&words, "%s %% of sRGB, %s %% of DCI-P3",
           rounded(coverage_permille(points, &gamut_srgb), 1, 0).text,
           rounded(coverage_permille(points, &gamut_dci_p3), 1, 0).text);
    return words;
}

struct phrase gamut_words(const struct edc_display *display)
{
    if (!has_source(display->color.chromaticity_source))
        return (struct phrase){""};
    return coverage_words(&display->color.chromaticity);
}

struct phrase hdr_gamut_words(const struct edc_edid *edid)
{
    struct phrase words = {""};
    struct edc_chromaticity primaries;
    struct edc_source source;
    if (edc_get_hdr_primaries(edid, &primaries, &source))
        append(&words, "in HDR %s (from the Dolby Vision block)", coverage_words(&primaries).text);
    return words;
}

struct phrase depth_words(const struct edc_display *display)
{
    struct phrase words = {""};
    if (display->color.bits_per_color != 0 && display->color.depth_source.kind != EDC_PART_HDMI)
        append(&words, "%u bits%s", display->color.bits_per_color,
               has_source(display->hdmi.source) ? " in the panel" : "");
    return words;
}

struct phrase input_words(const struct report *report)
{
    const struct edc_display *display = &report->display;
    const char *name = input_name(display);
    struct phrase words = {""};
    append_text(&words, name ? name : "digital");
    bool has_hdmi_block = has_source(display->hdmi.source);
    switch (display->video_interface) {
    case EDC_INTERFACE_DISPLAYPORT:
        append_text(&words, has_hdmi_block ? ", with an HDMI block" : "");
        break;
    case EDC_INTERFACE_ANALOG:
    case EDC_INTERFACE_MDDI:
        break;
    default:
        if (!has_hdmi_block && report->edid.size < report->edid.declared_size)
            append_text(&words, ", no HDMI block in the blocks read");
        else if (!has_hdmi_block)
            append_text(&words, ", no HDMI block (so HDMI sources send DVI)");
    }
    return words;
}

struct phrase link_words(const struct report *report)
{
    const struct edc_display *display = &report->display;
    struct phrase words = {""};
    if (display->hdmi.max_tmds_khz != 0)
        append_item(&words, "TMDS to %s MHz", rounded(display->hdmi.max_tmds_khz, 3, 0).text);
    if (display->hdmi.frl_gbps != 0)
        append_item(&words, "FRL to %u Gbit/s", display->hdmi.frl_gbps);
    if (display->hdmi.dsc)
        append_text_item(&words, "DSC");
    if (display->hdmi.allm)
        append_text_item(&words, "ALLM");
    const char *lead = "YCbCr ";
    for (unsigned bit = 0; ycbcr_name(bit); bit++) {
        if (ycbcr_mask(display) >> bit & 1) {
            append_text_item(&words, lead);
            append_text(&words, ycbcr_name(bit));
            lead = "";
        }
    }
    unsigned bits = has_source(display->hdmi.source) ? hdmi_bits_per_color(&report->edid) : 0;
    if (bits != 0)
        append_item(&words, "%s%u bits on the link", bits > 8 ? "up to " : "", bits);
    return words;
}
