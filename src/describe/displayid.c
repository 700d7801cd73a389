/* The fields of a DisplayID section, and of its data blocks about the display. */
#include "describe/parts.h"

/* In 1.x a vendor is three letters, where 2.x has an OUI. Displays mix the two up. */
static void adjust_vendor_id(const struct edc_part *part, struct row_reading *reading)
{
    const uint8_t *bytes = part->bytes + PLACE_OFFSET(reading->place);
    uint32_t tag = VALUE(part, DID_HEADER_TAG);
    bool is_letters = tag < DID_FIRST_V2_TAG || tag == DID_VENDOR_V1_TAG;
    for (unsigned i = 0; i < PLACE_BYTES(reading->place); i++)
        is_letters = is_letters && bytes[i] >= 'A' && bytes[i] <= 'Z';
    reading->label = "vendor";
    if (is_letters) {
        reading->type = ROW_TEXT;
    } else if (reading->raw == OUI_APPLE || reading->raw == OUI_VESA) {
        reading->type = ROW_OUI_LE;
        reading->remark = "bytes reversed";
    }
}

static void adjust_displayid(const struct listing *list, const struct edc_part *view,
                             struct row_reading *reading)
{
    (void)list;
    switch (reading->id) {
    case AT_DID_VENDOR_OUI:
    case AT_TILE_VENDOR:
        adjust_vendor_id(view, reading);
        break;
    case AT_DID_PRODUCT_WEEK:
        edc_adjust_week(reading);
        break;
    case AT_IMAGE_WIDTH:
    case AT_IMAGE_HEIGHT:
        reading->number = (int64_t)reading->raw * edc_image_step_um(view);
        break;
    case AT_DYNAMIC_MAX_REFRESH:
        if (VALUE(view, DID_HEADER_REVISION) == 0) {
            reading->number = edc_read(view, DYNAMIC_MAX_REFRESH);
            reading->high = NOWHERE;
        }
        break;
    case AT_ADAPTIVE_MAX_INCREASE:
    case AT_ADAPTIVE_MAX_DECREASE:
        edc_zero_means(reading, "no limit");
        break;
    case AT_TILE_TOP_BEZEL:
    case AT_TILE_BOTTOM_BEZEL:
    case AT_TILE_RIGHT_BEZEL:
    case AT_TILE_LEFT_BEZEL:
        reading->number *= VALUE(view, TILE_BEZEL_UNIT);
        reading->decimals = 1;
        reading->unit = "px";
        break;
    default:
        break;
    }
}

void edc_show_section(struct listing *list)
{
    const struct edc_part *section = list->part;
    list->adjust = adjust_displayid;
    edc_show_rows(list, section, AT_SECTION_VERSION, AT_SECTION_LENGTH);
    edc_show_layout(list, section,
                    VALUE(section, SECTION_VERSION) >= 2 ? ROWS_SECTION_V2 : ROWS_SECTION_V1);
    edc_show_row(list, section, AT_SECTION_EXTENSION_COUNT);
}

static const char *coordinates_title(bool is_1976)
{
    return is_1976 ? "CIE 1976: x is u', y is v'" : NULL;
}

static void show_parameters(struct listing *list, const struct edc_part *part)
{
    bool is_v2 = part->kind == EDC_PART_DID_PARAMETERS;
    if (is_v2)
        edc_show_row(list, part, AT_PARAMETERS_WHOLE_MILLIMETERS);
    edc_show_row_group(list, "size", NULL, IMAGE_DIMENSIONS, AT_IMAGE_WIDTH, AT_IMAGE_HEIGHT);
    edc_show_rows(list, part, AT_IMAGE_NATIVE_WIDTH, AT_IMAGE_NATIVE_HEIGHT);
    if (!is_v2) {
        edc_show_layout(list, part, ROWS_PARAMETERS1);
        return;
    }
    edc_show_rows(list, part, AT_PARAMETERS_EXTERNAL_SPEAKERS, AT_PARAMETERS_SCAN);
    edc_show_row_group(list, "chromaticity", coordinates_title(VALUE(part, PARAMETERS_CIE_1976)),
                       PARAMETERS_CHROMATICITY, AT_PARAMETERS_RED_X, AT_PARAMETERS_WHITE_Y);
    edc_show_rows(list, part, AT_PARAMETERS_FULL_SCREEN_LUMINANCE, AT_PARAMETERS_GAMMA);
}

