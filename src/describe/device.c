/* The fields of VESA's blocks about the device itself: its panel, interface and response curves. */
#include "describe/parts.h"

enum {
    INTERFACE_LVDS = 1,
    INTERFACE_PROPRIETARY = 11,
    INTERFACE_ATTRIBUTES_START = 11,
};

static void adjust_subtype(uint32_t technology, struct row_reading *reading)
{
    static const enum row_id kinds[] = {AT_DEVICE_KIND_CRT, AT_DEVICE_KIND_LCD,
                                        AT_DEVICE_KIND_PLASMA};
    const char *label = reading->label;
    if (technology < COUNT_OF(kinds))
        edc_borrow_names(reading, kinds[technology]);
    reading->label = label;
}

static void adjust_device(const struct listing *list, const struct edc_part *view,
                          struct row_reading *reading)
{
    (void)list;
    switch (reading->id) {
    case AT_DEVICE_SUBTYPE:
        adjust_subtype(VALUE(view, DEVICE_TECHNOLOGY), reading);
        break;
    case AT_DEVICE_NATIVE_WIDTH:
    case AT_DEVICE_NATIVE_HEIGHT:
        edc_zero_means(reading, NOT_STATED);
        break;
    case AT_DDDB_LINKS:
    case AT_INTERFACE_LINKS:
        if (!edc_read(view, reading->id == AT_DDDB_LINKS ? DDDB_INTERFACE : INTERFACE_INTERFACE))
            edc_borrow_names(reading, AT_ANALOG_LINK_CONNECTOR);
        break;
    case AT_DDDB_AUDIO_DELAY:
        if (!VALUE(view, DDDB_AUDIO_DELAY_POSITIVE)) {
            reading->number = -reading->number;
            edc_zero_means(reading, NOT_STATED);
        }
        break;
    default:
        break;
    }
}

static void show_with_panel(struct listing *list, enum row_id layout, unsigned panel_start)
{
    struct edc_part panel = edc_slice(list->part, panel_start, PANEL_SIZE);
    edc_show_layout(list, list->part, layout);
    edc_show_layout(list, &panel, ROWS_PANEL);
}

static void show_interface(struct listing *list, const struct edc_part *part)
{
    uint32_t type = VALUE(part, INTERFACE_INTERFACE);
    unsigned at = INTERFACE_ATTRIBUTES_START;
    edc_show_layout(list, part, ROWS_INTERFACE);
    if (type == INTERFACE_LVDS) {
        edc_show_layout(list, part, ROWS_LVDS);
        at++;
    }
    if (type == INTERFACE_LVDS || type == INTERFACE_PROPRIETARY) {
        struct edc_part strobe = edc_slice(part, at++, STROBE_SIZE);
        edc_show_layout(list, &strobe, ROWS_STROBE);
    }
    struct edc_part unused = edc_slice(part, at, INTERFACE_SIZE - at);
    edc_show_bytes(list, NAMED("unused"), &unused, ROW_RESERVED);
}

static void show_curves(struct listing *list, const struct edc_part *part)
{
    edc_show_layout(list, part, ROWS_TRANSFER);
    for (unsigned at = TRANSFER_SIZE, i = 0; at < part->size; i++) {
        struct edc_part curve = edc_slice(part, at, edc_curve_size(part, at));
        struct edc_part steps = edc_rest(&curve, CURVE_SIZE);
        at += curve.size;
        if (!edc_enter(list, NTH("curve", i), &curve, NULL, NULL))
            continue;
        edc_show_layout(list, &curve, ROWS_CURVE);
        if (VALUE(part, TRANSFER_PARAMETRIC))
            edc_show_layout(list, &curve, ROWS_CURVE_FORMULA);
        else
            edc_show_samples(list, &steps, true, 0);
        edc_leave(list, &curve);
    }
}

static void show_cta_curve(struct listing *list, const struct edc_part *part)
{
    struct edc_part steps = edc_rest(part, CTA_CURVE_SIZE);
    edc_show_layout(list, part, ROWS_CTA_CURVE);
    edc_show_samples(list, &steps, true, VALUE(part, CTA_CURVE_FIRST_SAMPLE));
}

bool edc_show_device(struct listing *list)
{
    const struct edc_part *part = list->part;
    list->adjust = adjust_device;
    switch (part->kind) {
    case EDC_PART_CTA_DEVICE:
        show_with_panel(list, ROWS_DDDB, DDDB_PANEL_START);
        break;
    case EDC_PART_DID_DEVICE:
        show_with_panel(list, ROWS_DEVICE, DEVICE_PANEL_START);
        break;
    case EDC_PART_DID_INTERFACE:
        show_interface(list, part);
        break;
    case EDC_PART_DID_TRANSFER:
        show_curves(list, part);
        break;
    case EDC_PART_CTA_TRANSFER:
        show_cta_curve(list, part);
        break;
    default:
        return false;
    }
    return true;
}
