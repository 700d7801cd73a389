/* The fields of the base block and of 18-byte descriptors. */
#include "core/bytes.h"
#include "describe/parts.h"
#include "display/claims.h"
#include "timing/timing.h"

enum {
    ESTABLISHED_III_BITMAP = BYTES(ESTABLISHED_III_SIZE, (ESTABLISHED_III_COUNT + 7) / 8),
    ASPECT_BIAS = 99,
    UM_PER_CM = 10000,
};

void edc_adjust_week(struct row_reading *reading)
{
    edc_zero_means(reading, NOT_STATED);
    if (reading->raw == MODEL_YEAR_WEEK)
        reading->meaning = "none: the year is a model year";
}

/* One size without the other is an aspect ratio in EDID 1.4, and says nothing before that. */
static void adjust_size(const struct listing *list, struct row_reading *reading)
{
    struct size_claim size;
    if (edc_claim_size(list->edid, list->part, &size)) {
        reading->number *= size.step_um / UM_PER_CM; /* an HDMI block may set a step of 5 cm */
    } else if (reading->raw && edc_revision(list->edid) >= 4) {
        reading->label = reading->id == AT_BASE_WIDTH ? "landscape_aspect" : "portrait_aspect";
        reading->number += ASPECT_BIAS;
        reading->decimals = 2;
        reading->unit = "";
    } else {
        reading->meaning = NOT_STATED;
    }
}

static void adjust_range(const struct listing *list, struct row_reading *reading)
{
    struct edc_range_limits limits;
    if (!edc_get_range_limits(list->edid, list->part, &limits))
        return;
    const uint32_t values[] = {limits.min_vertical_hz, limits.max_vertical_hz,
                               limits.min_horizontal_khz, limits.max_horizontal_khz,
                               limits.max_pixel_clock_khz};
    reading->number = values[PLACE_OFFSET(reading->place) - PLACE_OFFSET(RANGE_MIN_VERTICAL)];
    if (reading->id == AT_RANGE_MAX_PIXEL_CLOCK)
        reading->decimals = 3;
}

static const char *stereo_name(const struct edc_part *dtd)
{
    static const char *const names[][2] = {
        {"none", "none"},
        {"field sequential, right eye on sync", "interleaved, right eye on even lines"},
        {"field sequential, left eye on sync", "interleaved, left eye on even lines"},
        {"interleaved four ways", "interleaved side by side"},
    };
    return names[VALUE(dtd, DTD_FLAGS_STEREO)][VALUE(dtd, DTD_FLAGS_STEREO_VARIANT)];
}

static void adjust_base(const struct listing *list, const struct edc_part *view,
                        struct row_reading *reading)
{
    switch (reading->id) {
    case AT_BASE_WEEK:
        edc_adjust_week(reading);
        break;
    case AT_BASE_WIDTH:
    case AT_BASE_HEIGHT:
        adjust_size(list, reading);
        break;
    case AT_DIGITAL13_DFP_COMPATIBLE:
        if (edc_revision(list->edid) < 2) {
            reading->label = "input_reserved_0";
            reading->type = ROW_RESERVED;
        }
        break;
    case AT_STANDARD_ASPECT: {
        struct edc_formula_request request = edc_standard_request(list->edid, view);
        edc_zero_means(reading, request.width == request.height ? "1:1" : "16:10");
        break;
    }
    case AT_DTD_FLAGS_STEREO:
        reading->meaning = stereo_name(view);
        break;
    case AT_RANGE_MIN_VERTICAL:
    case AT_RANGE_MAX_VERTICAL:
    case AT_RANGE_MIN_HORIZONTAL:
    case AT_RANGE_MAX_HORIZONTAL:
    case AT_RANGE_MAX_PIXEL_CLOCK:
        adjust_range(list, reading);
        break;
    case AT_RANGE_CVT_MAX_WIDTH:
        edc_zero_means(reading, "no limit");
        break;
    case AT_BRIGHTNESS_PWM_STEP_0:
    case AT_BRIGHTNESS_PWM_STEP_5:
    case AT_BRIGHTNESS_PWM_STEP_10:
        reading->number *= 100;
        reading->unit = "/255 %";
        break;
    case AT_EPI_POWER_ON_DELAY:
    case AT_EPI_POWER_OFF_DELAY:
    case AT_EPI_CONTRAST_ON_DELAY:
    case AT_EPI_CONTRAST_OFF_DELAY:
        edc_zero_means(reading, "the controller's default");
        break;
    default:
        break;
    }
}

