/* Rules for the header of any DisplayID data block. */
#include "check/displayid/rules.h"
#include "check/field/rules.h"

/* What byte 1 of a block may hold. */
struct defined_options {
    uint8_t latest_revision, option_bits;
};

static struct defined_options defined_options_of(unsigned kind)
{
    switch (kind) {
    case EDC_PART_DID_TYPE1:
    case EDC_PART_DID_TYPE3:
    case EDC_PART_DID_DYNAMIC_RANGE:
        return (struct defined_options){1, 0x00};
    case EDC_PART_DID_COLOR:
        return (struct defined_options){1, 0xf8};
    case EDC_PART_DID_TYPE4:
    case EDC_PART_DID_STEREO:
        return (struct defined_options){1, 0xc0};
    case EDC_PART_DID_TRANSFER:
        return (struct defined_options){1, 0xf0};
    case EDC_PART_DID_PARAMETERS:
        return (struct defined_options){1, 0x80};
    case EDC_PART_DID_TYPE7:
        return (struct defined_options){2, 0x78};
    case EDC_PART_DID_TYPE8:
        return (struct defined_options){1, 0xe8};
    case EDC_PART_DID_TYPE10:
    case EDC_PART_DID_ADAPTIVE_SYNC:
        return (struct defined_options){0, 0x70};
    case EDC_PART_DID_VENDOR:
    case EDC_PART_DID_APPLE:
        return (struct defined_options){7, 0xf8};
    default:
        return (struct defined_options){0, 0x00};
    }
}

static void check_revision_and_options(struct reporter *out, const struct edc_part *block)
{
    const place_t both = BYTE(PLACE_OFFSET(DID_HEADER_REVISION));
    const struct defined_options defined = defined_options_of(block->kind);
    uint32_t revision = VALUE(block, DID_HEADER_REVISION);
    uint32_t undefined_bits = (edc_read(block, both) - revision) & ~(uint32_t)defined.option_bits;
    if (revision > defined.latest_revision)
        edc_flag_raw(edc_with_detail(out, block->kind), EDC_RULE_DISPLAYID_REVISION_UNKNOWN, block,
                     DID_HEADER_REVISION, defined.latest_revision);
    else if (undefined_bits)
        edc_flag_reserved(out, block, both, undefined_bits);
}

static void check_tag_version(struct reporter *out, const struct edc_part *block,
                              uint32_t section_version)
{
    uint32_t version = edc_tag_version(block);
    if (block->kind != EDC_PART_DID_CTA && version != (section_version >= 2 ? 2 : 1))
        edc_flag_part(edc_with_values(out, version, section_version),
                      EDC_RULE_DISPLAYID_TAG_OF_OTHER_VERSION, block);
}

void edc_check_displayid_header(struct reporter *out, const struct displayid_notes *notes,
                                const struct edc_part *block)
{
    if (block->kind == EDC_PART_DID_UNKNOWN) {
        edc_flag_raw(out, EDC_RULE_DISPLAYID_BLOCK_UNKNOWN, block, DID_HEADER_TAG, 0);
    } else {
        check_tag_version(out, block, notes->version);
        check_revision_and_options(out, block);
    }
}

void edc_check_displayid_overrun(struct reporter *out, const struct edc_part *block)
{
    if (block->overruns && block->parent == EDC_PART_DID_CTA) {
        edc_flag_part(out, EDC_RULE_DISPLAYID_CTA_BLOCK_OVERRUNS, block);
    } else if (block->overruns && block->parent == EDC_PART_DISPLAYID) {
        edc_with_values(out, DID_HEADER_SIZE + VALUE(block, DID_HEADER_LENGTH), block->size);
        edc_flag_part(out, EDC_RULE_DISPLAYID_BLOCK_OVERRUNS, block);
    }
}
