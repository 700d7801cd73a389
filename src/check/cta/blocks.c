/* Rules for the data blocks that have only one or two each. */
#include "check/cta/rules.h"
#include "check/field/rules.h"
#include "check/sighting.h"
#include "check/structure/rules.h"

void edc_check_unknown_cta_block(struct reporter *out, const struct edc_part *block,
                                 unsigned previous_kind)
{
    if (VALUE(block, CTA_HEADER_TAG) != CTA_TAG_EXTENDED) {
        if (previous_kind != EDC_PART_CTA_UNKNOWN) /* a run of zeros is one finding */
            edc_flag_field(out, EDC_RULE_CTA_BLOCK_TAG_ZERO, block, CTA_HEADER_TAG);
    } else if (block->size >= CTA_EXTENDED_SIZE) {
        edc_flag_raw(out, EDC_RULE_CTA_BLOCK_UNKNOWN, block, CTA_EXTENDED_EXTENDED_TAG, 0);
    } else {
        edc_check_least_length(out, block, CTA_EXTENDED_SIZE);
    }
}

void edc_check_infoframes(struct reporter *out, const struct edc_part *block)
{
    CHECK_LAYOUT(out, block, INFOFRAME);
    unsigned end = INFOFRAME_SIZE + VALUE(block, INFOFRAME_PAYLOAD_LENGTH);
    struct edc_part entry;
    for (unsigned i = 0; (entry = edc_infoframe_entry(block, i)).size; i++) {
        edc_check_reserved(out, &entry, INFOFRAME_ENTRY_PAYLOAD_LENGTH);
        end += entry.size;
    }
    edc_check_list_end(out, block, end);
}

void edc_check_cta_product(struct reporter *out, const struct edc_part *block)
{
    CHECK_LAYOUT(out, block, CTA_PRODUCT);
}

/* The curve has 8, 16 or 32 samples, and the header byte takes the place of the last. */
void edc_check_cta_transfer(struct reporter *out, const struct edc_part *block)
{
    unsigned size = 8;
    while (size < block->size)
        size *= 2;
    edc_check_stated_length(out, block, size);
}

void edc_check_cta_device(struct reporter *out, const struct edc_part *block)
{
    const struct edc_part panel = edc_slice(block, DDDB_PANEL_START, PANEL_SIZE);
    CHECK_LAYOUT(out, block, DDDB);
    CHECK_LAYOUT(out, &panel, PANEL);
}

void edc_check_references(struct reporter *out, const struct edc_edid *edid,
                          const struct edc_part *block)
{
    bool has_one = block->kind == EDC_PART_CTA_NATIVE_RESOLUTION;
    unsigned end = has_one ? PLACE_END(NVRDB_REFERENCE) : block->size;
    struct sighting mode;
    for (unsigned at = CTA_EXTENDED_SIZE; at < end; at++)
        if (!edc_sight_reference(edid, block->offset + at, &mode))
            edc_flag_raw(out, EDC_RULE_CTA_REFERENCE_DANGLING, block, BYTE(at), 0);
}
