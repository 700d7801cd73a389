#include "modes/links.h"

#include <stdio.h>
#include <string.h>

struct links links_of(const struct edc_edid *edid)
{
    static const enum edc_link_kind kinds[] = {EDC_LINK_DISPLAYPORT, EDC_LINK_HDMI, EDC_LINK_DVI};
    struct links links = {.count = 0};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        links.count += edc_get_link(edid, kinds[i], &links.list[links.count]);
    return links;
}

const char *link_name(const struct edc_link *link)
{
    static const char *const names[LINK_KIND_COUNT] = {
        [EDC_LINK_HDMI] = "HDMI",
        [EDC_LINK_DVI] = "DVI",
        [EDC_LINK_DISPLAYPORT] = "DisplayPort",
    };
    return names[link->kind];
}

const char *color_format_name(unsigned format)
{
    return format == EDC_COLOR_RGB ? "RGB" : ycbcr_name(format - EDC_COLOR_YCBCR444);
}

struct short_text depths_name(unsigned depths)
{
    struct short_text name = {""};
    for (unsigned bits = LEAST_BITS; depths != 0; bits += 2, depths >>= 1) {
        size_t used = strlen(name.text);
        const char *joint = depths == 1 ? " or " : ", ";
        if (depths & 1)
            (void)snprintf(name.text + used, sizeof name.text - used, "%s%u", used ? joint : "",
                           bits);
    }
    return name;
}

const char *displayport_rate_name(uint32_t mbps)
{
    static const struct {
        uint32_t lane_mbps;
        const char *name;
    } rates[] = {
        {1620, "RBR"},     {2700, "HBR"},       {5400, "HBR2"},    {8100, "HBR3"},
        {10000, "UHBR10"}, {13500, "UHBR13.5"}, {20000, "UHBR20"},
    };
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        if (4 * rates[i].lane_mbps == mbps)
            return rates[i].name;
    }
    return NULL;
}
