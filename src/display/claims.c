#include "display/claims.h"

#include "core/bytes.h"
#include "core/units.h"

static bool set_size(struct size_claim *claim, const struct edc_part *part, place_t width,
                     place_t height, uint32_t step_um)
{
    claim->step_um = step_um;
    claim->width_place = edc_at(part, width);
    claim->height_place = edc_at(part, height);
    return claim->width_um && claim->height_um;
}

/* A television wider than 255 cm says in its HDMI block that the base block counts in 5 cm. */
static uint32_t base_size_step_um(const struct edc_edid *edid, const struct edc_part *base)
{
    const uint32_t fifth_of_255_cm = 51;
    struct edc_part dtd = edc_slice(base, BASE_DESCRIPTORS_START, DTD_SIZE);
    uint32_t width_cm = VALUE(base, BASE_WIDTH);
    struct edc_part hdmi;
    if (max_u32(width_cm, VALUE(base, BASE_HEIGHT)) < fifth_of_255_cm ||
        distance(VALUE(&dtd, DTD_WIDTH), 10 * width_cm) < 10 ||
        !edc_get_part(edid, EDC_PART_HDMI, &hdmi))
        return 10000;
    struct hdmi_sections sections = edc_hdmi_sections(&hdmi);
    struct edc_part video = edc_hdmi_section(&hdmi, &sections, HDMI_VIDEO);
    return VALUE(&video, HDMI_VIDEO_IMAGE_SIZE) == IMAGE_SIZE_IN_5_CM ? 50000 : 10000;
}

bool edc_claim_size(const struct edc_edid *edid, const struct edc_part *part,
                    struct size_claim *claim)
{
    uint32_t step = 0;
    switch (part->kind) {
    case EDC_PART_BASE:
        step = base_size_step_um(edid, part);
        claim->width_um = VALUE(part, BASE_WIDTH) * step;
        claim->height_um = VALUE(part, BASE_HEIGHT) * step;
        return set_size(claim, part, BASE_WIDTH, BASE_HEIGHT, step);
    case EDC_PART_DTD:
        claim->width_um = VALUE(part, DTD_WIDTH) * 1000;
        claim->height_um = VALUE(part, DTD_HEIGHT) * 1000;
        return set_size(claim, part, DTD_WIDTH, DTD_HEIGHT, 1000);
    case EDC_PART_CTA_NATIVE_RESOLUTION:
        return edc_read_native_size(part, &claim->width_um, &claim->height_um) &&
               set_size(claim, part, NVRDB_WIDTH, NVRDB_HEIGHT,
                        VALUE(part, NVRDB_WHOLE_MILLIMETERS) ? 1000 : NVRDB_WIDTH_STEP);
    case EDC_PART_DID_PARAMETERS:
    case EDC_PART_DID_PARAMETERS_V1:
        step = edc_image_step_um(part);
        claim->width_um = edc_read(part, IMAGE_WIDTH) * step;
        claim->height_um = edc_read(part, IMAGE_HEIGHT) * step;
        return set_size(claim, part, IMAGE_WIDTH, IMAGE_HEIGHT, step);
    default:
        return false;
    }
}

bool edc_is_plausible_size(uint32_t width_um, uint32_t height_um)
{
    /* 16:9, 16:10 and 4:3 in millimetres, in centimetres, and as 1600 x 900 mm. */
    static const uint8_t ratios[][2] = {{16, 9}, {16, 10}, {4, 3}};
    const uint32_t smallest_um = 20000;
    uint32_t shorter = min_u32(width_um, height_um);
    if (shorter < smallest_um)
        return false;
    for (unsigned i = 0; i < COUNT_OF(ratios); i++)
        for (uint32_t unit = 10000; unit <= (i < 2 ? 100000U : 10000U); unit *= 10)
            if (width_um == ratios[i][0] * unit && height_um == ratios[i][1] * unit)
                return false;
    return true;
}

bool edc_claim_color(const struct edc_part *part, struct color_claim *claim)
{
    struct edc_parameters parameters;
    place_t place = NOWHERE;
    claim->step_ppm = edc_fraction_ppm(1, part->kind == EDC_PART_BASE ? 10 : 12);
    if (part->kind == EDC_PART_BASE) {
        edc_read_base_chromaticity(part, &claim->color);
        place = BASE_CHROMATICITY;
    } else if (part->kind == EDC_PART_DID_PARAMETERS && edc_get_parameters(part, &parameters)) {
        claim->color = parameters.chromaticity;
        place = PARAMETERS_CHROMATICITY;
    } else if (edc_read_color_block(part, &claim->color)) {
        place = BYTES(COLOR_SIZE, 4 * POINT_SIZE);
    }
    claim->place = edc_at(part, place);
    return !edc_all_are(part->bytes + PLACE_OFFSET(place), PLACE_BYTES(place), 0);
}

