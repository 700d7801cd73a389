/* What an EDID's parts state of each quantity that a profile can limit, and how finely. */
#include "core/units.h"
#include "core/wide.h"
#include "profile/profile.h"

enum {
    WHOLE_PPM = 1000000,
    MILLI = 1000,
    HALF_FLOAT_STEPS = 1024, /* in an octave */
};

/* A value of 0 is not stated. */
static bool set(const struct stated_iter *iter, uint32_t value, uint32_t step, place_t place)
{
    iter->stated->value = value;
    iter->stated->step = step;
    iter->stated->place = place;
    return value != 0;
}

static bool set_exact(const struct stated_iter *iter, uint32_t value, place_t field)
{
    return set(iter, value, 0, edc_at(&iter->walk.part, field));
}

static uint32_t raw_field_at(const struct edc_part *part, place_t absolute)
{
    return edc_read(part, absolute - part->offset);
}

uint32_t edc_pack_letters(const char letters[3])
{
    return (uint32_t)(uint8_t)letters[0] << 16 | (uint32_t)(uint8_t)letters[1] << 8 |
           (uint8_t)letters[2];
}

static bool state_vendor(const struct stated_iter *iter)
{
    const struct edc_part *part = &iter->walk.part;
    struct edc_product product;
    return edc_get_product(part, &product) &&
           set_exact(iter, edc_pack_letters(product.vendor),
                     part->kind == EDC_PART_BASE ? BASE_VENDOR : DID_VENDOR_OUI);
}

static bool is_native_dtd(const struct edc_edid *edid, const struct edc_part *part)
{
    const struct edc_part base = VIEW(edid->bytes, BASE);
    return part->kind == EDC_PART_DTD && part->offset == BASE_DESCRIPTORS_START &&
           VALUE(&base, BASE_REVISION) >= 4 && VALUE(&base, FEATURES14_FIRST_TIMING_NATIVE);
}

/* The preferred timing stands for the panel, and so does a first one that is declared native. */
static bool state_resolution(const struct stated_iter *iter)
{
    const struct edc_edid *edid = iter->walk.parts.edid;
    const struct edc_part *part = &iter->walk.part;
    bool is_width = iter->quantity == EDC_QUANTITY_WIDTH;
    struct edc_mode mode;
    if (part->kind == EDC_PART_DID_PARAMETERS || part->kind == EDC_PART_DID_PARAMETERS_V1) {
        place_t native = is_width ? IMAGE_NATIVE_WIDTH : IMAGE_NATIVE_HEIGHT;
        return set_exact(iter, edc_read(part, native), native);
    }
    if (part->kind == EDC_PART_CTA_NATIVE_RESOLUTION)
        return edc_resolve_reference(edid, VALUE(part, NVRDB_REFERENCE), &mode) &&
               set_exact(iter, is_width ? mode.width : mode.height, NVRDB_REFERENCE);

    if ((part->offset != 0 && !is_native_dtd(edid, part)) || !edc_get_preferred_timing(edid, &mode))
        return false;
    if (part->offset != 0 && (mode.span.offset == part->offset || !edc_read_dtd(edid, part, &mode)))
        return false;
    edc_state_of_mode(&mode, NULL, iter->quantity, iter->stated);
    return true;
}

static uint32_t dtd_resolution(const uint8_t *bytes)
{
    const struct edc_part dtd = VIEW(bytes, DTD);
    return VALUE(&dtd, DTD_H_ACTIVE) << 16 | VALUE(&dtd, DTD_V_ACTIVE);
}

/* A later DTD of another resolution gives the size of its own picture, which may be smaller. */
static bool state_size(const struct stated_iter *iter)
{
    const struct edc_edid *edid = iter->walk.parts.edid;
    const struct edc_part *part = &iter->walk.part;
    struct size_claim claim;
    if (!edc_claim_size(edid, part, &claim) ||
        (part->kind == EDC_PART_DTD &&
         dtd_resolution(part->bytes) != dtd_resolution(edid->bytes + BASE_DESCRIPTORS_START)))
        return false;
    if (iter->quantity == EDC_QUANTITY_AREA_WIDTH)
        return set(iter, claim.width_um, claim.step_um, claim.width_place);
    return set(iter, claim.height_um, claim.step_um, claim.height_place);
}

