/* Limits that the other cases do not meet exactly: one input lies on the limit, one just past it.
 */
#include "rules/blocks.h"

/* Then the length of the 3D data, and that data. */
#define HDMI_3D "cta 42 10 04 6c 03 0c 00 10 00 00 44 20 80 02 "
#define TYPE10_1080P " 02 7f 07 37 04 3b 00 00 "

const struct rule_case limits_cases[] = {
    /* The extended codes of CTA-861 are 4 to 8 and 10 to 15, in the top five bits. */
    CASE(AUDIO_FORMAT_UNKNOWN, "cta 23 79 07 {18|20}"),
    CASE(AUDIO_FORMAT_UNKNOWN, "cta 23 79 07 {48|40}"),
    CASE(AUDIO_FORMAT_UNKNOWN, "cta 23 79 07 {48|50}"),
    CASE(AUDIO_FORMAT_UNKNOWN, "cta 23 79 07 {80|78}"),

    /* A model year starts at 2015. */
    CASE(FIELD_RESERVED_VALUE, "did2 20 00 0c 02 00 00 01 00 3d 5a 07 00 ff {0e|0f} 00"),
    /* DisplayID has three types of timing code, and CTA-861 takes only the first. */
    CASE(FIELD_RESERVED_VALUE, "did2 23 {c0|80} 01 01"),
    CASE(FIELD_RESERVED_VALUE, "cta e3 23 {41|01} 55"),
    /* A Type X timing has up to 8 bytes. */
    CASE(FIELD_RESERVED_VALUE, "did2 2a {30 09|20 08}" TYPE10_1080P "{00|}"),
    /* The last 3D structure is 8, side by side, whose details 2 to 5 are reserved. */
    CASE(FIELD_IGNORED_VALUE, HDMI_3D "{09|08} 00"),
    CASE(FIELD_IGNORED_VALUE, HDMI_3D "08 {20|10}"),
    CASE(FIELD_IGNORED_VALUE, HDMI_3D "08 {50|60}"),
    /* The grid has one row. */
    CASE(TILE_OUTSIDE_GRID,
         "did2 28 00 16 80 10 {01|00} 00 7f 07 6f 08 00 00 00 00 00 02 00 00 01 00 01 00 00 00"),
    /* 6 DTDs leave 14 of the 122 bytes; a CVT code takes 3, and a standard timing 2. */
    CASE(EXTENSION_VTB_OVERFLOW, "ext 10 01 06 {01 06|00 07}", ACTUAL(123), EXPECTED(122)),

    /* A DTD's clock ends at 655.35 MHz; that of Type VII is in kHz, less one. */
    CASE(CTA_TYPE7_FITS_DTD, "cta f6 22 02 {f5|f6} ff 09 04" TIMING_REDUCED),
    /* Clocks of 325, 140 and 10 MHz. */
    CASE(HDMI_CLOCK_EXCLUDES_MODE, "@14 a2; @48 {f5|f4} 7e; cta 67 03 0c 00 10 00 00 ^41",
         EXPECTED(325010)),
    CASE(RANGE_EXCLUDES_CLOCK,
         "@48" DUMMY_DESCRIPTOR
         "; @63 ^0e; @36 {b1|b0} 36 80 b4 70 38 1f 40 30 20 35 00; cta 41 10"),
    CASE(MODE_NO_PIXELS, "@48 {e8|e7} 03 00 50 00", ACTUAL(10000)),
    /* 22.5 MHz over 2000x1125 is 10 Hz, and 550 MHz over 1000x500 is 1,100 Hz. */
    CASE(MODE_RATE_IMPLAUSIBLE, "@48 {c9|ca} 08"),
    CASE(MODE_RATE_IMPLAUSIBLE, "@48 {d9|d8} d6 20 c8 30 c2 32 10"),
    /* The 144 Hz mode has 162 kHz, and the curve's start counts in 2 kHz. */
    CASE(RANGE_CURVE_AMBIGUOUS, "@52 f3; @64 02 00 {51|52} 50 58 02 80 28", ACTUAL(162000)),
    /* Linux wants a span of more than 10 Hz. */
    CASE(LINUX_VRR_FLAG_CLEAR, "{@18 06; @5f 86;|} cta" AMD_1 "^30 90 00",
         .says = "amdgpu allows none in Linux 6.12"),
    CASE(LINUX_VRR_FLAG_CLEAR, "{@18 06; @5f 85;|} cta" AMD_1 "^30 90 00",
         .says = "amdgpu does in Linux 6.12"),

    /* 3840 pixels of 0.05 mm are 192 mm, and 1920 of 2 mm are 3840. */
    CASE(SIZE_PITCH_IMPLAUSIBLE, "@38 00 18 f1 70 2d 80; @42 {bf|c0} 6c 00", ACTUAL(49)),
    CASE(SIZE_PITCH_IMPLAUSIBLE, "@42 {02|00} 70 f8", ACTUAL(2001)),
    /* 720x577, and the television format of 720x576. */
    CASE(SIZE_ASPECT_MISMATCH, "@4a d0 50 20 {41|40} 2d 20; @54 ^.."),
    /* The base block can state 2550 mm. */
    CASE(SIZE_OVERRIDE_NEEDLESS, "cta e7 08 81 81 {f6|f7} 09 9a 05"),
    /* A tenth more than 200 nits is the half float 0x5ae0. */
    CASE(LUMINANCE_PEAK_CONFLICT,
         "cta e6 06 05 01 40 40 64; did2" PARAMETERS "; @11d 40 5a {e1|e0} 5a", ACTUAL(220125)),
    END_OF_CASES,
};
