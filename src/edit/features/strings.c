#include "edit/features/strings.h"

#include <edid-check/display.h>

#include "edit/parts/cta_blocks.h"
#include "edit/parts/descriptors.h"
#include "edit/parts/statements.h"
#include "edit/parts/transaction.h"

/* 0 after a refusal. */
static unsigned printable_length(struct edit *edit, const char *text, unsigned most)
{
    unsigned length = 0;
    for (; text[length]; length++)
        if (!edc_require(edit, text[length] >= ' ' && text[length] <= '~', EDC_EDIT_BAD_VALUE) ||
            !edc_require(edit, length < most, EDC_EDIT_DOES_NOT_FIT))
            return 0;
    return length;
}

void edc_fill_text(struct edit *edit, const struct edc_part *field, const char *text)
{
    uint8_t *bytes = edc_writable(edit, field);
    unsigned length = printable_length(edit, text, field->size);
    memset(bytes, ' ', field->size);
    memcpy(bytes, text, length);
    if (length < field->size)
        bytes[length] = '\n';
}

void edc_write_string(struct edit *edit, struct edc_part *part, const char *text)
{
    struct edc_part field = edc_string_field(part);
    if (!edc_is_descriptor(part->kind)) {
        unsigned start = field.offset - part->offset;
        unsigned length = printable_length(edit, text, UINT8_MAX);
        if (length != field.size && !edc_resize_block(edit, part, start, (int)length - field.size))
            return;
        if (part->kind == EDC_PART_DID_PRODUCT)
            SET(edit, part, DID_PRODUCT_NAME_LENGTH, length);
        field = edc_string_field(part);
    }
    edc_fill_text(edit, &field, text);
}

void edc_set_pnp_id(struct edit *edit, const struct edc_part *part, place_t place, const char *id)
{
    if (!edc_require(edit, edc_is_pnp_id(id) && id[3] == '\0', EDC_EDIT_BAD_VALUE))
        return;
    uint32_t code = 0;
    for (unsigned i = 0; i < 3; i++)
        code = code << 5 | (uint32_t)(id[i] - 'A' + 1);
    edc_set_bits(edit, part, place, code >> 8 | (code & 0xff) << 8); /* big endian */
}

static bool string_equals(const struct edc_part *part, const char *text)
{
    struct edc_text old;
    edc_get_text(part, &old);
    for (unsigned i = 0; i < old.length; i++)
        if (old.bytes[i] != (uint8_t)text[i])
            return false;
    return text[old.length] == '\0';
}

/* False if no part of the kind has a string. */
static bool rewrite_strings(struct edit *edit, unsigned kind, const char *text)
{
    bool has_any = false;
    struct edc_part part;
    for (unsigned n = 0; edc_nth_part(edit, kind, n, &part); n++) {
        if (edc_string_field(&part).size == 0)
            continue;
        has_any = true;
        if (string_equals(&part, text))
            continue;
        edc_write_string(edit, &part, text);
        edc_notify(edit, EDC_NOTICE_PART_UPDATED, kind);
    }
    return has_any;
}

static void add_string_descriptor(struct edit *edit, enum edc_part_kind kind, const char *text)
{
    uint8_t descriptor[DESCRIPTOR_SIZE];
    struct edc_part part;
    edc_start_descriptor(descriptor, kind == EDC_PART_NAME ? TAG_NAME : TAG_SERIAL);
    if (edc_has_room_for_descriptor(edit) || !edc_has_part(edit, EDC_PART_CTA)) {
        edc_add_descriptor(edit, descriptor);
    } else {
        edc_add_cta_descriptor(edit, descriptor);
        edc_notify(edit, EDC_NOTICE_PART_ADDED, kind);
    }
    if (edc_nth_part(edit, kind, 0, &part))
        edc_write_string(edit, &part, text);
}

/* Not the maker's name, which has no digit, nor a model beside a part number or other data. */
static bool is_model_alone(const struct edc_part *part, const struct edc_text *name)
{
    const struct edc_part field = edc_string_field(part);
    bool has_digit = false;
    for (unsigned i = 0; i < field.size; i++) {
        uint8_t byte = field.bytes[i];
        if (i >= name->length && byte != '\n' && byte != ' ' && byte != 0)
            return false;
        has_digit |= byte >= '0' && byte <= '9';
    }
    return part->kind == EDC_PART_TEXT && name->offset == field.offset && has_digit;
}

/* A laptop panel has its model in a descriptor of plain text, which makes way for the name. */
static void free_text_of_model(struct edit *edit)
{
    struct edc_text name;
    if (edc_free_descriptor(edit) || !edc_get_name(&edit->edid, &name))
        return;
    const struct edc_part part = edc_part_at(edit, name.offset);
    if (!is_model_alone(&part, &name))
        return;
    edc_notify(edit, EDC_NOTICE_PART_REMOVED, part.kind);
    edc_drop_part(edit, &part);
}

void edc_write_name(struct edit *edit, const char *name)
{
    if (!edc_has_part(edit, EDC_PART_NAME))
        free_text_of_model(edit);
    bool has_descriptor = rewrite_strings(edit, EDC_PART_NAME, name);
    bool has_block = rewrite_strings(edit, EDC_PART_DID_PRODUCT, name);
    has_block |= rewrite_strings(edit, EDC_PART_CTA_PRODUCT, name);
    if (!has_descriptor && (!has_block || edc_free_descriptor(edit)))
        add_string_descriptor(edit, EDC_PART_NAME, name);
}

enum edc_edit_status edc_set_name(struct edc_editor *editor, const char *name)
{
    struct edit edit;
    if (edc_begin_edit(&edit, editor) && edc_require(&edit, *name, EDC_EDIT_BAD_VALUE))
        edc_write_name(&edit, name);
    return edc_end_edit(&edit);
}

enum edc_edit_status edc_set_serial(struct edc_editor *editor, const char *serial)
{
    struct edit edit;
    if (edc_begin_edit(&edit, editor) && edc_require(&edit, *serial, EDC_EDIT_BAD_VALUE)) {
        bool has_descriptor = rewrite_strings(&edit, EDC_PART_SERIAL, serial);
        if (!rewrite_strings(&edit, EDC_PART_DID_SERIAL, serial) && !has_descriptor)
            add_string_descriptor(&edit, EDC_PART_SERIAL, serial);
    }
    return edc_end_edit(&edit);
}
