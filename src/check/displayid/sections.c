#include "check/displayid/rules.h"
#include "check/field/rules.h"
#include "check/linux/kernel.h"

/* Who ignores a section with a wrong checksum: the words of the message's pick. */
static unsigned section_checksum_consequence(const struct edc_edid *edid)
{
    enum {
        LINUX_STOPS,
        LINUX_FORGIVES,
        STANDALONE
    };
    if (edid->is_displayid)
        return STANDALONE;
    return edc_linux_ignores_section_checksum(edid) ? LINUX_FORGIVES : LINUX_STOPS;
}

enum section_state edc_check_section_integrity(struct reporter *out, const struct edc_edid *edid,
                                               const struct edc_part *section)
{
    if (section->overruns)
        edc_flag_raw(out, EDC_RULE_DISPLAYID_SECTION_TOO_LONG, section, SECTION_LENGTH,
                     MAX_EXTENSION_PAYLOAD);
    if (section->parent != EDC_PART_NONE && edc_sum(section->bytes - 1, EDC_BLOCK_SIZE) != 0)
        return SECTION_IN_DAMAGED_BLOCK; /* checksum.block has been said */
    if (section->overruns)
        return SECTION_DAMAGED;
    unsigned last = section->size - 1U;
    uint8_t sum = edc_sum(section->bytes, section->size);
    if (sum == 0)
        return SECTION_SOUND;
    edc_with_detail(out, section_checksum_consequence(edid));
    edc_flag_raw(out, EDC_RULE_CHECKSUM_DISPLAYID_SECTION, section, BYTE(last),
                 (uint8_t)(section->bytes[last] - sum));
    return SECTION_DAMAGED;
}

static void check_first_section(struct reporter *out, const struct edc_part *section)
{
    if (!VALUE(section, SECTION_V2_USE_CASE))
        edc_flag_field(out, EDC_RULE_DISPLAYID_NO_PRODUCT_TYPE, section, SECTION_V2_USE_CASE);
    if (VALUE(section, SECTION_VERSION) == 1)
        CHECK_LAYOUT(out, section, SECTION_V1);
    else if (VALUE(section, SECTION_VERSION) == 2)
        CHECK_LAYOUT(out, section, SECTION_V2);
    else
        edc_flag_undefined(out, section, FIELD(SECTION_VERSION));
}

static void check_later_section(struct reporter *out, const struct edc_part *section,
                                const struct edc_part *first)
{
    const place_t version = BYTE(PLACE_OFFSET(SECTION_VERSION)); /* with its revision */
    if (VALUE(section, SECTION_V2_USE_CASE))
        edc_flag_raw(out, EDC_RULE_DISPLAYID_TYPE_IN_LATER_SECTION, section, SECTION_V2_USE_CASE,
                     0);
    edc_check_reserved(out, section, SECTION_EXTENSION_COUNT);
    if (edc_read(section, version) != edc_read(first, version))
        edc_flag_raw(edc_with_related(out, edc_at(first, version)),
                     EDC_RULE_DISPLAYID_VERSION_CONFLICT, section, version,
                     edc_read(first, version));
}

void edc_check_section_header(struct reporter *out, struct displayid_notes *notes,
                              const struct edc_part *section)
{
    notes->version = VALUE(section, SECTION_VERSION);
    if (notes->section_count++ == 0) {
        notes->first_section = *section;
        check_first_section(out, section);
    } else {
        check_later_section(out, section, &notes->first_section);
    }
}
