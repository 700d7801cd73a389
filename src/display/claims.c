#include "display/claims.h"

#include "core/bytes.h"
#include "core/units.h"

static bool hdmi_counts_in_5_cm(const struct edc_edid *edid)
{
    struct edc_part hdmi;
    if (!edc_get_part(edid, EDC_PART_HDMI, &hdmi) || !VALUE(&hdmi, HDMI_HAS_VIDEO))
        return false;
    unsigned video = edc_hdmi_sections(&hdmi).start[HDMI_VIDEO];
    return edc_read(&hdmi, video + HDMI_VIDEO_IMAGE_SIZE) == IMAGE_SIZE_IN_5_CM;
}

/* A television wider than 255 cm says in its HDMI block that the base block counts in 5 cm. */
static inline uint32_t base_size_step_um(const struct edc_edid *edid, uint32_t width_cm,
                                         uint32_t height_cm)
{
    const uint32_t fifth_of_255_cm = 51;
    const struct edc_part dtd = VIEW(edid->bytes + BASE_DESCRIPTORS_START, DTD);
    bool may_be_scaled = max_u32(width_cm, height_cm) >= fifth_of_255_cm &&
                         distance(VALUE(&dtd, DTD_WIDTH), 10 * width_cm) >= 10;
    return may_be_scaled && hdmi_counts_in_5_cm(edid) ? 50000 : 10000;
}

bool edc_claim_size(const struct edc_edid *edid, const struct edc_part *part,
                    struct size_claim *claim)
{
    /* In each layout the height's place follows the width's. */
    place_t place = NOWHERE;
    uint32_t width = 0;
    uint32_t height = 0;
    uint32_t step = 0;
    if (part->kind == EDC_PART_BASE) {
        const struct edc_part base = VIEW(part->bytes, BASE);
        place = BASE_WIDTH;
        width = VALUE(&base, BASE_WIDTH);
        height = VALUE(&base, BASE_HEIGHT);
        step = base_size_step_um(edid, width, height);
    } else if (part->kind == EDC_PART_DTD) {
        const struct edc_part dtd = VIEW(part->bytes, DTD);
        place = DTD_WIDTH;
        width = VALUE(&dtd, DTD_WIDTH);
        height = VALUE(&dtd, DTD_HEIGHT);
        step = 1000;
    } else if (part->kind == EDC_PART_CTA_NATIVE_RESOLUTION) {
        place = NVRDB_WIDTH;
        width = edc_read(part, NVRDB_WIDTH);
        height = edc_read(part, NVRDB_HEIGHT);
        step = edc_native_step_um(part);
    } else if (part->kind == EDC_PART_DID_PARAMETERS || part->kind == EDC_PART_DID_PARAMETERS_V1) {
        place = IMAGE_WIDTH;
        width = edc_read(part, IMAGE_WIDTH);
        height = edc_read(part, IMAGE_HEIGHT);
        step = edc_image_step_um(part);
    }
    if (step == 0)
        return false;
    claim->width_um = width * step;
    claim->height_um = height * step;
    claim->step_um = step;
    claim->width_place = edc_at(part, place);
    claim->height_place = claim->width_place + PLACE_WIDTH(place) / 8;
    return width && height;
}

bool edc_is_plausible_size(uint32_t width_um, uint32_t height_um)
{
    /* 16:9, 16:10 and 4:3 in centimetres, and the first two in decimetres. */
    static const uint8_t ratios[][2] = {{16, 9}, {16, 10}, {4, 3}, {160, 90}, {160, 100}};
    const uint32_t centimetre = 10000;
    for (unsigned i = 0; i < COUNT_OF(ratios); i++)
        if (width_um == ratios[i][0] * centimetre && height_um == ratios[i][1] * centimetre)
            return false;
    return min_u32(width_um, height_um) >= 2 * centimetre;
}

bool edc_claim_color(const struct edc_part *part, struct color_claim *claim)
{
    place_t place = BASE_CHROMATICITY;
    if (part->kind == EDC_PART_BASE) {
        claim->step_ppm = edc_fraction_ppm(1, 10);
        edc_read_base_chromaticity(part, &claim->color);
    } else {
        claim->step_ppm = edc_fraction_ppm(1, 12);
        place = edc_read_points(part, &claim->color);
    }
    claim->place = edc_at(part, place);
    return !edc_all_are(part->bytes + PLACE_OFFSET(place), PLACE_WIDTH(place) / 8, 0);
}

