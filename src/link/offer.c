/* The links that an EDID states: their limits, and the colour formats and depths of each. */
#include "link/stream.h"
#include "vendor/vendor.h"

#include <edid-check/display.h>
#include <edid-check/vendor.h>

/* From HDMI's flags for 10, 12 and 16 bits. It always has 8. */
static uint8_t deep_color_depths(unsigned flags)
{
    return (uint8_t)(link_depth_bit(8) | (flags & 1 ? link_depth_bit(10) : 0) |
                     (flags & 2 ? link_depth_bit(12) : 0) | (flags & 4 ? link_depth_bit(16) : 0));
}

static uint8_t depths_from_8_to(unsigned bits_per_color)
{
    uint8_t depths = 0;
    for (unsigned bits = 8; bits <= bits_per_color; bits += 2)
        depths |= link_depth_bit(bits);
    return depths;
}

static void offer_hdmi_forum(struct edc_link *link, const struct edc_part *part)
{
    const uint32_t first_code_of_400_mhz = 5;
    struct edc_hdmi_forum forum;
    if (!edc_get_hdmi_forum(part, &forum))
        return;
    link->depths[EDC_COLOR_YCBCR420] = deep_color_depths(forum.deep_color_ycbcr420);
    if (!link->frl_gbps || !forum.dsc.frl_gbps || !forum.dsc.max_slices)
        return;
    uint8_t depths = deep_color_depths(forum.dsc.depths);
    link->dsc.depths[EDC_COLOR_RGB] = depths;
    link->dsc.depths[EDC_COLOR_YCBCR444] = depths;
    link->dsc.depths[EDC_COLOR_YCBCR422] = depths & depths_from_8_to(12);
    link->dsc.depths[EDC_COLOR_YCBCR420] = forum.dsc.ycbcr420 ? depths : 0;
    link->dsc.frl_gbps = (uint8_t)min_u32(forum.dsc.frl_gbps, link->frl_gbps);
    link->dsc.max_slices = forum.dsc.max_slices;
    link->dsc.max_slice_khz =
        VALUE(part, FORUM_DSC_MAX_SLICES) >= first_code_of_400_mhz ? 400000 : 340000;
    link->dsc.max_chunk_bytes = forum.dsc.max_chunk_bytes;
}

static void offer_hdmi(struct edc_link *link, const struct edc_edid *edid,
                       const struct edc_display *display)
{
    link->max_tmds_khz = display->hdmi.max_tmds_khz;
    link->frl_gbps = display->hdmi.frl_gbps;
    memset(link->depths, link_depth_bit(8), sizeof link->depths);
    link->depths[EDC_COLOR_YCBCR422] = depths_from_8_to(12);

    struct edc_part part;
    struct edc_hdmi hdmi;
    if (edc_get_part(edid, EDC_PART_HDMI, &part) && edc_get_hdmi(&part, &hdmi)) {
        link->depths[EDC_COLOR_RGB] = deep_color_depths(hdmi.deep_color);
        if (hdmi.deep_color_ycbcr444)
            link->depths[EDC_COLOR_YCBCR444] = link->depths[EDC_COLOR_RGB];
    }
    if (edc_get_part(edid, EDC_PART_HDMI_FORUM, &part) ||
        edc_get_part(edid, EDC_PART_HDMI_FORUM_SCDB, &part))
        offer_hdmi_forum(link, &part);
}

static void offer_displayport(struct edc_link *link, const struct edc_edid *edid,
                              const struct edc_display *display)
{
    unsigned bits = display->color.bits_per_color;
    memset(link->depths, depths_from_8_to(max_u32(bits, 8)), sizeof link->depths);
    if (bits == 6)
        link->depths[EDC_COLOR_RGB] = link_depth_bit(6);

    /* DisplayID lists each format's depths, where the base block has one depth for all. */
    struct edc_part part;
    struct edc_interface_features features;
    if (!edc_get_part(edid, EDC_PART_DID_FEATURES, &part) ||
        !edc_get_interface_features(&part, &features))
        return;
    const uint8_t listed[] = {
        [EDC_COLOR_RGB] = features.rgb_depths,
        [EDC_COLOR_YCBCR444] = features.ycbcr444_depths,
        [EDC_COLOR_YCBCR422] = (uint8_t)(features.ycbcr422_depths << 1),
        [EDC_COLOR_YCBCR420] = (uint8_t)(features.ycbcr420_depths << 1),
    };
    for (size_t format = 0; format < COUNT_OF(listed); format++) {
        if (listed[format])
            link->depths[format] = listed[format];
    }
    if (features.ycbcr420_depths)
        link->min_ycbcr420_khz = features.min_ycbcr420_khz;
}

bool edc_get_link(const struct edc_edid *edid, enum edc_link_kind kind, struct edc_link *link)
{
    struct edc_display display;
    edc_get_display(edid, &display);
    unsigned input = display.video_interface;
    bool has_hdmi_block = display.hdmi.source.kind != EDC_PART_NONE;
    bool has_tmds_input = input == EDC_INTERFACE_DVI || input == EDC_INTERFACE_HDMI_A ||
                          input == EDC_INTERFACE_HDMI_B;

    *link = (struct edc_link){.kind = (uint8_t)kind, .min_ycbcr420_khz = EDC_UNSET};
    if (kind == EDC_LINK_HDMI && has_hdmi_block)
        offer_hdmi(link, edid, &display);
    else if (kind == EDC_LINK_DVI && has_tmds_input && !has_hdmi_block)
        link->depths[EDC_COLOR_RGB] = link_depth_bit(8);
    else if (kind == EDC_LINK_DISPLAYPORT && input == EDC_INTERFACE_DISPLAYPORT)
        offer_displayport(link, edid, &display);
    else
        return false;

    const bool has_format[] = {
        [EDC_COLOR_RGB] = true,
        [EDC_COLOR_YCBCR444] = display.color.ycbcr444,
        [EDC_COLOR_YCBCR422] = display.color.ycbcr422,
        [EDC_COLOR_YCBCR420] = display.color.ycbcr420,
    };
    for (size_t format = 0; format < COUNT_OF(has_format); format++) {
        if (!has_format[format])
            link->depths[format] = link->dsc.depths[format] = 0;
    }
    return true;
}
