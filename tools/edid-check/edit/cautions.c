#include "edit/cautions.h"

#include "edit/changes.h"
#include "edit/field_names.h"
#include "output/names.h"

enum {
    HDR_BITS = 10
};

static uint32_t longer_of(uint32_t width, uint32_t height)
{
    return width > height ? width : height;
}

/* Against the size that the EDID had, if any: a true small panel mostly says so itself. */
static bool is_likely_centimeters(const struct typed_size *size, const struct edc_edid *before)
{
    const uint32_t smallest_usual_um = 100000;
    struct edc_display display = {0};
    if (before)
        edc_get_display(before, &display);
    uint32_t old_um = longer_of(display.size.width_um, display.size.height_um);
    uint32_t new_um = longer_of(size->width_um, size->height_um);
    if (size->has_unit || new_um == 0)
        return false;
    return old_um ? 5 * new_um <= old_um : new_um < smallest_usual_um;
}

static void word_size(struct phrase *caution, const char *text, const struct edc_edid *before)
{
    struct typed_size size;
    if (parse_size(text, &size) && is_likely_centimeters(&size, before))
        append(caution,
               "The size was read as millimetres, which makes the screen tiny. Write %scm for "
               "centimetres, or %smm if it is that small",
               text, text);
}

static bool offers_hdr_depth(const struct edc_link *link)
{
    const unsigned depth_10 = 1 << 2;
    unsigned depths = 0;
    for (size_t i = 0; i < COUNT_OF(link->depths); i++)
        depths |= link->depths[i];
    return depths & depth_10;
}

static bool may_fit_hdr(const struct edc_link *link, const struct edc_mode *mode)
{
    struct edc_link_need need;
    for (enum edc_color_format format = EDC_COLOR_RGB; format <= EDC_COLOR_YCBCR420; format++)
        if (edc_get_link_need(link, mode, format, HDR_BITS, &need) && need.fit != EDC_FIT_NO)
            return true;
    return false;
}

static void word_slow_link(struct phrase *caution, const struct edc_edid *edid,
                           const struct edc_link *link)
{
    struct edc_mode slowest = {0};
    struct edc_mode mode;
    for (struct edc_mode_iter iter = edc_modes(edid); edc_next_mode(&iter, &mode);)
        if (!may_fit_hdr(link, &mode) &&
            (slowest.width == 0 || mode.pixel_clock_khz < slowest.pixel_clock_khz))
            slowest = mode;
    if (slowest.width > 0)
        append(caution,
               "HDR10 takes 10 bits a colour, and at that depth the HDMI link does not carry %s "
               "at %s Hz. `edid-check modes` shows what each mode needs",
               resolution_name(&slowest).text, rounded(slowest.refresh_millihz, 3, 2).text);
}

static void word_hdmi_depth(struct phrase *caution, const struct edc_edid *edid,
                            const struct edc_link *link)
{
    char text[EDC_TEXT_SIZE];
    if (offers_hdr_depth(link)) {
        word_slow_link(caution, edid, link);
        return;
    }
    /* A short HDMI block lacks the field, until --hdmi lengthens it. */
    append(caution,
           "HDR10 takes 10 bits a colour, and the HDMI block offers 8. If the display takes "
           "more, add %s--set 'cta.hdmi.deep_color=10 bits'",
           find_field_text(edid, "cta.hdmi.deep_color", text) ? "" : "--hdmi ");
}

static void word_hdr(struct phrase *caution, const struct edc_edid *edid)
{
    struct edc_display display;
    struct edc_link link;
    edc_get_display(edid, &display);
    unsigned bits = display.color.bits_per_color;
    if (!(display.hdr.eotfs & EDC_EOTF_PQ))
        return;
    if (display.video_interface != EDC_INTERFACE_DISPLAYPORT &&
        edc_get_link(edid, EDC_LINK_HDMI, &link))
        word_hdmi_depth(caution, edid, &link);
    else if (bits > 0 && bits < HDR_BITS && display.color.depth_source.kind == EDC_PART_BASE)
        append(caution,
               "HDR10 takes 10 bits a colour, and the EDID offers %u. If the display takes more, "
               "add --set base.bits_per_color=10",
               bits);
}

struct phrase word_caution(const struct change *change, const struct edc_edid *before,
                           const struct edc_edid *after)
{
    struct phrase caution = {0};
    if (change->flag == FLAG_SIZE)
        word_size(&caution, change->value, before);
    else if (change->flag == FLAG_HDR)
        word_hdr(&caution, after);
    return caution;
}
