/* Headers, checksums, and what every layout reserves. */
#include "rules/case.h"

const struct rule_case structure_cases[] = {
    CASE(HEADER_DAMAGED, "!0 {01|00}", ACTUAL(7), EXPECTED(8), .says = "Linux mends"),
    CASE(HEADER_DAMAGED, "!1 {03 00 00|ff ff ff}", ACTUAL(5), .says = "Linux drops"),
    CASE(CHECKSUM_BLOCK, "!20 {00|0f}; !7f ^..", .says = "drops the whole EDID"),
    CASE(CHECKSUM_BLOCK, "cta; !f0 {01|00}; !ff ^..", .says = "still uses a CTA block"),
    /* 20 00 02 00 sums to 0x22, so the section needs 0xde. */
    CASE(CHECKSUM_DISPLAYID_SECTION, "did2; !85 {dd 01|de 00}", ACTUAL(0xdd), EXPECTED(0xde)),
    CASE(DUMP_TRUNCATED, "cta; @7e {02|01}", ACTUAL(256), EXPECTED(384)),
    CASE(FIELD_RESERVED_BITS, "cta 23 09 {87|07} 07"),
    CASE(FIELD_RESERVED_VALUE, "@14 {af|a5}"),
    END_OF_CASES,
};
