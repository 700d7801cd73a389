/* Rules for DisplayID's sections, for the header of any data block, and for which must be there. */
#include "check/checker.h"
#include "core/bytes.h"

#define LAYOUTS "displayid/layouts.def"
#include "check/layout_checks.h"

enum {
    SECTION_FULL_VERSION = BYTE(PLACE_OFFSET(SECTION_VERSION))
};

static void check_integrity(struct checker *checker, const struct edc_part *section)
{
    uint8_t sum = edc_sum(section->bytes, section->size);
    if (!section->overruns && sum == 0)
        return;
    /* One changed byte breaks the block's checksum too, which has been said. */
    bool block_is_bad =
        !checker->edid->is_displayid && edc_sum(section->bytes - 1, EDC_BLOCK_SIZE) != 0;
    if (section->overruns)
        edc_flag_raw(checker, EDC_RULE_DISPLAYID_SECTION_TOO_LONG, section, SECTION_LENGTH,
                     MAX_EXTENSION_PAYLOAD);
    else if (!block_is_bad)
        edc_flag_raw(checker, EDC_RULE_CHECKSUM_DISPLAYID_SECTION, section,
                     BYTE(section->size - 1U), (uint8_t)(section->bytes[section->size - 1] - sum));
    if (!block_is_bad && !checker->edid->is_displayid && first_time(checker, ONCE_SECTION_DROPPED))
        edc_name_dropped_modes(checker, section);
}

