/* Timings, coded modes, and the native resolution. */
#include "rules/blocks.h"

/* 160x120 in 200x200 at 2.4 MHz, which is 60 Hz. Front porch and sync take 24 pixels and 6 lines.
 */
#define TINY_PANEL "@48 f0 00 a0 28 00 78 50 00 08 10 42 00;"

const struct rule_case mode_cases[] = {
    CASE(MODE_NO_PIXELS, "@4a {00 50 00|80 50 70}"),
    /* 0x0101 is a clock of 2.57 MHz: filler, not a timing. */
    CASE(MODE_NOT_A_TIMING, "@48 {01 01|18 15}"),
    /* So slow a clock needs 40 to 125 Hz, 64 pixels each way, and both back porches. */
    CASE(MODE_NOT_A_TIMING, TINY_PANEL "@48 {9f|a0} 00", ACTUAL(1590)),
    CASE(MODE_NOT_A_TIMING, TINY_PANEL "@48 {f5|f4} 01", ACTUAL(5010)),
    CASE(MODE_NOT_A_TIMING, TINY_PANEL "@4a {3f|40} 88"),
    CASE(MODE_NOT_A_TIMING, TINY_PANEL "@4d {3f|40} 88"),
    CASE(MODE_NOT_A_TIMING, TINY_PANEL "@4b {18|19}"),
    CASE(MODE_NOT_A_TIMING, TINY_PANEL "@4e {06|07}"),
    CASE(MODE_NO_SYNC, "@51 {00|01}", .says = "horizontal"),
    CASE(MODE_NO_SYNC, "@52 {f0|f1}", .says = "vertical"),
    CASE(MODE_NO_H_FRONT_PORCH, "@50 {00|01}", .says = "horizontal"),
    CASE(MODE_NO_V_FRONT_PORCH, "@40 {05|15}", .says = "vertical"),
    /* The front porch and the sync take 8 + 32 pixels, and 31 + 8 lines. */
    CASE(MODE_NO_BACK_PORCH, "@4b {28|29}", ACTUAL(0), .says = "horizontal"),
    CASE(MODE_NO_BACK_PORCH, "@4e {25|28}", ACTUAL(-2), .says = "vertical"),
    /* 11.25 MHz and 54 MHz over 2000x1125. */
    CASE(MODE_RATE_IMPLAUSIBLE, "@48 {65 04|18 15}", .says = "5 Hz"),
    CASE(MODE_HAS_BORDERS, "@57 {01|00}"),
    CASE(MODE_ANALOG_SYNC, "@59 {00|10}"),
    CASE(MODE_ANALOG_SYNC, "@59 ^00; @14 {a5|0e}"),
    CASE(MODE_POLARITY_CONFLICT, "did2" TYPE7_60_HZ "; @91 {00|80}", ACTUAL(false), EXPECTED(true),
         .says = "hsync"),
    CASE(MODE_POLARITY_CONFLICT, "did2" TYPE7_60_HZ "; @99 {00|80}", .says = "vsync"),
    CASE(MODE_PORCH_CONFLICT, "did2" TYPE7_60_HZ "; @90 {58|57}", ACTUAL(89), EXPECTED(88)),
    /* With a pixel or a line more of blanking it is another mode, whose porches are its own. */
    CASE(MODE_PORCH_CONFLICT, "did2" TYPE7_60_HZ "; @90 ^58; @8e {17|18}"),
    CASE(MODE_PORCH_CONFLICT, "did2" TYPE7_60_HZ "; @90 ^58; @96 {2c|2d}"),
    CASE(MODE_UNUSED_CODE, "@26 {00 00|01 01}", EXPECTED(0x0101)),
    /* 1360 and 1376 pixels at 16:9. */
    CASE(MODE_ODD_HEIGHT, "@26 {8b|8d} c0", ACTUAL(765)),
    /* 1920x1080, preferring 60 Hz and offering 50 or 60. */
    CASE(MODE_CVT_RATE_MISSING, "@48 00 00 00 f8 00" ZEROS_13 "; @4d 01 1b 24 {30|28}"),
    /* GTF leaves 320x200 at 60 Hz no front porch. */
    CASE(MODE_FORMULA_FAILS, "@13 03; @64 00; @26 {09|a9} 00"),
    CASE(MODE_NEARLY_VIC, "@3e {50|58}", EXPECTED(16)),
    /* 1280x1024 at 60 Hz, whose front porch is 48. */
    CASE(MODE_NEARLY_DMT, "@48 30 2a 00 98 51 00 2a 40 {38|30} 70 13 00 .. .. .. 00 00 1e",
         EXPECTED(0x23)),

    CASE(NATIVE_MISSING, "@18 {05|07}"),
    CASE(NATIVE_SEVERAL, "cta 42 90 {9f|1f}"),
    CASE(NATIVE_SEVERAL_INTERLACED, "cta 43 90 85 {94|14}"),
    CASE(NATIVE_MIXED, "cta 42 90 {84|04}", .says = "1920x1080 and 1280x720"),
    CASE(NATIVE_MIXED_INTERLACED, "cta 43 90 85 {86|06}"),
    CASE(NATIVE_ONLY_INTERLACED, "cta 42 {10|90} ^85"),
    CASE(NATIVE_BELOW_PREFERRED, "cta 42 10 {84|9f}", .says = "is 1280x720"),
    CASE(NATIVE_COUNT_TOO_HIGH, "cta; @83 {c3|c2}", ACTUAL(3), EXPECTED(2)),
    CASE(NATIVE_COUNT_ZERO, "cta 41 10; @83 {c0|c1}"),
    /* VIC 102 is 4096x2160. */
    CASE(NATIVE_BLOCK_MISSING, "cta 42 10 66 e2 0d ^66 {|e2 08 66}"),
    CASE(NATIVE_CONFLICT, "cta 41 90; did2" PARAMETERS "; @10c {00 0a a0 05|}",
         .says = "2560x1440"),
    CASE(NATIVE_HALF_STATED, "did1 01 00 {08|06} 96 14 90 0b ^80 07 {00 00|}"),
    CASE(NATIVE_HALF_STATED, "did2" PARAMETERS "; @8c {80 07|00 00} 00 00"),
    CASE(MODE_JUNK, "cta / {" DTD_OF_JUNK "|" DTD_720P "}", .says = "1077x132"),
    END_OF_CASES,
};