place_t edc_coordinate_place(const struct edc_part *part, unsigned coordinate)
{
    if (part->kind == EDC_PART_BASE)
        return BASE_RED_X_HIGH + coordinate;
    unsigned start =
        part->kind == EDC_PART_DID_COLOR ? COLOR_SIZE : PLACE_OFFSET(PARAMETERS_CHROMATICITY);
    return edc_at(part, start + coordinate / 2 * POINT_SIZE + (coordinate % 2 ? POINT_Y : POINT_X));
}

static bool set_luminance(struct luminance_claim *claim, const struct edc_part *part, place_t max,
                          place_t average, place_t min)
{
    struct edc_luminance *luminance = &claim->luminance;
    /* No display is at most 0 nits bright: that stands for "not stated". */
    if (luminance->max_millinits == 0)
        luminance->max_millinits = EDC_UNSET;
    if (luminance->average_millinits == 0)
        luminance->average_millinits = EDC_UNSET;
    claim->max_place = edc_at(part, max);
    claim->average_place = edc_at(part, average);
    claim->min_place = edc_at(part, min);
    return luminance->max_millinits != EDC_UNSET || luminance->average_millinits != EDC_UNSET;
}

bool edc_claim_luminance(const struct edc_part *part, struct luminance_claim *claim)
{
    struct edc_hdr_static hdr;
    struct edc_brightness_range range;
    claim->luminance = (struct edc_luminance){EDC_UNSET, EDC_UNSET, EDC_UNSET};
    switch (part->kind) {
    case EDC_PART_CTA_HDR_STATIC:
        if (edc_get_hdr_static(part, &hdr))
            claim->luminance = hdr.luminance;
        return set_luminance(claim, part, HDR_MAX_LUMINANCE, HDR_AVERAGE_LUMINANCE,
                             HDR_MIN_LUMINANCE);
    case EDC_PART_AMD:
        if (edc_amd_has_hdr(part))
            claim->luminance = edc_coded_luminance(VALUE(part, AMD2_MAX_LUMINANCE), 0,
                                                   VALUE(part, AMD2_MIN_LUMINANCE));
        return set_luminance(claim, part, AMD2_MAX_LUMINANCE, NOWHERE, AMD2_MIN_LUMINANCE);
    case EDC_PART_DID_PARAMETERS:
        if (part->size >= PARAMETERS_SIZE)
            claim->luminance = edc_parameters_luminance(part);
        return set_luminance(claim, part, PARAMETERS_PEAK_LUMINANCE,
                             PARAMETERS_FULL_SCREEN_LUMINANCE, PARAMETERS_MIN_LUMINANCE);
    case EDC_PART_DID_BRIGHTNESS: /* its minimum is the dimmest white, not black */
        if (edc_get_brightness_range(part, &range))
            claim->luminance =
                (struct edc_luminance){range.boost_millinits, range.suggested_millinits, EDC_UNSET};
        return set_luminance(claim, part, SDR_BOOST_LUMINANCE, SDR_SUGGESTED_LUMINANCE, NOWHERE);
    case EDC_PART_BRIGHTNESS_TABLE:
        claim->luminance.max_millinits = VALUE(part, BRIGHTNESS_LUMINANCE_FULL_DUTY) * 1000;
        return set_luminance(claim, part, BRIGHTNESS_LUMINANCE_FULL_DUTY, NOWHERE, NOWHERE);
    default:
        return false;
    }
}

bool edc_claim_gamma_percent(const struct edc_part *part, struct number_claim *claim)
{
    place_t place = BASE_GAMMA;
    if (part->kind == EDC_PART_DID_PARAMETERS)
        place = PARAMETERS_GAMMA;
    else if (part->kind == EDC_PART_DID_PARAMETERS_V1)
        place = PARAMETERS1_GAMMA;
    else if (part->kind != EDC_PART_BASE)
        return false;
    *claim = (struct number_claim){edc_gamma_percent(edc_read(part, place)), edc_at(part, place)};
    return edc_has(part, place) && claim->value;
}

bool edc_claim_bits_per_color(const struct edc_part *part, struct number_claim *claim)
{
    struct edc_parameters parameters;
    if (part->kind == EDC_PART_BASE)
        *claim = (struct number_claim){edc_base_bits_per_color(part), DIGITAL14_BITS_PER_COLOR};
    else if (edc_get_parameters(part, &parameters))
        *claim = (struct number_claim){parameters.bits_per_color,
                                       edc_at(part, part->kind == EDC_PART_DID_PARAMETERS
                                                        ? PARAMETERS_BITS_PER_COLOR
                                                        : PARAMETERS1_OVERALL_DEPTH)};
    else
        return false;
    return claim->value >= 6; /* 1.x cannot leave it out, so displays write 1 */
}
