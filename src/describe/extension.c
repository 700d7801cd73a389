/* The fields of an extension block that lie in none of its parts. */
#include "describe/parts.h"

enum {
    DI_SINGLE_LINK = 0xffff
};

static void adjust_extension(const struct listing *list, const struct edc_part *view,
                             struct row_reading *reading)
{
    (void)list;
    (void)view;
    if (reading->id >= AT_DI_DISPLAY_BLUE_DEPTH && reading->id <= AT_DI_DISPLAY_CR_DEPTH)
        edc_zero_means(reading, NOT_STATED);
    switch (reading->id) {
    case AT_DI_DIGITAL_CROSSOVER:
        edc_zero_means(reading, NOT_STATED);
        if (reading->raw == DI_SINGLE_LINK)
            reading->meaning = "none: a single link";
        break;
    case AT_DI_DIGITAL_MIN_PIXEL_CLOCK:
    case AT_DI_DIGITAL_MAX_PIXEL_CLOCK:
    case AT_DI_DISPLAY_H_PITCH:
    case AT_DI_DISPLAY_V_PITCH:
    case AT_DI_DISPLAY_CONVERTED_VERTICAL:
    case AT_DI_DISPLAY_CONVERTED_HORIZONTAL:
    case AT_LS_TABLE_LANGUAGE:
        edc_zero_means(reading, NOT_STATED);
        break;
    default:
        break;
    }
}

static void show_block_map(struct listing *list, const struct edc_part *map)
{
    unsigned end = map->size;
    while (end > 1 && map->bytes[end - 1] == 0)
        end--;
    for (unsigned i = 1; i < end; i++) {
        struct edc_part tag = edc_slice(map, i, 1);
        struct step name = NTH("block", edc_mapped_block(map, i));
        struct output *output = edc_start_field(list, name, edc_whole(&tag), NOWHERE);
        if (!output)
            continue;
        edc_put(&output->text, *tag.bytes ? edc_part_title(edc_extension_kind(&tag)) : "none");
        edc_end_field(list);
    }
    edc_show_unused_rest(list, "padding", map, end);
}

static void show_di_curves(struct listing *list, const struct edc_part *di)
{
    static const char *const colors[] = {"blue", "green", "red"};
    unsigned count = edc_di_curve_count(di);
    unsigned length = VALUE(di, DI_DISPLAY_CURVE_LENGTH);
    if (count == 0)
        edc_show_unused_rest(list, "padding", di, DI_DISPLAY_SIZE);
    for (unsigned i = 0; i < count && i < COUNT_OF(colors); i++) {
        struct edc_part room = edc_entry(di, DI_DISPLAY_SIZE, DI_CURVE_ROOM / count, i);
        struct edc_part samples = edc_slice(&room, 0, length);
        if (!edc_enter(list, NAMED(count == 1 ? "white" : colors[i]), &room, NULL, NULL))
            continue;
        edc_show_samples(list, &samples, false, 0);
        edc_show_unused_rest(list, "padding", &room, length);
        edc_leave(list, &room);
    }
}

static void show_di(struct listing *list, const struct edc_part *di)
{
    static const enum row_id editions[] = {ROWS_DI_NO_EDITION, ROWS_DI_NUMBERS, ROWS_DI_LETTER,
                                           ROWS_DI_DATE};
    edc_show_layout(list, di, ROWS_DI);
    if (VALUE(di, DI_INTERFACE)) {
        edc_show_layout(list, di, ROWS_DI_EDITION);
        edc_show_layout(list, di, editions[VALUE(di, DI_EDITION_EDITION_FORM)]);
        edc_show_layout(list, di, ROWS_DI_DIGITAL);
    } else {
        edc_show_layout(list, di, ROWS_DI_ANALOG);
    }
    edc_show_layout(list, di, ROWS_DI_DISPLAY);
    show_di_curves(list, di);
}

static void show_ls_text(struct listing *list, const struct edc_part *bytes, uint32_t encoding)
{
    if (encoding >= LS_TABLE_ENCODING_NAMES)
        return;
    struct output *output = edc_start_field(list, NAMED("text"), edc_whole(bytes), NOWHERE);
    if (!output)
        return;
    const struct edc_text text = {bytes->bytes, bytes->offset, (uint8_t)bytes->size,
                                  (uint8_t)(EDC_ENCODING_UTF8 + encoding)};
    edc_put_text(&output->text, &text);
    edc_end_field(list);
}

static void show_ls_table(struct listing *list, const struct edc_part *table)
{
    static const char *const labels[LS_STRING_COUNT] = {"manufacturer", "model", "serial"};
    edc_show_layout(list, table, ROWS_LS_TABLE);
    unsigned at = LS_TABLE_SIZE;
    for (unsigned i = 0; i < LS_STRING_COUNT; i++) {
        struct edc_part string = edc_ls_string(table, (enum ls_string)i);
        struct edc_part bytes = edc_rest(&string, LS_STRING_SIZE);
        at += string.size;
        if (!edc_enter(list, NAMED(labels[i]), &string, NULL, NULL))
            continue;
        edc_show_layout(list, &string, ROWS_LS_STRING);
        show_ls_text(list, &bytes, VALUE(table, LS_TABLE_ENCODING));
        edc_leave(list, &string);
    }
    edc_show_unused_rest(list, "padding", table, at);
}

static void show_ls(struct listing *list, const struct edc_part *ls)
{
    edc_show_layout(list, ls, ROWS_LS);
    unsigned at = LS_SIZE;
    for (unsigned i = 0; edc_ls_table_size(ls, at); i++) {
        struct edc_part table = edc_slice(ls, at, edc_ls_table_size(ls, at));
        at += table.size;
        if (!edc_enter(list, NTH("table", i), &table, NULL, NULL))
            continue;
        show_ls_table(list, &table);
        edc_leave(list, &table);
    }
    edc_show_unused_rest(list, "padding", ls, at);
}

static void show_cta(struct listing *list, const struct edc_part *cta)
{
    struct edc_part flags = edc_view(cta, CTA_FLAGS_NATIVE_DTD_COUNT);
    edc_show_layout(list, cta, ROWS_CTA);
    if (VALUE(cta, CTA_REVISION) >= 2)
        edc_show_layout(list, cta, ROWS_CTA_FLAGS);
    else
        edc_show_bytes(list, NAMED("reserved_3"), &flags, ROW_RESERVED);
}

void edc_show_extension(struct listing *list)
{
    struct edc_part body = edc_slice(list->part, 0, BEFORE_CHECKSUM);
    list->adjust = adjust_extension;
    edc_show_row(list, &body, AT_EXTENSION_TAG);
    switch (body.kind) {
    case EDC_PART_CTA:
        show_cta(list, &body);
        break;
    case EDC_PART_VTB:
        edc_show_layout(list, &body, ROWS_VTB);
        break;
    case EDC_PART_BLOCK_MAP:
        show_block_map(list, &body);
        break;
    case EDC_PART_DI:
        show_di(list, &body);
        break;
    case EDC_PART_LS:
        show_ls(list, &body);
        break;
    case EDC_PART_UNKNOWN_EXTENSION:
        edc_fill_gaps(list, &body);
        break;
    default:
        break;
    }
}
