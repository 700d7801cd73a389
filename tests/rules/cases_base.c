/* The base block, its descriptors and its range limits. */
#include "rules/blocks.h"

#define SERIAL_DESCRIPTOR " 00 00 00 ff 00 "
#define SERIAL_A7 SERIAL_DESCRIPTOR "41 37 0a 20 20 20" SPACES_7

/* From the class of the range limits: CVT 1.1 for 16:9, reduced blanking, preferring 60 Hz. */
#define CVT_LIMITS "@64 04 11 00 00 40 30 00 3c;"

const struct rule_case base_cases[] = {
    CASE(BASE_VERSION_UNKNOWN, "@12 {02|01}", ACTUAL(2), EXPECTED(1)),
    CASE(BASE_REVISION_UNKNOWN, "@13 {05|04}", ACTUAL(5)),
    CASE(BASE_REVISION_OBSOLETE, "@13 {02|03}", ACTUAL(2)),
    /* Letters are 1 to 26: LN and 27, against LNZ. */
    CASE(BASE_VENDOR_INVALID, "@08 31 {db|da}"),
    CASE(BASE_COMPANY_ID_MISSING, "@08 ^0d 24; cta {|e5 21 02 00 00 00}"),
    CASE(BASE_WEEK_INVALID, "@10 {37|36}", ACTUAL(55), EXPECTED(54)),
    CASE(BASE_WEEK_INVALID, "@10 ^36; @13 {03|04}", ACTUAL(54), EXPECTED(53)),
    CASE(BASE_MODEL_YEAR_TOO_EARLY, "@10 ^ff; @13 {03|04}"),
    CASE(BASE_YEAR_IN_FUTURE, "@11 {26|25}", ACTUAL(2028), EXPECTED(CASE_YEAR)),
    CASE(BASE_PREFERRED_FLAG_CLEAR, "@13 03; @18 {05|07}"),
    CASE(BASE_PREFERRED_TIMING_MISSING, "@{36|48} ^" DUMMY_DESCRIPTOR),
    CASE(BASE_NAME_REQUIRED, "@13 03; @6f {fe|fc}"),
    CASE(BASE_NAME_MISSING, "@6f {fe|fc}"),

    CASE(SERIAL_NUMBER_PLACEHOLDER, "@0c {01|02} 01 01 01", ACTUAL(0x01010101)),
    CASE(SERIAL_TEXT_PLACEHOLDER, "@48" SERIAL_DESCRIPTOR "30 30 {30|37} 0a 20 20" SPACES_7),
    CASE(SERIAL_REPEATED, "@48" SERIAL_A7 "; @6f {ff|fe} .. ^.."),
    CASE(SERIAL_STATED_TWICE, "@0c {3d 5a 07|00 00 00}; @48" SERIAL_A7 "; cta"),

    CASE(DESCRIPTOR_ORDER, "@{6c|48} ^" DTD_720P),
    CASE(DESCRIPTOR_HEADER_NOT_ZERO, "@6e {01|00}", ACTUAL(1)),
    CASE(DESCRIPTOR_HEADER_NOT_ZERO, "@70 {01|00}"),
    CASE(DESCRIPTOR_TOO_NEW, "@13 {03|04}; @48 00 00 00 ^f7 00" ZEROS_13 "; @4d 0a", ACTUAL(3),
         EXPECTED(4)),
    CASE(DESCRIPTOR_ALL_ZERO, "@48 00 00 00 {00|10} 00" ZEROS_13),
    CASE(DESCRIPTOR_UNKNOWN, "@6f {11|0f}", ACTUAL(0x11)),
    CASE(DESCRIPTOR_NO_TIMINGS,
         "@48 00 00 00 fa 00 {01 01|d1 c0} 01 01 01 01 01 01 01 01 01 01 0a"),

    CASE(TEXT_EMPTY, "@71 {0a 20|41 0a} 20 20 20 20"),
    CASE(TEXT_NOT_ASCII, "@73 {7f|7e}", ACTUAL(0x7f)),
    CASE(TEXT_TRAILING_SPACE, "@76 {20|32} 0a"),
    CASE(TEXT_UNTERMINATED, "@76 {20|0a}; @7d ^20"),
    CASE(TEXT_ENDS_IN_NUL, "@76 {00|0a}"),
    CASE(TEXT_ENDS_IN_FF, "@76 {ff|0a}"),
    CASE(TEXT_BAD_PADDING, "@7a {00|20}"),

    CASE(RANGE_MISSING, "@5a ^" DUMMY_DESCRIPTOR "; @18 {07|06}", .says = "continuous-frequency"),
    CASE(RANGE_MISSING, "@5a ^" DUMMY_DESCRIPTOR "; @18 06; @13 {03|04}", .says = "EDID 1.3"),
    CASE(RANGE_REVERSED, "@5f {91|90}", ACTUAL(145), EXPECTED(144), .says = "vertical"),
    CASE(RANGE_REVERSED, "@61 {ab|aa}", .says = "170 kHz"),
    CASE(RANGE_CLASS_TOO_NEW, "@13 03; @64 {01|00}"),
    CASE(RANGE_GTF_OBSOLETE, "@64 {00|01}"),
    CASE(RANGE_GTF_NOT_CONTINUOUS, "@64 00; @18 {06|07}"),
    CASE(RANGE_CVT_NOT_CONTINUOUS, CVT_LIMITS "@18 {06|07}"),
    CASE(RANGE_NO_CLOCK, "@63 {00|21}"),
    CASE(RANGE_BAD_FILLER, "@65 {20|0a}"),
    CASE(RANGE_BAD_FILLER, "@6b {00|20}"),
    CASE(RANGE_CURVE_EMPTY, "@64 02 00 {00 00 00 00 00 00|60 50 58 02 80 28}"),
    /* 144 Hz has 162 kHz, +hsync and -vsync; it is given GTF's three lines of sync. */
    CASE(RANGE_CURVE_AMBIGUOUS, "@52 f3; @64 02 00 {50|52} 50 58 02 80 28", ACTUAL(160000),
         EXPECTED(162000)),
    CASE(RANGE_CVT_CORRECTION, CVT_LIMITS "@66 {a0|9c}", ACTUAL(10000)),
    CASE(RANGE_CVT_NO_RATE, CVT_LIMITS "@6b {00|3c}"),
    CASE(RANGE_EXCLUDES_REFRESH, "@60 {8f|90}", ACTUAL(143000), EXPECTED(144000),
         .says = "highest"),
    CASE(RANGE_EXCLUDES_REFRESH, "@5f {3d|3c}", ACTUAL(61000), .says = "lowest"),
    CASE(RANGE_EXCLUDES_LINE_RATE, "@62 {a1|a2}", ACTUAL(161000), EXPECTED(162000)),
    CASE(RANGE_EXCLUDES_CLOCK, "@63 {20|21}", ACTUAL(320000), EXPECTED(324000)),
    /* The code for 1920x1080 at 75 Hz takes 220.6 MHz by GTF; 1600x1200 at 60 Hz takes 162. */
    CASE(RANGE_EXCLUDES_SPARE_MODE, "@48" DUMMY_DESCRIPTOR "; @63 0f; @26 {^a9 40|01 01}",
         .says = "1600x1200", ACTUAL(150000), EXPECTED(162000)),
    CASE(RANGE_EXCLUDES_CLOCK, "@48" DUMMY_DESCRIPTOR "; @63 0f; @26 {d1 cf|a9 40}",
         .says = "1920x1080"),
    /* VIC 16 takes 148.5 MHz, and the same mode with reduced blanking 138.5. */
    CASE(RANGE_EXCLUDES_CLOCK,
         "@48" DUMMY_DESCRIPTOR "; @63 ^0e; @36 {|1a 36 80 a0 70 38 1f 40 30 20 35 00}; cta 41 10"),
    /* EDID 1.3 cannot state more than 255 kHz, but a source may still go by that. */
    CASE(RANGE_EXCLUDES_LINE_RATE, "@13 03; @62 ^ff; cta 41 {76|61}", .says = "255 kHz"),
    CASE(BASE_PREFERRED_TIMING_ELSEWHERE,
         "@36 ^" DUMMY_DESCRIPTOR "; did2" TYPE7_60_HZ "; @8b {84|04}",
         .says = "1920x1080 at 60 Hz"),
    END_OF_CASES,
};
