/* The CTA extension, and its data blocks for video and audio. */
#include "rules/blocks.h"

#define NOT_SRGB "@18 03; @1b b0;"

/* Front left and right, on channels 0 and 1. */
#define TWO_LOCATIONS " e5 14 20 00 21 01 "

const struct rule_case cta_cases[] = {
    CASE(CTA_REVISION_UNKNOWN, "cta; @81 {04|03}", ACTUAL(4)),
    CASE(CTA_REVISION_OBSOLETE, "cta; @81 {02|03}"),
    CASE(CTA_BLOCKS_IGNORED, "cta 41 10; @81 {01|03}"),
    CASE(CTA_OFFSET_INVALID, "cta; @82 {03|00}", ACTUAL(3)),
    CASE(CTA_OFFSET_INVALID, "cta; @82 {80|7f}", ACTUAL(128)),
    CASE(CTA_OFFSET_WRONG, "cta 43 10 04 01 /" DTD_720P "; @82 {06|08}", ACTUAL(6), EXPECTED(8),
         .says = "a data block is cut off"),
    CASE(CTA_OFFSET_WRONG, "cta 41 10" HDMI_BLOCK "/" DTD_720P "; @82 {06|0c}", EXPECTED(12),
         .says = "HDMI block is cut off"),
    CASE(CTA_OFFSET_WRONG, "cta 41 10 23 09 07 07" HDMI_BLOCK "/" DTD_720P "; @82 {04|10}",
         EXPECTED(16), .says = "audio is lost"),
    CASE(CTA_OFFSET_WRONG, "cta 41 10 23 09 07 07; @82 {00|0a}", EXPECTED(10)),
    CASE(CTA_OFFSET_WRONG, "cta 41 10; @82 ^..; @86 {83|8c} 01", EXPECTED(10)),
    CASE(CTA_OFFSET_WRONG, "cta 41 10 /" DTD_720P DTD_720P "; @82 {18|06}", EXPECTED(6)),
    CASE(CTA_OFFSET_WRONG, "cta 41 10 /" DTD_720P "; @82 {07|06}", EXPECTED(6),
         .says = "timings after them"),
    CASE(CTA_BLOCK_OVERRUNS, "cta {43|42} 10 04 /" DTD_720P, ACTUAL(4), EXPECTED(3)),
    CASE(CTA_FLAGS_CONFLICT, "cta; cta; @103 {80|c0}", ACTUAL(0x80), EXPECTED(0xc0)),
    CASE(CTA_BLOCK_UNKNOWN, "cta e2 {55|00} ca", ACTUAL(0x55)),
    CASE(CTA_BLOCK_TAG_ZERO, "cta {01|41} 10"),
    CASE(CTA_VGA_MODE_MISSING, "@23 ^00; cta 42 10 {04|01}"),
    CASE(CTA_VGA_MODE_MISSING, "@23 {00|20}; cta 41 10"),
    CASE(CTA_REFERENCE_DANGLING, "cta e2 0d {83|82}", ACTUAL(131)),
    CASE(CTA_PREFERENCE_BLOCK_MISSING, "cta 41 ^66 {|e2 0d 66}"),
    /* 270 MHz, and 720 MHz. */
    CASE(CTA_TYPE7_FITS_DTD, "cta f6 22 02 {af 1e 04|7f fc 0a} 04" TIMING_REDUCED),

    /* The capability byte: YCbCr and RGB range, then the scan of the preferred, IT and CE formats.
     */
    CASE(CTA_OVERSCANS, "cta; @83 {40|c0}"),
    CASE(CTA_CAPABILITY_BLOCK_MISSING, "cta ^41 10 {|e2 00 ca}"),
    CASE(CTA_RGB_RANGE_FIXED, "cta e2 00 {8a|ca}"),
    CASE(CTA_YCC_RANGE_FIXED, "cta e2 00 ^4a; @83 {f0|c0}"),
    CASE(CTA_OVERSCAN_CONFLICT, "cta e2 00 {c6|ce}"),
    CASE(CTA_UNDERSCAN_CONFLICT, "cta e2 00 {ca|ce}; @83 40"),
    CASE(CTA_IT_NOT_UNDERSCANNED, "cta e2 00 {c6|ce}; @83 40"),
    CASE(CTA_CE_UNSUPPORTED, "cta e2 00 {c8|c9}"),
    CASE(CTA_PREFERRED_SCAN_REDUNDANT, "cta e2 00 {ea|e9}"),
    CASE(CTA_COLORIMETRY_BLOCK_MISSING, NOT_SRGB "cta ^41 10 {|e3 05 00 20}"),
    /* Either the flag or the coordinates make a display sRGB. */
    CASE(CTA_SRGB_NOT_OFFERED, "@18 03; @1b {b0|..}; cta e3 05 c0 ^00"),
    CASE(CTA_SRGB_NOT_OFFERED, "@18 {03|07}; @1b b0; cta e3 05 c0 ^00"),
    CASE(CTA_SRGB_NOT_OFFERED, NOT_SRGB "cta e3 05 c0 {00|20}"),

    /* 128 to 192 are native VICs, and 219 is the last. */
    CASE(VIC_UNKNOWN, "cta 42 10 {dc|db}", ACTUAL(220)),
    CASE(VIC_DUPLICATE, "cta 43 10 04 {90|1f}", ACTUAL(16)),
    CASE(VIC_SORTED, "cta 43 {01 04 10|01 10 04}", ACTUAL(1)),
    CASE(VIC_FIRST_DIFFERS, "cta 42 {1f 10|10 1f}", ACTUAL(31)),
    CASE(VIC_NOT_LISTED, "cta 42 10 {1f|04} / ^" DTD_720P, EXPECTED(4)),
    /* The DTD is VIC 97, 3840x2160 at 60 Hz; VIC 95 is the same at 30 Hz. */
    CASE(VIC_SLOWER_THAN_DTD,
         "cta 42 10 {5f|60} / ^08 e8 00 30 f2 70 5a 80 b0 58 8a 00 0f 28 21 00 00 1e",
         ACTUAL(297000), EXPECTED(594000)),
    /* RID 4 is 1920x1080, offered at 60 Hz or at 144 Hz. */
    CASE(VIC_STATED_AS_RID, "cta c3 01 ^04 {82|40}", EXPECTED(16)),
    CASE(VIC_420_ONLY_CONFLICT, "cta 42 10 61 e2 0e {61|60}", ACTUAL(97)),
    CASE(VIC_420_MAP_EMPTY, "cta 42 10 61 e2 0f {00|02}"),
    CASE(VIC_420_MAP_TOO_LONG, "cta 42 10 61 e2 0f {04|02}", ACTUAL(3), EXPECTED(2)),
    CASE(VIC_420_TOO_SLOW, "cta 42 10 61 e2 0f {01|02}", ACTUAL(148500)),
    CASE(VIC_420_TOO_SLOW, "cta e2 0e {5f|61}", ACTUAL(297000)),

    CASE(AUDIO_BASIC_FLAG_CLEAR, "cta 23 09 07 07; @83 {80|c0}"),
    CASE(AUDIO_FORMAT_UNKNOWN, "cta 23 {01|09} 07 07"),
    /* WMA Pro, 14, is the last format that needs no extended code. */
    CASE(AUDIO_FORMAT_UNKNOWN, "cta 23 {01|71} 07 00"),
    CASE(AUDIO_FORMAT_UNKNOWN, "cta 23 79 07 {08|20}", .says = "extended audio format code 1"),
    CASE(AUDIO_FORMAT_UNUSABLE, "cta 23 09 {00|04} 07", .says = "sample rate"),
    CASE(AUDIO_FORMAT_UNUSABLE, "cta 23 09 07 {00|01}", .says = "sample size"),
    /* AC-4 has no 32 kHz. */
    CASE(AUDIO_RATE_FORBIDDEN, "cta 23 78 {07|06} 60"),
    CASE(AUDIO_SPEAKERS_OBSOLETE, "cta 83 01 {01|00} 00"),
    CASE(AUDIO_ROOM_MISSING, "cta {|e5 13 61 01 00 00} ^" TWO_LOCATIONS),
    CASE(AUDIO_ROOM_INCOMPLETE, "cta e5 13 {20|61} 01 00 00" TWO_LOCATIONS),
    CASE(AUDIO_LOCATIONS_FLAG_WRONG, "cta e5 13 {61|41} 01 00 00", ACTUAL(true), EXPECTED(false)),
    CASE(AUDIO_LOCATIONS_FLAG_WRONG, "cta e5 13 {41|61} 01 00 00" TWO_LOCATIONS, ACTUAL(false)),
    CASE(AUDIO_SPEAKER_COUNT_WRONG, "cta e5 13 {62|61} 01 00 00" TWO_LOCATIONS, ACTUAL(3),
         EXPECTED(2)),
    CASE(AUDIO_CHANNEL_TWICE, "cta e5 13 61 01 00 00 e5 14 21 00 {21|01} 01", ACTUAL(1)),

    CASE(HDR_NO_METADATA_TYPE, "cta e3 06 05 {00|01}"),
    CASE(HDR_NO_BT2020, "cta ^e3 06 05 01 e3 05 {00|80} 20"),
    CASE(HDR_MIN_WITHOUT_MAX, "cta e6 06 05 01 {00|60} 00 ^20"),
    /* Read two bytes early, the DTD still has a width and a height. */
    CASE(CTA_TIMING_MISREAD, "cta 43 10 04 61 / ^02 3a 80 18 71 38 2d 40 58 2c 45 00; @82 {06|08}"),
    CASE(VIC_420_MAP_CONFLICT, "cta 42 10 61 e2 0e {61|60} e2 0f ^02", ACTUAL(97)),
    CASE(AUDIO_NO_FORMATS, "cta 83 01 00 00; @83 {80|c0}", .says = "speaker allocation"),
    CASE(AUDIO_NO_CTA_HEADER, "did2 81 00 04 ^23 09 07 07 {|; cta}"),
    CASE(AUDIO_FORMAT_VOID, "cta 26 09 {07|00} 07 09 ^00 07", .says = "sample rate"),
    /* VIC 97 is 4K at 60 Hz. */
    CASE(VIC_420_MAP_STRAY_BITS, "cta 42 10 61 e2 0f {06|04}", ACTUAL(3), EXPECTED(2)),
    CASE(VIC_420_MAP_STRAY_BITS, "cta 42 10 61 e2 0f {06|02}"),
    END_OF_CASES,
};
