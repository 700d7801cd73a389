/* What the display is: the section header, product, parameters, colour and tiling blocks. */
#include "base/base.h"
#include "core/units.h"
#include "displayid/displayid.h"

bool edc_get_displayid(const struct edc_part *part, struct edc_displayid *section)
{
    if (part->kind != EDC_PART_DISPLAYID)
        return false;
    *section = (struct edc_displayid){
        .version = (uint8_t)VALUE(part, SECTION_VERSION),
        .revision = (uint8_t)VALUE(part, SECTION_REVISION),
        .use_case = (uint8_t)VALUE(part, SECTION_V2_USE_CASE),
        .extension_count = (uint8_t)VALUE(part, SECTION_EXTENSION_COUNT),
    };
    return true;
}

bool edc_get_product(const struct edc_part *part, struct edc_product *product)
{
    if (part->kind == EDC_PART_BASE && part->size == BASE_SIZE) {
        edc_read_base_product(part, product);
        return true;
    }
    if (part->kind != EDC_PART_DID_PRODUCT || part->size < DID_PRODUCT_SIZE)
        return false;
    memset(product, 0, sizeof(*product));
    const struct edc_part view = VIEW(part->bytes, DID_PRODUCT);
    const char *vendor = (const char *)view.bytes + PLACE_OFFSET(DID_VENDOR_OUI);
    uint32_t week = VALUE(&view, DID_PRODUCT_WEEK);
    uint32_t year = VALUE(&view, DID_PRODUCT_YEAR);
    product->code = (uint16_t)VALUE(&view, DID_PRODUCT_PRODUCT);
    product->serial_number = VALUE(&view, DID_PRODUCT_SERIAL_NUMBER);
    if (VALUE(&view, DID_HEADER_TAG) < DID_FIRST_V2_TAG && edc_is_pnp_id(vendor))
        memcpy(product->vendor, vendor, 3);
    else
        product->vendor_oui = edc_reverse_oui(VALUE(&view, DID_VENDOR_OUI));
    edc_set_date(product, week, year);
    return true;
}

place_t edc_read_points(const struct edc_part *part, struct edc_chromaticity *color)
{
    struct edc_xy points[4];
    unsigned start = PLACE_OFFSET(PARAMETERS_CHROMATICITY);
    uint32_t is_1976 = VALUE(part, PARAMETERS_CIE_1976);
    if (part->kind == EDC_PART_DID_COLOR && VALUE(part, COLOR_PRIMARY_COUNT) == 3 &&
        VALUE(part, COLOR_WHITE_COUNT) &&
        part->size >= COLOR_SIZE + COUNT_OF(points) * POINT_SIZE) {
        start = COLOR_SIZE;
        is_1976 = VALUE(part, COLOR_CIE_1976);
    } else if (part->kind != EDC_PART_DID_PARAMETERS || part->size < PARAMETERS_SIZE) {
        return NOWHERE;
    }
    for (unsigned i = 0; i < COUNT_OF(points); i++) {
        const struct edc_part point = VIEW(part->bytes + start + i * POINT_SIZE, POINT);
        points[i].x_ppm = edc_fraction_ppm(VALUE(&point, POINT_X), 12);
        points[i].y_ppm = edc_fraction_ppm(VALUE(&point, POINT_Y), 12);
        if (is_1976)
            edc_uv_to_xy(&points[i]);
    }
    *color = (struct edc_chromaticity){points[0], points[1], points[2], points[3]};
    return start + BYTES(0, 4 * POINT_SIZE);
}

struct edc_luminance edc_parameters_luminance(const struct edc_part *part)
{
    return (struct edc_luminance){
        .max_millinits = edc_half_millinits(VALUE(part, PARAMETERS_PEAK_LUMINANCE)),
        .average_millinits = edc_half_millinits(VALUE(part, PARAMETERS_FULL_SCREEN_LUMINANCE)),
        .min_micronits = edc_half_micronits(VALUE(part, PARAMETERS_MIN_LUMINANCE)),
    };
}

