/* What the display is: its product, name and serial, a headset or a tile. */
#include "display/summary.h"

void edc_summarize_product(struct edc_display *display, const struct edc_part *part)
{
    if (!is_stated(display->product_source) && edc_get_product(part, &display->product))
        edc_set_source(&display->product_source, part);
}

void edc_summarize_base_identity(struct edc_display *display, const struct edc_part *part)
{
    const struct edc_part base = VIEW(part->bytes, BASE);
    display->video_interface = edc_base_interface(&base);
    edc_summarize_product(display, part);
}

void edc_summarize_serial(struct edc_display *display, const struct edc_part *part)
{
    if (!is_stated(display->serial_source) && edc_get_text(part, &display->serial))
        edc_set_source(&display->serial_source, part);
}

/* Microsoft's block says so by leaving its desktop flag clear. */
static inline bool says_non_desktop(const struct edc_part *part)
{
    if (part->kind == EDC_PART_DISPLAYID)
        return edc_is_headset_section(part);
    return part->size >= MICROSOFT_SIZE && VALUE(part, MICROSOFT_VERSION) &&
           !edc_microsoft_flag(part, MICROSOFT_DESKTOP);
}

void edc_summarize_desktop_use(struct edc_display *display, const struct edc_part *part)
{
    if (says_non_desktop(part)) {
        display->non_desktop = true;
        edc_set_source(&display->non_desktop_source, part);
    }
}

void edc_summarize_tile(struct edc_display *display, const struct edc_part *part)
{
    if (!is_stated(display->tile_source) && edc_get_tile(part, &display->tile))
        edc_set_source(&display->tile_source, part);
}

void edc_finish_identity(const struct summary *summary)
{
    struct edc_display *display = summary->display;
    display->name = summary->name.text;
    display->name_source = summary->name.source;
    if (!display->non_desktop && edc_is_known_headset(&display->product)) {
        display->non_desktop = true;
        display->non_desktop_source = display->product_source;
    }
}
