/* The fields of CTA-861's data blocks about the picture. */
#include "describe/parts.h"
#include "timing/timing.h"

enum {
    HDR_DYNAMIC_SL_HDR_TYPE = 2,
    VENDOR_INFOFRAME_TYPE = 1,
};

static void adjust_dynamic_hdr(const struct edc_part *entry, struct row_reading *reading)
{
    static const char *const types[] = {NULL, "ST 2094-10", "SL-HDR", "H.265 colour remapping",
                                        "ST 2094-40"};
    uint32_t type = VALUE(entry, HDR_DYNAMIC_TYPE);
    if (reading->id == AT_HDR_DYNAMIC_TYPE)
        reading->remark = type < COUNT_OF(types) ? types[type] : NULL;
    else if (type != HDR_DYNAMIC_SL_HDR_TYPE)
        reading->label = NULL;
}

static void adjust_cta(const struct listing *list, const struct edc_part *view,
                       struct row_reading *reading)
{
    (void)list;
    switch (reading->id) {
    case AT_HDR_DYNAMIC_TYPE:
    case AT_HDR_DYNAMIC_SL_HDR:
        adjust_dynamic_hdr(view, reading);
        break;
    case AT_NVRDB_WIDTH:
    case AT_NVRDB_HEIGHT:
        reading->number *= VALUE(view, NVRDB_WHOLE_MILLIMETERS) ? 10 : 1;
        break;
    case AT_INFOFRAME_ENTRY_OUI:
        if (VALUE(view, INFOFRAME_ENTRY_TYPE) != VENDOR_INFOFRAME_TYPE)
            reading->label = NULL;
        break;
    default:
        break;
    }
}

static void show_svd(struct listing *list, struct step name, const struct edc_part *entry,
                     unsigned index)
{
    edc_show_code(list, name, edc_whole(entry) - list->part->offset, index, EDC_ORIGIN_VIC,
                  edc_svd_vic(*entry->bytes));
}

static void show_vfd(struct listing *list, struct step name, const struct edc_part *entry,
                     unsigned index)
{
    if (!edc_enter(list, name, entry, NULL, NULL))
        return;
    edc_show_layout(list, entry, ROWS_VFD);
    edc_show_entry_modes(list, entry, index, VFD_RATE_COUNT);
    edc_leave(list, entry);
}

/* Timings are counted from 1 here, as CTA-861 does. */
static void put_referent(struct writer *out, unsigned reference)
{
    if (reference == SVR_FIRST_TYPE8) {
        edc_put(out, "Type VIII timing 1: ");
    } else if (reference >= SVR_FIRST_DTD && reference < SVR_FIRST_RATE) {
        bool is_dtd = reference < SVR_FIRST_VTDB;
        edc_put(out, is_dtd ? "DTD " : "Type VII or X timing ");
        edc_put_number(out, reference + 1 - (is_dtd ? SVR_FIRST_DTD : SVR_FIRST_VTDB), 0);
        edc_put(out, ": ");
    }
}

static void show_reference(struct listing *list, struct step name, const struct edc_part *byte)
{
    struct output *output = edc_start_field(list, name, edc_whole(byte), NOWHERE);
    if (!output)
        return;
    struct edc_mode mode;
    if (!edc_resolve_reference(list->edid, *byte->bytes, &mode))
        mode = (struct edc_mode){0};
    if (edc_vic_timing(*byte->bytes)) { /* also one that no video block lists */
        mode.origin = EDC_ORIGIN_VIC;
        mode.code = *byte->bytes;
    }
    output->field.value.type = EDC_VALUE_NUMBER;
    output->field.value.number = *byte->bytes;
    put_referent(&output->text, *byte->bytes);
    edc_end_with_mode(list, &mode);
}

static void show_preference(struct listing *list, const struct edc_part *references)
{
    for (unsigned i = 0; i < references->size; i++) {
        struct edc_part byte = edc_slice(references, i, 1);
        show_reference(list, NTH("reference", i), &byte);
    }
}

static void show_native_resolution(struct listing *list, const struct edc_part *part)
{
    struct edc_part reference = edc_view(part, NVRDB_REFERENCE);
    show_reference(list, NAMED("reference"), &reference);
    edc_show_rows(list, part, AT_NVRDB_WHOLE_MILLIMETERS, AT_NVRDB_HAS_SIZE);
    edc_show_row_group(list, "size", NULL, NVRDB_IMAGE_SIZE, AT_NVRDB_WIDTH, AT_NVRDB_HEIGHT);
}

