/* The rules of block maps, VTB-EXT, DI-EXT and LS-EXT. */
#include "check/topics.h"

enum {
    SECOND_MAP_BLOCK = 128,
    DI_FIRST_DUAL_LINK = 3, /* this interface and the next have one data format each */
    DI_FIRST_DUAL_LINK_FORMAT = 0x48,
    DI_MAX_DEPTH = 16,
};

static void check_block_map(struct checker *checker)
{
    const struct edc_edid *edid = checker->edid;
    const struct edc_part *map = &checker->focus;
    unsigned block = edc_mapped_block(map, 0);
    if (block != 1 && block != SECOND_MAP_BLOCK) {
        flag_values(checker, EDC_RULE_EXTENSION_MAP_MISPLACED, EXTENSION_TAG, block, 1);
        return;
    }
    for (unsigned i = 1; i < BEFORE_CHECKSUM; i++) {
        uint32_t start = ++block * EDC_BLOCK_SIZE;
        bool is_there = start < edid->size;
        uint32_t tag = is_there ? edid->bytes[start] : 0;
        if (map->bytes[i] == tag || (!is_there && start < edid->declared_size))
            continue;
        edc_with_details(checker->out, block, is_there);
        if (is_there)
            edc_with_related(checker->out, start + EXTENSION_TAG);
        edc_flag_byte(checker, EDC_RULE_EXTENSION_MAP_TAG_WRONG, i, tag);
        return;
    }
}

static void check_vtb(struct checker *checker)
{
    const uint32_t room = BEFORE_CHECKSUM - VTB_SIZE;
    if (READ(checker, VTB_VERSION) != 1)
        edc_flag_undefined(checker, VTB_VERSION);
    uint32_t needed = READ(checker, VTB_DTD_COUNT) * DTD_SIZE +
                      READ(checker, VTB_CVT_COUNT) * CVT_CODE_SIZE +
                      READ(checker, VTB_STANDARD_COUNT) * STANDARD_SIZE;
    if (needed > room) {
        flag_values(checker, EDC_RULE_EXTENSION_VTB_OVERFLOW, BYTES(PLACE_OFFSET(VTB_DTD_COUNT), 3),
                    needed, room);
        checker->lost_track = true;
    }
}

static void check_di_interface(struct checker *checker)
{
    static const uint8_t editions[] = {LAYOUT_DI_NO_EDITION, LAYOUT_DI_NUMBERS, LAYOUT_DI_LETTER,
                                       LAYOUT_DI_DATE};
    edc_check_layout(checker, editions[READ(checker, DI_EDITION_EDITION_FORM)]);
    edc_check_layout(checker, LAYOUT_DI_DIGITAL);
    uint32_t dual_link = READ(checker, DI_INTERFACE) - DI_FIRST_DUAL_LINK;
    uint32_t format = DI_FIRST_DUAL_LINK_FORMAT + dual_link;
    if (dual_link < 2 && READ(checker, DI_DIGITAL_DATA_FORMAT) != format) {
        edc_relate_field(checker, DI_INTERFACE);
        flag_raw(checker, EDC_RULE_DI_FORMAT_CONFLICT, DI_DIGITAL_DATA_FORMAT, format);
    }
}

static void check_di_curves(struct checker *checker)
{
    unsigned count = edc_di_curve_count(&checker->focus);
    unsigned length = READ(checker, DI_DISPLAY_CURVE_LENGTH);
    unsigned room = count > 1 ? DI_CURVE_ROOM / 3 : DI_CURVE_ROOM;
    if (READ(checker, DI_DISPLAY_CURVES) >= DI_DISPLAY_CURVES_NAMES)
        return;
    if (count ? length == 0 || length > room : length > 0) {
        edc_flag_undefined(checker, DI_DISPLAY_CURVE_LENGTH);
        return;
    }
    for (unsigned at = DI_DISPLAY_SIZE; at < BEFORE_CHECKSUM; at += room)
        edc_check_reserved(checker, BYTES(at + length, room - length));
}

static void check_di(struct checker *checker)
{
    edc_check_layout(checker, LAYOUT_DI);
    if (READ(checker, DI_INTERFACE))
        check_di_interface(checker);
    else
        edc_check_layout(checker, LAYOUT_DI_ANALOG);
    edc_check_layout(checker, LAYOUT_DI_DISPLAY);
    for (place_t depth = DI_DISPLAY_BLUE_DEPTH; depth <= DI_DISPLAY_CR_DEPTH; depth++)
        if (edc_read(&checker->focus, depth) > DI_MAX_DEPTH)
            edc_flag_undefined(checker, depth);
    check_di_curves(checker);
}

static void check_ls_table(struct checker *checker)
{
    uint32_t encoding = READ(checker, LS_TABLE_ENCODING);
    uint32_t unit = encoding < LS_TABLE_ENCODING_NAMES ? 1U << encoding : 1;
    unsigned at = LS_TABLE_SIZE;
    edc_check_layout(checker, LAYOUT_LS_TABLE);
    for (unsigned i = 0; i < LS_STRING_COUNT; i++) {
        uint32_t length = edc_read(&checker->focus, at + LS_STRING_LENGTH);
        if (length & (unit - 1)) {
            edc_with_detail(checker->out, unit);
            edc_flag_byte(checker, EDC_RULE_LS_CHARACTER_CUT, at, 0);
        }
        at += LS_STRING_SIZE + length;
    }
    if (at > checker->focus.size)
        edc_check_stated_size(checker, at);
}

static void check_ls(struct checker *checker)
{
    unsigned at = LS_SIZE;
    checker->part = checker->focus;
    for (unsigned size; (size = edc_ls_table_size(&checker->part, at)) > 0; at += size) {
        edc_focus(checker, at, size);
        check_ls_table(checker);
    }
    edc_refocus(checker);
    edc_check_reserved(checker, BYTES(at, BEFORE_CHECKSUM - at));
}

void edc_check_rare_extension(struct checker *checker)
{
    if (checker->focus.kind == EDC_PART_BLOCK_MAP)
        check_block_map(checker);
    else if (checker->focus.kind == EDC_PART_VTB)
        check_vtb(checker);
    else if (checker->focus.kind == EDC_PART_DI)
        check_di(checker);
    else if (checker->focus.kind == EDC_PART_LS)
        check_ls(checker);
}
