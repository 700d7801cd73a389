#include "output/names.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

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

enum style severity_style(unsigned severity)
{
    if (severity == EDC_ERROR)
        return STYLE_ERROR;
    return severity == EDC_WARNING ? STYLE_WARNING : STYLE_NOTE;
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

const char *ycbcr_name(unsigned bit)
{
    static const char *const names[] = {"4:4:4", "4:2:2", "4:2:0"};
    return NAME_IN(names, bit);
}

unsigned ycbcr_mask(const struct edc_display *display)
{
    return (display->color.ycbcr444 ? 1U : 0) | (display->color.ycbcr422 ? 2U : 0) |
           (display->color.ycbcr420 ? 4U : 0);
}

/* How many characters two texts share at their start and at their end. */
static size_t likeness(const char *a, const char *b)
{
    size_t a_length = strlen(a);
    size_t b_length = strlen(b);
    size_t most = a_length < b_length ? a_length : b_length;
    size_t head = 0;
    while (head < most && a[head] == b[head])
        head++;
    size_t tail = 0;
    while (head + tail < most && a[a_length - 1 - tail] == b[b_length - 1 - tail])
        tail++;
    return head + tail;
}

struct phrase word_unknown_code(const char *code)
{
    const char *nearest = NULL;
    size_t best = strlen(code) * 2 / 3;
    struct edc_rule_info rule;
    for (unsigned i = 0; edc_get_rule_info(i, &rule); i++) {
        if (likeness(code, rule.code) > best) {
            best = likeness(code, rule.code);
            nearest = rule.code;
        }
    }
    struct phrase words = {""};
    append(&words, "no rule has the code '%s'; ", code);
    if (nearest)
        append(&words, "did you mean %s?", nearest);
    else
        append(&words, "`edid-check explain` lists them");
    return words;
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

int64_t divide_rounding(int64_t value, int64_t divisor)
{
    return (value < 0 ? value - divisor / 2 : value + divisor / 2) / divisor;
}

struct short_text rounded(int64_t value, unsigned decimals, unsigned shown)
{
    int64_t divisor = 1;
    for (; decimals > shown; decimals--)
        divisor *= 10;
    struct short_text decimal;
    const char *text = format_decimal(divide_rounding(value, divisor), decimals, decimal.text);
    memmove(decimal.text, text, strlen(text) + 1);
    return decimal;
}

struct short_text hex_digits(uint32_t value, unsigned least)
{
    unsigned count = 1;
    while (count < 2 * sizeof value && (count < least || value >> 4 * count != 0))
        count++;
    struct short_text hex = {""};
    for (; count-- > 0; value >>= 4)
        hex.text[count] = "0123456789abcdef"[value & 0xF];
    return hex;
}

struct short_text oui_name(const struct edc_product *product)
{
    unsigned oui = product->vendor_oui;
    struct short_text name;
    (void)snprintf(name.text, sizeof name.text, "%02X-%02X-%02X", oui >> 16, oui >> 8 & 0xFF,
                   oui & 0xFF);
    return name;
}

struct short_text address_name(uint16_t physical_address)
{
    unsigned address = physical_address;
    struct short_text name;
    (void)snprintf(name.text, sizeof name.text, "%x.%x.%x.%x", address >> 12, address >> 8 & 0xF,
                   address >> 4 & 0xF, address & 0xF);
    return name;
}

struct short_text resolution_name(const struct edc_mode *mode)
{
    struct short_text name;
    (void)snprintf(name.text, sizeof name.text, "%" PRIu32 "x%" PRIu32 "%s", mode->width,
                   mode->height, mode->interlaced ? "i" : "");
    return name;
}

struct short_text statement_name(const struct edc_mode *mode)
{
    struct short_text name;
    const char *origin = origin_name(mode->origin);
    if (mode->code == 0 || mode->origin < EDC_ORIGIN_DMT)
        (void)snprintf(name.text, sizeof name.text, "%s", origin);
    else if (mode->origin == EDC_ORIGIN_DMT)
        (void)snprintf(name.text, sizeof name.text, "%s 0x%02x", origin, mode->code);
    else
        (void)snprintf(name.text, sizeof name.text, "%s %u", origin, mode->code);
    return name;
}

struct short_text vendor_code(const struct edc_product *product)
{
    if (!*product->vendor)
        return oui_name(product);
    struct short_text code;
    memcpy(code.text, product->vendor, sizeof product->vendor);
    return code;
}

const char *source_name(const char *source)
{
    return strcmp(source, "-") == 0 ? "standard input" : source;
}

const char *unit_name(const char *source, const char *connector, uint32_t line,
                      char name[UNIT_NAME_SIZE])
{
    if (!*connector && line <= 1)
        return source_name(source);
    (void)snprintf(name, UNIT_NAME_SIZE, "%s%s%s%s%s", connector, *connector ? " in " : "",
                   source_name(source), line > 1 ? ", line " : "",
                   line > 1 ? rounded(line, 0, 0).text : "");
    return name;
}
