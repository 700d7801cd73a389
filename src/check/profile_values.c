/* What an EDID states of each quantity that a profile can limit, and how finely. */
#include "check/profile.h"
#include "core/units.h"
#include "display/claims.h"

enum {
    WHOLE_PPM = 1000000,
    MILLI = 1000,
    PART_DONE = UINT8_MAX, /* as an index */
    TYPE2_PIXEL_STEP = TYPE2_H_BLANK_STEP,
    HALF_FLOAT_STEPS = 1024, /* in an octave */
};

static bool set(struct stated *stated, uint32_t value, uint32_t step, place_t place)
{
    stated->value = value;
    stated->step = step;
    stated->place = place;
    return value != 0;
}

static uint32_t raw_at(const struct edc_part *part, place_t absolute)
{
    return edc_read(part, absolute - part->offset);
}

static bool state_vendor(const struct edc_part *part, struct stated *stated)
{
    struct edc_product product;
    place_t place = part->kind == EDC_PART_BASE ? BASE_VENDOR : DID_VENDOR_OUI;
    return edc_get_product(part, &product) &&
           set(stated, edc_pack_letters(product.vendor), 0, edc_at(part, place));
}

/* The preferred timing stands for the panel, and so does a first one that is declared native. */
static NO_INLINE bool state_resolution(const struct stated_iter *iter, struct stated *stated)
{
    const struct edc_edid *edid = iter->parts.edid;
    const struct edc_part *part = &iter->part;
    bool is_width = iter->quantity == EDC_QUANTITY_WIDTH;
    place_t native = is_width ? IMAGE_NATIVE_WIDTH : IMAGE_NATIVE_HEIGHT;
    struct edc_part base = edc_base_part(edid);
    struct edc_mode mode;
    if (part->kind == EDC_PART_DID_PARAMETERS || part->kind == EDC_PART_DID_PARAMETERS_V1)
        return set(stated, edc_read(part, native), 0, edc_at(part, native));
    if (part->kind == EDC_PART_CTA_NATIVE_RESOLUTION)
        return edc_resolve_reference(edid, VALUE(part, NVRDB_REFERENCE), &mode) &&
               set(stated, is_width ? mode.width : mode.height, 0, edc_at(part, NVRDB_REFERENCE));

    bool is_native_dtd = part->kind == EDC_PART_DTD && part->offset == BASE_DESCRIPTORS_START &&
                         edc_revision(edid) >= 4 && VALUE(&base, FEATURES14_FIRST_TIMING_NATIVE);
    if ((part->offset != 0 && !is_native_dtd) || !edc_get_preferred_timing(edid, &mode))
        return false;
    if (is_native_dtd && (mode.span.offset == part->offset || !edc_read_dtd(edid, part, &mode)))
        return false;
    edc_state_of_mode(&mode, iter->quantity, stated);
    return true;
}

/* A later DTD of another resolution gives the size of its own picture, which may be smaller. */
static bool state_size(const struct stated_iter *iter, struct stated *stated)
{
    const struct edc_part *part = &iter->part;
    struct edc_part base = edc_base_part(iter->parts.edid);
    struct size_claim claim;
    if (!edc_claim_size(iter->parts.edid, part, &claim))
        return false;
    if (part->kind == EDC_PART_DTD) {
        struct edc_part first = edc_slice(&base, BASE_DESCRIPTORS_START, DTD_SIZE);
        if (VALUE(part, DTD_H_ACTIVE) != VALUE(&first, DTD_H_ACTIVE) ||
            VALUE(part, DTD_V_ACTIVE) != VALUE(&first, DTD_V_ACTIVE))
            return false;
    }
    if (iter->quantity == EDC_QUANTITY_AREA_WIDTH)
        return set(stated, claim.width_um, claim.step_um, claim.width_place);
    return set(stated, claim.height_um, claim.step_um, claim.height_place);
}

static bool state_coordinate(const struct edc_part *part, unsigned coordinate,
                             struct stated *stated)
{
    struct color_claim claim;
    if (!edc_claim_color(part, &claim))
        return false;
    set(stated, min_u32(edc_coordinate(&claim.color, coordinate), WHOLE_PPM), claim.step_ppm,
        edc_coordinate_place(part, coordinate));
    return true;
}

static bool has_luminance_codes(const struct edc_part *part)
{
    return edc_is_cta_block(part->kind);
}

/* The distance to the next lower value of the field. */
static uint32_t luminance_step(const struct edc_part *part, uint32_t millinits, place_t place)
{
    uint32_t lower = raw_at(part, place) - 1;
    if (part->kind == EDC_PART_BRIGHTNESS_TABLE)
        return BRIGHTNESS_LUMINANCE_FULL_DUTY_STEP * MILLI;
    return millinits -
           (has_luminance_codes(part) ? edc_max_code_millinits(lower) : edc_half_millinits(lower));
}

