/* Rules that hold for every data block of CTA-861 and DisplayID: its size, and its company. */
#include "check/topics.h"

enum {
    SIZE_BITS = 7,
    SIZE_MASK = (1 << SIZE_BITS) - 1
};

/* Least size, most size and traits. A switch gives a table that leaves out the kinds with none. */
static uint16_t limits_of(unsigned kind)
{
    switch (kind) {
#define PART(kind, name, title, least, most, traits)          \
    case EDC_PART_##kind: /* NOLINT(bugprone-branch-clone) */ \
        return (least) | (most) << SIZE_BITS | (traits) << 2 * SIZE_BITS;
#include "structure/parts.def"
#undef PART
    default:
        return 0;
    }
}

bool edc_check_data_block(struct checker *checker)
{
    const struct edc_part *part = &checker->focus;
    unsigned limits = limits_of(part->kind);
    unsigned least = limits & SIZE_MASK;
    unsigned most = limits >> SIZE_BITS & SIZE_MASK;
    unsigned traits = limits >> 2 * SIZE_BITS;
    if (traits & TRAIT_ONCE &&
        add_to_set(checker->unique_kinds[part->parent == EDC_PART_DID_CTA], part->kind))
        edc_flag_part(checker, EDC_RULE_BLOCK_DUPLICATE);
    if (traits & TRAIT_AUDIO && !VALUE(&checker->cta, CTA_FLAGS_BASIC_AUDIO) &&
        edc_first_time(checker, ONCE_NO_BASIC_AUDIO)) {
        if (checker->cta.size)
            edc_with_related(checker->out, edc_at(&checker->cta, CTA_FLAGS_BASIC_AUDIO));
        edc_flag_part(checker, EDC_RULE_AUDIO_BASIC_FLAG_CLEAR);
    }
    if (most && part->size > most)
        edc_flag_part_size(checker, EDC_RULE_BLOCK_TOO_LONG, most);
    if (part->size >= least)
        return true;
    unsigned header_size = CTA_HEADER_SIZE;
    if (edc_is_displayid_block(part->kind))
        header_size = DID_HEADER_SIZE;
    else if (READ(checker, CTA_HEADER_TAG) == CTA_TAG_EXTENDED)
        header_size = CTA_EXTENDED_SIZE;
    bool is_empty = part->size <= header_size;
    edc_flag_part_size(checker, is_empty ? EDC_RULE_BLOCK_EMPTY : EDC_RULE_BLOCK_TOO_SHORT, least);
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
    edc_refocus(checker);
    if (checker->focus.size != end)
        edc_flag_part(checker, EDC_RULE_BLOCK_ENTRY_CUT);
}
