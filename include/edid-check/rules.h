/* The rules by number. tools/generate-rules.py writes this file; a number never changes. */
#ifndef EDID_CHECK_RULES_H
#define EDID_CHECK_RULES_H

enum edc_rule {
    EDC_RULE_HEADER_DAMAGED = 0,
    EDC_RULE_CHECKSUM_BLOCK = 1,
    EDC_RULE_CHECKSUM_DISPLAYID_SECTION = 2,
    EDC_RULE_DUMP_TRUNCATED = 3,
    EDC_RULE_FIELD_RESERVED_BITS = 4,
    EDC_RULE_FIELD_RESERVED_VALUE = 5,
};

#endif
