/* Rules that hold for every data block of CTA-861 and DisplayID: its size, and its company. */
#include "check/topics.h"

static const struct kind_limits {
    unsigned short least : 7, most : 7, traits : 2;
} kind_limits[PART_KIND_LIMIT] = {
#define PART(kind, name, title, least, most, traits) [EDC_PART_##kind] = {least, most, traits},
#include "structure/parts.def"
#undef PART
};

bool edc_check_data_block(struct checker *checker)
{
    const struct edc_part *part = &checker->focus;
    struct kind_limits limits = kind_limits[part->kind];
    if (limits.traits & TRAIT_ONCE &&
        add_to_set(checker->unique_kinds[part->parent == EDC_PART_DID_CTA], part->kind))
        edc_flag_part(checker, EDC_RULE_BLOCK_DUPLICATE);
    if (limits.traits & TRAIT_AUDIO && !VALUE(&checker->cta, CTA_FLAGS_BASIC_AUDIO) &&
        edc_first_time(checker, ONCE_NO_BASIC_AUDIO)) {
        if (checker->cta.size)
            edc_with_related(checker->out, edc_at(&checker->cta, CTA_FLAGS_BASIC_AUDIO));
        edc_flag_part(checker, EDC_RULE_AUDIO_BASIC_FLAG_CLEAR);
    }
    if (limits.most && part->size > limits.most)
        edc_flag_part_size(checker, EDC_RULE_BLOCK_TOO_LONG, limits.most);
    if (part->size >= limits.least)
        return true;
    bool is_empty = edc_is_displayid_block(part->kind) ? part->size == DID_HEADER_SIZE
                                                       : edc_cta_payload(part).size == 0;
    edc_flag_part_size(checker, is_empty ? EDC_RULE_BLOCK_EMPTY : EDC_RULE_BLOCK_TOO_SHORT,
                       limits.least);
    return false;
}

void edc_check_remainder(struct checker *checker, unsigned start, unsigned entry_size)
{
    unsigned remainder = (checker->focus.size - start) % entry_size;
    if (remainder) {
        edc_with_details(checker->out, 0, entry_size);
        edc_flag_part_values(checker, EDC_RULE_BLOCK_PARTIAL_ENTRY, remainder, 0);
    }
}

void edc_check_least_size(struct checker *checker, unsigned size)
{
    if (checker->focus.size < size)
        edc_flag_part_size(checker, EDC_RULE_BLOCK_TOO_SHORT, size);
}

void edc_check_stated_size(struct checker *checker, unsigned size)
{
    if (checker->focus.size != size)
        edc_flag_part_size(checker, EDC_RULE_BLOCK_SIZE_CONFLICT, size);
}

void edc_check_list_end(struct checker *checker, unsigned end)
{
    edc_focus_on(checker, &checker->part);
    if (checker->focus.size != end)
        edc_flag_part(checker, EDC_RULE_BLOCK_ENTRY_CUT);
}
