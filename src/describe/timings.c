/* The fields of DisplayID's timing blocks, and of the CTA blocks that borrow their layout. */
#include "describe/parts.h"

enum {
    FORMULA_RB3 = EDC_FORMULA_CVT_RB3 - EDC_FORMULA_CVT
};

static bool is_cta(const struct edc_part *part)
{
    return edc_is_cta_block(part->kind);
}

static void adjust_timings(const struct listing *list, const struct edc_part *view,
                           struct row_reading *reading)
{
    const struct edc_part *part = list->part;
    switch (reading->id) {
    case AT_DETAILED_PREFERRED:
        if (is_cta(part) ||
            (part->kind == EDC_PART_DID_TYPE7 && VALUE(part, DID_HEADER_REVISION) >= 2))
            reading->label = "ycbcr420";
        break;
    case AT_FORMULA_ALTERNATE:
        reading->label =
            VALUE(view, FORMULA_FORMULA) == FORMULA_RB3 ? "wide_h_blank" : "fractional";
        break;
    case AT_TYPE6_HEIGHT:
        reading->number *= VALUE(view, TYPE6_HEIGHT_FACTOR);
        break;
    default:
        break;
    }
}

static void show_timing_rows(struct listing *list, const struct edc_part *entry)
{
    switch (entry->kind) {
    case EDC_PART_DID_TYPE2:
        edc_show_layout(list, entry, ROWS_TYPE2);
        break;
    case EDC_PART_DID_TYPE3:
        edc_show_layout(list, entry, ROWS_TYPE3);
        break;
    case EDC_PART_DID_TYPE5:
        edc_show_layout(list, entry, ROWS_TYPE5);
        break;
    case EDC_PART_DID_TYPE6:
        edc_show_layout(list, entry, ROWS_TYPE6);
        break;
    case EDC_PART_DID_TYPE9:
    case EDC_PART_DID_TYPE10:
    case EDC_PART_CTA_TYPE10:
        edc_show_layout(list, entry, ROWS_FORMULA);
        if (entry->kind != EDC_PART_DID_TYPE9)
            edc_show_layout(list, entry, ROWS_TYPE10);
        break;
    default:
        edc_show_layout(list, entry, entry->kind == EDC_PART_DID_TYPE1 ? ROWS_TYPE1 : ROWS_TYPE7);
        edc_show_layout(list, entry, ROWS_DETAILED);
    }
}

static void show_timing(struct listing *list, struct step name, const struct edc_part *entry,
                        unsigned index)
{
    if (!edc_enter_slot(list, name, entry, index))
        return;
    show_timing_rows(list, entry);
    edc_leave(list, entry);
}

static void show_typed_code(struct listing *list, struct step name, place_t place, unsigned slot,
                            uint32_t type)
{
    static const enum edc_mode_origin origins[] = {EDC_ORIGIN_DMT, EDC_ORIGIN_VIC,
                                                   EDC_ORIGIN_HDMI_VIC, EDC_ORIGIN_NONE};
    edc_show_code(list, name, place, slot, origins[type], edc_read(list->part, place));
}

static void show_listed_code(struct listing *list, struct step name, const struct edc_part *entry,
                             unsigned index)
{
    struct edc_part options = edc_timing_list(list->part).options;
    show_typed_code(list, name, edc_whole(entry) - list->part->offset, index,
                    VALUE(&options, CODE_OPTIONS_CODE_TYPE));
}

static void show_timing_list(struct listing *list, const struct edc_part *part)
{
    struct edc_part options = edc_timing_list(part).options;
    entry_fn *show = show_timing;
    if (is_cta(part))
        edc_show_layout(list, &options, ROWS_OPTIONS);
    switch (part->kind) {
    case EDC_PART_DID_TYPE4:
        edc_show_row(list, &options, AT_CODE_OPTIONS_CODE_TYPE);
        show = show_listed_code;
        break;
    case EDC_PART_DID_TYPE8:
    case EDC_PART_CTA_TYPE8:
        edc_show_layout(list, &options, ROWS_CODE_OPTIONS);
        show = show_listed_code;
        break;
    case EDC_PART_DID_TYPE7:
    case EDC_PART_CTA_TYPE7:
        edc_show_layout(list, &options, ROWS_SIZED_OPTIONS);
        break;
    case EDC_PART_DID_TYPE10:
    case EDC_PART_CTA_TYPE10:
        edc_show_row(list, &options, AT_SIZED_OPTIONS_EXTRA_BYTES);
        break;
    default:
        break;
    }
    edc_show_entries(list, show);
}

static void show_bitmap(struct listing *list, const struct edc_part *part)
{
    bool is_dmt = part->kind == EDC_PART_DID_DMT_MAP;
    const char *label = is_dmt ? "dmts" : "vics";
    struct edc_part bitmap = edc_rest(part, DID_HEADER_SIZE);
    edc_show_bytes(list, NAMED(label), &bitmap, ROW_BYTES);
    for (unsigned i = 0; i < 8U * bitmap.size; i++) {
        place_t bit = BIT(DID_HEADER_SIZE + i / 8, i % 8);
        if (edc_read(part, bit))
            edc_show_code(list, NTH(label, i), bit, i, is_dmt ? EDC_ORIGIN_DMT : EDC_ORIGIN_VIC,
                          i + 1);
    }
}

static void show_stereo_codes(struct listing *list, const struct edc_part *part)
{
    unsigned at = max_u32(edc_stereo_codes_start(part), STEREO_SIZE);
    for (unsigned i = 0, slot = 0; at < part->size; i++) {
        unsigned count = edc_read(part, at + STEREO_CODES_CODE_COUNT);
        struct edc_part codes = edc_slice(part, at, STEREO_CODES_SIZE + count);
        if (edc_enter(list, NTH("list", i), &codes, NULL, NULL)) {
            edc_show_layout(list, &codes, ROWS_STEREO_CODES);
            for (unsigned n = 0; STEREO_CODES_SIZE + n < codes.size; n++)
                show_typed_code(list, NTH("code", n), BYTE(at + STEREO_CODES_SIZE + n), slot + n,
                                VALUE(&codes, STEREO_CODES_CODE_TYPE));
            edc_leave(list, &codes);
        }
        at += codes.size;
        slot += count;
    }
}

static void show_stereo(struct listing *list, const struct edc_part *part)
{
    static const enum row_id methods[] = {ROWS_SEQUENTIAL, ROWS_HALVES,     ROWS_INTERLEAVED,
                                          ROWS_DUAL,       ROWS_MULTI_VIEW, ROWS_HALVES};
    struct edc_part method = edc_slice(part, 0, edc_stereo_codes_start(part));
    edc_show_layout(list, part, ROWS_STEREO);
    if (VALUE(part, STEREO_METHOD) < COUNT_OF(methods))
        edc_show_layout(list, &method, methods[VALUE(part, STEREO_METHOD)]);
    if (VALUE(part, STEREO_HAS_CODES))
        show_stereo_codes(list, part);
}

bool edc_show_timings(struct listing *list)
{
    const struct edc_part *part = list->part;
    list->adjust = adjust_timings;
    if (part->kind == EDC_PART_DID_DMT_MAP || part->kind == EDC_PART_DID_VIC_MAP)
        show_bitmap(list, part);
    else if (part->kind == EDC_PART_DID_STEREO)
        show_stereo(list, part);
    else if (part->kind == EDC_PART_DID_TYPE6 || edc_timing_list(part).entry_size > 0)
        show_timing_list(list, part);
    else
        return false;
    return true;
}
