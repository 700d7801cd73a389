/* Rules for what all the sections of a DisplayID must hold between them. */
#include "check/displayid/rules.h"

/* The other kind will do too. */
static void require_either(struct reporter *out, enum edc_rule rule, const struct edc_part *section,
                           const struct part_kinds *kinds, unsigned kind, unsigned other)
{
    if (!kinds->has[kind] && !kinds->has[other])
        edc_flag(edc_with_detail(out, kind), rule, edc_whole(section));
}

static void require_block(struct reporter *out, enum edc_rule rule, const struct edc_part *section,
                          const struct part_kinds *kinds, unsigned kind)
{
    require_either(out, rule, section, kinds, kind, kind);
}

static bool describes_display(const struct edc_part *section)
{
    uint32_t type = VALUE(section, SECTION_V2_USE_CASE);
    if (VALUE(section, SECTION_VERSION) < 2) /* panel, monitor, television, direct-drive monitor */
        return type == 2 || type == 3 || type == 4 || type == 6;
    return type >= EDC_USE_GENERIC && type <= EDC_USE_AR;
}

static void check_blocks_of_display(struct reporter *out, const struct edc_part *section,
                                    const struct part_kinds *kinds, bool needs_interface)
{
    bool is_v2 = VALUE(section, SECTION_VERSION) >= 2;
    require_either(out, EDC_RULE_DISPLAYID_PARAMETERS_MISSING, section, kinds,
                   EDC_PART_DID_PARAMETERS, EDC_PART_DID_PARAMETERS_V1);
    require_either(out, EDC_RULE_DISPLAYID_TIMINGS_MISSING, section, kinds,
                   is_v2 ? EDC_PART_DID_TYPE7 : EDC_PART_DID_TYPE1,
                   is_v2 ? EDC_PART_DID_TYPE1 : EDC_PART_DID_TYPE7);
    if (needs_interface)
        require_either(out, EDC_RULE_DISPLAYID_BLOCK_MISSING, section, kinds,
                       is_v2 ? EDC_PART_DID_FEATURES : EDC_PART_DID_INTERFACE,
                       is_v2 ? EDC_PART_DID_INTERFACE : EDC_PART_DID_FEATURES);
}

static void check_mandatory_blocks(struct reporter *out, const struct edc_edid *edid,
                                   const struct displayid_notes *notes,
                                   const struct part_kinds *kinds)
{
    const struct edc_part *section = &notes->first_section;
    if (edid->is_displayid || kinds->has[EDC_PART_DID_TILE])
        require_block(out, EDC_RULE_DISPLAYID_PRODUCT_MISSING, section, kinds,
                      EDC_PART_DID_PRODUCT);
    if (describes_display(section))
        check_blocks_of_display(out, section, kinds, edid->is_displayid || notes->has_420);
    if (notes->has_stereo)
        require_block(out, EDC_RULE_DISPLAYID_BLOCK_MISSING, section, kinds, EDC_PART_DID_STEREO);
    if (edid->is_displayid && edc_is_headset_section(section)) {
        require_block(out, EDC_RULE_DISPLAYID_BLOCK_MISSING, section, kinds, EDC_PART_DID_HMD);
        require_block(out, EDC_RULE_DISPLAYID_BLOCK_MISSING, section, kinds,
                      EDC_PART_DID_HMD_LAYER);
    }
}

void edc_check_whole_displayid(struct reporter *out, const struct edc_edid *edid,
                               const struct displayid_notes *notes, const struct part_kinds *kinds)
{
    const struct edc_part *first = &notes->first_section;
    if (!first->size || !edc_is_complete(edid))
        return; /* what seems to be missing may be in the blocks that are */
    if (VALUE(first, SECTION_EXTENSION_COUNT) != notes->section_count - 1)
        edc_flag_raw(out, EDC_RULE_DISPLAYID_SECTION_COUNT_WRONG, first, SECTION_EXTENSION_COUNT,
                     notes->section_count - 1);
    if (!notes->has_preferred)
        edc_flag(out, EDC_RULE_DISPLAYID_NO_PREFERRED_TIMING, edc_whole(first));
    check_mandatory_blocks(out, edid, notes, kinds);
}
