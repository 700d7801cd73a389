#include "display/possible.h"

bool edc_is_source_address(uint16_t physical_address)
{
    for (uint32_t rest = physical_address; rest; rest = rest << 4 & 0xffff)
        if (rest >> 12 == 0)
            return false;
    return physical_address != 0 && physical_address != 0xffff;
}

/* In 256 ppm, so that a product of two fits 32 bits. */
static int32_t coordinate_run(uint32_t from_ppm, uint32_t to_ppm)
{
    return ((int32_t)to_ppm - (int32_t)from_ppm) / 256;
}

/* Twice the area, positive when the points run anticlockwise. */
static int32_t signed_area(const struct edc_xy *a, const struct edc_xy *b, const struct edc_xy *c)
{
    return coordinate_run(a->x_ppm, b->x_ppm) * coordinate_run(a->y_ppm, c->y_ppm) -
           coordinate_run(a->y_ppm, b->y_ppm) * coordinate_run(a->x_ppm, c->x_ppm);
}

int32_t edc_gamut_area(const struct edc_chromaticity *color)
{
    return signed_area(&color->red, &color->green, &color->blue);
}

static bool is_past_one(const struct edc_xy *point, uint32_t step_ppm)
{
    return point->x_ppm + point->y_ppm > 1000000 + 2 * step_ppm;
}

enum color_fault edc_color_fault(const struct color_claim *claim)
{
    const int32_t srgb_area = 3411684;
    const struct edc_chromaticity *c = &claim->color;
    if (is_past_one(&c->red, claim->step_ppm) || is_past_one(&c->green, claim->step_ppm) ||
        is_past_one(&c->blue, claim->step_ppm) || is_past_one(&c->white, claim->step_ppm))
        return COLOR_IS_IMPOSSIBLE;
    if (edc_gamut_area(c) < srgb_area / 20)
        return COLOR_HAS_NO_TRIANGLE;
    bool is_inside = signed_area(&c->red, &c->green, &c->white) >= 0 &&
                     signed_area(&c->green, &c->blue, &c->white) >= 0 &&
                     signed_area(&c->blue, &c->red, &c->white) >= 0;
    return is_inside ? COLOR_SOUND : COLOR_HAS_WHITE_OUTSIDE;
}
