/* Rules for vendors' blocks other than HDMI's. */
#include "check/checker.h"
#include "core/units.h"

#define LAYOUTS "vendor/layouts.def"
#include "check/layout_checks.h"

static void check_cta_oui(struct checker *checker, const struct edc_part *part)
{
    place_t place = edc_cta_oui_place(part);
    uint32_t oui = edc_read(part, place);
    if (!edc_has(part, place))
        edc_flag_part(checker, EDC_RULE_BLOCK_TOO_SHORT, part, part->size, PLACE_END(place));
    else if (oui == 0)
        edc_flag_field(checker, EDC_RULE_VENDOR_OUI_ZERO, part, place);
    else if (edc_cta_vendor_kind(part, edc_reverse_oui(oui)) != EDC_PART_CTA_VENDOR)
        edc_flag_raw(checker, EDC_RULE_VENDOR_OUI_REVERSED, part, place, edc_reverse_oui(oui));
    else if (edc_is_pnp_id((const char *)part->bytes + PLACE_OFFSET(place)))
        edc_flag_field(checker, EDC_RULE_VENDOR_OUI_IS_TEXT, part, place);
}

void edc_check_displayid_vendor(struct checker *checker, const struct edc_part *part)
{
    uint32_t tag = VALUE(part, DID_HEADER_TAG);
    uint32_t oui = edc_reverse_oui(VALUE(part, DID_VENDOR_OUI));
    bool is_text = edc_is_pnp_id((const char *)part->bytes + PLACE_OFFSET(DID_VENDOR_OUI));
    bool is_v1 = tag < DID_FIRST_V2_TAG || tag == DID_VENDOR_V1_TAG;
    if (oui == 0) {
        if (part->kind != EDC_PART_DID_PRODUCT || !is_v1)
            edc_flag_field(checker, EDC_RULE_VENDOR_OUI_ZERO, part, DID_VENDOR_OUI);
    } else if (is_text != is_v1) {
        edc_flag_field(checker, is_v1 ? EDC_RULE_VENDOR_ID_NOT_TEXT : EDC_RULE_VENDOR_OUI_IS_TEXT,
                       part, DID_VENDOR_OUI);
    } else if (part->kind == EDC_PART_DID_VESA && oui != OUI_VESA) {
        edc_flag_value(checker->out, EDC_RULE_VENDOR_OUI_REVERSED, edc_at(part, DID_VENDOR_OUI),
                       oui, OUI_VESA);
    }
}

static void check_amd(struct checker *checker, const struct edc_part *part)
{
    static const uint8_t sizes[] = {AMD_SIZE, AMD_SIZE, AMD2_SIZE, AMD3_SIZE};
    uint32_t version = VALUE(part, AMD_VERSION);
    uint32_t max_hz = edc_amd_max_hz(part);
    if (version == 0 || version >= sizeof(sizes))
        edc_flag_undefined(checker->out, part, AMD_VERSION);
    else if (part->size < sizes[version])
        edc_flag_value(edc_with_details(checker->out, version, 0), EDC_RULE_AMD_TOO_SHORT,
                       edc_whole(part), part->size, sizes[version]);
    if (!VALUE(part, AMD_FREESYNC) && max_hz)
        edc_flag_field(checker, EDC_RULE_AMD_FREESYNC_FLAG_CLEAR, part, AMD_FREESYNC);
    if (max_hz <= UINT8_MAX && max_hz != VALUE(part, AMD_MAX_REFRESH)) {
        edc_with_related(checker->out, edc_at(part, AMD3_EXTENDED_MAX_REFRESH));
        edc_flag_raw(checker, EDC_RULE_AMD_MAX_RATE_CONFLICT, part, AMD_MAX_REFRESH, max_hz);
    }
    if (edc_amd_has_hdr(part)) {
        CHECK_LAYOUT(checker->out, part, AMD2);
        edc_check_luminance(checker, part);
    }
    edc_check_vrr(checker, part);
}

static void check_microsoft(struct checker *checker, const struct edc_part *part)
{
    const uint32_t first_own_use_case = 16;
    uint32_t use_case = VALUE(part, MICROSOFT_USE_CASE);
    CHECK_LAYOUT(checker->out, part, MICROSOFT);
    if (use_case == 0 || (use_case > EDC_USE_AR && use_case < first_own_use_case))
        edc_flag_undefined(checker->out, part, MICROSOFT_USE_CASE);
}

void edc_check_vendor_block(struct checker *checker, const struct edc_part *part)
{
    const uint32_t widest_mso_overlap = 8;
    switch (part->kind) {
    case EDC_PART_CTA_VENDOR:
        check_cta_oui(checker, part);
        break;
    case EDC_PART_AMD:
        check_amd(checker, part);
        break;
    case EDC_PART_NVIDIA:
        if (VALUE(part, NVIDIA_VERSION) - 1 > 1)
            edc_flag_undefined(checker->out, part, NVIDIA_VERSION);
        break;
    case EDC_PART_MICROSOFT:
        check_microsoft(checker, part);
        break;
    case EDC_PART_DOLBY_VISION:
        CHECK_LAYOUT(checker->out, part, DOLBY);
        if (VALUE(part, DOLBY_VERSION) == 0 && part->size < DOLBY0_SIZE)
            edc_flag_part(checker, EDC_RULE_BLOCK_TOO_SHORT, part, part->size, DOLBY0_SIZE);
        break;
    case EDC_PART_DID_VESA:
        CHECK_LAYOUT(checker->out, part, VESA);
        if (VALUE(part, VESA_MSO_OVERLAP) > widest_mso_overlap)
            edc_flag_undefined(checker->out, part, VESA_MSO_OVERLAP);
        break;
    default:
        break;
    }
}