static void show_color(struct listing *list, const struct edc_part *part)
{
    unsigned start = edc_color_points_start(part);
    unsigned primaries = VALUE(part, COLOR_PRIMARY_COUNT);
    struct edc_part space = edc_slice(part, COLOR_SIZE, start - COLOR_SIZE);
    edc_show_layout(list, part, ROWS_COLOR);
    edc_show_layout(list, &space, ROWS_COLOR_SPACE);
    for (unsigned i = 0; i < primaries + VALUE(part, COLOR_WHITE_COUNT); i++) {
        struct edc_part point = edc_entry(part, start, POINT_SIZE, i);
        struct step name = i < primaries ? NTH("primary", i) : NTH("white", i - primaries);
        if (!edc_enter(list, name, &point, coordinates_title(VALUE(part, COLOR_CIE_1976)), NULL))
            continue;
        edc_show_layout(list, &point, ROWS_POINT);
        edc_leave(list, &point);
    }
}

static void show_features(struct listing *list, const struct edc_part *part)
{
    edc_show_layout(list, part, ROWS_FEATURES);
    for (unsigned i = 0; i < VALUE(part, FEATURES_COMBINATION_COUNT); i++) {
        struct edc_part entry = edc_entry(part, FEATURES_SIZE, COMBINATION_SIZE, i);
        edc_show_group(list, NTH("combination", i), &entry, ROWS_COMBINATION);
    }
}

static bool show_display(struct listing *list, const struct edc_part *part)
{
    static const uint16_t layouts[PART_KIND_LIMIT] = {
        [EDC_PART_DID_RANGE_LIMITS] = ROWS_LIMITS,
        [EDC_PART_DID_POWER] = ROWS_POWER,
        [EDC_PART_DID_TILE] = ROWS_TILE,
        [EDC_PART_DID_DYNAMIC_RANGE] = ROWS_DYNAMIC,
        [EDC_PART_DID_CONTAINER_ID] = ROWS_CONTAINER,
        [EDC_PART_DID_HMD] = ROWS_HMD,
        [EDC_PART_DID_HMD_LAYER] = ROWS_LAYER,
        [EDC_PART_DID_BRIGHTNESS] = ROWS_SDR,
    };
    switch (part->kind) {
    case EDC_PART_DID_PRODUCT:
        edc_show_layout(list, part, ROWS_DID_PRODUCT);
        edc_show_string(list, "name");
        break;
    case EDC_PART_DID_SERIAL:
    case EDC_PART_DID_TEXT:
        edc_show_string(list, "text");
        break;
    case EDC_PART_DID_PARAMETERS_V1:
    case EDC_PART_DID_PARAMETERS:
        show_parameters(list, part);
        break;
    case EDC_PART_DID_COLOR:
        show_color(list, part);
        break;
    case EDC_PART_DID_FEATURES:
        show_features(list, part);
        break;
    case EDC_PART_DID_ADAPTIVE_SYNC:
        edc_show_layout(list, part, ROWS_ADAPTIVE_BLOCK);
        edc_show_entry_groups(list, ROWS_ADAPTIVE);
        break;
    default:
        return edc_show_layout_by_kind(list, layouts);
    }
    return true;
}

void edc_show_displayid_block(struct listing *list)
{
    const struct edc_part *part = list->part;
    list->adjust = adjust_displayid;
    edc_show_layout(list, part, ROWS_DID_HEADER);
    if (part->kind == EDC_PART_DID_PRODUCT ||
        (part->kind >= EDC_PART_DID_VENDOR && part->kind <= EDC_PART_DID_APPLE))
        edc_show_layout(list, part, ROWS_DID_VENDOR);
    if (!show_display(list, part) && !edc_show_timings(list) && !edc_show_vendor(list))
        edc_show_device(list);
}
