/* Rules for the blocks about range, overscan and colorimetry. */
#include "check/color/rules.h"
#include "check/cta/rules.h"
#include "check/field/rules.h"

static void check_ranges_are_selectable(struct reporter *out, const struct edc_part *block,
                                        const struct edc_part *cta)
{
    bool has_ycbcr = VALUE(cta, CTA_FLAGS_YCBCR444) || VALUE(cta, CTA_FLAGS_YCBCR422);
    if (!VALUE(block, VCDB_RGB_RANGE_SELECTABLE))
        edc_flag_field(out, EDC_RULE_CTA_RGB_RANGE_FIXED, block, VCDB_RGB_RANGE_SELECTABLE);
    if (!VALUE(block, VCDB_YCC_RANGE_SELECTABLE) && has_ycbcr)
        edc_flag_field(out, EDC_RULE_CTA_YCC_RANGE_FIXED, block, VCDB_YCC_RANGE_SELECTABLE);
}

static void check_scan_agrees_with_header(struct reporter *out, const struct edc_part *block,
                                          const struct edc_part *cta)
{
    bool underscans = VALUE(cta, CTA_FLAGS_UNDERSCAN);
    if (VALUE(block, VCDB_IT_SCAN) == (underscans ? EDC_SCAN_OVER : EDC_SCAN_UNDER))
        edc_flag_field(edc_with_related(out, edc_at(cta, CTA_FLAGS_UNDERSCAN)),
                       underscans ? EDC_RULE_CTA_OVERSCAN_CONFLICT
                                  : EDC_RULE_CTA_UNDERSCAN_CONFLICT,
                       block, VCDB_IT_SCAN);
}

static void check_scans(struct reporter *out, const struct edc_part *block)
{
    uint32_t it_scan = VALUE(block, VCDB_IT_SCAN);
    uint32_t ce_scan = VALUE(block, VCDB_CE_SCAN);
    if (it_scan < EDC_SCAN_UNDER)
        edc_flag_field(out, EDC_RULE_CTA_IT_NOT_UNDERSCANNED, block, VCDB_IT_SCAN);
    if (ce_scan == EDC_SCAN_UNSTATED)
        edc_flag_field(out, EDC_RULE_CTA_CE_UNSUPPORTED, block, VCDB_CE_SCAN);
    else if (VALUE(block, VCDB_PREFERRED_SCAN) == it_scan && it_scan == ce_scan)
        edc_flag_field(out, EDC_RULE_CTA_PREFERRED_SCAN_REDUNDANT, block, VCDB_PREFERRED_SCAN);
}

void edc_check_video_capability(struct reporter *out, const struct edc_edid *edid,
                                const struct edc_part *block)
{
    const struct edc_part cta = edc_first_cta(edid);
    check_ranges_are_selectable(out, block, &cta);
    if (cta.size)
        check_scan_agrees_with_header(out, block, &cta);
    check_scans(out, block);
}

void edc_check_colorimetry(struct reporter *out, const struct edc_edid *edid,
                           const struct edc_part *block)
{
    CHECK_LAYOUT(out, block, COLORIMETRY);
    if (!(edc_colorimetry_mask(block) & EDC_COLORIMETRY_SRGB) && !edc_is_srgb_display(edid))
        edc_flag_field(out, EDC_RULE_CTA_SRGB_NOT_OFFERED, block, COLORIMETRY_MORE_SPACES);
}
