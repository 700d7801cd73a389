/* Rules for the header of any DisplayID data block. */
#include "check/topics.h"

/* Byte 1 of a block: its latest revision, and the option bits that it defines. */
static uint32_t defined_options(unsigned kind)
{
    static const uint8_t options[PART_KIND_LIMIT - EDC_PART_DID_UNKNOWN] = {
#define OPTIONS_OF(kind) [EDC_PART_DID_##kind - EDC_PART_DID_UNKNOWN]
        OPTIONS_OF(COLOR) = 0xf8 | 1,
        OPTIONS_OF(TYPE1) = 1,
        OPTIONS_OF(TYPE3) = 1,
        OPTIONS_OF(TYPE4) = 0xc0 | 1,
        OPTIONS_OF(TRANSFER) = 0xf0 | 1,
        OPTIONS_OF(STEREO) = 0xc0 | 1,
        OPTIONS_OF(PARAMETERS) = 0x80 | 1,
        OPTIONS_OF(TYPE7) = 0x78 | 2,
        OPTIONS_OF(TYPE8) = 0xe8 | 1,
        OPTIONS_OF(DYNAMIC_RANGE) = 1,
        OPTIONS_OF(TYPE10) = 0x70,
        OPTIONS_OF(ADAPTIVE_SYNC) = 0x70,
        OPTIONS_OF(VENDOR) = 0xff,
        OPTIONS_OF(APPLE) = 0xff,
#undef OPTIONS_OF
    };
    return options[kind - EDC_PART_DID_UNKNOWN];
}

static void check_options(struct checker *checker)
{
    const place_t options_byte = BYTE(PLACE_OFFSET(DID_HEADER_REVISION));
    const uint32_t revision_bits = 0x07;
    uint32_t defined = defined_options(checker->focus.kind);
    uint32_t undefined_bits = read_field(checker, options_byte) & ~(defined | revision_bits);
    bool is_too_new = READ(checker, DID_HEADER_REVISION) > (defined & revision_bits);
    if (!is_too_new && !undefined_bits)
        return;
    edc_with_detail(checker->out, checker->focus.kind);
    if (is_too_new)
        flag_raw(checker, EDC_RULE_DISPLAYID_REVISION_UNKNOWN, DID_HEADER_REVISION,
                 defined & revision_bits);
    else
        flag_values(checker, EDC_RULE_FIELD_RESERVED_BITS, options_byte, undefined_bits, 0);
}

void edc_check_displayid_header(struct checker *checker)
{
    if (checker->focus.overruns) {
        edc_flag_part_values(checker, EDC_RULE_DISPLAYID_BLOCK_OVERRUNS,
                             DID_HEADER_SIZE + READ(checker, DID_HEADER_LENGTH),
                             checker->focus.size);
        return;
    }
    if (checker->focus.kind == EDC_PART_DID_UNKNOWN) {
        flag_raw(checker, EDC_RULE_DISPLAYID_BLOCK_UNKNOWN, DID_HEADER_TAG, 0);
        return;
    }
    uint32_t tag = READ(checker, DID_HEADER_TAG);
    uint32_t tag_version = tag < DID_FIRST_V2_TAG || tag == DID_VENDOR_V1_TAG ? 1 : 2;
    if (tag != DID_CTA_TAG && tag_version != (checker->displayid_version >= 2 ? 2 : 1))
        edc_flag_part_values(checker, EDC_RULE_DISPLAYID_TAG_OF_OTHER_VERSION, tag_version,
                             checker->displayid_version);
    check_options(checker);
}