void edc_check_section(struct checker *checker, const struct edc_part *section)
{
    const struct edc_part *first = &checker->section;
    uint32_t version = VALUE(section, SECTION_VERSION);
    check_integrity(checker, section);
    if (checker->section_count++ > 0) {
        if (VALUE(section, SECTION_V2_USE_CASE))
            edc_flag_raw(checker, EDC_RULE_DISPLAYID_TYPE_IN_LATER_SECTION, section,
                         SECTION_V2_USE_CASE, 0);
        CHECK_RESERVED(checker->out, section, SECTION_EXTENSION_COUNT);
        if (edc_read(section, SECTION_FULL_VERSION) != edc_read(first, SECTION_FULL_VERSION)) {
            edc_with_related(checker->out, edc_at(first, SECTION_FULL_VERSION));
            edc_flag_raw(checker, EDC_RULE_DISPLAYID_VERSION_CONFLICT, section,
                         SECTION_FULL_VERSION, edc_read(first, SECTION_FULL_VERSION));
        }
    } else {
        checker->section = *section;
        if (!VALUE(section, SECTION_V2_USE_CASE))
            edc_flag_field(checker, EDC_RULE_DISPLAYID_NO_PRODUCT_TYPE, section,
                           SECTION_V2_USE_CASE);
        if (version == 1)
            CHECK_LAYOUT(checker->out, section, SECTION_V1);
        else if (version == 2)
            CHECK_LAYOUT(checker->out, section, SECTION_V2);
        else
            edc_flag_undefined(checker->out, section, SECTION_VERSION);
    }
    checker->displayid_version = (uint8_t)version;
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

void edc_check_displayid_header(struct checker *checker, const struct edc_part *part)
{
    const place_t options_byte = BYTE(PLACE_OFFSET(DID_HEADER_REVISION));
    const uint32_t revision_bits = 0x07;
    uint32_t tag = VALUE(part, DID_HEADER_TAG);
    if (part->overruns) {
        edc_flag_part(checker, EDC_RULE_DISPLAYID_BLOCK_OVERRUNS, part,
                      DID_HEADER_SIZE + VALUE(part, DID_HEADER_LENGTH), part->size);
        return;
    }
    if (part->kind == EDC_PART_DID_UNKNOWN) {
        edc_flag_raw(checker, EDC_RULE_DISPLAYID_BLOCK_UNKNOWN, part, DID_HEADER_TAG, 0);
        return;
    }
    uint32_t tag_version = tag < DID_FIRST_V2_TAG || tag == DID_VENDOR_V1_TAG ? 1 : 2;
    if (tag != DID_CTA_TAG && (tag_version == 2) != (checker->displayid_version >= 2))
        edc_flag_part(checker, EDC_RULE_DISPLAYID_TAG_OF_OTHER_VERSION, part, tag_version,
                      checker->displayid_version);

    uint32_t defined = defined_options(part->kind);
    uint32_t undefined_bits = edc_read(part, options_byte) & ~(defined | revision_bits);
    edc_with_details(checker->out, part->kind, 0);
    if (VALUE(part, DID_HEADER_REVISION) > (defined & revision_bits))
        edc_flag_raw(checker, EDC_RULE_DISPLAYID_REVISION_UNKNOWN, part, DID_HEADER_REVISION,
                     defined & revision_bits);
    else if (undefined_bits)
        edc_flag_value(checker->out, EDC_RULE_FIELD_RESERVED_BITS, edc_at(part, options_byte),
                       undefined_bits, 0);
    edc_with_details(checker->out, 0, 0);
}

static void require(struct checker *checker, bool is_needed, enum edc_rule rule,
                    enum edc_part_kind kind)
{
    if (is_needed && !has_part(checker, kind))
        edc_flag(edc_with_details(checker->out, kind, 0), rule, edc_whole(&checker->section));
}

static void check_mandatory_blocks(struct checker *checker)
{
    /* Of 1.x's product types: panel, monitor, television and direct-drive monitor. */
    const uint32_t v1_displays = 1 << 2 | 1 << 3 | 1 << 4 | 1 << 6;
    const struct edc_part *section = &checker->section;
    bool is_v2 = VALUE(section, SECTION_VERSION) >= 2;
    uint32_t type = VALUE(section, SECTION_V2_USE_CASE);
    bool is_display =
        type >= EDC_USE_GENERIC && type <= EDC_USE_AR && (is_v2 || v1_displays >> type & 1);
    bool standalone = checker->edid->is_displayid;
    bool has_parameters =
        has_part(checker, EDC_PART_DID_PARAMETERS) || has_part(checker, EDC_PART_DID_PARAMETERS_V1);
    bool has_timings =
        has_part(checker, EDC_PART_DID_TYPE1) || has_part(checker, EDC_PART_DID_TYPE7);
    bool has_interface =
        has_part(checker, EDC_PART_DID_INTERFACE) || has_part(checker, EDC_PART_DID_FEATURES);
    bool is_headset = standalone && edc_is_headset_section(section);

    require(checker, standalone || has_part(checker, EDC_PART_DID_TILE),
            EDC_RULE_DISPLAYID_PRODUCT_MISSING, EDC_PART_DID_PRODUCT);
    require(checker, is_display && !has_parameters, EDC_RULE_DISPLAYID_PARAMETERS_MISSING,
            EDC_PART_DID_PARAMETERS);
    require(checker, is_display && !has_timings, EDC_RULE_DISPLAYID_TIMINGS_MISSING,
            is_v2 ? EDC_PART_DID_TYPE7 : EDC_PART_DID_TYPE1);
    require(checker, is_display && !has_interface && (standalone || checker->displayid_has_420),
            EDC_RULE_DISPLAYID_BLOCK_MISSING,
            is_v2 ? EDC_PART_DID_FEATURES : EDC_PART_DID_INTERFACE);
    require(checker, checker->displayid_has_stereo, EDC_RULE_DISPLAYID_BLOCK_MISSING,
            EDC_PART_DID_STEREO);
    require(checker, is_headset, EDC_RULE_DISPLAYID_BLOCK_MISSING, EDC_PART_DID_HMD);
    require(checker, is_headset, EDC_RULE_DISPLAYID_BLOCK_MISSING, EDC_PART_DID_HMD_LAYER);
}

void edc_close_displayid(struct checker *checker)
{
    const struct edc_part *section = &checker->section;
    bool is_whole = checker->edid->size == checker->edid->declared_size;
    if (!is_whole)
        return; /* what seems to be missing may be in the blocks that are */
    if (VALUE(section, SECTION_EXTENSION_COUNT) != checker->section_count - 1U)
        edc_flag_raw(checker, EDC_RULE_DISPLAYID_SECTION_COUNT_WRONG, section,
                     SECTION_EXTENSION_COUNT, checker->section_count - 1U);
    if (!checker->displayid_prefers)
        edc_flag(checker->out, EDC_RULE_DISPLAYID_NO_PREFERRED_TIMING, edc_whole(section));
    check_mandatory_blocks(checker);
}
