/* Rules for chromaticity, gamma and colour depth. */
#include "check/topics.h"
#include "core/units.h"

enum {
    ONE_PPM = 1000000,
    SRGB_TURN = 3411684, /* of its three primaries */
};

/* The coordinates of sRGB, as the base block's ten bits hold them. */
static const struct edc_chromaticity srgb = {
    {639648, 330078}, {299805, 599609}, {150391, 59570}, {312500, 329102}};

static inline uint32_t coordinate(const struct edc_chromaticity *color, unsigned index)
{
    return *(const uint32_t *)(const void *)((const char *)color + index * sizeof(uint32_t));
}

/* In 256 ppm, so that a product of two fits 32 bits. */
static inline int32_t run_of(uint32_t from_ppm, uint32_t to_ppm)
{
    int32_t ppm = (int32_t)(to_ppm - from_ppm);
    return ppm / 256;
}

/* Twice the area, positive when the points run anticlockwise. */
static inline int32_t turn(const struct edc_xy *a, const struct edc_xy *b, const struct edc_xy *c)
{
    return run_of(a->x_ppm, b->x_ppm) * run_of(a->y_ppm, c->y_ppm) -
           run_of(a->y_ppm, b->y_ppm) * run_of(a->x_ppm, c->x_ppm);
}

static void check_triangle(struct reporter *out, const struct color_claim *claim)
{
    const struct edc_chromaticity *c = &claim->color;
    for (unsigned i = 0; i < COLOR_COORDINATES; i += 2) {
        if (coordinate(c, i) + coordinate(c, i + 1) > ONE_PPM + 2 * claim->step_ppm) {
            edc_flag(out, EDC_RULE_COLOR_IMPOSSIBLE, claim->place);
            return;
        }
    }
    if (turn(&c->red, &c->green, &c->blue) < SRGB_TURN / 20)
        edc_flag(out, EDC_RULE_COLOR_NO_TRIANGLE, claim->place);
    else if (turn(&c->red, &c->green, &c->white) < 0 || turn(&c->green, &c->blue, &c->white) < 0 ||
             turn(&c->blue, &c->red, &c->white) < 0)
        edc_flag(edc_with_details(out, c->white.x_ppm, c->white.y_ppm),
                 EDC_RULE_COLOR_WHITE_OUTSIDE, claim->place);
}

/* Flags the coordinate that is farthest from sRGB's, or else from the base block's. */
static void compare_coordinates(struct checker *checker, const struct edc_chromaticity *own,
                                const struct edc_chromaticity *other)
{
    const uint32_t rounding_ppm = 5000;
    const uint32_t panel_tolerance_ppm = 30000; /* what datasheets allow */
    unsigned farthest = 0;
    uint32_t by_ppm = 0;
    for (unsigned i = 0; i < COLOR_COORDINATES; i++) {
        uint32_t difference = distance(coordinate(own, i), coordinate(other, i));
        farthest = difference > by_ppm ? i : farthest;
        by_ppm = max_u32(by_ppm, difference);
    }
    enum edc_rule rule =
        by_ppm > panel_tolerance_ppm ? EDC_RULE_COLOR_SRGB_MISMATCH : EDC_RULE_COLOR_SRGB_INEXACT;
    place_t place = BASE_SRGB;
    if (other != &srgb) {
        if (by_ppm <= rounding_ppm)
            return;
        rule = EDC_RULE_COLOR_CONFLICT;
        place = edc_coordinate_place(&checker->focus, farthest);
    }
    edc_with_values(checker->out, coordinate(own, farthest), coordinate(other, farthest));
    edc_with_detail(checker->out, farthest);
    edc_flag(edc_with_related(checker->out, edc_coordinate_place(&checker->base, farthest)), rule,
             place);
}

static void check_srgb(struct checker *checker, const struct edc_chromaticity *color)
{
    const uint32_t srgb_gamma_percent = 220;
    bool matches = memcmp(color, &srgb, sizeof(srgb)) == 0;
    if (!READ(checker, BASE_SRGB)) {
        checker->is_srgb = matches;
        if (matches)
            edc_flag(edc_with_related(checker->out, BASE_CHROMATICITY),
                     EDC_RULE_COLOR_SRGB_FLAG_CLEAR, BASE_SRGB);
        return;
    }
    checker->is_srgb = true;
    if (!matches)
        compare_coordinates(checker, color, &srgb);
    uint32_t gamma_percent = edc_gamma_percent(READ(checker, BASE_GAMMA));
    if (gamma_percent != srgb_gamma_percent) {
        edc_relate_field(checker, BASE_SRGB);
        flag_values(checker, EDC_RULE_COLOR_SRGB_GAMMA, BASE_GAMMA, gamma_percent,
                    srgb_gamma_percent);
    }
}

/* `color` is NULL if the part states none. */
static void compare_with_base(struct checker *checker, const struct edc_chromaticity *color)
{
    const struct edc_part *part = &checker->focus;
    const struct edc_part *base = &checker->base;
    struct color_claim claim;
    struct number_claim own;
    struct number_claim other;
    if (color && edc_claim_color(base, &claim))
        compare_coordinates(checker, color, &claim.color);
    if (edc_claim_gamma_percent(part, &own) && edc_claim_gamma_percent(base, &other) &&
        own.value != other.value)
        edc_flag_conflict(checker->out, EDC_RULE_COLOR_GAMMA_CONFLICT, &own, &other);
    if (edc_claim_bits_per_color(part, &own) && edc_claim_bits_per_color(base, &other) &&
        own.value != other.value)
        edc_flag_conflict(checker->out, EDC_RULE_COLOR_DEPTH_CONFLICT, &own, &other);
}

void edc_check_color(struct checker *checker)
{
    struct color_claim claim;
    bool is_stated = edc_claim_color(&checker->focus, &claim);
    if (is_stated)
        check_triangle(checker->out, &claim);
    if (checker->focus.kind != EDC_PART_BASE) {
        compare_with_base(checker, is_stated ? &claim.color : NULL);
        return;
    }
    if (!is_stated)
        flag_field(checker, EDC_RULE_COLOR_MISSING, BASE_CHROMATICITY);
    check_srgb(checker, &claim.color);
}