static void show_unused(struct listing *list, struct step name, const struct edc_part *entry)
{
    struct output *output = edc_start_field(list, name, edc_whole(entry), NOWHERE);
    if (!output)
        return;
    output->field.role = EDC_FIELD_RESERVED;
    edc_put(&output->text, "unused");
    edc_end_field(list);
}

static void show_standard_timings(struct listing *list)
{
    struct edc_part codes = edc_standard_list(list->part);
    unsigned first_slot = list->part->kind == EDC_PART_BASE ? ESTABLISHED_COUNT : 0;
    if (edc_is_beside_search(list, edc_whole(&codes)))
        return;
    for (unsigned i = 0; i < edc_entry_count(&codes, 0, STANDARD_SIZE); i++) {
        struct edc_part code = edc_entry(&codes, 0, STANDARD_SIZE, i);
        if (edc_is_unused_standard(code.bytes)) {
            show_unused(list, NTH("standard", i), &code);
        } else if (edc_enter_slot(list, NTH("standard", i), &code, first_slot + i)) {
            edc_show_layout(list, &code, ROWS_STANDARD);
            edc_leave(list, &code);
        }
    }
}

static void show_cvt_codes(struct listing *list)
{
    struct edc_part codes = edc_cvt_list(list->part);
    for (unsigned i = 0; i < edc_entry_count(&codes, 0, CVT_CODE_SIZE); i++) {
        struct edc_part code = edc_entry(&codes, 0, CVT_CODE_SIZE, i);
        if (edc_all_are(code.bytes, code.size, 0)) {
            show_unused(list, NTH("cvt", i), &code);
        } else if (edc_enter(list, NTH("cvt", i), &code, NULL, NULL)) {
            edc_show_layout(list, &code, ROWS_CVT_CODE);
            edc_show_entry_modes(list, &code, i, CVT_CODE_RATE_COUNT);
            edc_leave(list, &code);
        }
    }
}

static void show_established(struct listing *list, place_t bitmap, unsigned count)
{
    struct edc_part view = edc_view(list->part, bitmap);
    if (edc_is_beside_search(list, edc_whole(&view)))
        return;
    edc_show_bytes(list, NAMED("established"), &view, ROW_BYTES);
    for (unsigned i = 0; i < count; i++) {
        place_t bit = BIT(PLACE_OFFSET(bitmap) + i / 8, 7 - i % 8);
        if (edc_read(list->part, bit))
            edc_show_code(list, NTH("established", i), bit, i, EDC_ORIGIN_NONE, 0);
    }
}

void edc_show_base(struct listing *list)
{
    const struct edc_part *base = list->part;
    bool is_14 = VALUE(base, BASE_REVISION) >= 4;
    bool is_digital_14 = edc_has_digital_14_input(base);
    list->adjust = adjust_base;
    edc_show_rows(list, base, AT_BASE_HEADER, AT_BASE_DIGITAL);
    if (is_digital_14)
        edc_show_rows(list, base, AT_DIGITAL14_BITS_PER_COLOR, AT_DIGITAL14_INTERFACE);
    else
        edc_show_layout(list, base, VALUE(base, BASE_DIGITAL) ? ROWS_DIGITAL13 : ROWS_ANALOG);
    edc_show_row_group(list, "size", NULL, BASE_SCREEN_SIZE, AT_BASE_WIDTH, AT_BASE_HEIGHT);
    edc_show_rows(list, base, AT_BASE_GAMMA, AT_BASE_ACTIVE_OFF);
    if (is_digital_14)
        edc_show_rows(list, base, AT_DIGITAL14_YCBCR422, AT_DIGITAL14_YCBCR444);
    else
        edc_show_layout(list, base, ROWS_COLOR_TYPE);
    edc_show_row(list, base, AT_BASE_SRGB);
    edc_show_layout(list, base, is_14 ? ROWS_FEATURES14 : ROWS_FEATURES13);
    edc_show_row_group(list, "chromaticity", NULL, BASE_CHROMATICITY, AT_BASE_RED_X,
                       AT_BASE_WHITE_Y);
    show_established(list, BASE_ESTABLISHED, ESTABLISHED_COUNT);
    edc_show_row(list, base, AT_BASE_MANUFACTURER_TIMINGS);
    show_standard_timings(list);
}

