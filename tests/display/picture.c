/* How large the picture is: the preferred mode, the native resolution and the physical size. */
#include "display/question.h"

static void say_preference(struct answer *answer, const struct edc_mode *mode)
{
    say_mode(answer, mode);
    say_if(answer, mode->preferred, "preferred");
    answer->source = mode->source;
}

static void preferred_mode(struct answer *answer)
{
    say_preference(answer, &answer->display->preferred_mode);
}

static void preferred_timing(struct answer *answer)
{
    struct edc_mode mode;
    if (edc_get_preferred_timing(answer->edid, &mode))
        say_preference(answer, &mode);
}

/* Where the display names no mode by a code, both calls give one answer. */
static void preferred(struct answer *answer)
{
    struct answer timing = *answer;
    preferred_timing(&timing);
    preferred_mode(answer);
    ck_assert_str_eq(timing.text, answer->text);
    ck_assert_uint_eq(timing.source.offset, answer->source.offset);
}

static void native(struct answer *answer)
{
    say(answer, "%ux%u", (unsigned)answer->display->native.width,
        (unsigned)answer->display->native.height);
    answer->source = answer->display->native.source;
}

static void size(struct answer *answer)
{
    say(answer, "%gx%g mm", answer->display->size.width_um / 1000.0,
        answer->display->size.height_um / 1000.0);
    answer->source = answer->display->size.source;
}

/* DisplayID 2.x timings. Flags of 84 are preferred, and 04 are not. */
#define TYPE7_144_HZ(flags) " 22 00 14 9f f1 04 " flags TIMING_REDUCED /* 324 MHz */
#define TYPE7_1440P(flags) /* 2720x1481 in all, at 241.5 MHz */ \
    " 22 00 14 5b af 03 " flags " ff 09 9f 00 2f 00 1f 00 9f 05 28 00 02 00 04 00 "
#define TYPE5_1440P " 11 00 07 80 00 ff 09 9f 05 3b " /* CVT-RB2 at 60 Hz, preferred */

#define VICS_4_AND_97 " 42 04 61 "
#define NO_DTD_SIZE "@42 00 00 00;"
#define NO_DTD_SIZES NO_DTD_SIZE "@54 00 00 00;"
#define ONLY_DTD_SIZE(bytes) "@42 " bytes "; @54 00 00 00;"
#define FIRST_597X336 "@42 55 50 21;"
#define LATER_597X336 "@54 55 50 21;"
#define NAMED(text) "@71" text "0a;"
#define NAMED_27 NAMED(" 58 32 37 31 30 ") /* X2710 */
#define NAMED_24 NAMED(" 32 34 51 ")       /* 24Q */
#define A_65_INCH_SET EDID_13 "@15 90 51;" NO_DTD_SIZES

/* Two tiles of 1920x2160 side by side in one enclosure. */
#define TILES_2X1 " 12 00 16 80 10 00 00 7f 07 6f 08 00 00 00 00 00 41 42 43 01 00 01 00 00 00 "
#define NO_BASE_SIZE "@15 00 00;"

