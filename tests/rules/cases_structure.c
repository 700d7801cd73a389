/* Headers, checksums, and what every layout reserves. */
#include "rules/blocks.h"

const struct rule_case structure_cases[] = {
    CASE(HEADER_DAMAGED, "!0 {01|00}", ACTUAL(7), EXPECTED(8), .says = "Linux mends"),
    /* Linux mends a header with six bytes right. */
    CASE(HEADER_DAMAGED, "!1 {00 00|ff ff}", ACTUAL(6), .says = "Linux mends"),
    CASE(HEADER_DAMAGED, "!1 {03 00 00|ff ff ff}", ACTUAL(5), .says = "Linux drops"),
    CASE(CHECKSUM_BLOCK, "!20 {00|0f}; !7f ^..", .says = "drops the whole EDID"),
    CASE(CHECKSUM_BLOCK, "cta; !f0 {01|00}; !ff ^..", .says = "still uses a CTA block"),
    /* 20 00 02 00 sums to 0x22, so the section needs 0xde. */
    CASE(CHECKSUM_DISPLAYID_SECTION, "did2; !85 {dd 01|de 00}", ACTUAL(0xdd), EXPECTED(0xde)),
    CASE(DUMP_TRUNCATED, "cta; @7e {02|01}", ACTUAL(256), EXPECTED(384)),
    CASE(FIELD_RESERVED_BITS, "cta 23 09 {87|07} 07"),
    CASE(FIELD_RESERVED_VALUE, "@14 {af|a5}"),
    CASE(DUMP_TRUNCATED, "cta e2 78 {03|02}; did2; @7e 01", .says = "HF-EEODB"),

    CASE(CHECKSUM_BLOCK, "cta e2 78 02; did2; @7e 01; !170 {01|00}; !17f ^..", .says = "HF-EEODB"),
    CASE(EXTENSION_UNKNOWN, "ext {33|ff} 01", ACTUAL(0x33)),
    CASE(EXTENSION_BLANK, "ext {00|02 03}"),
    CASE(EXTENSION_REPEATED, "cta 41 10; cta 41 {10|04}; @100 ^..", ACTUAL(2), EXPECTED(1)),
    CASE(EXTENSION_MAP_MISSING, "@13 03; {|ext f0 02 70}; cta; did2; @80 ^..", ACTUAL(3)),
    CASE(EXTENSION_PADDING_NOT_ZERO, "cta; @f0 {55|00}", ACTUAL(0x55)),
    /* Seven DTDs are 126 bytes, and 122 lie between the header and the checksum. */
    CASE(EXTENSION_VTB_OVERFLOW, "ext 10 01 {07|06}", ACTUAL(126), EXPECTED(122)),

    CASE(BLOCK_EMPTY, "cta {40|41 10}"),
    /* Dolby Vision's version 0 takes 22 bytes, and version 2 only 12. */
    CASE(BLOCK_TOO_SHORT, "cta ^eb 01 46 d0 00 {00|48} 03 76 82 5e 6d 95", ACTUAL(12),
         EXPECTED(22)),
    CASE(BLOCK_TOO_SHORT, "cta {82 01 00|83 01 00 00}", ACTUAL(3), EXPECTED(4)),
    CASE(BLOCK_TOO_LONG, "did2 {2e 00 07|2e 00 06} 00 42 b0 5c b0 5c {00|}", ACTUAL(10),
         EXPECTED(9)),
    CASE(BLOCK_DUPLICATE, "cta e2 00 ca {e2 00 ca|}"),
    CASE(BLOCK_PARTIAL_ENTRY, "cta {24|23} 09 07 07 {15|}", ACTUAL(1)),
    CASE(BLOCK_ENTRY_CUT, "cta {e4|e3} 14 20 00 {21|}"),
    CASE(HEADER_DAMAGED, "@00 {01|00}", .says = "the checksum is wrong"),
    CASE(FIELD_IGNORED_VALUE, "@64 {20|01}", .says = "the field class of the range limits"),
    END_OF_CASES,
};
