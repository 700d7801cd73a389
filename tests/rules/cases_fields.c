/* Fields and lengths within blocks: reserved values, zeros, and those that need another. */
#include "rules/case.h"

/* A single-link DVI display with 24 bits a pixel. The next byte is 0x89. */
#define DI "ext 40 01 02 00 00 00 00 00 24"
/* One table with no strings at 0x85; its encoding is at 0x86. */
#define LS "ext 50 01 00 50 00"
/* The header of an AR/VR block at 0x85, with the fields that it needs. */
#define HEADSET "did2 2c 00 4f; @82 52; @ab 01; @bd 01; @c1 01; @d5 01"
#define LAYER "did2 2d 00 14 00 36 74 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00"
#define DEVICE "0c 00 0d 15 50 7f 07 37 04 4e 00 01 19 19 07 05"
#define PARAMETERS "01 00 0c b0 14 a0 0b 80 07 38 04 00 78 4e 77"

const struct rule_case fields_cases[] = {
    CASE(BLOCK_SIZE_CONFLICT, "cta {a8 01|a7} 01 02 03 04 05 06 07", ACTUAL(9), EXPECTED(16)),
    /* A dynamic model without HGIG needs two bytes of luminance. */
    CASE(BLOCK_SIZE_CONFLICT, "cta e3 7a 81 {40|41}", ACTUAL(4), EXPECTED(6)),
    CASE(BLOCK_SIZE_CONFLICT, "cta eb 12 00 {02|01} 01 0b 03 01 0f 00 00 10", EXPECTED(16)),
    CASE(BLOCK_SIZE_CONFLICT, "did1 02 01 05 {02|01} 00 00 45 54", ACTUAL(8), EXPECTED(11)),
    CASE(BLOCK_SIZE_CONFLICT, "did1 0e 01 04 80 {04|03} 10 20", ACTUAL(7), EXPECTED(8)),
    CASE(BLOCK_SIZE_CONFLICT, "did1 10 41 05 02 00 01 {02|01} 04", ACTUAL(8), EXPECTED(9)),
    CASE(BLOCK_SIZE_CONFLICT, LS " 09 00 00 00 00 00 00 00 {01|00}", ACTUAL(9), EXPECTED(10)),

    CASE(FIELD_ZERO, "ext 40 {00|01}"),
    CASE(FIELD_ZERO, DI "; @83 c0 10 {00|01} 01"),
    CASE(FIELD_ZERO, HEADSET "; @ab {00|01}"),
    CASE(FIELD_ZERO, HEADSET "; @d5 {00|01}"),
    CASE(FIELD_ZERO, LAYER "; @8b {00|01}"),

    CASE(FIELD_WITHOUT_FEATURE, "cta e3 12 {04|05} 00"),
    CASE(FIELD_WITHOUT_FEATURE, HEADSET "; @8a {10|11}"),
    CASE(FIELD_WITHOUT_FEATURE, HEADSET "; @9e {00|01}; @a1 01"),
    CASE(FIELD_WITHOUT_FEATURE, LAYER "; @94 {02|03}"),
    CASE(FIELD_WITHOUT_FEATURE, LAYER "; @93 {09|0a}"),
    CASE(FIELD_WITHOUT_FEATURE, LAYER "; @95 {09|05}"),
    CASE(FIELD_WITHOUT_FEATURE, LAYER "; @96 {00|40} 30"),
    CASE(FIELD_WITHOUT_FEATURE, "did1 " DEVICE "; @8c {00 00|37 04}"),

    CASE(FIELD_RESERVED_BITS, "@6c 00 00 00 0e 00 {81|01} 00 00 00 00 00 00 00 00 00 00 00 10"),
    CASE(FIELD_RESERVED_BITS, "ext 40 01 00 00 00 {01|00}"),
    CASE(FIELD_RESERVED_BITS, DI "; @93 {01|02}"),
    CASE(FIELD_RESERVED_BITS, DI "; @d1 82 01 02 {03|00}"),
    CASE(FIELD_RESERVED_BITS, LS " 00 {01|00}"),
    CASE(FIELD_RESERVED_BITS, HEADSET "; @d6 {01|00}"),
    /* An audio format's last byte has spare bits in PCM and WMA Pro, and a bit rate in AC-3. */
    CASE(FIELD_RESERVED_BITS, "cta 23 {09|11} 07 ^51"),
    CASE(FIELD_RESERVED_BITS, "cta 23 71 07 {08|00}"),

    CASE(FIELD_RESERVED_VALUE, "@6c 00 00 00 0e 00 {03|02} 00 00 00 00 00 00 00 00 00 00 00 10"),
    CASE(FIELD_RESERVED_VALUE, DI "; @87 {40|c0}"),
    CASE(FIELD_RESERVED_VALUE, DI "; @88 {23|24}"),
    CASE(FIELD_RESERVED_VALUE, DI "; @88 {47|48}"),
    CASE(FIELD_RESERVED_VALUE, DI "; @88 {4a|49}"),
    CASE(FIELD_RESERVED_VALUE, DI "; @83 c0 10 {0d|0c} 01"),
    CASE(FIELD_RESERVED_VALUE, DI "; @90 {06|05}"),
    CASE(FIELD_RESERVED_VALUE, DI "; @a5 {11|10}"),
    CASE(FIELD_RESERVED_VALUE, DI "; @d1 {90|8f}"),
    CASE(FIELD_RESERVED_VALUE, LS " 09 {03|02}"),
    CASE(FIELD_RESERVED_VALUE, "cta e2 7a {61|41}"),
    CASE(FIELD_RESERVED_VALUE, "did1 " DEVICE "; @8f {03|02}"),
    CASE(FIELD_RESERVED_VALUE, "did1 0e 01 07 a0 {04|05} 00 00 00 00 78"),
    CASE(FIELD_RESERVED_VALUE, "did1 0f 00 0a {c1|a1} 14 02 00 00 00 00 00 00 00"),
    CASE(FIELD_RESERVED_VALUE, "did1 10 01 03 02 {06|05} 00"),
    CASE(FIELD_RESERVED_VALUE, "did1 02 01 02 00 {09|08}"),

    CASE(EXTENSION_MAP_TAG_WRONG, "ext f0 {70|02}; cta", ACTUAL(0x70), EXPECTED(0x02)),
    CASE(EXTENSION_MAP_TAG_WRONG, "ext f0 02 {02|00}; cta", .says = "no such block"),
    CASE(EXTENSION_MAP_MISPLACED, "cta; ext {f0|ff}", ACTUAL(2)),
    CASE(DI_FORMAT_CONFLICT, DI "; @82 04; @88 {48|49}", ACTUAL(0x48), EXPECTED(0x49)),
    CASE(DI_FORMAT_CONFLICT, DI "; @82 03; @88 {49|48}", ACTUAL(0x49), EXPECTED(0x48)),
    CASE(DI_FORMAT_CONFLICT, DI "; @82 {03|02}; @88 ^24"),
    CASE(LS_CHARACTER_CUT, LS " 0d 01 00 00 00 00 {03|04} 00 41 00 00", ACTUAL(3)),
    /* Encoding 2 is UTF-32; 3 is reserved, and has no size of character. */
    CASE(LS_CHARACTER_CUT, LS " 0d {02|03} 00 00 00 00 ^03 00 41 00 00"),
    CASE(HDMI_3D_AUDIO_OBSOLETE, "cta eb 12 00 {01|00} 01 0b 03 01 0f 00 00 10"),
    CASE(DISPLAYID_CURVE_UNPAIRED, "did1 02 {11|09} 02 00 00 0e 11 02 80 01", ACTUAL(2),
         .says = "transfer characteristics"),
    CASE(DISPLAYID_DEVICE_RESOLUTION_CONFLICT, "did1 " DEVICE " " PARAMETERS "; @8a {80|7f}",
         .says = "1921x1080"),
    CASE(DISPLAYID_HEADSET_IN_EXTENSION, LAYER "; @85 {2d|7e}"),
    CASE(DISPLAYID_HEADSET_ANGLE_TOO_WIDE, HEADSET "; @9c {01|00} 20", ACTUAL(1001)),
    END_OF_CASES,
};