static bool state_coordinate(const struct stated_iter *iter)
{
    unsigned coordinate = iter->quantity - EDC_QUANTITY_RED_X;
    struct color_claim claim;
    if (!edc_claim_color(&iter->walk.part, &claim))
        return false;
    set(iter, min_u32(edc_coordinate(&claim.color, coordinate), WHOLE_PPM), claim.step_ppm,
        edc_coordinate_place(&iter->walk.part, coordinate));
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
static bool state_contrast(const struct stated_iter *iter, const struct luminance_claim *claim)
{
    const struct edc_part *part = &iter->walk.part;
    struct stated *stated = iter->stated;
    uint32_t black = claim->luminance.min_micronits;
    if (black == 0 || black == EDC_UNSET)
        return false;
    uint64_t ratio = edc_divide_nearest(edc_multiply(stated->value, MILLI), black);
    uint32_t contrast = ratio > INT32_MAX ? INT32_MAX : (uint32_t)ratio;
    /* A code is the root of black, so one step of it moves the contrast by 2 / code. */
    uint32_t step = has_luminance_codes(part)
                        ? 2 * contrast / max_u32(raw_field_at(part, claim->min_place), 2)
                        : contrast / HALF_FLOAT_STEPS;
    stated->black_micronits = black;
    stated->white_place = stated->place;
    set(iter, contrast, max_u32(step, 1), claim->min_place);
    return true;
}

static bool state_luminance(const struct stated_iter *iter)
{
    unsigned quantity = iter->quantity;
    struct luminance_claim claim;
    if (!edc_claim_luminance(&iter->walk.part, &claim))
        return false;
    bool has_peak = claim.luminance.max_millinits != EDC_UNSET;
    bool has_average = claim.luminance.average_millinits != EDC_UNSET;
    if (quantity == EDC_QUANTITY_PEAK_LUMINANCE && !(has_peak && has_average))
        return false;
    bool is_peak = quantity == EDC_QUANTITY_LUMINANCE ? !has_average : has_peak;
    uint32_t millinits =
        is_peak ? claim.luminance.max_millinits : claim.luminance.average_millinits;
    place_t place = is_peak ? claim.max_place : claim.average_place;
    set(iter, millinits, luminance_step(&iter->walk.part, millinits, place), place);
    return quantity != EDC_QUANTITY_CONTRAST || state_contrast(iter, &claim);
}

/* A brightness table whose top step is at full duty states the panel's luminance a second time. */
static bool state_top_step(const struct stated_iter *iter)
{
    const struct edc_part *part = &iter->walk.part;
    const struct edc_part table = VIEW(part->bytes, BRIGHTNESS);
    return part->kind == EDC_PART_BRIGHTNESS_TABLE &&
           VALUE(&table, BRIGHTNESS_PWM_STEP_10) == UINT8_MAX &&
           set(iter, VALUE(&table, BRIGHTNESS_LUMINANCE_STEP_10) * MILLI,
               BRIGHTNESS_LUMINANCE_STEP_10_STEP * MILLI,
               edc_at(part, BRIGHTNESS_LUMINANCE_STEP_10));
}

static bool set_rate(const struct stated_iter *iter, uint32_t hz, place_t place)
{
    return set(iter, hz * MILLI, MILLI, place);
}

/* Range limits advertise rates whether or not they offer variable refresh. */
static bool state_range(struct stated_iter *iter)
{
    const struct edc_edid *edid = iter->walk.parts.edid;
    const struct edc_part *part = &iter->walk.part;
    bool is_min = iter->quantity == EDC_QUANTITY_MIN_REFRESH;
    bool is_descriptor = part->kind == EDC_PART_RANGE_LIMITS;
    struct edc_vrr_range range;
    if (is_descriptor || part->kind == EDC_PART_DID_RANGE_LIMITS) {
        /* In both, the maximum is the next byte. */
        place_t field = (is_descriptor ? RANGE_MIN_VERTICAL : LIMITS_MIN_REFRESH) + !is_min;
        uint32_t hz = is_descriptor ? edc_range_rate(edid, part, field) : edc_read(part, field);
        return iter->walk.slot++ == 0 && set_rate(iter, hz, edc_at(part, field));
    }
    while (edc_claim_vrr(edid, part, iter->walk.slot++, &range))
        if (set_rate(iter, is_min ? range.min_hz : range.max_hz,
                     edc_place_of(*(is_min ? &range.min_span : &range.max_span))))
            return true;
    return false;
}

static bool state_once(const struct stated_iter *iter)
{
    const struct edc_part *part = &iter->walk.part;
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
        return edc_claim_bits_per_color(part, &number) && set(iter, number.value, 0, number.place);
    case EDC_QUANTITY_GAMMA:
        return edc_claim_gamma_percent(part, &number) && set(iter, number.value, 1, number.place);
    case EDC_QUANTITY_LUMINANCE:
    case EDC_QUANTITY_PEAK_LUMINANCE:
    case EDC_QUANTITY_CONTRAST:
        return state_luminance(iter);
    case EDC_QUANTITY_FREESYNC:
        return part->kind == EDC_PART_AMD && edc_has(part, AMD_FREESYNC) &&
               set_exact(iter, EDC_ANSWER_NO + VALUE(part, AMD_FREESYNC), AMD_FREESYNC);
    default:
        return state_coordinate(iter);
    }
}

/* False when the part has no more values. */
static bool state_next(struct stated_iter *iter)
{
    enum {
        TOP_STEP,
        ONLY_VALUE,
        DONE
    };
    unsigned slot = iter->walk.slot;
    if (iter->quantity >= EDC_QUANTITY_MIN_REFRESH)
        return state_range(iter);
    iter->walk.slot = ONLY_VALUE;
    if (slot == TOP_STEP && iter->quantity == EDC_QUANTITY_LUMINANCE && state_top_step(iter))
        return true;
    iter->walk.slot = DONE;
    return slot != DONE && state_once(iter);
}

void edc_start_stated(struct stated_iter *iter, const struct edc_edid *edid, unsigned quantity,
                      struct stated *stated)
{
    iter->quantity = quantity;
    iter->stated = stated;
    edc_start_walk(&iter->walk, edid);
}

bool edc_next_stated(struct stated_iter *iter)
{
    const struct edc_part *part = &iter->walk.part;
    do {
        memset(iter->stated, 0, sizeof(*iter->stated));
        iter->stated->source.offset = part->offset;
        iter->stated->source.kind = part->kind;
        if (part->kind != EDC_PART_NONE && state_next(iter))
            return true;
    } while (edc_walk_to_part(&iter->walk));
    return false;
}
