/* Rules for chromaticity, gamma and colour depth. */
#include "check/checker.h"
#include "core/units.h"

enum {
    ONE_PPM = 1000000
};

/* The coordinates of sRGB, as the base block's ten bits hold them. */
static const struct edc_chromaticity srgb = {
    {639648, 330078}, {299805, 599609}, {150391, 59570}, {312500, 329102}};

/* The coordinate in which two sets differ most. */
static unsigned farthest_coordinate(const struct edc_chromaticity *a,
                                    const struct edc_chromaticity *b, uint32_t *by_ppm)
{
    unsigned farthest = 0;
    *by_ppm = 0;
    for (unsigned i = 0; i < COLOR_COORDINATES; i++) {
        uint32_t difference = distance(edc_coordinate(a, i), edc_coordinate(b, i));
        farthest = difference > *by_ppm ? i : farthest;
        *by_ppm = max_u32(*by_ppm, difference);
    }
    return farthest;
}

/* Twice the area, positive when the points run anticlockwise; scaled down to fit 32 bits. */
HOT_INLINE int32_t turn(struct edc_xy a, struct edc_xy b, struct edc_xy c)
{
    return ((int32_t)(b.x_ppm - a.x_ppm) / 256) * ((int32_t)(c.y_ppm - a.y_ppm) / 256) -
           ((int32_t)(b.y_ppm - a.y_ppm) / 256) * ((int32_t)(c.x_ppm - a.x_ppm) / 256);
}

HOT_INLINE bool is_color(struct edc_xy point, uint32_t step_ppm)
{
    return point.x_ppm + point.y_ppm <= ONE_PPM + 2 * step_ppm;
}

static void check_triangle(struct checker *checker, const struct color_claim *claim)
{
    const int32_t least_area = turn(srgb.red, srgb.green, srgb.blue) / 20;
    const struct edc_chromaticity *c = &claim->color;
    uint32_t step = claim->step_ppm;
    if (!is_color(c->red, step) || !is_color(c->green, step) || !is_color(c->blue, step) ||
        !is_color(c->white, step))
        edc_flag(checker->out, EDC_RULE_COLOR_IMPOSSIBLE, claim->place);
    else if (turn(c->red, c->green, c->blue) < least_area)
        edc_flag(checker->out, EDC_RULE_COLOR_NO_TRIANGLE, claim->place);
    else if (turn(c->red, c->green, c->white) < 0 || turn(c->green, c->blue, c->white) < 0 ||
             turn(c->blue, c->red, c->white) < 0)
        edc_flag(edc_with_details(checker->out, c->white.x_ppm, c->white.y_ppm),
                 EDC_RULE_COLOR_WHITE_OUTSIDE, claim->place);
}

static void check_srgb(struct checker *checker, const struct edc_part *base,
                       const struct edc_chromaticity *color)
{
    const uint32_t panel_tolerance_ppm = 30000; /* what datasheets allow */
    const uint32_t srgb_gamma_percent = 220;
    bool is_flagged = VALUE(base, BASE_SRGB);
    bool matches = memcmp(color, &srgb, sizeof(srgb)) == 0;
    checker->is_srgb = is_flagged || matches;
    if (!is_flagged) {
        if (matches)
            edc_flag(edc_with_related(checker->out, BASE_CHROMATICITY),
                     EDC_RULE_COLOR_SRGB_FLAG_CLEAR, BASE_SRGB);
        return;
    }
    if (!matches) {
        uint32_t by_ppm = 0;
        unsigned coordinate = farthest_coordinate(color, &srgb, &by_ppm);
        edc_with_related(edc_with_details(checker->out, coordinate, 0),
                         edc_coordinate_place(base, coordinate));
        edc_flag_value(checker->out,
                       by_ppm > panel_tolerance_ppm ? EDC_RULE_COLOR_SRGB_MISMATCH
                                                    : EDC_RULE_COLOR_SRGB_INEXACT,
                       BASE_SRGB, edc_coordinate(color, coordinate),
                       edc_coordinate(&srgb, coordinate));
    }
    uint32_t gamma_percent = edc_gamma_percent(VALUE(base, BASE_GAMMA));
    if (gamma_percent != srgb_gamma_percent)
        edc_flag_value(edc_with_related(checker->out, BASE_SRGB), EDC_RULE_COLOR_SRGB_GAMMA,
                       BASE_GAMMA, gamma_percent, srgb_gamma_percent);
}

static void compare_numbers(struct checker *checker, enum edc_rule rule,
                            const struct number_claim claims[2])
{
    if (claims[0].value != claims[1].value)
        edc_flag_value(edc_with_related(checker->out, claims[1].place), rule, claims[0].place,
                       claims[0].value, claims[1].value);
}

static NO_INLINE void compare_with_base(struct checker *checker, const struct edc_part *part,
                                        const struct color_claim *claim)
{
    const uint32_t tolerance_ppm = 5000;
    const struct edc_part *base = &checker->base;
    struct color_claim base_claim;
    struct number_claim numbers[2];
    uint32_t by_ppm = 0;
    if (claim && edc_claim_color(base, &base_claim)) {
        unsigned coordinate = farthest_coordinate(&claim->color, &base_claim.color, &by_ppm);
        if (by_ppm > tolerance_ppm) {
            edc_with_related(edc_with_details(checker->out, coordinate, 0),
                             edc_coordinate_place(base, coordinate));
            edc_flag_value(checker->out, EDC_RULE_COLOR_CONFLICT,
                           edc_coordinate_place(part, coordinate),
                           edc_coordinate(&claim->color, coordinate),
                           edc_coordinate(&base_claim.color, coordinate));
        }
    }
    if (edc_claim_gamma_percent(part, &numbers[0]) && edc_claim_gamma_percent(base, &numbers[1]))
        compare_numbers(checker, EDC_RULE_COLOR_GAMMA_CONFLICT, numbers);
    if (edc_claim_bits_per_color(part, &numbers[0]) && edc_claim_bits_per_color(base, &numbers[1]))
        compare_numbers(checker, EDC_RULE_COLOR_DEPTH_CONFLICT, numbers);
}

void edc_check_color(struct checker *checker, const struct edc_part *part)
{
    struct color_claim claim;
    bool is_stated = edc_claim_color(part, &claim);
    if (is_stated)
        check_triangle(checker, &claim);
    if (part->kind != EDC_PART_BASE) {
        compare_with_base(checker, part, is_stated ? &claim : NULL);
        return;
    }
    if (!is_stated)
        edc_flag(checker->out, EDC_RULE_COLOR_MISSING, BASE_CHROMATICITY);
    check_srgb(checker, part, &claim.color);
}
