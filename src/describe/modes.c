#include "describe/modes.h"

#include "timing/timing.h"

static void put_code(struct writer *out, const struct edc_mode *mode)
{
    static const char *const sorts[] = {
        [EDC_ORIGIN_VIC] = "VIC ", [EDC_ORIGIN_HDMI_VIC] = "HDMI VIC ", [EDC_ORIGIN_RID] = "RID "};
    if (sorts[mode->origin]) {
        edc_put(out, sorts[mode->origin]);
        edc_put_number(out, mode->code, 0);
    } else if (mode->code || mode->origin == EDC_ORIGIN_DMT) {
        edc_put(out, "DMT ");
        edc_put_hex(out, mode->code);
    } else {
        return;
    }
    edc_put(out, ": ");
}

static void put_quantity(struct writer *out, uint32_t thousandths, const char *unit)
{
    edc_put(out, ", ");
    edc_put_number(out, thousandths, 3);
    edc_put_unit(out, unit);
}

void edc_put_mode(struct writer *out, const struct edc_mode *mode)
{
    put_code(out, mode);
    if (mode->width == 0) {
        edc_put(out, "no such mode");
        return;
    }
    edc_put_format(out, mode->width, mode->height, mode->interlaced, mode->refresh_millihz);
    if (mode->origin == EDC_ORIGIN_DTD || mode->origin == EDC_ORIGIN_DISPLAYID) {
        put_quantity(out, edc_line_hz(mode), "kHz");
        return;
    }
    if (mode->origin == EDC_ORIGIN_VIC && mode->aspect_width) {
        edc_put(out, ", ");
        edc_put_number(out, mode->aspect_width, 0);
        edc_put_char(out, ':');
        edc_put_number(out, mode->aspect_height, 0);
    }
    put_quantity(out, mode->pixel_clock_khz, "MHz");
    if (mode->native)
        edc_put(out, ", native");
}

static bool slot_mode(const struct listing *list, unsigned slot, struct edc_mode *mode)
{
    return list->output && edc_part_mode(list->edid, list->part, slot, mode) == SLOT_MODE;
}

bool edc_enter_slot(struct listing *list, struct step name, const struct edc_part *entry,
                    unsigned slot)
{
    struct edc_mode mode;
    return edc_enter(list, name, entry, "no timing", slot_mode(list, slot, &mode) ? &mode : NULL);
}

void edc_end_with_mode(struct listing *list, const struct edc_mode *mode)
{
    struct edc_field *field = &list->output->field;
    if (field->span.bit_count == 1) {
        field->value.type = EDC_VALUE_FLAG;
        field->value.number = 1;
    }
    field->mode = mode->width ? mode : NULL;
    edc_put_mode(&list->output->text, mode);
    edc_end_field(list);
    field->mode = NULL;
}

void edc_show_code(struct listing *list, struct step name, place_t place, unsigned slot,
                   enum edc_mode_origin origin, uint32_t code)
{
    struct output *output = edc_start_field(list, name, edc_at(list->part, place), NOWHERE);
    if (!output)
        return;
    struct edc_mode mode;
    if (!slot_mode(list, slot, &mode))
        mode = (struct edc_mode){.origin = (uint8_t)origin, .code = (uint16_t)(origin ? code : 0)};
    output->field.value.type = EDC_VALUE_NUMBER;
    output->field.value.number = code;
    edc_end_with_mode(list, &mode);
}

void edc_show_entry_modes(struct listing *list, const struct edc_part *entry, unsigned index,
                          unsigned slots_per_entry)
{
    for (unsigned i = 0; i < slots_per_entry; i++) {
        struct edc_mode mode;
        if (slot_mode(list, index * slots_per_entry + i, &mode) &&
            edc_start_field(list, NTH("mode", i), edc_whole(entry), NOWHERE))
            edc_end_with_mode(list, &mode);
    }
}

struct edc_mode edc_nth_vic(struct vic_cursor *cursor, unsigned n)
{
    struct edc_mode mode = {0};
    while (n >= cursor->end) {
        if (!edc_next_part(&cursor->parts, &cursor->block))
            return mode;
        cursor->first = cursor->end;
        if (cursor->block.kind == EDC_PART_CTA_VIDEO)
            cursor->end += cursor->block.size - CTA_HEADER_SIZE;
    }
    unsigned slot = n - cursor->first;
    if (edc_cta_mode(&cursor->block, slot, &mode) == SLOT_MODE)
        return mode;
    unsigned vic = edc_svd_vic(cursor->block.bytes[CTA_HEADER_SIZE + slot]);
    return (struct edc_mode){.origin = EDC_ORIGIN_VIC, .code = (uint16_t)vic};
}

void edc_show_vic_bit(struct listing *list, const char *label, place_t place,
                      struct vic_cursor *cursor, unsigned n)
{
    if (!edc_start_field(list, NTH(label, n), place, NOWHERE))
        return;
    struct edc_mode mode = edc_nth_vic(cursor, n);
    if (list->part->kind == EDC_PART_CTA_YCBCR420_MAP)
        mode.ycbcr420 = EDC_YCBCR420_ALSO;
    edc_end_with_mode(list, &mode);
}
