#include "names.h"

#include "output.h"

#define NAME_IN(table, index) ((index) < COUNT_OF(table) ? (table)[index] : NULL)

const char *severity_name(unsigned severity)
{
    static const char *const names[] = {
        [EDC_NOTE] = "note",
        [EDC_WARNING] = "warning",
        [EDC_ERROR] = "error",
    };
    return NAME_IN(names, severity);
}

const char *origin_name(unsigned origin)
{
    static const char *const names[] = {
        [EDC_ORIGIN_DTD] = "dtd",
        [EDC_ORIGIN_DISPLAYID] = "displayid",
        [EDC_ORIGIN_ESTABLISHED] = "established",
        [EDC_ORIGIN_STANDARD] = "standard",
        [EDC_ORIGIN_DMT] = "dmt",
        [EDC_ORIGIN_VIC] = "vic",
        [EDC_ORIGIN_HDMI_VIC] = "hdmi-vic",
        [EDC_ORIGIN_CVT] = "cvt",
        [EDC_ORIGIN_RID] = "rid",
    };
    return NAME_IN(names, origin);
}

static const struct vrr_kind {
    uint8_t part;
    const char *name, *title;
} vrr_kinds[] = {
    {EDC_PART_RANGE_LIMITS, "range-limits", "range limits"},
    {EDC_PART_DID_RANGE_LIMITS, "displayid-range", "DisplayID range"},
    {EDC_PART_DID_DYNAMIC_RANGE, "displayid-range", "DisplayID range"},
    {EDC_PART_DID_ADAPTIVE_SYNC, "adaptive-sync", "Adaptive-Sync"},
    {EDC_PART_AMD, "amd", "FreeSync"},
    {EDC_PART_HDMI_FORUM, "hdmi-forum", "HDMI VRR"},
    {EDC_PART_HDMI_FORUM_SCDB, "hdmi-forum", "HDMI VRR"},
    {EDC_PART_NVIDIA, "nvidia", "G-SYNC"},
};

static struct vrr_kind find_vrr_kind(struct edc_source source)
{
    for (size_t i = 0; i < COUNT_OF(vrr_kinds); i++) {
        if (vrr_kinds[i].part == source.kind)
            return vrr_kinds[i];
    }
    return (struct vrr_kind){source.kind, edc_part_name(source.kind), edc_part_title(source.kind)};
}

const char *vrr_kind_name(struct edc_source source)
{
    return find_vrr_kind(source).name;
}

const char *vrr_kind_title(struct edc_source source)
{
    return find_vrr_kind(source).title;
}

const char *interface_name(unsigned video_interface)
{
    static const char *const names[] = {
        [EDC_INTERFACE_DVI] = "DVI",
        [EDC_INTERFACE_HDMI_A] = "HDMI",
        [EDC_INTERFACE_HDMI_B] = "HDMI-B",
        [EDC_INTERFACE_MDDI] = "MDDI",
        [EDC_INTERFACE_DISPLAYPORT] = "DisplayPort",
        [EDC_INTERFACE_ANALOG] = "analog",
    };
    return NAME_IN(names, video_interface);
}

const char *eotf_name(unsigned bit)
{
    static const char *const names[] = {"sdr", "hdr", "pq", "hlg"};
    return NAME_IN(names, bit);
}

const char *colorimetry_name(unsigned bit)
{
    static const char *const names[] = {
        "xvycc601",    "xvycc709",   "sycc601",    "opycc601",           "oprgb",
        "bt2020-cycc", "bt2020-ycc", "bt2020-rgb", [12] = "default-rgb", "srgb",
        "ictcp",       "p3",
    };
    return NAME_IN(names, bit);
}

const char *format_decimal(int64_t value, unsigned decimals, char buffer[DECIMAL_SIZE])
{
    uint64_t rest = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
    for (; decimals > 0 && rest % 10 == 0; decimals--)
        rest /= 10;

    char *start = buffer + DECIMAL_SIZE;
    *--start = '\0';
    if (decimals > 0) {
        for (; decimals > 0 && start > buffer + sizeof "-0."; decimals--, rest /= 10)
            *--start = (char)('0' + rest % 10);
        *--start = '.';
    }
    do {
        *--start = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest != 0);
    if (value < 0)
        *--start = '-';
    return start;
}