const struct answer_case picture_answers[] = {
    ASK(preferred, "", "1920x1080@60 preferred", DTD),
    ASK(preferred, EDID_13 "@18 08", "1920x1080@60", DTD),
    ASK(preferred, "did2" TYPE7_1440P("04"), "1920x1080@60 preferred", DTD),
    ASK(preferred, "did2" TYPE7_60_HZ, "1920x1080@60 preferred", DTD),
    ASK(preferred, "did2" TYPE7_144_HZ("84"), "1920x1080@144 preferred", DID_TYPE7),
    ASK(preferred, "did2" TYPE7_144_HZ("84") "^" TYPE7_1440P("84"), "2560x1440@60 preferred",
        DID_TYPE7),
    ASK(preferred, "did2" TYPE7_1440P("84") TYPE7_144_HZ("84"), "2560x1440@60 preferred",
        DID_TYPE7),
    ASK(preferred, "did1 03 00 14 8f 7e 00 84" TIMING_REDUCED, "1920x1080@144 preferred",
        DID_TYPE1),
    /* From revision 2 of the block, the flag means YCbCr 4:2:0. */
    ASK(preferred, "did2" TYPE7_1440P("84") "; @86 02", "1920x1080@60 preferred", DTD),
    ASK(preferred, EDID_13 "@18 08; @36" DTD_720P "; did2" TYPE7_60_HZ, "1920x1080@60 preferred",
        DID_TYPE7),
    ASK(preferred, "@36" DUMMY_DESCRIPTOR, "1920x1080@144", DTD),
    ASK(preferred, "@38 00 18 01; @48 ^..", "1920x1080@144", DTD), /* the first has no width */
    ASK(preferred, NO_DTDS "cta" VICS_4_AND_97 "/" DTD_720P, "1280x720@60", DTD),
    ASK(preferred, STANDALONE PRODUCT_2 TYPE7_144_HZ("04") TYPE7_1440P("04"), "1920x1080@144",
        DID_TYPE7),

    /* A preference block's first reference: a VIC, the second DTD, the first Type VII. */
    ASK(preferred_mode, "cta" VICS_4_AND_97 "e3 0d 04 61; did2" TYPE7_1440P("84"),
        "1280x720@60 preferred", CTA_VIDEO),
    ASK(preferred_mode, "cta e2 0d 81; did2" TYPE7_1440P("84"), "1920x1080@60 preferred", DTD),
    ASK(preferred_mode, "@48 ^..; cta e2 0d 82", "1920x1080@144 preferred", DTD),
    ASK(preferred_mode, "cta e2 0d 83 / ^" DTD_720P, "1280x720@60 preferred", DTD),
    ASK(preferred_mode, "cta e2 0d 91 f6 22 02 9f f1 04 04" TIMING_REDUCED,
        "1920x1080@144 preferred", CTA_TYPE7),
    ASK(preferred_mode, "cta e2 0d fe e3 23 01 55", "1280x720@60 preferred", CTA_TYPE8),
    ASK(preferred_mode, "cta 42 04 61 e2 0d 04 e2 0d 61", "1280x720@60 preferred", CTA_VIDEO),
    ASK(preferred_mode, "cta e2 0e 61 e2 0d 61", "3840x2160@60 preferred", CTA_YCBCR420_VIDEO),
    /* A reference to a mode that is not listed counts for nothing. */
    ASK(preferred_mode, "cta e2 0d 61", "1920x1080@60 preferred", DTD),
    ASK(preferred_mode, "cta e2 0d 85", "1920x1080@60 preferred", DTD),
    ASK(preferred_mode, "cta e2 0d f0", "1920x1080@60 preferred", DTD),
    ASK(preferred_mode, "did1" TYPE5_1440P, "2560x1440@60 preferred", DID_TYPE5),
    ASK(preferred_mode, "did1" TYPE5_1440P "; @88 00", "1920x1080@60 preferred", DTD), /* no flag */
    ASK(preferred_mode, NO_DTDS, "640x480@60", BASE),
    ASK(preferred_mode, NO_DTDS "cta 44 04 5f 61 10", "3840x2160@60", CTA_VIDEO),
    ASK(preferred_mode, NO_DTDS "@23 00", "0x0@0", NONE),

    ASK(preferred_timing, "cta" VICS_4_AND_97 "e2 0d 61", "1920x1080@60 preferred", DTD),
    ASK(preferred_timing, "did1" TYPE5_1440P, "1920x1080@60 preferred", DTD),
    ASK(preferred_timing, NO_DTDS "cta" VICS_4_AND_97, "", NONE),

    ASK(native, "", "1920x1080", DTD),
    ASK(native, "@18 05", "0x0", NONE), /* the first timing is said not to be native */
    ASK(native, NO_DTDS, "0x0", NONE),
    ASK(native, "did2" TYPE7_1440P("84"), "2560x1440", DID_TYPE7),
    ASK(native, "did2" PARAMETERS_2, "2560x1440", DID_PARAMETERS),
    ASK(native, "did1" PARAMETERS_1, "2560x1440", DID_PARAMETERS_V1),
    ASK(native, "did2" PARAMETERS_2 "; @8c 00 00 00 00", "1920x1080", DTD),
    ASK(native, "did2" PARAMETERS_2 "; @8c 00 00", "1920x1080", DTD),
    ASK(native, "did2" PARAMETERS_2 "; @8e 00 00", "1920x1080", DTD),
    ASK(native, "cta e2 08 61; did2" PARAMETERS_2, "3840x2160", CTA_NATIVE_RESOLUTION),
    ASK(native, STANDALONE PARAMETERS_2, "2560x1440", DID_PARAMETERS),
    ASK(native, "did1" TILES_2X1, "3840x2160", DID_TILE),
    ASK(native, "did1" PARAMETERS_1 TILES_2X1, "3840x2160", DID_TILE),
    ASK(native, "did1" TILES_2X1 "; @89 00", "1920x1080", DTD), /* a grid of one */
    /* Before EDID 1.4, a set that takes 4K may prefer 1080p. A desk monitor that does is 1080p. */
    ASK(native, A_65_INCH_SET "cta 42 10 61", "0x0", NONE),
    ASK(native, A_65_INCH_SET "cta 42 10 61 e2 08 61", "3840x2160", CTA_NATIVE_RESOLUTION),
    ASK(native, A_65_INCH_SET "cta 42 10 04", "1920x1080", DTD),
    ASK(native, EDID_13 "cta 42 10 61", "1920x1080", DTD),
    /* A desk monitor is up to 65 cm wide; a mode with no more lines is not larger. */
    ASK(native, EDID_13 "@15 41 25;" NO_DTD_SIZES "cta 42 10 61", "1920x1080", DTD),
    ASK(native, EDID_13 "@15 42 25;" NO_DTD_SIZES "cta 42 10 61", "0x0", NONE),
    ASK(native, A_65_INCH_SET "cta 42 10 5a", "1920x1080", DTD),
    ASK(native, "@15 90 51; cta 42 10 61", "1920x1080", DTD),
    ASK(native, EDID_13 "@36" DTD_720P, "0x0", NONE),
    ASK(native, EDID_13 "@36" DTD_720P "; cta 41 90", "1920x1080", CTA_VIDEO),
    /* 720x480 is such a format too, but one side of 720p makes none. */
    ASK(native, EDID_13 "@36" DTD_720P "; @38 d0 72 21 e0 1e 10", "0x0", NONE),
    ASK(native, EDID_13 "@36" DTD_720P "; @3b 20 1e 30", "1280x800", DTD),
    ASK(native, EDID_13 "@36" DTD_720P "; @38 c0 72 31", "960x720", DTD),
    /* A 21:9 screen that prefers 1920x1080, and has a timing of 2560x1080. */
    ASK(native, "@15 43 1c;" NO_DTD_SIZES "@48 ^.. .. 00 a0 a0", "2560x1080", DTD),
    /* Neither 2560x1440, which has another shape, nor 2048x864, which has fewer lines. */
    ASK(native, "@15 43 1c;" NO_DTD_SIZES "did2" TYPE7_1440P("04"), "1920x1080", DTD),
    ASK(native, "@15 43 1c;" NO_DTD_SIZES "@4a 00 50 80 60 2d 30", "1920x1080", DTD),

    ASK(size, NO_DTD_SIZE, "530x300 mm", BASE),
    ASK(size, "", "527x296 mm", DTD),
    ASK(size, "@54 12 2a 21", "527x296 mm", DTD), /* a later DTD refines nothing */
    ASK(size, "did2" PARAMETERS_2, "527.6x296.5 mm", DID_PARAMETERS),
    ASK(size, "did1" PARAMETERS_1, "527.6x296.5 mm", DID_PARAMETERS_V1),
    ASK(size, "did2" PARAMETERS_2 "; @86 80 1d 10 02 29 01", "528x297 mm", DID_PARAMETERS),
    ASK(size, STANDALONE PARAMETERS_2, "527.6x296.5 mm", DID_PARAMETERS),
    /* A finer size that contradicts a coarser one loses, unless it is the NVRDB's. */
    ASK(size, "@15 79 44", "1210x680 mm", BASE),
    ASK(size, "did2" PARAMETERS_2 "; @88 10 02 29 01", "527x296 mm", DTD),
    ASK(size, "cta e7 08 10 81 b8 0b 98 06", "3000x1688 mm", CTA_NATIVE_RESOLUTION),
    ASK(size, "cta e7 08 10 01 9d 14 96 0b", "527.7x296.6 mm", CTA_NATIVE_RESOLUTION),
    ASK(size, "cta e7 08 10 00 9d 14 96 0b", "527x296 mm", DTD),
    /* The name decides, also for a size that only a later timing states. */
    ASK(size, FIRST_597X336 NAMED_27, "597x336 mm", DTD),
    ASK(size, FIRST_597X336 LATER_597X336 NAMED_24, "530x300 mm", BASE),
    ASK(size, "@15 79 44;" NAMED_24, "527x296 mm", DTD),
    ASK(size, NAMED_27 LATER_597X336 "@48 ^..", "597x336 mm", DTD),
    ASK(size, NO_BASE_SIZE NO_DTD_SIZE NAMED_24 "@48 ^..", "527x296 mm", DTD),
    /* Diagonals of 29, 10 and 9 inches. A name states none below 10. */
    ASK(size, ONLY_DTD_SIZE("82 69 21") NAMED(" 32 39 "), "642x361 mm", DTD),
    ASK(size, ONLY_DTD_SIZE("dd 7d 00") NAMED(" 31 30 "), "221x125 mm", DTD),
    ASK(size, ONLY_DTD_SIZE("c7 70 00") NAMED(" 30 39 "), "530x300 mm", BASE),
    /* "2720x1530" is no diagonal. */
    ASK(size, FIRST_597X336 NAMED(" 32 37 32 30 78 31 35 33 30 "), "530x300 mm", BASE),
    /* With no name: square pixels, then a second statement. */
    ASK(size, "@15 32 22", "527x296 mm", DTD),
    ASK(size, "@42 f4 54 11; @54 f4 54 11", "530x300 mm", BASE), /* 500x340 */
    ASK(size, "@15 37 1f; @54 00 00 00", "550x310 mm", BASE),
    ASK(size, "@15 37 1f", "527x296 mm", DTD),
    ASK(size, "@15 79 44; did2" PARAMETERS_2, "527.6x296.5 mm", DID_PARAMETERS),
    /* A side within 12 mm and 1 % is the same, and is refined even to a worse shape. */
    ASK(size, ONLY_DTD_SIZE("12 3b 21"), "530x315 mm", DTD),
    ASK(size, ONLY_DTD_SIZE("12 3c 21"), "530x300 mm", BASE),
    ASK(size, "@15 32 1c;" ONLY_DTD_SIZE("05 18 21"), "517x280 mm", DTD),
    ASK(size, "@15 32 1c;" ONLY_DTD_SIZE("06 18 21"), "500x280 mm", BASE),
    /* Square pixels decide while the sum of the sides is within an eighth. */
    ASK(size, "@15 32 1e;" ONLY_DTD_SIZE("40 44 21"), "576x324 mm", DTD),
    ASK(size, "@15 32 1e;" ONLY_DTD_SIZE("41 44 21"), "500x300 mm", BASE),
    /* Pixel counts, and a square for a wide picture. */
    ASK(size, NO_BASE_SIZE "@42 80 38 74", "0x0 mm", NONE),
    ASK(size, "@15 c0 6c", "527x296 mm", DTD),
    ASK(size, "@15 1e 1e; @42 2c 2c 11", "0x0 mm", NONE),
    ASK(size, "@15 1e 1e", "527x296 mm", DTD),
    /* The size of one tile is widened to the grid, and that of the whole is not. */
    ASK(size, "@15 1a 1e; @38 80 18 71 70 2d 80; @42 08 29 11; did1" TILES_2X1, "528x297 mm", DTD),
    ASK(size, "did1" TILES_2X1, "527x296 mm", DTD),
    /* Aspect ratios in place of a size. */
    ASK(size, "@15 10 09", "527x296 mm", DTD),
    ASK(size, "@15 10 0a", "527x296 mm", DTD),
    ASK(size, "@15 04 03", "527x296 mm", DTD),
    ASK(size, "@15 a0 5a", "527x296 mm", DTD),
    ASK(size, "@15 4f 00", "527x296 mm", DTD),
    ASK(size, "@15 10 09; @42 a0 5a 00", "0x0 mm", NONE),
    ASK(size, NO_BASE_SIZE "@42 10 09 00", "0x0 mm", NONE),
    ASK(size, NO_BASE_SIZE NO_DTD_SIZE, "0x0 mm", NONE),
    ASK(size, NO_DTD_SIZE "@15 28 1e", "400x300 mm", BASE), /* a real 20 inch screen */
    /* The HDMI block says that the base block counts in 5 cm. */
    ASK(size, NO_DTD_SIZE "@15 3c 22; cta 6a 03 0c 00 10 00 00 00 20 18 00", "3000x1700 mm", BASE),
    ASK(size, "cta 6a 03 0c 00 10 00 00 00 20 18 00", "527x296 mm", DTD),
    {0},
};
