/* Rules for DisplayID's data blocks, other than its lists of timings. */
#include "check/topics.h"
#include "check/walk.h"

static void check_product(struct checker *checker)
{
    const uint32_t last_week = 52;
    const uint32_t first_model_year = 2015;
    edc_check_displayid_vendor(checker);
    if (checker->focus.offset != checker->section.offset + SECTION_SIZE)
        edc_flag_part(checker, EDC_RULE_DISPLAYID_PRODUCT_NOT_FIRST);
    if (READ(checker, DID_PRODUCT_WEEK) == MODEL_YEAR_WEEK) {
        if (READ(checker, DID_PRODUCT_YEAR) < first_model_year)
            edc_flag_undefined(checker, DID_PRODUCT_YEAR);
    } else if (READ(checker, DID_PRODUCT_WEEK) > last_week) {
        flag_raw(checker, EDC_RULE_BASE_WEEK_INVALID, DID_PRODUCT_WEEK, last_week);
    }
    edc_check_least_size(checker, DID_PRODUCT_SIZE + READ(checker, DID_PRODUCT_NAME_LENGTH));
    edc_check_string(checker);
}

static void check_parameters(struct checker *checker)
{
    const uint32_t not_stated = 0x8000; /* -0 */
    edc_check_block_size(checker);
    edc_check_color(checker);
    if (checker->focus.kind != EDC_PART_DID_PARAMETERS)
        return;
    edc_check_layout(checker, LAYOUT_PARAMETERS);
    if (READ(checker, PARAMETERS_FULL_SCREEN_LUMINANCE) == not_stated ||
        READ(checker, PARAMETERS_PEAK_LUMINANCE) == not_stated)
        edc_check_reserved(checker, PARAMETERS_LUMINANCE_MEANING);
    edc_check_luminance(checker);
}

/* Both kinds of block have the clocks in the same bytes, but in their own steps. */
static void check_clock_range(struct checker *checker, uint32_t step_khz)
{
    uint32_t min_khz = READ(checker, DYNAMIC_MIN_PIXEL_CLOCK) * step_khz;
    uint32_t max_khz = READ(checker, DYNAMIC_MAX_PIXEL_CLOCK) * step_khz;
    if (min_khz > max_khz) {
        edc_relate_field(checker, DYNAMIC_MAX_PIXEL_CLOCK);
        flag_values(checker, EDC_RULE_DISPLAYID_CLOCK_RANGE_REVERSED, DYNAMIC_MIN_PIXEL_CLOCK,
                    min_khz, max_khz);
        return;
    }
    struct walk walk;
    struct edc_mode mode;
    for (edc_start_walk(&walk, checker->edid); edc_walk_to_spelled_mode(&walk, &mode);) {
        /* A DTD's clock has steps of 10 kHz. */
        bool is_above = mode.pixel_clock_khz > max_khz + DTD_PIXEL_CLOCK_STEP;
        if (is_above || mode.pixel_clock_khz + DTD_PIXEL_CLOCK_STEP < min_khz) {
            edc_with_detail(checker->out, is_above);
            edc_with_values(checker->out, is_above ? max_khz : min_khz, mode.pixel_clock_khz);
            edc_with_related(edc_with_mode(checker->out, &mode), edc_place_of(mode.span));
            flag_field(checker, EDC_RULE_DISPLAYID_RANGE_EXCLUDES_CLOCK,
                       is_above ? DYNAMIC_MAX_PIXEL_CLOCK : DYNAMIC_MIN_PIXEL_CLOCK);
            return;
        }
    }
}

static void check_dynamic_range(struct checker *checker)
{
    edc_check_layout(checker, LAYOUT_DYNAMIC);
    if (!READ(checker, DID_HEADER_REVISION))
        edc_check_reserved(checker, DYNAMIC_MAX_REFRESH_HIGH);
    check_clock_range(checker, DYNAMIC_MIN_PIXEL_CLOCK_STEP);
    edc_check_vrr(checker);
}

static void check_features(struct checker *checker)
{
    struct feature_spaces features = edc_feature_spaces(&checker->focus);
    checker->colorimetry |= features.colorimetry;
    edc_note_eotfs(checker, features.eotfs);

    unsigned size = FEATURES_SIZE + READ(checker, FEATURES_COMBINATION_COUNT);
    edc_check_layout(checker, LAYOUT_FEATURES);
    edc_check_least_size(checker, size);
    for (unsigned at = FEATURES_SIZE; at < size; at++) {
        edc_focus(checker, at, COMBINATION_SIZE);
        edc_check_layout(checker, LAYOUT_COMBINATION);
    }
}