/* A black of 0 is how blocks leave it out, so it gives no contrast. */
static bool state_contrast(const struct edc_part *part, const struct luminance_claim *claim,
                           struct stated *stated)
{
    uint32_t black = claim->luminance.min_micronits;
    if (black == 0 || black == EDC_UNSET)
        return false;
    uint64_t ratio = ((uint64_t)stated->value * MILLI + black / 2) / black;
    uint32_t contrast = ratio > INT32_MAX ? INT32_MAX : (uint32_t)ratio;
    /* A code is the root of black, so one step of it moves the contrast by 2 / code. */
    uint32_t step = has_luminance_codes(part)
                        ? 2 * contrast / max_u32(raw_at(part, claim->min_place), 2)
                        : contrast / HALF_FLOAT_STEPS;
    stated->black_micronits = black;
    stated->white_place = stated->place;
    set(stated, contrast, max_u32(step, 1), claim->min_place);
    return true;
}

static bool state_luminance(const struct edc_part *part, unsigned quantity, struct stated *stated)
{
    struct luminance_claim claim;
    if (!edc_claim_luminance(part, &claim))
        return false;
    bool has_peak = claim.luminance.max_millinits != EDC_UNSET;
    bool has_average = claim.luminance.average_millinits != EDC_UNSET;
    if (quantity == EDC_QUANTITY_PEAK_LUMINANCE && !(has_peak && has_average))
        return false;
    bool is_peak = quantity == EDC_QUANTITY_LUMINANCE ? !has_average : has_peak;
    uint32_t millinits =
        is_peak ? claim.luminance.max_millinits : claim.luminance.average_millinits;
    place_t place = is_peak ? claim.max_place : claim.average_place;
    set(stated, millinits, luminance_step(part, millinits, place), place);
    return quantity != EDC_QUANTITY_CONTRAST || state_contrast(part, &claim, stated);
}

/* Range limits advertise rates whether or not they offer variable refresh. */
static bool state_range(struct stated_iter *iter, struct stated *stated)
{
    const struct edc_part *part = &iter->part;
    bool is_min = iter->quantity == EDC_QUANTITY_MIN_REFRESH;
    struct edc_range_limits limits;
    struct edc_vrr_range range;
    if (iter->index == 0 && edc_get_range_limits(iter->parts.edid, part, &limits)) {
        iter->index++;
        return set(stated, (is_min ? limits.min_vertical_hz : limits.max_vertical_hz) * MILLI,
                   MILLI, edc_at(part, is_min ? RANGE_MIN_VERTICAL : RANGE_MAX_VERTICAL));
    }
    if (iter->index == 0 && part->kind == EDC_PART_DID_RANGE_LIMITS) {
        place_t place = is_min ? LIMITS_MIN_REFRESH : LIMITS_MAX_REFRESH;
        iter->index++;
        return set(stated, edc_read(part, place) * MILLI, MILLI, edc_at(part, place));
    }
    while (edc_claim_vrr(iter->parts.edid, part, iter->index++, &range))
        if (set(stated, (is_min ? range.min_hz : range.max_hz) * MILLI, MILLI,
                edc_place_of(is_min ? range.min_span : range.max_span)))
            return true;
    return false;
}

static bool state_once(const struct stated_iter *iter, struct stated *stated)
{
    const struct edc_part *part = &iter->part;
    struct number_claim number;
    switch (iter->quantity) {
    case EDC_QUANTITY_VENDOR:
        return state_vendor(part, stated);
    case EDC_QUANTITY_WIDTH:
    case EDC_QUANTITY_HEIGHT:
        return state_resolution(iter, stated);
    case EDC_QUANTITY_AREA_WIDTH:
    case EDC_QUANTITY_AREA_HEIGHT:
        return state_size(iter, stated);
    case EDC_QUANTITY_BITS_PER_COLOR:
        return edc_claim_bits_per_color(part, &number) &&
               set(stated, number.value, 0, number.place);
    case EDC_QUANTITY_GAMMA:
        return edc_claim_gamma_percent(part, &number) && set(stated, number.value, 1, number.place);
    case EDC_QUANTITY_LUMINANCE:
    case EDC_QUANTITY_PEAK_LUMINANCE:
    case EDC_QUANTITY_CONTRAST:
        return state_luminance(part, iter->quantity, stated);
    case EDC_QUANTITY_FREESYNC:
        return part->kind == EDC_PART_AMD && edc_has(part, AMD_FREESYNC) &&
               set(stated, EDC_ANSWER_NO + VALUE(part, AMD_FREESYNC), 0,
                   edc_at(part, AMD_FREESYNC));
    default:
        return state_coordinate(part, iter->quantity - EDC_QUANTITY_RED_X, stated);
    }
}

