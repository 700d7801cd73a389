/* Rules for DisplayID's sections, for the header of any data block, and for which must be there. */
#include "check/topics.h"
#include "core/bytes.h"

enum {
    SECTION_FULL_VERSION = BYTE(PLACE_OFFSET(SECTION_VERSION))
};

static void check_integrity(struct checker *checker)
{
    const struct edc_part *section = &checker->focus;
    unsigned last = section->size - 1U;
    uint8_t sum = edc_sum(section->bytes, section->size);
    if (section->overruns)
        flag_raw(checker, EDC_RULE_DISPLAYID_SECTION_TOO_LONG, SECTION_LENGTH,
                 MAX_EXTENSION_PAYLOAD);
    /* A wrong checksum of the block has been reported, and Linux then drops that block alone. */
    bool in_block = section->parent != EDC_PART_NONE;
    if (in_block && edc_sum(section->bytes - 1, EDC_BLOCK_SIZE) != 0) {
        edc_name_dropped_modes(checker, section->offset + BEFORE_CHECKSUM);
        return;
    }
    if (!section->overruns) {
        if (sum == 0)
            return;
        edc_flag_byte(checker, EDC_RULE_CHECKSUM_DISPLAYID_SECTION, last,
                      (uint8_t)(section->bytes[last] - sum));
    }
    if (in_block && edc_first_time(checker, ONCE_SECTION_DROPPED))
        edc_name_dropped_modes(checker, EDC_MAX_SIZE);
}

static void check_first_section(struct checker *checker)
{
    checker->section = checker->focus;
    if (!READ(checker, SECTION_V2_USE_CASE))
        flag_field(checker, EDC_RULE_DISPLAYID_NO_PRODUCT_TYPE, SECTION_V2_USE_CASE);
    if (checker->displayid_version == 1)
        CHECK_COMMON_LAYOUT(checker, SECTION_V1);
    else if (checker->displayid_version == 2)
        CHECK_COMMON_LAYOUT(checker, SECTION_V2);
    else
        edc_flag_undefined(checker, SECTION_VERSION);
}

static void check_later_section(struct checker *checker)
{
    if (READ(checker, SECTION_V2_USE_CASE))
        flag_raw(checker, EDC_RULE_DISPLAYID_TYPE_IN_LATER_SECTION, SECTION_V2_USE_CASE, 0);
    edc_check_reserved(checker, SECTION_EXTENSION_COUNT);
    uint32_t first_version = edc_read(&checker->section, SECTION_FULL_VERSION);
    if (read_field(checker, SECTION_FULL_VERSION) != first_version) {
        edc_with_related(checker->out, edc_at(&checker->section, SECTION_FULL_VERSION));
        flag_raw(checker, EDC_RULE_DISPLAYID_VERSION_CONFLICT, SECTION_FULL_VERSION, first_version);
    }
}

void edc_check_section(struct checker *checker)
{
    checker->displayid_version = (uint16_t)READ(checker, SECTION_VERSION);
    check_integrity(checker);
    if (checker->section_count++ == 0)
        check_first_section(checker);
    else
        check_later_section(checker);
}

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

/* The other kind will do too. */
static void require(struct checker *checker, enum edc_rule rule, enum edc_part_kind kind,
                    enum edc_part_kind other)
{
    if (in_set(checker->kinds, kind) || in_set(checker->kinds, other))
        return;
    edc_with_detail(checker->out, kind);
    flag_field(checker, rule, WHOLE_FOCUS);
}

static void require_block(struct checker *checker, enum edc_part_kind kind)
{
    require(checker, EDC_RULE_DISPLAYID_BLOCK_MISSING, kind, EDC_PART_NONE);
}

static void check_display_blocks(struct checker *checker, bool is_v2)
{
    require(checker, EDC_RULE_DISPLAYID_PARAMETERS_MISSING, EDC_PART_DID_PARAMETERS,
            EDC_PART_DID_PARAMETERS_V1);
    require(checker, EDC_RULE_DISPLAYID_TIMINGS_MISSING,
            is_v2 ? EDC_PART_DID_TYPE7 : EDC_PART_DID_TYPE1,
            is_v2 ? EDC_PART_DID_TYPE1 : EDC_PART_DID_TYPE7);
    if (checker->edid->is_displayid || checker->displayid_has_420)
        require(checker, EDC_RULE_DISPLAYID_BLOCK_MISSING,
                is_v2 ? EDC_PART_DID_FEATURES : EDC_PART_DID_INTERFACE,
                is_v2 ? EDC_PART_DID_INTERFACE : EDC_PART_DID_FEATURES);
}

static void check_mandatory_blocks(struct checker *checker)
{
    /* Of 1.x's product types: panel, monitor, television and direct-drive monitor. */
    const uint32_t v1_displays = 1 << 2 | 1 << 3 | 1 << 4 | 1 << 6;
    if (checker->edid->is_displayid || has_part(checker, EDC_PART_DID_TILE))
        require(checker, EDC_RULE_DISPLAYID_PRODUCT_MISSING, EDC_PART_DID_PRODUCT, EDC_PART_NONE);
    bool is_v2 = READ(checker, SECTION_VERSION) >= 2;
    uint32_t type = READ(checker, SECTION_V2_USE_CASE);
    if (type >= EDC_USE_GENERIC && type <= EDC_USE_AR && (is_v2 || v1_displays >> type & 1))
        check_display_blocks(checker, is_v2);
    if (checker->displayid_has_stereo)
        require_block(checker, EDC_PART_DID_STEREO);
    if (checker->edid->is_displayid && edc_is_headset_section(&checker->focus)) {
        require_block(checker, EDC_PART_DID_HMD);
        require_block(checker, EDC_PART_DID_HMD_LAYER);
    }
}

void edc_close_displayid(struct checker *checker)
{
    if (checker->edid->size != checker->edid->declared_size)
        return; /* what seems to be missing may be in the blocks that are */
    edc_focus_on(checker, &checker->section);
    if (READ(checker, SECTION_EXTENSION_COUNT) != checker->section_count - 1)
        flag_raw(checker, EDC_RULE_DISPLAYID_SECTION_COUNT_WRONG, SECTION_EXTENSION_COUNT,
                 checker->section_count - 1);
    if (!checker->displayid_prefers)
        flag_field(checker, EDC_RULE_DISPLAYID_NO_PREFERRED_TIMING, WHOLE_FOCUS);
    check_mandatory_blocks(checker);
}
