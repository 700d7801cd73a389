/* The rules of block maps, DI-EXT and LS-EXT. */
#include "check/rare_tables.h"

enum {
    SECOND_MAP_BLOCK = 128,
    DI_FIRST_DUAL_LINK = 3, /* this interface and the next have one data format each */
    DI_FIRST_DUAL_LINK_FORMAT = 0x48,
    DI_MAX_DEPTH = 16,
};

static void check_block_map(struct reporter *out, const struct edc_edid *edid,
                            const struct edc_part *map)
{
    unsigned own_block = edc_mapped_block(map, 0);
    if (own_block != 1 && own_block != SECOND_MAP_BLOCK) {
        edc_flag_value(out, EDC_RULE_EXTENSION_MAP_MISPLACED, edc_at(map, EXTENSION_TAG), own_block,
                       1);
        return;
    }
    for (unsigned i = 1; i < BEFORE_CHECKSUM; i++) {
        uint32_t start = edc_mapped_block(map, i) * EDC_BLOCK_SIZE;
        bool is_there = start < edid->size;
        uint32_t tag = is_there ? edid->bytes[start] : 0;
        if (map->bytes[i] == tag || (!is_there && start < edid->declared_size))
            continue;
        if (is_there)
            edc_with_related(out, start + EXTENSION_TAG);
        edc_flag_value(edc_with_details(out, edc_mapped_block(map, i), is_there),
                       EDC_RULE_EXTENSION_MAP_TAG_WRONG, edc_at(map, BYTE(i)), map->bytes[i], tag);
        return;
    }
}

static void check_di_interface(struct reporter *out, const struct edc_part *di)
{
    static const uint8_t editions[] = {RARE_DI_NO_EDITION, RARE_DI_NUMBERS, RARE_DI_LETTER,
                                       RARE_DI_DATE};
    edc_check_rare_layout(out, di, editions[VALUE(di, DI_EDITION_EDITION_FORM)]);
    edc_check_rare_layout(out, di, RARE_DI_DIGITAL);
    uint32_t dual_link = VALUE(di, DI_INTERFACE) - DI_FIRST_DUAL_LINK;
    uint32_t format = VALUE(di, DI_DIGITAL_DATA_FORMAT);
    if (dual_link < 2 && format != DI_FIRST_DUAL_LINK_FORMAT + dual_link)
        edc_flag_value(edc_with_related(out, edc_at(di, DI_INTERFACE)), EDC_RULE_DI_FORMAT_CONFLICT,
                       edc_at(di, DI_DIGITAL_DATA_FORMAT), format,
                       DI_FIRST_DUAL_LINK_FORMAT + dual_link);
}

static void check_di_curves(struct reporter *out, const struct edc_part *di)
{
    unsigned count = edc_di_curve_count(di);
    unsigned length = VALUE(di, DI_DISPLAY_CURVE_LENGTH);
    unsigned room = count > 1 ? DI_CURVE_ROOM / 3 : DI_CURVE_ROOM;
    if (VALUE(di, DI_DISPLAY_CURVES) >= DI_DISPLAY_CURVES_NAMES)
        return;
    if (count ? length == 0 || length > room : length > 0) {
        edc_flag_undefined(out, di, DI_DISPLAY_CURVE_LENGTH);
        return;
    }
    for (unsigned at = DI_DISPLAY_SIZE; at < BEFORE_CHECKSUM; at += room)
        edc_check_reserved(out, di, BYTES(at + length, room - length));
}

static void check_di(struct reporter *out, const struct edc_part *di)
{
    edc_check_rare_layout(out, di, RARE_DI);
    if (VALUE(di, DI_INTERFACE))
        check_di_interface(out, di);
    else
        edc_check_rare_layout(out, di, RARE_DI_ANALOG);
    edc_check_rare_layout(out, di, RARE_DI_DISPLAY);
    for (place_t depth = DI_DISPLAY_BLUE_DEPTH; depth <= DI_DISPLAY_CR_DEPTH; depth++)
        if (edc_read_place(di, depth) > DI_MAX_DEPTH)
            edc_flag_undefined(out, di, depth);
    check_di_curves(out, di);
}

static void check_ls_table(struct reporter *out, const struct edc_part *table)
{
    uint32_t encoding = VALUE(table, LS_TABLE_ENCODING);
    uint32_t unit = encoding < LS_TABLE_ENCODING_NAMES ? 1U << encoding : 1;
    unsigned at = LS_TABLE_SIZE;
    edc_check_rare_layout(out, table, RARE_LS_TABLE);
    for (unsigned i = 0; i < LS_STRING_COUNT; i++) {
        uint32_t length = edc_read_place(table, at + LS_STRING_LENGTH);
        if (length & (unit - 1))
            edc_flag_value(edc_with_details(out, unit, 0), EDC_RULE_LS_CHARACTER_CUT,
                           edc_at(table, at + LS_STRING_LENGTH), length, 0);
        at += LS_STRING_SIZE + length;
    }
    if (at > table->size)
        edc_check_stated_size(out, table, at);
}

static void check_ls(struct reporter *out, const struct edc_part *ls)
{
    unsigned at = LS_SIZE;
    for (unsigned size; (size = edc_ls_table_size(ls, at)) > 0; at += size) {
        struct edc_part table = edc_slice(ls, at, size);
        check_ls_table(out, &table);
    }
    edc_check_reserved(out, ls, BYTES(at, BEFORE_CHECKSUM - at));
}

void edc_check_rare_extension(struct reporter *out, const struct edc_edid *edid,
                              const struct edc_part *part)
{
    if (part->kind == EDC_PART_BLOCK_MAP)
        check_block_map(out, edid, part);
    else if (part->kind == EDC_PART_DI)
        check_di(out, part);
    else if (part->kind == EDC_PART_LS)
        check_ls(out, part);
}