/* A brightness table whose top step is at full duty states the panel's luminance a second time. */
static bool state_top_step(const struct edc_part *part, struct stated *stated)
{
    return part->kind == EDC_PART_BRIGHTNESS_TABLE &&
           VALUE(part, BRIGHTNESS_PWM_STEP_10) == UINT8_MAX &&
           set(stated, VALUE(part, BRIGHTNESS_LUMINANCE_STEP_10) * MILLI,
               BRIGHTNESS_LUMINANCE_STEP_10_STEP * MILLI,
               edc_at(part, BRIGHTNESS_LUMINANCE_STEP_10));
}

static bool state_next(struct stated_iter *iter, struct stated *stated)
{
    if (iter->quantity >= EDC_QUANTITY_MIN_REFRESH)
        return state_range(iter, stated);
    if (iter->index == 0 && iter->quantity == EDC_QUANTITY_LUMINANCE &&
        state_top_step(&iter->part, stated))
        return ++iter->index;
    bool is_done = iter->index == PART_DONE;
    iter->index = PART_DONE;
    return !is_done && state_once(iter, stated);
}

void edc_start_stated(struct stated_iter *iter, const struct edc_edid *edid, unsigned quantity)
{
    memset(iter, 0, sizeof(*iter));
    iter->parts = edc_parts(edid);
    iter->quantity = (uint8_t)quantity;
}

bool edc_next_stated(struct stated_iter *iter, struct stated *stated)
{
    for (;;) {
        memset(stated, 0, sizeof(*stated));
        stated->source = edc_source_of(&iter->part);
        if (iter->part.kind != EDC_PART_NONE && state_next(iter, stated))
            return true;
        iter->index = 0;
        if (!edc_next_part(&iter->parts, &iter->part))
            return false;
    }
}

void edc_state_of_mode(const struct edc_mode *mode, unsigned quantity, struct stated *stated)
{
    /* In the order of the quantities. A total and a back porch follow from the blank. */
    static const place_t places[][2] = {
        {DTD_PIXEL_CLOCK, TYPE7_PIXEL_CLOCK}, {DTD_H_BLANK, DETAILED_H_BLANK},
        {DTD_H_FRONT, DETAILED_H_FRONT},      {DTD_H_SYNC, DETAILED_H_SYNC},
        {DTD_H_BLANK, DETAILED_H_BLANK},      {DTD_V_BLANK, DETAILED_V_BLANK},
        {DTD_V_FRONT, DETAILED_V_FRONT},      {DTD_V_SYNC, DETAILED_V_SYNC},
        {DTD_V_BLANK, DETAILED_V_BLANK},      {DTD_H_ACTIVE, DETAILED_H_ACTIVE},
        {DTD_V_ACTIVE, DETAILED_V_ACTIVE},
    };
    const int32_t values[COUNT_OF(places)] = {
        (int32_t)mode->pixel_clock_khz,
        (int32_t)edc_h_total(mode),
        mode->h_front,
        mode->h_sync,
        mode->h_back,
        (int32_t)edc_v_total(mode),
        mode->v_front,
        mode->v_sync,
        mode->v_back,
        (int32_t)mode->width,
        (int32_t)mode->height,
    };
    unsigned kind = mode->source.kind;
    bool is_resolution = quantity <= EDC_QUANTITY_HEIGHT;
    memset(stated, 0, sizeof(*stated));
    stated->source = mode->source;
    set(stated, mode->refresh_millihz, mode->refresh_millihz / RATE_STEPS,
        edc_place_of(mode->span));
    if (!is_resolution && quantity < EDC_QUANTITY_PIXEL_CLOCK)
        return;

    unsigned row = is_resolution ? (unsigned)COUNT_OF(places) - 1 - (EDC_QUANTITY_HEIGHT - quantity)
                                 : quantity - EDC_QUANTITY_PIXEL_CLOCK;
    stated->value = values[row] < 0 ? 0 : (uint32_t)values[row];
    stated->step = !is_resolution;
    if (quantity == EDC_QUANTITY_PIXEL_CLOCK) {
        if (kind == EDC_PART_DTD || kind == EDC_PART_DID_TYPE1 || kind == EDC_PART_DID_TYPE2)
            stated->step = DTD_PIXEL_CLOCK_STEP;
    } else if (kind == EDC_PART_DID_TYPE2 && !is_resolution && quantity <= EDC_QUANTITY_H_BACK) {
        stated->step = TYPE2_PIXEL_STEP;
    }
    if (kind == EDC_PART_DTD || kind == EDC_PART_DID_TYPE1 || kind == EDC_PART_DID_TYPE7 ||
        kind == EDC_PART_CTA_TYPE7)
        stated->place = mode->span.offset + places[row][kind != EDC_PART_DTD];
}

NO_INLINE struct resolution edc_timings_resolution(const struct edc_edid *edid,
                                                   const struct edc_profile *profile)
{
    struct edc_mode mode;
    edc_get_preferred_timing(edid, &mode);
    return (struct resolution){profile->width ? profile->width : mode.width,
                               profile->height ? profile->height : mode.height};
}
