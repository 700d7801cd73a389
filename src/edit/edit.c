#include "edit/edit.h"

bool edc_needs_base(struct edit *edit)
{
    return edc_require(edit, !edit->edid.is_displayid, EDC_EDIT_NO_BASE);
}

bool edc_needs_digital(struct edit *edit)
{
    const struct edc_part base = edc_base_part(&edit->edid);
    return edc_needs_base(edit) && edc_require(edit, VALUE(&base, BASE_DIGITAL), EDC_EDIT_ANALOG) &&
           edc_require(edit, VALUE(&base, BASE_REVISION) >= 3, EDC_EDIT_TOO_OLD);
}

static void deliver_notice(const struct edit *edit, struct edc_notice notice)
{
    const struct edc_editor *editor = edit->editor;
    notice.is_caution = notice.kind >= EDC_NOTICE_UNCLAIMED_MODE;
    if (editor->callback && edc_is_going(edit) && !(notice.is_caution && editor->is_new))
        editor->callback(&notice, editor->context);
}

void edc_notify_mode(struct edit *edit, enum edc_notice_kind kind, unsigned part,
                     const struct edc_mode *mode)
{
    deliver_notice(edit,
                   (struct edc_notice){.kind = (uint8_t)kind, .part = (uint8_t)part, .mode = mode});
}

void edc_notify(struct edit *edit, enum edc_notice_kind kind, unsigned part)
{
    edc_notify_mode(edit, kind, part, NULL);
}

void edc_notify_mended(struct edit *edit, uint16_t rule)
{
    deliver_notice(edit, (struct edc_notice){.kind = EDC_NOTICE_MENDED, .rule = rule});
}

void edc_notify_value(struct edit *edit, enum edc_notice_kind kind, unsigned part, uint32_t before,
                      uint32_t after)
{
    const struct edc_notice notice = {
        .kind = (uint8_t)kind, .part = (uint8_t)part, .before = before, .after = after};
    if (before != after)
        deliver_notice(edit, notice);
}

void edc_store(uint8_t *bytes, place_t place, uint32_t raw)
{
    for (unsigned i = 0; i < PLACE_WIDTH(place); i++, raw >>= 1) {
        unsigned bit = PLACE_SHIFT(place) + i;
        uint8_t *byte = bytes + PLACE_OFFSET(place) + bit / 8;
        *byte = (uint8_t)((*byte & ~(1U << bit % 8)) | (raw & 1) << bit % 8);
    }
}

bool edc_store_row(uint8_t *bytes, place_t low, place_t high, uint32_t bias, uint32_t step,
                   uint32_t value)
{
    uint32_t steps = value / step + (2 * (value % step) >= step);
    uint32_t width = PLACE_WIDTH(low) + PLACE_WIDTH(high);
    if (steps < bias || (width < 32 && (steps - bias) >> width))
        return false;
    edc_store(bytes, low, steps - bias);
    edc_store(bytes, high, (steps - bias) >> PLACE_WIDTH(low) % 32);
    return true;
}

bool edc_set_row(struct edit *edit, const struct edc_part *part, place_t low, place_t high,
                 uint32_t bias, uint32_t step, uint32_t value)
{
    if (!edc_has(part, high))
        high = NOWHERE;
    uint32_t before = edc_read_row(part, low, high, bias, step);
    if (value == before)
        return false;
    if (!edc_has(part, low) ||
        !edc_store_row(edc_writable(edit, part), low, high, bias, step, value))
        return edc_refuse(edit, EDC_EDIT_DOES_NOT_FIT);
    return edc_read_row(part, low, high, bias, step) != before;
}

void edc_move(struct edit *edit, unsigned to, unsigned from, unsigned size)
{
    for (unsigned i = 0; i < size; i++) {
        unsigned at = to < from ? i : size - 1 - i;
        edit->bytes[to + at] = edit->bytes[from + at];
    }
}

bool edc_next_of_kind(struct edc_part_iter *iter, unsigned kind, struct edc_part *part)
{
    while (edc_next_part(iter, part))
        if (part->kind == kind)
            return true;
    *part = (struct edc_part){.bytes = iter->edid->bytes};
    return false;
}

bool edc_nth_part(const struct edit *edit, unsigned kind, unsigned n, struct edc_part *part)
{
    struct edc_part_iter iter =
        kind >= EDC_PART_CTA_UNKNOWN ? edc_parts_after_base(&edit->edid) : edc_parts(&edit->edid);
    while (edc_next_of_kind(&iter, kind, part))
        if (n-- == 0)
            return true;
    return false;
}

bool edc_last_part(const struct edit *edit, unsigned kind, struct edc_part *part)
{
    struct edc_part other;
    *part = (struct edc_part){.bytes = edit->bytes};
    for (struct edc_part_iter iter = edc_parts(&edit->edid); edc_next_part(&iter, &other);)
        if (other.kind == kind)
            *part = other;
    return part->size > 0;
}

struct edc_part edc_part_at(const struct edit *edit, unsigned offset)
{
    struct edc_part found = {.bytes = edit->bytes};
    struct edc_part part;
    struct edc_part_iter iter = edc_parts(&edit->edid);
    while (edc_next_part(&iter, &part) && part.offset <= offset)
        if (offset - part.offset < part.size)
            found = part;
    return found;
}

bool edc_has_part(const struct edit *edit, unsigned kind)
{
    struct edc_part part;
    return edc_nth_part(edit, kind, 0, &part);
}
