#include "report/gamut.h"

const struct edc_chromaticity gamut_srgb = {
    {640000, 330000}, {300000, 600000}, {150000, 60000}, {312700, 329000}};
const struct edc_chromaticity gamut_dci_p3 = {
    {680000, 320000}, {265000, 690000}, {150000, 60000}, {314000, 351000}};

#define SIDES 3

struct point {
    double x, y;
};

/* A cut adds one corner at most; the room for doubling keeps rounding from mattering. */
struct polygon {
    struct point corners[SIDES << SIDES];
    unsigned count;
};

/* Twice the area of the triangle; positive when `point` is left of the line from `a` to `b`. */
static double leftness(struct point a, struct point b, struct point point)
{
    return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
}

/* Counter-clockwise. */
static struct polygon triangle_of(const struct edc_chromaticity *gamut)
{
    struct point red = {gamut->red.x_ppm, gamut->red.y_ppm};
    struct point green = {gamut->green.x_ppm, gamut->green.y_ppm};
    struct point blue = {gamut->blue.x_ppm, gamut->blue.y_ppm};
    if (leftness(red, green, blue) < 0)
        return (struct polygon){{red, blue, green}, SIDES};
    return (struct polygon){{red, green, blue}, SIDES};
}

static double area_of(const struct polygon *polygon)
{
    double sum = 0;
    for (unsigned i = 2; i < polygon->count; i++)
        sum += leftness(polygon->corners[0], polygon->corners[i - 1], polygon->corners[i]);
    return sum / 2;
}

/* Keeps what is left of the line from `a` to `b`. */
static struct polygon cut(const struct polygon *polygon, struct point a, struct point b)
{
    struct polygon kept = {.count = 0};
    for (unsigned i = 0; i < polygon->count; i++) {
        struct point from = polygon->corners[i];
        struct point to = polygon->corners[(i + 1) % polygon->count];
        double from_side = leftness(a, b, from);
        double to_side = leftness(a, b, to);
        if (from_side >= 0)
            kept.corners[kept.count++] = from;
        if ((from_side >= 0) != (to_side >= 0)) {
            double share = from_side / (from_side - to_side);
            kept.corners[kept.count++] =
                (struct point){from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
        }
    }
    return kept;
}

unsigned coverage_permille(const struct edc_chromaticity *display,
                           const struct edc_chromaticity *standard)
{
    struct polygon outline = triangle_of(display);
    if (area_of(&outline) <= 0)
        return 0;
    struct polygon whole = triangle_of(standard);
    struct polygon covered = whole;
    for (unsigned i = 0; i < SIDES; i++)
        covered = cut(&covered, outline.corners[i], outline.corners[(i + 1) % SIDES]);
    unsigned half_permille = (unsigned)(2000 * area_of(&covered) / area_of(&whole));
    return (half_permille + 1) / 2;
}
