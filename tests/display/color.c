/* Colour and light: chromaticity, gamma, depth, pixel formats, luminance and HDR. */
#include "display/question.h"

static void say_points(struct answer *answer, const struct edc_chromaticity *got)
{
    const struct edc_xy points[] = {got->red, got->green, got->blue, got->white};
    for (size_t i = 0; i < LENGTH_OF(points); i++)
        say(answer, "(%u %u)", (unsigned)(points[i].x_ppm + 500) / 1000,
            (unsigned)(points[i].y_ppm + 500) / 1000);
}

static void chromaticity(struct answer *answer)
{
    say_points(answer, &answer->display->color.chromaticity);
    answer->source = answer->display->color.chromaticity_source;
}

static void parameters_points(struct answer *answer)
{
    struct edc_part part;
    struct edc_parameters parameters;
    ck_assert(edc_get_part(answer->edid, EDC_PART_DID_PARAMETERS, &part));
    ck_assert(edc_get_parameters(&part, &parameters));
    say_points(answer, &parameters.chromaticity);
}

static void hdr_primaries(struct answer *answer)
{
    struct edc_chromaticity primaries;
    if (edc_get_hdr_primaries(answer->edid, &primaries, &answer->source))
        say_points(answer, &primaries);
}

static void gamma_percent(struct answer *answer)
{
    say(answer, "%u", answer->display->color.gamma_percent);
    answer->source = answer->display->color.gamma_source;
}

static void depth(struct answer *answer)
{
    say(answer, "%u", answer->display->color.bits_per_color);
    answer->source = answer->display->color.depth_source;
}

static void formats(struct answer *answer)
{
    say(answer, "RGB");
    say_if(answer, answer->display->color.ycbcr444, "444");
    say_if(answer, answer->display->color.ycbcr422, "422");
    say_if(answer, answer->display->color.ycbcr420, "420");
}

static void colorimetry(struct answer *answer)
{
    say(answer, "%04x", (unsigned)answer->display->color.colorimetry);
}

static void say_nits(struct answer *answer, const char *label, uint32_t value, double per_nit)
{
    if (value != EDC_UNSET)
        say(answer, "%s %g;", label, value / per_nit);
}

static void luminance(struct answer *answer)
{
    const struct edc_luminance *got = &answer->display->hdr.luminance;
    say_nits(answer, "max", got->max_millinits, 1e3);
    say_nits(answer, "average", got->average_millinits, 1e3);
    say_nits(answer, "min", got->min_micronits, 1e6);
    answer->source = answer->display->hdr.luminance_source;
}

static void hdr(struct answer *answer)
{
    const struct edc_display *got = answer->display;
    say_if(answer, got->hdr.eotfs & EDC_EOTF_SDR, "SDR");
    say_if(answer, got->hdr.eotfs & EDC_EOTF_HDR, "HDR");
    say_if(answer, got->hdr.eotfs & EDC_EOTF_PQ, "PQ");
    say_if(answer, got->hdr.eotfs & EDC_EOTF_HLG, "HLG");
    say_if(answer, got->hdr.dolby_vision, "Dolby");
    say_if(answer, got->hdr.hdr10_plus, "HDR10+");
    answer->source = got->hdr.source;
}

#define SRGB "(640 330)(300 600)(150 60)(313 329)"
#define WIDE "(688 313)(250 688)(125 63)(313 328)"
#define NO_CHROMATICITY "@19 00 00 00 00 00 00 00 00 00 00;"
#define COLOR_BLOCK " 02 00 0d 31" WIDE_PRIMARIES

/* A code n is 50 * 2^(n/32) nits, and a black code of 51 is (51/255)^2 / 100 = 1/2500 of that. */
#define HDR_STATIC " e6 06 05 01 80 60 33 "
#define HDR_STATIC_NITS "max 800;average 400;min 0.32;"
#define AMD_2(eotfs) " 6d 1a 00 00 02 01 30 90 00 " eotfs " 60 33 40 33 "
#define AMD_NITS "max 400;min 0.16;"
#define PARAMETERS_NITS "max 600;average 300;min 0.5;"
#define BRIGHTNESS_RANGE " 2e 00 06 00 42 40 5a d0 5f " /* 3, 200 and 500 nits */
#define BRIGHTNESS_TABLE "@6c 00 00 00 02 00 0c 33 ff 0f 3c 78 32 22 56 7d 00 00 00;"

