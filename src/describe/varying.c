/* The fields that tell one unit of a product from the next. */
#include "describe/parts.h"

static void mark(bool *varies, struct edc_part field)
{
    for (unsigned i = 0; i < field.size; i++)
        varies[field.offset + i] = true;
}

static void mark_row(bool *varies, const struct edc_part *part, place_t place)
{
    if (edc_has(part, place))
        mark(varies, edc_view(part, place));
}

static void mark_localized_serials(bool *varies, const struct edc_part *ls)
{
    for (unsigned at = LS_SIZE; edc_ls_table_size(ls, at); at += edc_ls_table_size(ls, at)) {
        struct edc_part table = edc_slice(ls, at, edc_ls_table_size(ls, at));
        struct edc_part serial = edc_ls_string(&table, LS_SERIAL);
        if (VALUE(&table, LS_TABLE_ENCODING) < LS_TABLE_ENCODING_NAMES)
            mark(varies, edc_rest(&serial, LS_STRING_SIZE));
    }
}

static void mark_part(bool *varies, const struct edc_part *part)
{
    switch (part->kind) {
    case EDC_PART_BASE:
        mark_row(varies, part, BASE_SERIAL_NUMBER);
        mark_row(varies, part, BASE_WEEK);
        mark_row(varies, part, BASE_YEAR);
        break;
    case EDC_PART_DID_PRODUCT:
        mark_row(varies, part, DID_PRODUCT_SERIAL_NUMBER);
        mark_row(varies, part, DID_PRODUCT_WEEK);
        mark_row(varies, part, DID_PRODUCT_YEAR);
        break;
    case EDC_PART_DID_TILE:
        mark_row(varies, part, TILE_SERIAL_NUMBER);
        break;
    case EDC_PART_DID_HMD_LAYER:
        mark_row(varies, part, LAYER_SERIAL_NUMBER);
        break;
    case EDC_PART_SERIAL:
    case EDC_PART_DID_SERIAL:
        mark(varies, edc_string_field(part));
        break;
    case EDC_PART_MICROSOFT:
        mark_row(varies, part, MICROSOFT_CONTAINER_ID);
        break;
    case EDC_PART_DID_CONTAINER_ID:
        mark_row(varies, part, CONTAINER_CONTAINER_ID);
        break;
    case EDC_PART_LS:
        mark_localized_serials(varies, part);
        break;
    default:
        break;
    }
    if (edc_has_checksum(part))
        mark(varies, edc_checksum_of(part));
}

void edc_get_varying_bytes(const struct edc_edid *edid, bool *varies)
{
    memset(varies, 0, edid->size * sizeof(*varies));
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);)
        mark_part(varies, &part);
}
