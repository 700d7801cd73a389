/* Size, colour, luminance and variable refresh, within a block and between blocks. */
#include "rules/blocks.h"

/* 200 nits at the peak and over the whole screen, with black at 0.308; the peak is at 0x88. */
#define HDR_200_NITS "cta e6 06 05 01 40 40 64;"

const struct rule_case display_cases[] = {
    CASE(SIZE_PLACEHOLDER, "@15 {10 09|1d 11}", .says = "160x90 mm"),
    CASE(SIZE_VERY_SMALL, "@15 {0f 09|0f 0b}"),
    /* 4000 x 2250 mm, and 2000 x 1125 mm. */
    CASE(SIZE_PITCH_IMPLAUSIBLE, "@42 {a0 ca f8|d0 65 74}", ACTUAL(2083)),
    CASE(SIZE_DTD_LARGER, "@42 {2d|2c}", .says = "557x296 mm on a screen of 530x300 mm"),
    /* A twentieth more than 520 x 300 mm is 546 x 315. */
    CASE(SIZE_DTD_LARGER, "@15 34; @42 {23|22}", .says = "547x296 mm"),
    CASE(SIZE_DTD_LARGER, "@43 {3c|3b}", .says = "527x316 mm"),
    CASE(SIZE_DTD_SLIGHTLY_LARGER, "@42 {1c|1b}", .says = "540x296 mm on a screen of 530x300 mm"),
    CASE(SIZE_LATER_DTD_LARGER, "@54 {1c|1b}", .says = "540x296 mm on a screen of 530x300 mm"),
    CASE(SIZE_LATER_DTD_UNREAL, "@54 {a0 5a 00|}", .says = "160x90 mm"),
    CASE(SIZE_LATER_DTD_UNREAL, "@54 {80 38 74|}", .says = "1920x1080 mm"),
    CASE(SIZE_IS_PIXELS, "@42 {80|8a} 38 74", .says = "1920x1080 mm"),
    CASE(SIZE_IS_PIXELS, "@15 {c0|c1} 6c"),
    CASE(SIZE_IMPOSSIBLE_SHAPE, "@15 {1e 1e|26 1e}", .says = "300x300 mm"),
    CASE(SIZE_IMPOSSIBLE_SHAPE, "@15 {1e 1a|23 1d}", .says = "300x260 mm"),
    CASE(SIZE_IMPOSSIBLE_SHAPE, "did2" PARAMETERS "; @88 {95 0b|}"),
    CASE(COLOR_GAMMA_UNPROGRAMMED, "@17 {00|01}", ACTUAL(100)),
    CASE(HDR_NO_LUMINANCE, "cta {e3 06 05 01|e4 06 05 01 60}"),
    CASE(HDR_NO_LUMINANCE, "cta e6 06 {05|01} 01 00 00 00"),
    CASE(LUMINANCE_BEYOND_PQ, "cta e4 06 05 01 {f5|f4}", EXPECTED(10000000)),
    CASE(LUMINANCE_BEYOND_PQ, "cta e5 06 05 01 60 {ff|60}"),
    CASE(HDMI_ADDRESS_IS_ROOT, "cta 65 03 0c 00 {00|10} 00"),
    CASE(HDMI_ADDRESS_INVALID, "cta 65 03 0c 00 {10|11} 10", ACTUAL(0x1010)),
    CASE(HDMI_ADDRESS_INVALID, "cta 65 03 0c 00 ff {ff|f0}"),
    CASE(HDMI_CLOCK_ABOVE_600, "cta 67 03 0c 00 10 00 00 {79|78}", ACTUAL(605), EXPECTED(600)),
    CASE(SIZE_DTD_SMALLER, "@54 {08 22|08 23}", .says = "520x290 mm"),
    CASE(SIZE_DTD_MISSING, "@54 {00 00 00|}"),
    CASE(SIZE_ONLY_IN_DTD, "@15 {00 00|}", .says = "527x296 mm"),
    CASE(SIZE_ASPECT_MISMATCH, "@55 {10|24}", .says = "527x272 mm"),
    CASE(SIZE_CONFLICT, "did2" PARAMETERS "; @88 {70 17|}",
         .says = "600x296 mm and another 530x300 mm"),
    /* 527 x 296 mm, and 3000 x 1688 mm. */
    CASE(SIZE_OVERRIDE_NEEDLESS, "cta e7 08 81 81 {0f 02 28 01|b8 0b 98 06}"),
    /* The HDMI block makes the base block count in 5 cm: 250 cm, and 255. */
    CASE(SIZE_OVERRIDE_NEEDLESS, "@15 {32|33}; cta 6a 03 0c 00 10 00 00 44 20 ^18 00"),

    /* The high bytes of red, green, blue and white are a3 54, 4c 99, 26 0f and 50 54, from 0x1b. */
    CASE(COLOR_MISSING, "@19 {00 00 00 00 00 00 00 00 00 00|}"),
    CASE(COLOR_IMPOSSIBLE, "@1b {b0|a8}"),
    CASE(COLOR_NO_TRIANGLE, "@1b {4c 99 a3 54|}"),
    CASE(COLOR_WHITE_OUTSIDE, "@21 {20|48}"),
    CASE(COLOR_SRGB_APPROXIMATE, "@1b {9b|9c}", .says = "red x"),
    /* Green at 0.265, 0.69 as in DCI-P3, and at 0.3, 0.635. */
    CASE(COLOR_SRGB_MISMATCH, "@1d {43 ^b0|4c a2}", .says = "green y"),
    CASE(COLOR_SRGB_INEXACT, "@1e {98|99}", .says = "green y"),
    CASE(COLOR_SRGB_FLAG_CLEAR, "@18 {03|07}"),
    CASE(COLOR_SRGB_GAMMA, "@17 {8c|78}", ACTUAL(240), EXPECTED(220)),
    CASE(COLOR_CONFLICT, "did2" PARAMETERS "; @91 {60|45}", .says = "red x"),
    CASE(COLOR_GAMMA_CONFLICT, "did2" PARAMETERS "; @a4 {8c|78}", ACTUAL(240), EXPECTED(220)),
    CASE(COLOR_DEPTH_CONFLICT, "did2" PARAMETERS "; @a3 {13|12}", ACTUAL(10), EXPECTED(8)),

    /* A code is 50 * 2^(code / 32) nits. As half floats, 40 5a is 200, b0 5c is 300 and 40 5e is
       400. */
    CASE(LUMINANCE_AVERAGE_ABOVE_PEAK, HDR_200_NITS "@89 {60|40}", ACTUAL(400000),
         EXPECTED(200000)),
    CASE(LUMINANCE_MIN_ABOVE_MAX, "did2" PARAMETERS "; @a1 {40 5e|40 5a}", ACTUAL(400000),
         EXPECTED(300000)),
    CASE(LUMINANCE_TABLE_ORDER, "@48 00 00 00 02 00 0c 33 ff 0f 3c {97|96} 32 14 50 96 00 00 00",
         ACTUAL(302), EXPECTED(300)),
    CASE(LUMINANCE_PEAK_CONFLICT, HDR_200_NITS "did2" PARAMETERS "; @11d 40 5a {b0 5c|40 5a}",
         ACTUAL(300000), EXPECTED(200000)),
    CASE(LUMINANCE_AVERAGE_CONFLICT, HDR_200_NITS "did2" PARAMETERS "; @11d {40 56|40 5a} 40 5a",
         ACTUAL(100000), EXPECTED(200000)),
    /* 3 nits, and 1. */
    CASE(LUMINANCE_BLACK_CONFLICT,
         HDR_200_NITS "did2" PARAMETERS "; @11d 40 5a 40 5a {00 42|00 3c}", ACTUAL(3000000)),
    /* Code 255 is a hundredth of the peak, 2 nits; the half float 0x4800 is four times that. */
    CASE(LUMINANCE_BLACK_CONFLICT,
         HDR_200_NITS "@8a ff; did2" PARAMETERS "; @11d 40 5a 40 5a {01|00} 48", EXPECTED(2000000)),

    CASE(VRR_RANGE_INVALID, "cta" AMD_1 "{90|30} 90 00"),
    CASE(VRR_RANGE_CONFLICT, "cta" AMD_1 "{28|30} 90 00", .says = "40-144 Hz"),
    CASE(VRR_RANGE_CONFLICT, "did2" ADAPTIVE_SYNC "30 {77|8f} 00 00", .says = "48-120 Hz"),
    CASE(VRR_RANGE_CONFLICT, "did2 25 01 09 13 44 02 9f f1 04 30 {78|90} 80"),
    CASE(VRR_RANGE_CONFLICT, "cta" HDMI_340_MHZ "6a d8 5d c4 01 78 80 00 00 30 {78|90}"),
    CASE(VRR_NO_MODE_IN_RANGE, "@5f {96|64} f0", ACTUAL(150000), EXPECTED(144000)),
    CASE(VRR_MAX_UNREACHABLE, "@60 {f0|a5}", ACTUAL(240000)),
    CASE(VRR_MAX_UNREACHABLE, "@18 06; cta" AMD_1 "30 {a5|90} 00", ACTUAL(165000),
         EXPECTED(144000)),
    CASE(VRR_TOO_NARROW_FOR_LFC, "@5f {49|48} ^90", ACTUAL(144), EXPECTED(146)),
    CASE(SIZE_SUSPICIOUSLY_ROUND, "@15 {a0 5a|a1 5b}", .says = "1600x900 mm"),
    /* Green y is 0.635, and then green x 0.21 with it at 0.71. */
    CASE(COLOR_SRGB_APPROXIMATE, "@1d {4c ^a2|35 b5}", .says = "green y"),
    END_OF_CASES,
};
