/* Rules for DisplayID's data blocks, other than its lists of timings. */
#include "check/checker.h"
#include "check/rare.h"

#define LAYOUTS "displayid/layouts.def"
#include "check/layout_checks.h"

static void check_product(struct checker *checker, const struct edc_part *part)
{
    const uint32_t last_week = 52;
    const uint32_t first_model_year = 2015;
    uint32_t week = VALUE(part, DID_PRODUCT_WEEK);
    uint32_t size = DID_PRODUCT_SIZE + VALUE(part, DID_PRODUCT_NAME_LENGTH);
    edc_check_displayid_vendor(checker, part);
    if (part->offset != checker->section.offset + SECTION_SIZE)
        edc_flag_part(checker, EDC_RULE_DISPLAYID_PRODUCT_NOT_FIRST, part, 0, 0);
    if (week > last_week && week != MODEL_YEAR_WEEK)
        edc_flag_raw(checker, EDC_RULE_BASE_WEEK_INVALID, part, DID_PRODUCT_WEEK, last_week);
    if (week == MODEL_YEAR_WEEK && VALUE(part, DID_PRODUCT_YEAR) < first_model_year)
        edc_flag_undefined(checker->out, part, DID_PRODUCT_YEAR);
    if (size > part->size)
        edc_flag_part(checker, EDC_RULE_BLOCK_TOO_SHORT, part, part->size, size);
    edc_check_string(checker, part);
}

static void check_parameters(struct checker *checker, const struct edc_part *part)
{
    const uint32_t not_stated = 0x8000; /* -0 */
    edc_check_block_size(checker, part);
    edc_check_color(checker, part);
    if (part->kind != EDC_PART_DID_PARAMETERS)
        return;
    CHECK_LAYOUT(checker->out, part, PARAMETERS);
    if (VALUE(part, PARAMETERS_FULL_SCREEN_LUMINANCE) == not_stated ||
        VALUE(part, PARAMETERS_PEAK_LUMINANCE) == not_stated)
        CHECK_RESERVED(checker->out, part, PARAMETERS_LUMINANCE_MEANING);
    edc_check_luminance(checker, part);
}

static NO_INLINE void check_dynamic_range(struct checker *checker, const struct edc_part *part)
{
    struct edc_dynamic_range range;
    struct edc_mode mode;
    struct edc_part other;
    edc_get_dynamic_range(part, &range);
    if (range.min_pixel_clock_khz > range.max_pixel_clock_khz) {
        edc_flag_value(edc_with_related(checker->out, edc_at(part, DYNAMIC_MAX_PIXEL_CLOCK)),
                       EDC_RULE_DISPLAYID_CLOCK_RANGE_REVERSED,
                       edc_at(part, DYNAMIC_MIN_PIXEL_CLOCK), range.min_pixel_clock_khz,
                       range.max_pixel_clock_khz);
        return;
    }
    /* A DTD's clock has steps of 10 kHz. */
    for (struct edc_part_iter iter = edc_parts(checker->edid); edc_next_part(&iter, &other);) {
        for (unsigned slot = 0; edc_spelled_mode(checker->edid, &other, slot, &mode); slot++) {
            bool is_above = mode.pixel_clock_khz > range.max_pixel_clock_khz + DTD_PIXEL_CLOCK_STEP;
            if (!is_above &&
                mode.pixel_clock_khz + DTD_PIXEL_CLOCK_STEP >= range.min_pixel_clock_khz)
                continue;
            edc_with_related(edc_with_mode(checker->out, &mode), edc_place_of(mode.span));
            edc_flag_value(
                edc_with_details(checker->out, is_above, 0),
                EDC_RULE_DISPLAYID_RANGE_EXCLUDES_CLOCK,
                edc_at(part, is_above ? DYNAMIC_MAX_PIXEL_CLOCK : DYNAMIC_MIN_PIXEL_CLOCK),
                is_above ? range.max_pixel_clock_khz : range.min_pixel_clock_khz,
                mode.pixel_clock_khz);
            return;
        }
    }
}

static void check_features(struct checker *checker, const struct edc_part *part)
{
    unsigned size = FEATURES_SIZE + VALUE(part, FEATURES_COMBINATION_COUNT);
    struct edc_interface_features features;
    CHECK_LAYOUT(checker->out, part, FEATURES);
    if (part->size < size)
        edc_flag_part(checker, EDC_RULE_BLOCK_TOO_SHORT, part, part->size, size);
    for (unsigned at = FEATURES_SIZE; at < size; at++) {
        struct edc_part entry = edc_slice(part, at, COMBINATION_SIZE);
        CHECK_LAYOUT(checker->out, &entry, COMBINATION);
    }
    edc_get_interface_features(part, &features);
    checker->colorimetry |= features.colorimetry;
    if (features.eotfs & (EDC_EOTF_PQ | EDC_EOTF_HLG) && !checker->hdr_place)
        checker->hdr_place = edc_whole(part);
}