/* PQ codes 0 and 2055 + 65 * 16 = 3095, which is 1037.1 nits. Version 1 has 100 + 50 * 10 nits. */
#define DOLBY_2 " eb 01 46 d0 00 40 00 80 80 60 84 84 "
#define DOLBY_1 " eb 01 46 d0 00 20 14 00 80 80 80 80 "

/* Interface features with 10-bit 4:4:4, 4:2:2 and 4:2:0, and these colour spaces. */
#define FEATURES(spaces) " 26 00 09 06 04 02 02 00 00 " spaces " 00 00 "

static void srgb_flag(struct answer *answer)
{
    say(answer, "%s", answer->display->srgb_default ? "sRGB" : "its own");
}

const struct answer_case color_answers[] = {
    ASK(srgb_flag, "@18 06", "sRGB", NONE),
    ASK(srgb_flag, "@18 02; cta e3 05 00 20", "its own", NONE), /* sRGB is only offered */

    ASK(chromaticity, "", SRGB, BASE),
    ASK(chromaticity, "did2" PARAMETERS_2, WIDE, DID_PARAMETERS),
    ASK(chromaticity, "did2" PARAMETERS_2 "; @90" ZEROS_13, SRGB, BASE),
    ASK(chromaticity, "did1" COLOR_BLOCK, SRGB, BASE),
    ASK(chromaticity, NO_CHROMATICITY "did1" COLOR_BLOCK, WIDE, DID_COLOR),
    ASK(chromaticity, NO_CHROMATICITY, "(0 0)(0 0)(0 0)(0 0)", NONE),
    /* CIE 1976: x = 9u / (6u - 16v + 12) and y = 4v / (6u - 16v + 12). */
    ASK(chromaticity, "did2" PARAMETERS_2 "; @90 40 00 08 80 00 02 90 00 03 30 00 03 78",
        "(643 286)(300 600)(167 74)(300 333)", DID_PARAMETERS),
    /* A point that is no colour, such as u = 0 and v = 0.75, stays within bounds. */
    ASK(parameters_points, "did2" PARAMETERS_2 "; @90 40 00 00 c0 00 02 90 00 03 30 00 03 78",
        "(1000 1000)(300 600)(167 74)(300 333)", NONE),
    /* Colours that cannot be true give way: no colour, no triangle, a white that cannot be mixed.
     */
    ASK(chromaticity, "did2" PARAMETERS_2 "; @90 40 00 00 c0 00 02 90 00 03 30 00 03 78", SRGB,
        BASE),
    ASK(chromaticity, "@1b 50 50 50 50 50 50; did1" COLOR_BLOCK, WIDE, DID_COLOR),
    ASK(chromaticity, "@21 10 c0", "(0 0)(0 0)(0 0)(0 0)", NONE),

    /* In 256ths, Dolby Vision's block has red at 176, 80, green at 64, 176 and blue at 36, 12. */
    ASK(hdr_primaries, "cta" DOLBY_2, "(688 313)(250 688)(141 47)(313 329)", DOLBY_VISION),
    ASK(hdr_primaries, "cta eb 01 46 d0 00 60 00 80 80 60 84 84", "", NONE), /* no version 3 */
    ASK(hdr_primaries, "cta" HDR_STATIC, "", NONE),
    ASK(chromaticity, "cta" DOLBY_2, SRGB, BASE),

    ASK(gamma_percent, "did2" PARAMETERS_2, "220", BASE),
    ASK(gamma_percent, "@17 00", "0", NONE), /* never programmed */
    ASK(gamma_percent, "@17 01", "101", BASE),
    ASK(gamma_percent, "@17 ff; did2" PARAMETERS_2, "240", DID_PARAMETERS),
    ASK(gamma_percent, "@17 ff; did1" PARAMETERS_1, "240", DID_PARAMETERS_V1),
    ASK(gamma_percent, "@17 ff; did2" PARAMETERS_2 "; @a4 ff", "0", NONE),

    ASK(depth, "cta 66 03 0c 00 10 00 30; did2" PARAMETERS_2, "8", BASE),
    ASK(depth, "@14 85; did2" PARAMETERS_2, "10", DID_PARAMETERS),
    ASK(depth, EDID_13 "did1" PARAMETERS_1, "10", DID_PARAMETERS_V1),
    ASK(depth, EDID_13 "did1" PARAMETERS_1 "; @93 00", "0", NONE), /* "1 bit" states nothing */
    ASK(depth, EDID_13 "cta" HDMI_BLOCK, "8", HDMI),
    ASK(depth, EDID_13 "cta 66 03 0c 00 10 00 10", "10", HDMI),
    ASK(depth, EDID_13 "cta 66 03 0c 00 10 00 30", "12", HDMI),
    ASK(depth, EDID_13 "cta 66 03 0c 00 10 00 70", "16", HDMI),
    ASK(depth, "@13 03", "0", NONE), /* the bits are reserved before EDID 1.4 */
    ASK(depth, "@14 25", "0", NONE), /* analog */

    ASK(formats, "", "RGB", NONE),
    ASK(formats, "@18 0f", "RGB 444", NONE),
    ASK(formats, "@18 17", "RGB 422", NONE),
    ASK(formats, EDID_13 "@18 1f", "RGB", NONE), /* there, the bits are a colour type */
    ASK(formats, "@18 0f; ext 02 03 04 10", "RGB 444 422", NONE),
    ASK(formats, "ext 02 03 04 20", "RGB 444", NONE),
    ASK(formats, "cta e2 0e 61", "RGB 420", NONE),
    ASK(formats, "cta 41 61 e1 0f", "RGB 420", NONE),
    ASK(formats, "did2 26 00 00", "RGB", NONE),
    ASK(formats, "did2" FEATURES("00"), "RGB 444 422 420", NONE),

    /* sRGB is 2000, BT.2020 RGB is 0080, opRGB is 0010 and P3 is 8000. */
    ASK(colorimetry, "@18 03", "0000", NONE),
    ASK(colorimetry, "", "2000", NONE),
    ASK(colorimetry, "cta e3 05 80 00; did2" FEATURES("18"), "a090", NONE),

    ASK(luminance, "", "", NONE),
    ASK(luminance, BRIGHTNESS_TABLE, "max 250;", BRIGHTNESS_TABLE),
    ASK(luminance, BRIGHTNESS_TABLE "did2" BRIGHTNESS_RANGE, "max 500;average 200;",
        DID_BRIGHTNESS),
    ASK(luminance, "did2" BRIGHTNESS_RANGE "; cta" AMD_2("00"), AMD_NITS, AMD),
    ASK(luminance, "cta" AMD_2("00") "; did2" BRIGHTNESS_RANGE, AMD_NITS, AMD),
    ASK(luminance, "cta" AMD_2("00") "; did2" PARAMETERS_2, PARAMETERS_NITS, DID_PARAMETERS),
    ASK(luminance, "did2" PARAMETERS_2 "; cta" AMD_2("00"), PARAMETERS_NITS, DID_PARAMETERS),
    ASK(luminance, "did2" PARAMETERS_2 "; cta" HDR_STATIC, HDR_STATIC_NITS, CTA_HDR_STATIC),
    ASK(luminance, "cta" HDR_STATIC "; did2" PARAMETERS_2, HDR_STATIC_NITS, CTA_HDR_STATIC),
    ASK(luminance, "did2 81 00 07" HDR_STATIC, HDR_STATIC_NITS, CTA_HDR_STATIC),
    ASK(luminance, "cta" HDR_STATIC "; cta e4 06 05 01 a0", HDR_STATIC_NITS, CTA_HDR_STATIC),
    ASK(luminance, "cta e4 06 05 01 a0", "max 1600;", CTA_HDR_STATIC),
    ASK(luminance, "cta e6 06 05 01 80 00 00", "max 800;min 0;", CTA_HDR_STATIC),
    /* A block that states no luminance leaves it to the next. */
    ASK(luminance, "cta e3 06 05 01" AMD_2("00"), AMD_NITS, AMD),
    ASK(luminance, "cta e6 06 05 01 00 00 00" AMD_2("00"), AMD_NITS, AMD),
    ASK(luminance, "did2" PARAMETERS_2 "; @9d 00 80 00 80 00 80; cta" AMD_2("00"), AMD_NITS, AMD),
    ASK(luminance, "cta" AMD_2("00") "; @88 01", "", NONE), /* version 1 has none */
    ASK(luminance, "cta e3 06 05 01" AMD_2("00") DOLBY_2, "max 1037.11;min 0;", DOLBY_VISION),
    ASK(luminance, "cta" DOLBY_1, "max 600;min 0;", DOLBY_VISION),
    ASK(luminance, "cta" DOLBY_2 HDR_STATIC, HDR_STATIC_NITS, CTA_HDR_STATIC),
    /* PQ ends at 10,000 nits, between the codes 244 and 245. */
    ASK(luminance, "cta e4 06 05 01 f4", "max 9870.15;", CTA_HDR_STATIC),
    ASK(luminance, "cta e6 06 05 01 f5 60 33", "average 400;", CTA_HDR_STATIC),
    ASK(luminance, "cta e6 06 05 01 ff ff ff" AMD_2("00"), AMD_NITS, AMD),
    ASK(luminance, "cta e5 06 05 01 60 80", "max 400;", CTA_HDR_STATIC), /* average above peak */

    ASK(hdr, "", "", NONE),
    ASK(hdr, "cta e3 06 0f 01", " SDR HDR PQ HLG", CTA_HDR_STATIC),
    ASK(hdr, "did2 81 00 07" HDR_STATIC, " SDR PQ", CTA_HDR_STATIC),
    ASK(hdr, "cta 41 10; cta" HDR_STATIC, " SDR PQ", CTA_HDR_STATIC),
    ASK(hdr, "cta 41 10; cta" HDR_STATIC "; @7e 01; @82 07 c0 e2 78 02", " SDR PQ", CTA_HDR_STATIC),
    ASK(hdr, "cta 41 10; cta" HDR_STATIC "; @7e 01", "", NONE), /* the block is not declared */
    ASK(hdr, "cta" HDR_STATIC "; cta e3 06 08 01", " SDR PQ HLG", CTA_HDR_STATIC),
    ASK(hdr, "did2" PARAMETERS_2, "", DID_PARAMETERS),
    ASK(hdr, "did2" PARAMETERS_2 FEATURES("40"), " PQ", DID_FEATURES),
    ASK(hdr, "did2" FEATURES("41"), " SDR PQ", DID_FEATURES),
    ASK(hdr, "did2 26 00 0a 06 00 00 00 00 00 00 00 01 69", " HLG", DID_FEATURES),
    /* Of the further transfer functions, 0 is none, 1 to 7 are SDR's, and 10 is a custom one. */
    ASK(hdr, "did2 26 00 0a 06 00 00 00 00 00 00 00 01 61", " SDR", DID_FEATURES),
    ASK(hdr, "did2 26 00 0a 06 00 00 00 00 00 40 00 01 60", " PQ", DID_FEATURES),
    ASK(hdr, "did2 26 00 0a 06 00 00 00 00 00 40 00 01 6a", " PQ", DID_FEATURES),
    ASK(hdr, "cta" AMD_2("20"), " PQ", AMD),
    ASK(hdr, "did2 81 00 0e" AMD_2("20"), " PQ", AMD),
    ASK(hdr, "cta" AMD_2("04"), "", AMD),
    ASK(hdr, "cta" AMD_2("20") HDR_STATIC, " SDR PQ", CTA_HDR_STATIC),
    ASK(hdr, "cta eb 01 46 d0 00 48 51 82 80 80 80 80", " Dolby", DOLBY_VISION),
    ASK(hdr, "cta e5 01 8b 84 90 59" HDR_STATIC, " SDR PQ HDR10+", CTA_HDR_STATIC),
    {0},
};
