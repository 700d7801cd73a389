#include "check/color/rules.h"
#include "core/units.h"
#include "display/possible.h"

/* As the base block's ten bits hold them. */
static const struct edc_chromaticity srgb_coordinates = {
    {639648, 330078}, {299805, 599609}, {150391, 59570}, {312500, 329102}};

static bool is_exactly_srgb(const struct edc_part *base)
{
    static const uint8_t srgb_bytes[PLACE_BYTES(BASE_CHROMATICITY)] = {
        0xee, 0x91, 0xa3, 0x54, 0x4c, 0x99, 0x26, 0x0f, 0x50, 0x54};
    return memcmp(base->bytes + PLACE_OFFSET(BASE_CHROMATICITY), srgb_bytes, sizeof(srgb_bytes)) ==
           0;
}

bool edc_is_srgb_display(const struct edc_edid *edid)
{
    const struct edc_part base = edc_base_part(edid);
    return VALUE(&base, BASE_SRGB) || (base.size && is_exactly_srgb(&base));
}

/* False for coordinates that no display has. */
static bool check_gamut(struct reporter *out, const struct color_claim *claim)
{
    const struct edc_xy *white = &claim->color.white;
    enum color_fault fault = edc_color_fault(claim);
    if (fault == COLOR_IS_IMPOSSIBLE)
        edc_flag(out, EDC_RULE_COLOR_IMPOSSIBLE, claim->place);
    else if (fault == COLOR_HAS_NO_TRIANGLE)
        edc_flag(out, EDC_RULE_COLOR_NO_TRIANGLE, claim->place);
    else if (fault == COLOR_HAS_WHITE_OUTSIDE)
        edc_flag(edc_with_details(out, white->x_ppm, white->y_ppm), EDC_RULE_COLOR_WHITE_OUTSIDE,
                 claim->place);
    return fault == COLOR_SOUND;
}

/* False for a gamma that was never set, about which no more need be said. */
static bool check_gamma_is_set(struct reporter *out, const struct edc_part *part)
{
    struct number_claim gamma;
    if (!edc_claim_gamma_percent(part, &gamma) || gamma.value != UNPROGRAMMED_GAMMA_PERCENT)
        return true;
    edc_flag_value(out, EDC_RULE_COLOR_GAMMA_UNPROGRAMMED, gamma.place, gamma.value, 0);
    return false;
}

/* The coordinate in which two sets of them differ most. */
struct color_difference {
    unsigned coordinate;
    uint32_t own_ppm, other_ppm, by_ppm;
};

static struct color_difference largest_difference(const struct edc_chromaticity *own,
                                                  const struct edc_chromaticity *other)
{
    struct color_difference largest = {0};
    for (unsigned i = 0; i < COLOR_COORDINATES; i++) {
        uint32_t own_ppm = edc_coordinate(own, i);
        uint32_t other_ppm = edc_coordinate(other, i);
        if (distance(own_ppm, other_ppm) > largest.by_ppm)
            largest =
                (struct color_difference){i, own_ppm, other_ppm, distance(own_ppm, other_ppm)};
    }
    return largest;
}

static void flag_color_difference(struct reporter *out, enum edc_rule rule, place_t place,
                                  const struct edc_part *base,
                                  const struct color_difference *difference)
{
    edc_with_related(out, edc_coordinate_place(base, difference->coordinate));
    edc_flag_value(edc_with_detail(out, difference->coordinate), rule, place, difference->own_ppm,
                   difference->other_ppm);
}

/* Real panels lie on either side of this: around sRGB's area, or at 1.3 times that and more. */
static bool is_srgb_class(const struct edc_chromaticity *color, uint32_t largest_difference_ppm)
{
    int32_t area = edc_gamut_area(color);
    int32_t srgb_area = edc_gamut_area(&srgb_coordinates);
    return largest_difference_ppm <= 70000 && area >= srgb_area - srgb_area / 5 &&
           area <= srgb_area + srgb_area / 5;
}

