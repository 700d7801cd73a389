/* What the display is: its product, name and serial, a headset or a tile. */
#include "display/summary.h"

static void consider_product(struct edc_display *display, const struct edc_part *part)
{
    if (!is_stated(display->product_source) && edc_get_product(part, &display->product))
        edc_set_source(&display->product_source, part);
}

/* Microsoft's block says so by leaving its desktop flag clear. */
static inline bool says_non_desktop(const struct edc_part *part)
{
    if (part->kind == EDC_PART_DISPLAYID)
        return edc_is_headset_section(part);
    return part->size >= MICROSOFT_SIZE && VALUE(part, MICROSOFT_VERSION) &&
           !edc_microsoft_flag(part, MICROSOFT_DESKTOP);
}

void edc_summarize_identity(struct summary *summary, const struct edc_part *part)
{
    struct edc_display *display = summary->display;
    unsigned kind = part->kind;
    if (kind == EDC_PART_BASE) {
        const struct edc_part base = VIEW(part->bytes, BASE);
        display->video_interface = edc_base_interface(&base);
        consider_product(display, part);
    } else if (kind == EDC_PART_SERIAL || kind == EDC_PART_DID_SERIAL) {
        if (!is_stated(display->serial_source) && edc_get_text(part, &display->serial))
            edc_set_source(&display->serial_source, part);
    } else if (kind == EDC_PART_DID_TILE) {
        if (!is_stated(display->tile_source) && edc_get_tile(part, &display->tile))
            edc_set_source(&display->tile_source, part);
    } else if (kind == EDC_PART_DISPLAYID || kind == EDC_PART_MICROSOFT) {
        if (says_non_desktop(part)) {
            display->non_desktop = true;
            edc_set_source(&display->non_desktop_source, part);
        }
    } else {
        edc_consider_name(&summary->name, part);
        if (kind == EDC_PART_DID_PRODUCT)
            consider_product(display, part);
    }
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
