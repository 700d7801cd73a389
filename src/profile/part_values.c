#include "profile/part_values.h"

#include "core/units.h"
#include "core/wide.h"
#include "display/claims.h"
#include "profile/mode_values.h"

enum {
    WHOLE_PPM = 1000000,
    MILLI = 1000,
    HALF_FLOAT_STEPS = 1024, /* in an octave */
};

/* A value of 0 is not stated. */
static bool state_value(struct stated_iter *iter, uint32_t value, uint32_t step, place_t place)
{
    iter->stated.value = value;
    iter->stated.step = step;
    iter->stated.place = place;
    return value != 0;
}

static bool state_exact(struct stated_iter *iter, uint32_t value, place_t field)
{
    return state_value(iter, value, 0, edc_at(&iter->part, field));
}

static uint32_t raw_field_at(const struct edc_part *part, place_t absolute)
{
    return edc_read(part, absolute - part->offset);
}

static bool state_vendor(struct stated_iter *iter)
{
    const struct edc_part *part = &iter->part;
    struct edc_product product;
    return edc_get_product(part, &product) &&
           state_exact(iter, edc_vendor_value(product.vendor),
                       part->kind == EDC_PART_BASE ? BASE_VENDOR : DID_VENDOR_OUI);
}

static bool is_native_dtd(const struct edc_edid *edid, const struct edc_part *part)
{
    const struct edc_part base = VIEW(edid->bytes, BASE);
    return part->kind == EDC_PART_DTD && part->offset == BASE_DESCRIPTORS_START &&
           VALUE(&base, BASE_REVISION) >= 4 && VALUE(&base, FEATURES14_FIRST_TIMING_NATIVE);
}

/* The preferred timing stands for the panel, and so does a first one that is declared native. */
static bool state_resolution(struct stated_iter *iter)
{
    const struct edc_edid *edid = iter->parts.edid;
    const struct edc_part *part = &iter->part;
    bool is_width = iter->quantity == EDC_QUANTITY_WIDTH;
    struct edc_mode mode;
    if (part->kind == EDC_PART_DID_PARAMETERS || part->kind == EDC_PART_DID_PARAMETERS_V1) {
        place_t native = is_width ? IMAGE_NATIVE_WIDTH : IMAGE_NATIVE_HEIGHT;
        return state_exact(iter, edc_read(part, native), native);
    }
    if (part->kind == EDC_PART_CTA_NATIVE_RESOLUTION)
        return edc_resolve_reference(edid, VALUE(part, NVRDB_REFERENCE), &mode) &&
               state_exact(iter, is_width ? mode.width : mode.height, NVRDB_REFERENCE);

    if (part->offset == 0) {
        if (!edc_get_preferred_timing(edid, &mode))
            return false;
    } else if (!is_native_dtd(edid, part) || !edc_get_preferred_timing(edid, &mode) ||
               mode.span.offset == part->offset || !edc_read_dtd(edid, part, &mode)) {
        return false;
    }
    iter->stated = edc_stated_by_mode(&mode, iter->quantity);
    return true;
}

static bool has_first_resolution(const struct edc_edid *edid, const struct edc_part *dtd)
{
    const struct edc_part first = VIEW(edid->bytes + BASE_DESCRIPTORS_START, DTD);
    return VALUE(dtd, DTD_H_ACTIVE) == VALUE(&first, DTD_H_ACTIVE) &&
           VALUE(dtd, DTD_V_ACTIVE) == VALUE(&first, DTD_V_ACTIVE);
}

/* A later DTD of another resolution gives the size of its own picture, which may be smaller. */
static bool state_size(struct stated_iter *iter)
{
    const struct edc_edid *edid = iter->parts.edid;
    const struct edc_part *part = &iter->part;
    struct size_claim claim;
    if (!edc_claim_size(edid, part, &claim) ||
        (part->kind == EDC_PART_DTD && !has_first_resolution(edid, part)))
        return false;
    if (iter->quantity == EDC_QUANTITY_AREA_WIDTH)
        return state_value(iter, claim.width_um, claim.step_um, claim.width_place);
    return state_value(iter, claim.height_um, claim.step_um, claim.height_place);
}