static void show_dtd(struct listing *list, const struct edc_part *dtd)
{
    static const enum row_id sync_rows[] = {ROWS_DTD_ANALOG, ROWS_DTD_ANALOG, ROWS_DTD_COMPOSITE,
                                            ROWS_DTD_SEPARATE};
    edc_show_rows(list, dtd, AT_DTD_PIXEL_CLOCK, AT_DTD_V_SYNC);
    edc_show_row_group(list, "size", NULL, DTD_IMAGE_SIZE, AT_DTD_WIDTH, AT_DTD_HEIGHT);
    edc_show_rows(list, dtd, AT_DTD_H_BORDER, AT_DTD_V_BORDER);
    if (edc_dtd_flags(list->edid, dtd).offset != dtd->offset) {
        edc_show_layout(list, dtd, ROWS_DTD_SPWG);
        return;
    }
    edc_show_layout(list, dtd, ROWS_DTD_FLAGS);
    edc_show_layout(list, dtd, sync_rows[VALUE(dtd, DTD_FLAGS_SYNC)]);
}

static void show_range_limits(struct listing *list, const struct edc_part *part)
{
    uint32_t range_class = VALUE(part, RANGE_CLASS);
    edc_show_layout(list, part, ROWS_RANGE);
    if (range_class == EDC_RANGE_SECONDARY_GTF)
        edc_show_layout(list, part, ROWS_RANGE_GTF);
    else
        edc_show_layout(list, part,
                        range_class == EDC_RANGE_CVT ? ROWS_RANGE_CVT : ROWS_RANGE_PLAIN);
}

static void show_white_points(struct listing *list, const struct edc_part *part)
{
    unsigned at = PLACE_OFFSET(DESCRIPTOR_DATA);
    for (unsigned i = 0; i < DESCRIPTOR_WHITE_POINT_COUNT; i++, at += WHITE_POINT_SIZE) {
        struct edc_part point = edc_slice(part, at, WHITE_POINT_SIZE);
        if (VALUE(&point, WHITE_POINT_INDEX))
            edc_show_group(list, NTH("white", i), &point, ROWS_WHITE_POINT);
        else
            show_unused(list, NTH("white", i), &point);
    }
    edc_show_unused_rest(list, "filler", part, at);
}

static void show_descriptor_data(struct listing *list, const struct edc_part *part)
{
    static const uint16_t layouts[PART_KIND_LIMIT] = {
        [EDC_PART_NAME] = ROWS_STRING,
        [EDC_PART_SERIAL] = ROWS_STRING,
        [EDC_PART_TEXT] = ROWS_STRING,
        [EDC_PART_COLOR_MANAGEMENT] = ROWS_DCM,
        [EDC_PART_CVT_CODES] = ROWS_CVT_CODES,
        [EDC_PART_ESTABLISHED_III] = ROWS_ESTABLISHED_III,
        [EDC_PART_DUMMY] = ROWS_DUMMY,
        [EDC_PART_EMPTY_DESCRIPTOR] = ROWS_DUMMY,
        [EDC_PART_BRIGHTNESS_TABLE] = ROWS_BRIGHTNESS,
        [EDC_PART_EPI] = ROWS_EPI,
        [EDC_PART_SPWG_PART_NUMBERS] = ROWS_SPWG_PARTS,
        [EDC_PART_SPWG_PANEL] = ROWS_SPWG_PANEL,
    };
    edc_show_layout_by_kind(list, layouts);
    switch (part->kind) {
    case EDC_PART_RANGE_LIMITS:
        show_range_limits(list, part);
        break;
    case EDC_PART_COLOR_POINTS:
        show_white_points(list, part);
        break;
    case EDC_PART_STANDARD_TIMINGS:
        show_standard_timings(list);
        edc_show_unused_rest(list, "filler", part, DESCRIPTOR_SIZE - 1);
        break;
    case EDC_PART_CVT_CODES:
        show_cvt_codes(list);
        break;
    case EDC_PART_ESTABLISHED_III:
        show_established(list, ESTABLISHED_III_BITMAP, ESTABLISHED_III_COUNT);
        edc_show_unused_rest(list, "filler", part, PLACE_END(ESTABLISHED_III_BITMAP));
        break;
    default:
        break;
    }
}

void edc_show_descriptor(struct listing *list)
{
    const struct edc_part *part = list->part;
    list->adjust = adjust_base;
    if (part->kind == EDC_PART_DTD) {
        show_dtd(list, part);
    } else if (!edc_is_descriptor(part->kind)) { /* a list of a VTB extension */
        show_cvt_codes(list);
        show_standard_timings(list);
    } else {
        edc_show_rows(list, part, AT_DESCRIPTOR_MARKER, AT_DESCRIPTOR_TAG);
        if (part->kind == EDC_PART_RANGE_LIMITS && edc_revision(list->edid) >= 4)
            edc_show_layout(list, part, ROWS_RANGE_OFFSETS);
        else
            edc_show_row(list, part, AT_DESCRIPTOR_RESERVED_4);
        show_descriptor_data(list, part);
    }
}