place_t edc_coordinate_place(const struct edc_part *part, unsigned coordinate)
{
    if (part->kind == EDC_PART_BASE)
        return BASE_RED_X_HIGH + coordinate;
    unsigned start =
        part->kind == EDC_PART_DID_COLOR ? COLOR_SIZE : PLACE_OFFSET(PARAMETERS_CHROMATICITY);
    return edc_at(part, start + coordinate / 2 * POINT_SIZE + (coordinate % 2 ? POINT_Y : POINT_X));
}

static void place_levels(struct luminance_claim *claim, const struct edc_part *part, place_t max,
                         place_t average, place_t min)
{
    claim->max_place = edc_at(part, max);
    claim->average_place = edc_at(part, average);
    claim->min_place = edc_at(part, min);
}

bool edc_claim_luminance(const struct edc_part *part, struct luminance_claim *claim)
{
    struct edc_luminance *luminance = &claim->luminance;
    *luminance = (struct edc_luminance){EDC_UNSET, EDC_UNSET, EDC_UNSET};
    if (part->kind == EDC_PART_CTA_HDR_STATIC) {
        *luminance = edc_hdr_luminance(part);
        place_levels(claim, part, HDR_MAX_LUMINANCE, HDR_AVERAGE_LUMINANCE, HDR_MIN_LUMINANCE);
    } else if (part->kind == EDC_PART_AMD && edc_amd_has_hdr(part)) {
        *luminance = edc_coded_luminance(VALUE(part, AMD2_MAX_LUMINANCE), 0,
                                         VALUE(part, AMD2_MIN_LUMINANCE));
        place_levels(claim, part, AMD2_MAX_LUMINANCE, NOWHERE, AMD2_MIN_LUMINANCE);
    } else if (part->kind == EDC_PART_DID_PARAMETERS && part->size >= PARAMETERS_SIZE) {
        *luminance = edc_parameters_luminance(part);
        place_levels(claim, part, PARAMETERS_PEAK_LUMINANCE, PARAMETERS_FULL_SCREEN_LUMINANCE,
                     PARAMETERS_MIN_LUMINANCE);
    } else if (part->kind == EDC_PART_DID_BRIGHTNESS && part->size >= SDR_SIZE) {
        /* Its minimum is the dimmest white, not black. */
        luminance->max_millinits = edc_half_millinits(VALUE(part, SDR_BOOST_LUMINANCE));
        luminance->average_millinits = edc_half_millinits(VALUE(part, SDR_SUGGESTED_LUMINANCE));
        place_levels(claim, part, SDR_BOOST_LUMINANCE, SDR_SUGGESTED_LUMINANCE, NOWHERE);
    } else if (part->kind == EDC_PART_BRIGHTNESS_TABLE) {
        luminance->max_millinits = VALUE(part, BRIGHTNESS_LUMINANCE_FULL_DUTY) * 1000;
        place_levels(claim, part, BRIGHTNESS_LUMINANCE_FULL_DUTY, NOWHERE, NOWHERE);
    }
    /* No display is at most 0 nits bright: that stands for "not stated". */
    if (luminance->max_millinits == 0)
        luminance->max_millinits = EDC_UNSET;
    if (luminance->average_millinits == 0)
        luminance->average_millinits = EDC_UNSET;
    return luminance->max_millinits != EDC_UNSET || luminance->average_millinits != EDC_UNSET;
}

bool edc_claim_gamma_percent(const struct edc_part *part, struct number_claim *claim)
{
    unsigned at = PLACE_OFFSET(BASE_GAMMA);
    if (part->kind == EDC_PART_DID_PARAMETERS)
        at = PLACE_OFFSET(PARAMETERS_GAMMA);
    else if (part->kind == EDC_PART_DID_PARAMETERS_V1)
        at = PLACE_OFFSET(PARAMETERS1_GAMMA);
    else if (part->kind != EDC_PART_BASE)
        return false;
    claim->value = at < part->size ? edc_gamma_percent(part->bytes[at]) : 0;
    claim->place = edc_at(part, at + BYTE(0));
    return claim->value;
}

bool edc_claim_bits_per_color(const struct edc_part *part, struct number_claim *claim)
{
    if (part->kind == EDC_PART_BASE) {
        const struct edc_part base = VIEW(part->bytes, BASE);
        claim->value = edc_base_bits_per_color(&base);
        claim->place = DIGITAL14_BITS_PER_COLOR;
    } else if (edc_is_parameters(part)) {
        claim->value = edc_parameters_depth(part);
        claim->place =
            edc_at(part, part->kind == EDC_PART_DID_PARAMETERS ? PARAMETERS_BITS_PER_COLOR
                                                               : PARAMETERS1_OVERALL_DEPTH);
    } else {
        return false;
    }
    return claim->value >= 6; /* 1.x cannot leave it out, so displays write 1 */
}
