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
    ASK(native, "cta e2 08 61; did2" PARAMETERS_2, "3840x2160", CTA_NATIVE_RESOLUTION),
    ASK(native, STANDALONE PARAMETERS_2, "2560x1440", DID_PARAMETERS),

    ASK(size, NO_DTD_SIZE, "530x300 mm", BASE),
    ASK(size, "", "527x296 mm", DTD),
    ASK(size, "@54 12 2a 21", "527x296 mm", DTD), /* only the first DTD counts */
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