static void check_tile(struct checker *checker)
{
    edc_check_layout(checker, LAYOUT_TILE);
    if (READ(checker, TILE_HAS_BEZELS) != (READ(checker, TILE_BEZEL_UNIT) != 0)) {
        edc_relate_field(checker, TILE_HAS_BEZELS);
        flag_field(checker, EDC_RULE_TILE_BEZEL_CONFLICT, TILE_BEZEL_UNIT);
    }
    if (!READ(checker, TILE_SERIAL_NUMBER))
        flag_field(checker, EDC_RULE_TILE_NO_SERIAL, TILE_SERIAL_NUMBER);
    uint32_t column = READ(checker, TILE_COLUMN);
    uint32_t row = READ(checker, TILE_ROW);
    uint32_t columns = READ(checker, TILE_COLUMNS);
    uint32_t rows = READ(checker, TILE_ROWS);
    if (column >= columns || row >= rows) {
        edc_with_details(checker->out, column, row);
        flag_values(checker, EDC_RULE_TILE_OUTSIDE_GRID, BYTE(PLACE_OFFSET(TILE_COLUMN)), 0,
                    edc_pair(columns, rows));
    }
    edc_check_minus_one(checker, TILE_WIDTH);
    edc_check_minus_one(checker, TILE_HEIGHT);
}

static void check_adaptive_sync(struct checker *checker)
{
    unsigned size = edc_adaptive_size(&checker->focus);
    edc_check_remainder(checker, ADAPTIVE_BLOCK_SIZE, size);
    for (unsigned at = ADAPTIVE_BLOCK_SIZE; edc_focus(checker, at, size); at += size)
        CHECK_COMMON_LAYOUT(checker, ADAPTIVE);
    edc_refocus(checker);
    edc_check_vrr(checker);
}

void edc_check_displayid_block(struct checker *checker)
{
    switch (checker->focus.kind) {
    case EDC_PART_DID_UNKNOWN:
    case EDC_PART_DID_POWER:
    case EDC_PART_DID_CONTAINER_ID:
    case EDC_PART_DID_CTA:
        break;
    case EDC_PART_DID_PRODUCT:
        check_product(checker);
        break;
    case EDC_PART_DID_PARAMETERS:
    case EDC_PART_DID_PARAMETERS_V1:
        check_parameters(checker);
        break;
    case EDC_PART_DID_RANGE_LIMITS:
        edc_check_layout(checker, LAYOUT_LIMITS);
        check_clock_range(checker, LIMITS_MIN_PIXEL_CLOCK_STEP);
        break;
    case EDC_PART_DID_DYNAMIC_RANGE:
        check_dynamic_range(checker);
        break;
    case EDC_PART_DID_SERIAL:
    case EDC_PART_DID_TEXT:
        edc_check_string(checker);
        break;
    case EDC_PART_DID_FEATURES:
        check_features(checker);
        break;
    case EDC_PART_DID_TILE:
        check_tile(checker);
        break;
    case EDC_PART_DID_ADAPTIVE_SYNC:
        check_adaptive_sync(checker);
        break;
    case EDC_PART_DID_BRIGHTNESS:
        edc_check_luminance(checker);
        break;
    case EDC_PART_DID_VENDOR:
    case EDC_PART_DID_VESA:
    case EDC_PART_DID_APPLE:
        edc_check_displayid_vendor(checker);
        edc_check_vendor_block(checker);
        break;
    case EDC_PART_DID_DMT_MAP:
    case EDC_PART_DID_VIC_MAP:
        edc_check_modes(checker);
        break;
    case EDC_PART_DID_COLOR:
    case EDC_PART_DID_DEVICE:
    case EDC_PART_DID_TRANSFER:
    case EDC_PART_DID_INTERFACE:
    case EDC_PART_DID_STEREO:
    case EDC_PART_DID_HMD:
    case EDC_PART_DID_HMD_LAYER:
        edc_check_rare_displayid(checker);
        break;
    default:
        edc_check_timing_list(checker);
    }
}