static bool state_coordinate(struct stated_iter *iter)
{
    unsigned coordinate = iter->quantity - EDC_QUANTITY_RED_X;
    struct color_claim claim;
    if (!edc_claim_color(&iter->part, &claim))
        return false;
    state_value(iter, min_u32(edc_coordinate(&claim.color, coordinate), WHOLE_PPM), claim.step_ppm,
                edc_coordinate_place(&iter->part, coordinate));
    return true;
}

static bool has_luminance_codes(const struct edc_part *part)
{
    return edc_is_cta_block(part->kind);
}

/* The distance to the next lower value of the field. */
static uint32_t luminance_step(const struct edc_part *part, uint32_t millinits, place_t place)
{
    uint32_t lower = raw_field_at(part, place) - 1;
    if (part->kind == EDC_PART_BRIGHTNESS_TABLE)
        return BRIGHTNESS_LUMINANCE_FULL_DUTY_STEP * MILLI;
    return millinits -
           (has_luminance_codes(part) ? edc_max_code_millinits(lower) : edc_half_millinits(lower));
}

/* A black of 0 is how blocks leave it out, so it gives no contrast. */
static bool state_contrast(struct stated_iter *iter, const struct luminance_claim *claim)
{
    const struct edc_part *part = &iter->part;
    struct stated *stated = &iter->stated;
    uint32_t black = claim->luminance.min_micronits;
    if (black == 0 || black == EDC_UNSET)
        return false;
    uint64_t ratio = edc_divide_nearest((uint64_t)stated->value * MILLI, black);
    uint32_t contrast = ratio > INT32_MAX ? INT32_MAX : (uint32_t)ratio;
    /* A code is the root of black, so one step of it moves the contrast by 2 / code. */
    uint32_t step = has_luminance_codes(part)
                        ? 2 * contrast / max_u32(raw_field_at(part, claim->min_place), 2)
                        : contrast / HALF_FLOAT_STEPS;
    stated->black_micronits = black;
    stated->white_place = stated->place;
    state_value(iter, contrast, max_u32(step, 1), claim->min_place);
    return true;
}

static bool state_luminance(struct stated_iter *iter)
{
    unsigned quantity = iter->quantity;
    struct luminance_claim claim;
    if (!edc_claim_luminance(&iter->part, &claim))
        return false;
    bool has_peak = claim.luminance.max_millinits != EDC_UNSET;
    bool has_average = claim.luminance.average_millinits != EDC_UNSET;
    if (quantity == EDC_QUANTITY_PEAK_LUMINANCE && !(has_peak && has_average))
        return false;
    bool is_peak = quantity == EDC_QUANTITY_LUMINANCE ? !has_average : has_peak;
    uint32_t millinits =
        is_peak ? claim.luminance.max_millinits : claim.luminance.average_millinits;
    place_t place = is_peak ? claim.max_place : claim.average_place;
    state_value(iter, millinits, luminance_step(&iter->part, millinits, place), place);
    return quantity != EDC_QUANTITY_CONTRAST || state_contrast(iter, &claim);
}

/* A brightness table whose top step is at full duty states the panel's luminance a second time. */
static bool has_top_step(const struct edc_part *part)
{
    return part->kind == EDC_PART_BRIGHTNESS_TABLE &&
           VALUE(part, BRIGHTNESS_PWM_STEP_10) == UINT8_MAX &&
           VALUE(part, BRIGHTNESS_LUMINANCE_STEP_10) != 0;
}

static bool state_top_step(struct stated_iter *iter)
{
    return state_value(iter, VALUE(&iter->part, BRIGHTNESS_LUMINANCE_STEP_10) * MILLI,
                       BRIGHTNESS_LUMINANCE_STEP_10_STEP * MILLI,
                       edc_at(&iter->part, BRIGHTNESS_LUMINANCE_STEP_10));
}