static void check_tile(struct checker *checker, const struct edc_part *part)
{
    CHECK_LAYOUT(checker->out, part, TILE);
    if (VALUE(part, TILE_HAS_BEZELS) != (VALUE(part, TILE_BEZEL_UNIT) != 0)) {
        edc_with_related(checker->out, edc_at(part, TILE_HAS_BEZELS));
        edc_flag_field(checker, EDC_RULE_TILE_BEZEL_CONFLICT, part, TILE_BEZEL_UNIT);
    }
    if (!VALUE(part, TILE_SERIAL_NUMBER))
        edc_flag_field(checker, EDC_RULE_TILE_NO_SERIAL, part, TILE_SERIAL_NUMBER);
    if (VALUE(part, TILE_COLUMN) >= VALUE(part, TILE_COLUMNS) ||
        VALUE(part, TILE_ROW) >= VALUE(part, TILE_ROWS))
        edc_flag_value(
            edc_with_details(checker->out, VALUE(part, TILE_COLUMN), VALUE(part, TILE_ROW)),
            EDC_RULE_TILE_OUTSIDE_GRID, edc_at(part, BYTE(PLACE_OFFSET(TILE_COLUMN))), 0,
            PAIR(VALUE(part, TILE_COLUMNS), VALUE(part, TILE_ROWS)));
    edc_check_minus_one(checker, VALUE(part, TILE_WIDTH), edc_at(part, TILE_WIDTH));
    edc_check_minus_one(checker, VALUE(part, TILE_HEIGHT), edc_at(part, TILE_HEIGHT));
}

static void check_adaptive_sync(struct checker *checker, const struct edc_part *part)
{
    unsigned size = edc_adaptive_size(part);
    edc_check_remainder(checker, part, ADAPTIVE_BLOCK_SIZE, size);
    for (unsigned i = 0; i < edc_entry_count(part, ADAPTIVE_BLOCK_SIZE, size); i++) {
        struct edc_part entry = edc_entry(part, ADAPTIVE_BLOCK_SIZE, size, i);
        CHECK_LAYOUT(checker->out, &entry, ADAPTIVE);
    }
    edc_check_vrr(checker, part);
}

void edc_check_displayid_block(struct checker *checker, const struct edc_part *part)
{
    switch (part->kind) {
    case EDC_PART_DID_UNKNOWN:
    case EDC_PART_DID_CONTAINER_ID:
    case EDC_PART_DID_CTA:
        break;
    case EDC_PART_DID_PRODUCT:
        check_product(checker, part);
        break;
    case EDC_PART_DID_PARAMETERS:
    case EDC_PART_DID_PARAMETERS_V1:
        check_parameters(checker, part);
        break;
    case EDC_PART_DID_RANGE_LIMITS:
        CHECK_LAYOUT(checker->out, part, LIMITS);
        check_dynamic_range(checker, part);
        break;
    case EDC_PART_DID_DYNAMIC_RANGE:
        CHECK_LAYOUT(checker->out, part, DYNAMIC);
        if (!VALUE(part, DID_HEADER_REVISION))
            CHECK_RESERVED(checker->out, part, DYNAMIC_MAX_REFRESH_HIGH);
        check_dynamic_range(checker, part);
        edc_check_vrr(checker, part);
        break;
    case EDC_PART_DID_SERIAL:
    case EDC_PART_DID_TEXT:
        edc_check_string(checker, part);
        break;
    case EDC_PART_DID_FEATURES:
        check_features(checker, part);
        break;
    case EDC_PART_DID_TILE:
        check_tile(checker, part);
        break;
    case EDC_PART_DID_ADAPTIVE_SYNC:
        check_adaptive_sync(checker, part);
        break;
    case EDC_PART_DID_BRIGHTNESS:
        edc_check_luminance(checker, part);
        break;
    case EDC_PART_DID_VENDOR:
    case EDC_PART_DID_VESA:
    case EDC_PART_DID_APPLE:
        edc_check_displayid_vendor(checker, part);
        edc_check_vendor_block(checker, part);
        break;
    case EDC_PART_DID_DMT_MAP:
    case EDC_PART_DID_VIC_MAP:
        edc_check_modes_of(checker, part);
        break;
    case EDC_PART_DID_COLOR:
        edc_check_color(checker, part);
        edc_check_rare_part(checker->out, checker->edid, part);
        break;
    case EDC_PART_DID_DEVICE:
    case EDC_PART_DID_POWER:
    case EDC_PART_DID_TRANSFER:
    case EDC_PART_DID_INTERFACE:
    case EDC_PART_DID_STEREO:
    case EDC_PART_DID_HMD:
    case EDC_PART_DID_HMD_LAYER:
        edc_check_rare_part(checker->out, checker->edid, part);
        break;
    default:
        edc_check_timing_list(checker, part);
    }
}