/* A map of no bytes stands for all VICs, which only the block's length can show. */
static void show_all_vics(struct listing *list)
{
    place_t length = edc_at(list->part, CTA_HEADER_LENGTH);
    struct output *output = edc_start_field(list, NAMED("vics"), length, NOWHERE);
    if (!output)
        return;
    edc_put(&output->text, "all");
    edc_end_field(list);
}

static void show_ycbcr420_map(struct listing *list, const struct edc_part *map)
{
    struct vic_cursor cursor = edc_vic_cursor(list->edid);
    if (map->size == 0)
        show_all_vics(list);
    edc_show_bytes(list, NAMED("vics"), map, ROW_BYTES);
    for (unsigned i = 0; i < 8U * map->size; i++)
        if (edc_read(map, BIT(i / 8, i % 8)))
            edc_show_vic_bit(list, "vics", edc_at(map, BIT(i / 8, i % 8)), &cursor, i);
}

static void show_infoframes(struct listing *list, const struct edc_part *part)
{
    edc_show_layout(list, part, ROWS_INFOFRAME);
    struct edc_part entry;
    for (unsigned i = 0; (entry = edc_infoframe_entry(part, i)).size > 0; i++)
        edc_show_group(list, NTH("frame", i), &entry, ROWS_INFOFRAME_ENTRY);
}

static bool show_picture(struct listing *list, const struct edc_part *part)
{
    struct edc_part payload = edc_cta_payload(part);
    switch (part->kind) {
    case EDC_PART_CTA_VIDEO:
    case EDC_PART_CTA_YCBCR420_VIDEO:
        edc_show_entries(list, show_svd);
        break;
    case EDC_PART_CTA_VIDEO_FORMATS:
        edc_show_layout(list, part, ROWS_VFDB);
        edc_show_entries(list, show_vfd);
        break;
    case EDC_PART_CTA_VIDEO_CAPABILITY:
        edc_show_layout(list, part, ROWS_VCDB);
        break;
    case EDC_PART_CTA_COLORIMETRY:
        edc_show_layout(list, part, ROWS_COLORIMETRY);
        break;
    case EDC_PART_CTA_HDR_STATIC:
        edc_show_layout(list, part, ROWS_HDR);
        break;
    case EDC_PART_CTA_HDR_DYNAMIC:
        edc_show_entry_groups(list, ROWS_HDR_DYNAMIC);
        break;
    case EDC_PART_CTA_NATIVE_RESOLUTION:
        show_native_resolution(list, part);
        break;
    case EDC_PART_CTA_PREFERENCE:
        show_preference(list, &payload);
        break;
    case EDC_PART_CTA_YCBCR420_MAP:
        show_ycbcr420_map(list, &payload);
        break;
    case EDC_PART_CTA_INFOFRAME:
        show_infoframes(list, part);
        break;
    case EDC_PART_CTA_PRODUCT:
        edc_show_layout(list, part, ROWS_CTA_PRODUCT);
        edc_show_string(list, "name");
        break;
    default:
        return false;
    }
    return true;
}

static bool has_oui(unsigned kind)
{
    return kind >= EDC_PART_CTA_VENDOR &&
           (kind < EDC_PART_HDMI_FORUM_SCDB || kind > EDC_PART_HDMI_AUDIO);
}

void edc_show_cta_block(struct listing *list)
{
    const struct edc_part *part = list->part;
    bool is_extended = VALUE(part, CTA_HEADER_TAG) == CTA_TAG_EXTENDED;
    list->adjust = adjust_cta;
    edc_show_layout(list, part, ROWS_CTA_HEADER);
    if (is_extended)
        edc_show_layout(list, part, ROWS_CTA_EXTENDED);
    if (has_oui(part->kind))
        edc_show_layout(list, part, is_extended ? ROWS_CTA_EXTENDED_VENDOR : ROWS_CTA_VENDOR);
    if (!show_picture(list, part) && !edc_show_audio(list) && !edc_show_vendor(list) &&
        !edc_show_timings(list))
        edc_show_device(list);
}
