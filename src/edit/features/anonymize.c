/* Replacing what tells one unit from the next. No part changes its size. */
#include "base/extensions.h"
#include "edit/parts/transaction.h"

/* Not 0, which says that there is none, and which a tile may not have. */
enum {
    ANONYMOUS_NUMBER = 1
};

static void replace_number(struct edit *edit, const struct edc_part *part, place_t place)
{
    if (edc_read(part, place))
        edc_set_bits(edit, part, place, ANONYMOUS_NUMBER);
}

static void replace_week(struct edit *edit, const struct edc_part *part, place_t place)
{
    if (edc_read(part, place) != MODEL_YEAR_WEEK)
        edc_set_bits(edit, part, place, 0);
}

/* With zeros, as characters of `width` bytes; a width of 0 gives bytes of 0. */
static void blank_out(struct edit *edit, const struct edc_part *field, unsigned width)
{
    uint8_t *bytes = edc_writable(edit, field);
    for (unsigned i = 0; i < field->size; i++)
        bytes[i] = width && i % width == width - 1 ? '0' : 0;
}

static void replace_id(struct edit *edit, const struct edc_part *part, place_t place)
{
    const struct edc_part id = edc_slice(part, PLACE_OFFSET(place), PLACE_BYTES(place));
    blank_out(edit, &id, 0);
    if (id.size)
        edc_set_bits(edit, &id, BYTE(id.size - 1U), ANONYMOUS_NUMBER);
}

static void replace_localized_serials(struct edit *edit, const struct edc_part *ls)
{
    for (unsigned at = LS_SIZE; edc_ls_table_size(ls, at); at += edc_ls_table_size(ls, at)) {
        const struct edc_part table = edc_slice(ls, at, edc_ls_table_size(ls, at));
        const struct edc_part string = edc_ls_string(&table, LS_SERIAL);
        const struct edc_part serial = edc_slice(&string, LS_STRING_SIZE, string.size);
        blank_out(edit, &serial, 1U << VALUE(&table, LS_TABLE_ENCODING));
    }
}

/* Makers repeat the serial in plain text, in their own descriptors and in padding. */
static void replace_copies(struct edit *edit, const struct edc_text *serial)
{
    const unsigned shortest_telling = 6;
    struct edc_part part;
    if (serial->length < shortest_telling)
        return;
    for (struct edc_part_iter iter = edc_parts(&edit->edid); edc_next_part(&iter, &part);) {
        if (part.kind != EDC_PART_TEXT && part.kind != EDC_PART_MANUFACTURER_DESCRIPTOR &&
            part.kind != EDC_PART_PADDING && part.kind != EDC_PART_DID_TEXT)
            continue;
        for (unsigned at = 0; at + serial->length <= part.size; at++) {
            const struct edc_part copy = edc_slice(&part, at, serial->length);
            if (memcmp(copy.bytes, serial->bytes, copy.size) == 0)
                blank_out(edit, &copy, 1);
        }
    }
}

static void replace_serial_text(struct edit *edit, const struct edc_part *part)
{
    struct edc_text text;
    const struct edc_part field = edc_string_field(part);
    if (!edc_get_text(part, &text))
        return;
    replace_copies(edit, &text);
    blank_out(edit, &field, 1);
}

static void anonymize_part(struct edit *edit, const struct edc_part *part)
{
    switch (part->kind) {
    case EDC_PART_BASE:
        replace_number(edit, part, BASE_SERIAL_NUMBER);
        replace_week(edit, part, BASE_WEEK);
        break;
    case EDC_PART_DID_PRODUCT:
        replace_number(edit, part, DID_PRODUCT_SERIAL_NUMBER);
        replace_week(edit, part, DID_PRODUCT_WEEK);
        break;
    case EDC_PART_DID_TILE:
        replace_number(edit, part, TILE_SERIAL_NUMBER);
        break;
    case EDC_PART_DID_HMD_LAYER:
        replace_number(edit, part, LAYER_SERIAL_NUMBER);
        break;
    case EDC_PART_SERIAL:
    case EDC_PART_DID_SERIAL:
        replace_serial_text(edit, part);
        break;
    case EDC_PART_MICROSOFT:
        replace_id(edit, part, MICROSOFT_CONTAINER_ID);
        break;
    case EDC_PART_DID_CONTAINER_ID:
        replace_id(edit, part, CONTAINER_CONTAINER_ID);
        break;
    case EDC_PART_LS:
        replace_localized_serials(edit, part);
        break;
    default:
        break;
    }
}

enum edc_edit_status edc_anonymize(struct edc_editor *editor)
{
    struct edit edit;
    struct edc_part part;
    if (!edc_begin_edit(&edit, editor))
        return edc_end_edit(&edit);
    for (struct edc_part_iter iter = edc_parts(&edit.edid); edc_next_part(&iter, &part);)
        anonymize_part(&edit, &part);
    return edc_end_edit(&edit);
}