static bool state_rate(struct stated_iter *iter, uint32_t hz, place_t place)
{
    return state_value(iter, hz * MILLI, MILLI, place);
}

/* Range limits advertise rates whether or not they offer variable refresh. */
static bool state_range(struct stated_iter *iter)
{
    const struct edc_edid *edid = iter->parts.edid;
    const struct edc_part *part = &iter->part;
    bool is_min = iter->quantity == EDC_QUANTITY_MIN_REFRESH;
    if (part->kind == EDC_PART_RANGE_LIMITS) {
        place_t field = is_min ? RANGE_MIN_VERTICAL : RANGE_MAX_VERTICAL;
        return iter->index++ == 0 &&
               state_rate(iter, edc_range_rate(edid, part, field), edc_at(part, field));
    }
    if (part->kind == EDC_PART_DID_RANGE_LIMITS) {
        place_t field = is_min ? LIMITS_MIN_REFRESH : LIMITS_MAX_REFRESH;
        return iter->index++ == 0 && state_rate(iter, edc_read(part, field), edc_at(part, field));
    }
    struct edc_vrr_range range;
    while (edc_claim_vrr(edid, part, iter->index++, &range))
        if (state_rate(iter, is_min ? range.min_hz : range.max_hz,
                       edc_place_of(*(is_min ? &range.min_span : &range.max_span))))
            return true;
    return false;
}

static bool state_once(struct stated_iter *iter)
{
    const struct edc_part *part = &iter->part;
    struct number_claim number;
    switch (iter->quantity) {
    case EDC_QUANTITY_VENDOR:
        return state_vendor(iter);
    case EDC_QUANTITY_WIDTH:
    case EDC_QUANTITY_HEIGHT:
        return state_resolution(iter);
    case EDC_QUANTITY_AREA_WIDTH:
    case EDC_QUANTITY_AREA_HEIGHT:
        return state_size(iter);
    case EDC_QUANTITY_BITS_PER_COLOR:
        return edc_claim_bits_per_color(part, &number) &&
               state_value(iter, number.value, 0, number.place);
    case EDC_QUANTITY_GAMMA:
        return edc_claim_gamma_percent(part, &number) &&
               state_value(iter, number.value, 1, number.place);
    case EDC_QUANTITY_LUMINANCE:
    case EDC_QUANTITY_PEAK_LUMINANCE:
    case EDC_QUANTITY_CONTRAST:
        return state_luminance(iter);
    case EDC_QUANTITY_FREESYNC:
        return part->kind == EDC_PART_AMD && edc_has(part, AMD_FREESYNC) &&
               state_exact(iter, EDC_ANSWER_NO + VALUE(part, AMD_FREESYNC), AMD_FREESYNC);
    default:
        return state_coordinate(iter);
    }
}

/* False when the part has no more values. */
static bool state_next(struct stated_iter *iter)
{
    if (iter->quantity == EDC_QUANTITY_MIN_REFRESH || iter->quantity == EDC_QUANTITY_MAX_REFRESH)
        return state_range(iter);
    unsigned index = iter->index++;
    if (iter->quantity == EDC_QUANTITY_LUMINANCE && has_top_step(&iter->part))
        return index == 0 ? state_top_step(iter) : index == 1 && state_luminance(iter);
    return index == 0 && state_once(iter);
}

struct stated_iter edc_stated_values(const struct edc_edid *edid, enum edc_quantity quantity)
{
    return (struct stated_iter){.quantity = quantity, .parts = edc_parts(edid)};
}

bool edc_next_stated(struct stated_iter *iter)
{
    for (;;) {
        iter->stated = (struct stated){0};
        edc_set_source(&iter->stated.source, &iter->part);
        if (iter->part.kind != EDC_PART_NONE && state_next(iter))
            return true;
        if (!edc_next_part(&iter->parts, &iter->part))
            return false;
        iter->index = 0;
    }
}
