/* Rules for the CTA extension's header, and for what an EDID that has one must hold. */
#include "check/color/rules.h"
#include "check/cta/rules.h"
#include "check/field/rules.h"

void edc_check_cta_revision(struct reporter *out, const struct edc_part *cta)
{
    uint32_t revision = VALUE(cta, CTA_REVISION);
    if (revision == 0 || revision > 3)
        edc_flag_raw(out, EDC_RULE_CTA_REVISION_UNKNOWN, cta, CTA_REVISION, 3);
    else if (revision == 2)
        edc_flag_raw(out, EDC_RULE_CTA_REVISION_OBSOLETE, cta, CTA_REVISION, 3);
}

void edc_check_cta_flags(struct reporter *out, const struct edc_edid *edid,
                         const struct edc_part *cta)
{
    const place_t flags = BYTE(PLACE_OFFSET(CTA_FLAGS_UNDERSCAN));
    const struct edc_part first = edc_first_cta(edid);
    if (VALUE(cta, CTA_REVISION) < 2)
        edc_check_reserved(out, cta, flags);
    else if (cta->offset == first.offset && !VALUE(cta, CTA_FLAGS_UNDERSCAN))
        edc_flag_field(out, EDC_RULE_CTA_OVERSCANS, cta, CTA_FLAGS_UNDERSCAN);
    else if (edc_read(cta, flags) != edc_read(&first, flags))
        edc_flag_raw(edc_with_related(out, edc_at(&first, flags)), EDC_RULE_CTA_FLAGS_CONFLICT, cta,
                     flags, edc_read(&first, flags));
}

void edc_check_required_cta_blocks(struct reporter *out, const struct edc_edid *edid,
                                   const struct part_kinds *kinds)
{
    const struct edc_part cta = edc_first_cta(edid);
    if (!kinds->has[EDC_PART_CTA_VIDEO_CAPABILITY])
        edc_flag(out, EDC_RULE_CTA_CAPABILITY_BLOCK_MISSING, edc_whole(&cta));
    if (!kinds->has[EDC_PART_CTA_COLORIMETRY] && !edc_is_srgb_display(edid))
        edc_flag(out, EDC_RULE_CTA_COLORIMETRY_BLOCK_MISSING, edc_whole(&cta));
}
