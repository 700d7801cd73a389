/* Rules for the blocks that say what the display is: product, parameters, features and tile. */
#include "check/displayid/rules.h"
#include "check/field/rules.h"
#include "check/structure/rules.h"

static void check_product_date(struct reporter *out, const struct edc_part *product)
{
    const uint32_t last_week = 52;
    const uint32_t first_model_year = 2015;
    uint32_t week = VALUE(product, DID_PRODUCT_WEEK);
    if (week == MODEL_YEAR_WEEK && VALUE(product, DID_PRODUCT_YEAR) < first_model_year)
        edc_flag_undefined(out, product, FIELD(DID_PRODUCT_YEAR));
    else if (week != MODEL_YEAR_WEEK && week > last_week)
        edc_flag_raw(out, EDC_RULE_BASE_WEEK_INVALID, product, DID_PRODUCT_WEEK, last_week);
}

void edc_check_displayid_product(struct reporter *out, const struct displayid_notes *notes,
                                 const struct edc_part *product)
{
    if (product->offset != notes->first_section.offset + SECTION_SIZE)
        edc_flag_part(out, EDC_RULE_DISPLAYID_PRODUCT_NOT_FIRST, product);
    check_product_date(out, product);
    edc_check_least_length(out, product,
                           DID_PRODUCT_SIZE + VALUE(product, DID_PRODUCT_NAME_LENGTH));
}

void edc_check_parameters(struct reporter *out, const struct edc_part *parameters)
{
    const uint32_t not_stated = 0x8000; /* -0 */
    CHECK_LAYOUT(out, parameters, PARAMETERS);
    if (VALUE(parameters, PARAMETERS_FULL_SCREEN_LUMINANCE) == not_stated ||
        VALUE(parameters, PARAMETERS_PEAK_LUMINANCE) == not_stated)
        edc_check_reserved(out, parameters, PARAMETERS_LUMINANCE_MEANING);
}

void edc_check_features(struct reporter *out, const struct edc_part *features)
{
    unsigned count = VALUE(features, FEATURES_COMBINATION_COUNT);
    CHECK_LAYOUT(out, features, FEATURES);
    edc_check_least_length(out, features, FEATURES_SIZE + count * COMBINATION_SIZE);
    for (unsigned i = 0; i < count; i++) {
        const struct edc_part combination = edc_entry(features, FEATURES_SIZE, COMBINATION_SIZE, i);
        CHECK_LAYOUT(out, &combination, COMBINATION);
    }
}

static void check_tile_bezels(struct reporter *out, const struct edc_part *tile)
{
    if (VALUE(tile, TILE_HAS_BEZELS) != (VALUE(tile, TILE_BEZEL_UNIT) != 0))
        edc_flag_field(edc_with_related(out, edc_at(tile, TILE_HAS_BEZELS)),
                       EDC_RULE_TILE_BEZEL_CONFLICT, tile, TILE_BEZEL_UNIT);
}

static void check_tile_serial(struct reporter *out, const struct edc_part *tile)
{
    if (!VALUE(tile, TILE_SERIAL_NUMBER))
        edc_flag_field(out, EDC_RULE_TILE_NO_SERIAL, tile, TILE_SERIAL_NUMBER);
}

static void check_tile_is_in_grid(struct reporter *out, const struct edc_part *tile)
{
    uint32_t column = VALUE(tile, TILE_COLUMN);
    uint32_t row = VALUE(tile, TILE_ROW);
    uint32_t columns = VALUE(tile, TILE_COLUMNS);
    uint32_t rows = VALUE(tile, TILE_ROWS);
    if (column >= columns || row >= rows)
        edc_flag_value(edc_with_details(out, column, row), EDC_RULE_TILE_OUTSIDE_GRID,
                       edc_at(tile, BYTE(PLACE_OFFSET(TILE_COLUMN))), 0, edc_pair(columns, rows));
}

void edc_check_tile(struct reporter *out, const struct edc_part *tile)
{
    CHECK_LAYOUT(out, tile, TILE);
    check_tile_bezels(out, tile);
    check_tile_serial(out, tile);
    check_tile_is_in_grid(out, tile);
    edc_check_minus_ones(out, tile, TILE_WIDTH, TILE_HEIGHT);
}