static void read_parameters_v2(const struct edc_part *part, struct edc_parameters *parameters)
{
    parameters->gamma_percent = edc_gamma_percent(VALUE(part, PARAMETERS_GAMMA));
    parameters->technology = (uint8_t)VALUE(part, PARAMETERS_TECHNOLOGY);
    parameters->scan_orientation = (uint8_t)VALUE(part, PARAMETERS_SCAN);
    parameters->luminance_is_guidance = VALUE(part, PARAMETERS_LUMINANCE_MEANING) == 1;
    edc_read_points(part, &parameters->chromaticity);
    parameters->luminance = edc_parameters_luminance(part);
}

bool edc_get_parameters(const struct edc_part *part, struct edc_parameters *parameters)
{
    if (!edc_is_parameters(part))
        return false;
    *parameters = (struct edc_parameters){
        .width_um = edc_read(part, IMAGE_WIDTH) * edc_image_step_um(part),
        .height_um = edc_read(part, IMAGE_HEIGHT) * edc_image_step_um(part),
        .native_width = (uint16_t)VALUE(part, IMAGE_NATIVE_WIDTH),
        .native_height = (uint16_t)VALUE(part, IMAGE_NATIVE_HEIGHT),
        .bits_per_color = (uint8_t)edc_parameters_depth(part),
        .luminance = {EDC_UNSET, EDC_UNSET, EDC_UNSET},
    };
    if (part->kind == EDC_PART_DID_PARAMETERS_V1)
        parameters->gamma_percent = edc_gamma_percent(VALUE(part, PARAMETERS1_GAMMA));
    else
        read_parameters_v2(part, parameters);
    return true;
}

bool edc_get_brightness_range(const struct edc_part *part, struct edc_brightness_range *range)
{
    if (part->kind != EDC_PART_DID_BRIGHTNESS || part->size < SDR_SIZE)
        return false;
    *range = (struct edc_brightness_range){
        .min_millinits = edc_half_millinits(VALUE(part, SDR_MIN_LUMINANCE)),
        .suggested_millinits = edc_half_millinits(VALUE(part, SDR_SUGGESTED_LUMINANCE)),
        .boost_millinits = edc_half_millinits(VALUE(part, SDR_BOOST_LUMINANCE)),
    };
    return true;
}

bool edc_get_tile(const struct edc_part *part, struct edc_tile *tile)
{
    if (part->kind != EDC_PART_DID_TILE || part->size < TILE_SIZE)
        return false;
    uint32_t unit = VALUE(part, TILE_HAS_BEZELS) ? VALUE(part, TILE_BEZEL_UNIT) : 0;
    *tile = (struct edc_tile){
        .width = VALUE(part, TILE_WIDTH),
        .height = VALUE(part, TILE_HEIGHT),
        .columns = (uint8_t)VALUE(part, TILE_COLUMNS),
        .rows = (uint8_t)VALUE(part, TILE_ROWS),
        .column = (uint8_t)VALUE(part, TILE_COLUMN),
        .row = (uint8_t)VALUE(part, TILE_ROW),
        .single_enclosure = VALUE(part, TILE_SINGLE_ENCLOSURE),
        .top_bezel_decipixels = (uint16_t)(unit * VALUE(part, TILE_TOP_BEZEL)),
        .bottom_bezel_decipixels = (uint16_t)(unit * VALUE(part, TILE_BOTTOM_BEZEL)),
        .left_bezel_decipixels = (uint16_t)(unit * VALUE(part, TILE_LEFT_BEZEL)),
        .right_bezel_decipixels = (uint16_t)(unit * VALUE(part, TILE_RIGHT_BEZEL)),
    };
    memcpy(tile->group_id, part->bytes + PLACE_OFFSET(TILE_GROUP_ID), sizeof(tile->group_id));
    return true;
}
