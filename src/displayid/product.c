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
    if (part->kind == EDC_PART_BASE) {
        edc_read_base_product(part, product);
        return true;
    }
    if (part->kind != EDC_PART_DID_PRODUCT || part->size < DID_PRODUCT_SIZE)
        return false;
    *product = (struct edc_product){
        .code = (uint16_t)VALUE(part, DID_PRODUCT_PRODUCT),
        .serial_number = VALUE(part, DID_PRODUCT_SERIAL_NUMBER),
    };
    edc_set_date(product, VALUE(part, DID_PRODUCT_WEEK), VALUE(part, DID_PRODUCT_YEAR));
    const uint8_t *vendor = part->bytes + PLACE_OFFSET(DID_VENDOR_OUI);
    if (VALUE(part, DID_HEADER_TAG) < DID_FIRST_V2_TAG && edc_is_pnp_id((const char *)vendor))
        memcpy(product->vendor, vendor, 3);
    else
        product->vendor_oui = edc_reverse_oui(VALUE(part, DID_VENDOR_OUI));
    return true;
}

static struct edc_xy read_point(const struct edc_part *part, unsigned start, bool is_1976)
{
    struct edc_xy point = {edc_fraction_ppm(edc_read(part, start + POINT_X), 12),
                           edc_fraction_ppm(edc_read(part, start + POINT_Y), 12)};
    return is_1976 ? edc_uv_to_xy(point) : point;
}

static void read_points(const struct edc_part *part, unsigned start, bool is_1976,
                        struct edc_chromaticity *color)
{
    color->red = read_point(part, start, is_1976);
    color->green = read_point(part, start + POINT_SIZE, is_1976);
    color->blue = read_point(part, start + 2 * POINT_SIZE, is_1976);
    color->white = read_point(part, start + 3 * POINT_SIZE, is_1976);
}

bool edc_read_color_block(const struct edc_part *part, struct edc_chromaticity *color)
{
    if (part->kind != EDC_PART_DID_COLOR || VALUE(part, COLOR_PRIMARY_COUNT) != 3 ||
        !VALUE(part, COLOR_WHITE_COUNT) || part->size < COLOR_SIZE + 4 * POINT_SIZE)
        return false;
    read_points(part, COLOR_SIZE, VALUE(part, COLOR_CIE_1976), color);
    return true;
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
    static const uint8_t depths[8] = {0, 6, 8, 10, 12, 16};
    parameters->gamma_percent = edc_gamma_percent(VALUE(part, PARAMETERS_GAMMA));
    parameters->bits_per_color = depths[VALUE(part, PARAMETERS_BITS_PER_COLOR)];
    parameters->technology = (uint8_t)VALUE(part, PARAMETERS_TECHNOLOGY);
    parameters->scan_orientation = (uint8_t)VALUE(part, PARAMETERS_SCAN);
    parameters->luminance_is_guidance = VALUE(part, PARAMETERS_LUMINANCE_MEANING) == 1;
    read_points(part, PLACE_OFFSET(PARAMETERS_CHROMATICITY), VALUE(part, PARAMETERS_CIE_1976),
                &parameters->chromaticity);
    parameters->luminance = edc_parameters_luminance(part);
}

bool edc_get_parameters(const struct edc_part *part, struct edc_parameters *parameters)
{
    bool is_v1 = part->kind == EDC_PART_DID_PARAMETERS_V1 && part->size >= PARAMETERS1_SIZE;
    if (!is_v1 && (part->kind != EDC_PART_DID_PARAMETERS || part->size < PARAMETERS_SIZE))
        return false;
    *parameters = (struct edc_parameters){
        .width_um = edc_read(part, IMAGE_WIDTH) * edc_image_step_um(part),
        .height_um = edc_read(part, IMAGE_HEIGHT) * edc_image_step_um(part),
        .native_width = (uint16_t)VALUE(part, IMAGE_NATIVE_WIDTH),
        .native_height = (uint16_t)VALUE(part, IMAGE_NATIVE_HEIGHT),
        .luminance = {EDC_UNSET, EDC_UNSET, EDC_UNSET},
    };
    if (is_v1) {
        parameters->gamma_percent = edc_gamma_percent(VALUE(part, PARAMETERS1_GAMMA));
        parameters->bits_per_color = (uint8_t)VALUE(part, PARAMETERS1_OVERALL_DEPTH);
    } else {
        read_parameters_v2(part, parameters);
    }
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
