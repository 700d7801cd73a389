/*
 * What a single part claims about a quantity that several kinds of part can state. The display
 * summary picks among these claims, and the rules hold them to each other and to a profile.
 * Each function is false for a part that makes no such claim. Places are absolute.
 */
#ifndef EDC_DISPLAY_CLAIMS_H
#define EDC_DISPLAY_CLAIMS_H

#include <edid-check/display.h>

#include "structure/misread.h"

/* In millimetres or finer; `step_um` is one step of the field. */
struct size_claim {
    uint32_t width_um, height_um, step_um;
    place_t width_place, height_place;
};

/* Also one that is a placeholder: edc_is_plausible_size() tells. */
bool edc_claim_size(const struct edc_edid *edid, const struct edc_part *part,
                    struct size_claim *claim);

/* False for an aspect ratio written as a size (16x9 cm), and for what no screen could be. */
bool edc_is_plausible_size(uint32_t width_um, uint32_t height_um);

enum {
    COLOR_COORDINATES = 8 /* red x, red y, green x, ... white y */
};

struct color_claim {
    struct edc_chromaticity color;
    uint32_t step_ppm;
    place_t place; /* of all coordinates */
};

/* False, too, where the coordinates are all zero. */
bool edc_claim_color(const struct edc_part *part, struct color_claim *claim);
place_t edc_coordinate_place(const struct edc_part *part, unsigned coordinate);

static inline uint32_t edc_coordinate(const struct edc_chromaticity *color, unsigned coordinate)
{
    const struct edc_xy *points[] = {&color->red, &color->green, &color->blue, &color->white};
    return coordinate % 2 ? points[coordinate / 2]->y_ppm : points[coordinate / 2]->x_ppm;
}

struct luminance_claim {
    struct edc_luminance luminance;
    place_t max_place, average_place, min_place;
};

/* CTA HDR, AMD, DisplayID parameters and brightness range, and the brightness table. */
bool edc_claim_luminance(const struct edc_part *part, struct luminance_claim *claim);

struct number_claim {
    uint32_t value;
    place_t place;
};

bool edc_claim_gamma_percent(const struct edc_part *part, struct number_claim *claim);
bool edc_claim_bits_per_color(const struct edc_part *part, struct number_claim *claim);

/* The part's ranges of variable refresh, by index. A range may be reversed or empty. */
bool edc_claim_vrr(const struct edc_edid *edid, const struct edc_part *part, unsigned index,
                   struct edc_vrr_range *range);

/* A maximum of 0 is open. */
static inline bool edc_is_usable_vrr(const struct edc_vrr_range *range)
{
    return range->min_hz > 0 &&
           (range->max_hz > range->min_hz ||
            (range->max_hz == 0 &&
             (range->source.kind == EDC_PART_NVIDIA || range->source.kind == EDC_PART_HDMI_FORUM ||
              range->source.kind == EDC_PART_HDMI_FORUM_SCDB)));
}

bool edc_is_known_headset(const struct edc_product *product);

/* As edc_next_mode(), but most of those below `least` are passed over. */
bool edc_next_mode_from(struct edc_mode_iter *iter, struct mode_floor least, struct edc_mode *mode);

/* Whether `mode` has more pixels than `other`, or as many at a higher rate. `other` may be zero. */
bool edc_is_better_mode(const struct edc_mode *mode, const struct edc_mode *other);

#endif
