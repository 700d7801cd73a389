/* Profiles. The base block offers 1920x1080 at 60 Hz (0x36) and at 144 Hz (0x48). */
#include "rules/case.h"

#define WITH(...)                          \
    .profile = &(const struct edc_profile) \
    {                                      \
        __VA_ARGS__                        \
    }
#define WITH_TIMING(...) \
    WITH(.timings = &(const struct edc_profile_timing){__VA_ARGS__}, .timing_count = 1)
#define AT_60_HZ .refresh_millihz.typ = 60000

/* Code 0x40 is 200 nits, and each next one 2.2 % more. A black of 0x50 is 1016:1 under any. */
#define HDR(max, min) "cta e6 06 05 01 " max " 00 " min

const struct rule_case profile_cases[] = {
    CASE(PROFILE_VENDOR_MISMATCH, "@09 {d9|d8}", WITH(.vendor = "LNX"),
         .says = "vendor LNY; the datasheet says LNX"),
    CASE(PROFILE_PRODUCT_CODE_MISMATCH, "@0a {01|00}", WITH(.has_product_code = true), ACTUAL(1),
         EXPECTED(0)),
    CASE(PROFILE_NAME_MISMATCH, "@75 {72|6e}", WITH(.name = "Clean")),
    CASE(PROFILE_NAME_MISMATCH, "@76 {73|0a} 0a", WITH(.name = "Clean")),
    CASE(PROFILE_NAME_MISMATCH, "@75 {0a|82}", WITH(.name = "Clea\xc3\xa9")), /* in CP437 */
    CASE(PROFILE_EDID_MISMATCH, "@09 {d9|d8}",
         WITH(.edid = (const uint8_t *)"\0\xff\xff\xff\xff\xff\xff\0\x31\xd8", .edid_size = 10),
         .says = "base block has 0xd9 at byte 0x09 where the datasheet's EDID has 0xd8"),
    CASE(PROFILE_RESOLUTION_MISMATCH, "@38 {81|80}", WITH(.width = 1920), ACTUAL(1921),
         EXPECTED(1920)),
    CASE(PROFILE_DEPTH_MISMATCH, "@14 {95|a5}", WITH(.bits_per_color = 8), ACTUAL(6), EXPECTED(8)),
    CASE(PROFILE_FREESYNC_MISMATCH, "cta 68 1a 00 00 01 {00|01} 30 90 00",
         WITH(.freesync = EDC_ANSWER_YES), .says = "does not advertise FreeSync"),
    CASE(PROFILE_FREESYNC_MISMATCH, "cta 68 {1b|1a} 00 00 01 01 30 90 00",
         WITH(.freesync = EDC_ANSWER_YES), .has_no_span = true),
    CASE(PROFILE_FREESYNC_MISMATCH, "cta 68 1a 00 00 01 {01|00} 30 90 00",
         WITH(.freesync = EDC_ANSWER_NO), .says = "panel lacks it"),
    CASE(PROFILE_SIZE_OUTSIDE_LIMITS, "@42 {0d|0e}", WITH(.width_um.min = 526900), ACTUAL(525000),
         EXPECTED(526900), .says = "minimum"),
    CASE(PROFILE_SIZE_NOT_TYPICAL, "@43 {2a|29}", WITH(.height_um.typ = 296400),
         .says = "height of 298 mm"),
    /* Red x is 655/1024, and its high byte moves it by 4/1024. */
    CASE(PROFILE_CHROMATICITY_OUTSIDE_LIMITS, "@1b {ab|aa}",
         WITH(.red.x_ppm.typ = 640000, .tolerance_ppm = 28000), EXPECTED(668000),
         .says = "maximum"),
    CASE(PROFILE_CHROMATICITY_NOT_TYPICAL, "@22 {55|54}", WITH(.white.y_ppm.typ = 329000),
         .says = "white y"),
    CASE(PROFILE_GAMMA_OUTSIDE_LIMITS, "@17 {8e|8d}", WITH(.gamma_percent.max = 240), ACTUAL(242)),
    CASE(PROFILE_GAMMA_NOT_TYPICAL, "@17 {76|77}", WITH(.gamma_percent.typ = 220), ACTUAL(218)),
    CASE(PROFILE_LUMINANCE_OUTSIDE_LIMITS, HDR("{3e|40}", "50"),
         WITH(.luminance_millinits.min = 202000), EXPECTED(202000)),
    CASE(PROFILE_LUMINANCE_NOT_TYPICAL, HDR("{42|41}", "50"),
         WITH(.luminance_millinits.typ = 200000), EXPECTED(200000)),
    CASE(PROFILE_CONTRAST_OUTSIDE_LIMITS, HDR("40", "{52|51}"), WITH(.contrast.min = 1000),
         ACTUAL(967)),
    CASE(PROFILE_CONTRAST_NOT_TYPICAL, HDR("40", "{4f|50}"), WITH(.contrast.typ = 1000),
         ACTUAL(1042)),
    CASE(PROFILE_RANGE_OUTSIDE_LIMITS, "@5f {2e|2f}", WITH(.refresh_millihz.min = 48000),
         ACTUAL(46000), .says = "down to 46 Hz"),
    CASE(PROFILE_RANGE_NOT_TYPICAL, "@5f 3c {3e|3d}", WITH(AT_60_HZ), .says = "up to 62 Hz"),
    /* 326.56 MHz over 2000 x 1125 is 145.138 Hz. */
    CASE(PROFILE_RATE_OUTSIDE_LIMITS, "@49 {7f|7e}", WITH(.refresh_millihz.max = 144000),
         ACTUAL(145138), .says = "1920x1080"),
    CASE(PROFILE_RATE_NOT_TYPICAL, "@48 {20 35|bc 34}", WITH(AT_60_HZ), ACTUAL(60444)),
    CASE(PROFILE_CLOCK_OUTSIDE_LIMITS, "@36 {04|03}",
         WITH_TIMING(AT_60_HZ, .pixel_clock_khz.max = 148500), ACTUAL(148520)),
    CASE(PROFILE_CLOCK_NOT_TYPICAL, "@36 {00|01}",
         WITH_TIMING(AT_60_HZ, .pixel_clock_khz.typ = 148500), ACTUAL(148480)),
    CASE(PROFILE_CLOCK_FORGOTTEN_MINUS_ONE, "load boe-ne161qhm-ny1; @88 {19|18}",
         WITH(.width = 2560, .height = 1440, .timing_count = 1,
              .timings = &(const struct edc_profile_timing){.refresh_millihz.typ = 165000,
                                                            .pixel_clock_khz.typ = 704246}),
         ACTUAL(704260), EXPECTED(704246)),
    CASE(PROFILE_BLANKING_OUTSIDE_LIMITS, "@3e {56|57}", WITH_TIMING(AT_60_HZ, .h_front.min = 88),
         ACTUAL(86), .says = "horizontal front porch"),
    CASE(PROFILE_BLANKING_NOT_TYPICAL, "@40 {47|46}", WITH_TIMING(AT_60_HZ, .v_sync.typ = 5),
         ACTUAL(7), .says = "vertical sync width"),
    CASE(PROFILE_BLANKING_OUTSIDE_LIMITS, "@39 {1a|19}", WITH_TIMING(AT_60_HZ, .h_blank.max = 280),
         ACTUAL(282), .says = "horizontal blanking"),
    CASE(PROFILE_BLANKING_NOT_TYPICAL, "@3c {2b|2c}", WITH_TIMING(AT_60_HZ, .v_blank.typ = 45),
         ACTUAL(43), .says = "vertical blanking"),
    /* 0.5 % above 60 Hz is 149.2425 MHz. */
    CASE(PROFILE_TIMING_MISSING, "@36 {4d|4c}", WITH_TIMING(AT_60_HZ), EXPECTED(60000),
         .has_no_span = true, .says = "no mode of 1920x1080"),
    CASE(PROFILE_MODE_UNLISTED, "@48 {90 7e|bc 34}", WITH_TIMING(AT_60_HZ), .says = "144 Hz"),
    CASE(PROFILE_MODE_UNLISTED_IN_RANGE, "@49 {7e|7f}",
         WITH(.refresh_millihz.max = 144000, .timing_count = 1,
              .timings = &(const struct edc_profile_timing){AT_60_HZ})),
    CASE(PROFILE_NOT_CHECKED, "@17 {ff|78}", WITH(.gamma_percent.typ = 220), .has_no_span = true,
         .says = "states no gamma"),
    END_OF_CASES,
};