static void check_srgb_coordinates(struct reporter *out, const struct edc_part *base,
                                   const struct edc_chromaticity *color)
{
    const uint32_t panel_tolerance_ppm = 30000; /* what datasheets allow */
    const struct color_difference difference = largest_difference(color, &srgb_coordinates);
    if (difference.by_ppm == 0)
        return;
    enum edc_rule rule = EDC_RULE_COLOR_SRGB_MISMATCH;
    if (difference.by_ppm <= panel_tolerance_ppm)
        rule = EDC_RULE_COLOR_SRGB_INEXACT;
    else if (is_srgb_class(color, difference.by_ppm))
        rule = EDC_RULE_COLOR_SRGB_APPROXIMATE;
    flag_color_difference(out, rule, BASE_SRGB, base, &difference);
}

static void check_srgb_gamma(struct reporter *out, const struct edc_part *base)
{
    const uint32_t srgb_percent = 220;
    uint32_t percent = edc_gamma_percent(VALUE(base, BASE_GAMMA));
    if (percent != srgb_percent)
        edc_flag_value(edc_with_related(out, BASE_SRGB), EDC_RULE_COLOR_SRGB_GAMMA, BASE_GAMMA,
                       percent, srgb_percent);
}

void edc_check_base_color(struct reporter *out, const struct edc_part *base)
{
    struct color_claim claim;
    bool is_stated = edc_claim_color(base, &claim);
    if (!is_stated)
        edc_flag(out, EDC_RULE_COLOR_MISSING, BASE_CHROMATICITY);
    bool is_real = is_stated && check_gamut(out, &claim);
    bool has_gamma = check_gamma_is_set(out, base);
    if (VALUE(base, BASE_SRGB)) {
        if (is_real)
            check_srgb_coordinates(out, base, &claim.color);
        if (has_gamma)
            check_srgb_gamma(out, base);
    } else if (is_exactly_srgb(base)) {
        edc_flag(edc_with_related(out, BASE_CHROMATICITY), EDC_RULE_COLOR_SRGB_FLAG_CLEAR,
                 BASE_SRGB);
    }
}

static void check_coordinates_agree(struct reporter *out, const struct edc_part *block,
                                    const struct edc_chromaticity *color,
                                    const struct edc_part *base)
{
    const uint32_t rounding_ppm = 5000;
    struct color_claim other;
    if (!base->size || !edc_claim_color(base, &other))
        return;
    const struct color_difference difference = largest_difference(color, &other.color);
    if (difference.by_ppm > rounding_ppm)
        flag_color_difference(out, EDC_RULE_COLOR_CONFLICT,
                              edc_coordinate_place(block, difference.coordinate), base,
                              &difference);
}

static void check_gammas_agree(struct reporter *out, const struct edc_part *block,
                               const struct edc_part *base)
{
    struct number_claim own;
    struct number_claim other;
    if (edc_claim_gamma_percent(block, &own) && edc_claim_gamma_percent(base, &other) &&
        own.value != other.value && other.value != UNPROGRAMMED_GAMMA_PERCENT)
        edc_flag_conflict(out, EDC_RULE_COLOR_GAMMA_CONFLICT, &own, &other);
}

static void check_depths_agree(struct reporter *out, const struct edc_part *block,
                               const struct edc_part *base)
{
    struct number_claim own;
    struct number_claim other;
    if (edc_claim_bits_per_color(block, &own) && edc_claim_bits_per_color(base, &other) &&
        own.value != other.value)
        edc_flag_conflict(out, EDC_RULE_COLOR_DEPTH_CONFLICT, &own, &other);
}

void edc_check_block_color(struct reporter *out, const struct edc_edid *edid,
                           const struct edc_part *block)
{
    const struct edc_part base = edc_base_part(edid);
    struct color_claim claim;
    if (edc_claim_color(block, &claim)) {
        check_gamut(out, &claim);
        check_coordinates_agree(out, block, &claim.color, &base);
    }
    if (check_gamma_is_set(out, block))
        check_gammas_agree(out, block, &base);
    check_depths_agree(out, block, &base);
}
