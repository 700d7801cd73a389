/* Rules that hold for every data block of CTA-861 and DisplayID: its length, and its company. */
#include "check/structure/rules.h"

static const struct {
    uint8_t least, most, traits;
} part_limits[PART_KIND_LIMIT] = {
#define PART(kind, name, title, least, most, traits) [EDC_PART_##kind] = {least, most, traits},
#include "structure/parts.def"
#undef PART
};

bool edc_has_trait(unsigned kind, enum part_trait trait)
{
    return part_limits[kind].traits & trait;
}

void edc_check_uniqueness(struct reporter *out, struct unique_blocks *seen,
                          const struct edc_part *block)
{
    struct number_set *kinds =
        block->parent == EDC_PART_DID_CTA ? &seen->nested : &seen->on_their_own;
    if (edc_has_trait(block->kind, TRAIT_ONCE) && edc_add_to_set(kinds, block->kind))
        edc_flag_part(out, EDC_RULE_BLOCK_DUPLICATE, block);
}

static unsigned data_block_header_size(const struct edc_part *block)
{
    if (edc_is_displayid_block(block->kind))
        return DID_HEADER_SIZE;
    return VALUE(block, CTA_HEADER_TAG) == CTA_TAG_EXTENDED ? CTA_EXTENDED_SIZE : CTA_HEADER_SIZE;
}

bool edc_check_length(struct reporter *out, const struct edc_part *block)
{
    unsigned least = part_limits[block->kind].least;
    unsigned most = part_limits[block->kind].most;
    if (most && block->size > most)
        edc_flag_length(out, EDC_RULE_BLOCK_TOO_LONG, block, most);
    if (block->size >= least)
        return true;
    bool is_empty = block->size <= data_block_header_size(block);
    edc_flag_length(out, is_empty ? EDC_RULE_BLOCK_EMPTY : EDC_RULE_BLOCK_TOO_SHORT, block, least);
    return false;
}

void edc_check_least_length(struct reporter *out, const struct edc_part *part, unsigned size)
{
    if (part->size < size)
        edc_flag_length(out, EDC_RULE_BLOCK_TOO_SHORT, part, size);
}

void edc_check_stated_length(struct reporter *out, const struct edc_part *part, unsigned size)
{
    if (part->size != size)
        edc_flag_length(out, EDC_RULE_BLOCK_SIZE_CONFLICT, part, size);
}

void edc_check_remainder(struct reporter *out, const struct edc_part *part, unsigned start,
                         unsigned entry_size)
{
    unsigned remainder = (part->size - start) % entry_size;
    if (remainder)
        edc_flag_value(edc_with_details(out, part->kind, entry_size), EDC_RULE_BLOCK_PARTIAL_ENTRY,
                       edc_whole(part), remainder, 0);
}

void edc_check_list_end(struct reporter *out, const struct edc_part *part, unsigned end)
{
    if (part->size != end)
        edc_flag_part(out, EDC_RULE_BLOCK_ENTRY_CUT, part);
}
