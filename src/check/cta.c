/* Rules for the CTA extension's header, and for what an EDID that has one must hold. */
#include "check/topics.h"

void edc_check_cta(struct checker *checker)
{
    const place_t flags = BYTE(PLACE_OFFSET(CTA_FLAGS_UNDERSCAN));
    const struct edc_part *first = &checker->cta;
    uint32_t revision = READ(checker, CTA_REVISION);
    if (revision == 0 || revision > 3)
        flag_raw(checker, EDC_RULE_CTA_REVISION_UNKNOWN, CTA_REVISION, 3);
    else if (revision == 2)
        flag_raw(checker, EDC_RULE_CTA_REVISION_OBSOLETE, CTA_REVISION, 3);
    edc_check_cta_offset(checker);
    if (revision < 2) {
        edc_check_reserved(checker, flags);
    } else if (!has_part(checker, EDC_PART_CTA)) {
        if (!READ(checker, CTA_FLAGS_UNDERSCAN))
            flag_field(checker, EDC_RULE_CTA_OVERSCANS, CTA_FLAGS_UNDERSCAN);
    } else if (read_field(checker, flags) != edc_read(first, flags)) {
        uint32_t expected = edc_read(first, flags);
        edc_with_related(checker->out, edc_at(first, flags));
        flag_raw(checker, EDC_RULE_CTA_FLAGS_CONFLICT, flags, expected);
    }
}

void edc_close_cta(struct checker *checker)
{
    const place_t vga = BIT(PLACE_OFFSET(BASE_ESTABLISHED), 5);
    const uint32_t bt2020 =
        EDC_COLORIMETRY_BT2020_CYCC | EDC_COLORIMETRY_BT2020_YCC | EDC_COLORIMETRY_BT2020_RGB;
    edc_focus_on(checker, &checker->cta);
    if (checker->native_dtd_count > checker->dtd_count)
        flag_raw(checker, EDC_RULE_NATIVE_COUNT_TOO_HIGH, CTA_FLAGS_NATIVE_DTD_COUNT,
                 checker->dtd_count);
    if (!in_set(checker->vics, 1) && !edc_read(&checker->base, vga))
        edc_flag(checker->out, EDC_RULE_CTA_VGA_MODE_MISSING, vga);
    if (!has_part(checker, EDC_PART_CTA_VIDEO_CAPABILITY))
        flag_field(checker, EDC_RULE_CTA_CAPABILITY_BLOCK_MISSING, WHOLE_FOCUS);
    if (!has_part(checker, EDC_PART_CTA_COLORIMETRY) && !checker->is_srgb)
        flag_field(checker, EDC_RULE_CTA_COLORIMETRY_BLOCK_MISSING, WHOLE_FOCUS);
    if (checker->hdr_place && !(checker->colorimetry & bt2020))
        edc_flag(checker->out, EDC_RULE_HDR_NO_BT2020, checker->hdr_place);
}
