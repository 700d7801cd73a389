/* Rules for DisplayID's sections. */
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
