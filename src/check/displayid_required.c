/* Rules for what all the sections of a DisplayID must hold between them. */
#include "check/topics.h"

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
