/* Rules for vendors' blocks other than HDMI's. */
#include "check/topics.h"
#include "core/units.h"

static bool is_text(const struct checker *checker, place_t field)
{
    return edc_is_pnp_id((const char *)checker->focus.bytes + PLACE_OFFSET(field));
}

static void check_cta_oui(struct checker *checker)
{
    const struct edc_part *part = &checker->focus;
    place_t field = edc_cta_oui_place(part);
    unsigned end = PLACE_OFFSET(field) + PLACE_BYTES(CTA_VENDOR_OUI);
    uint32_t reversed = edc_reverse_oui(edc_read(part, field));
    if (part->size < end)
        edc_check_least_size(checker, end);
    else if (reversed == 0)
        flag_field(checker, EDC_RULE_VENDOR_OUI_ZERO, field);
    else if (edc_cta_vendor_kind(part, reversed) != EDC_PART_CTA_VENDOR)
        flag_raw(checker, EDC_RULE_VENDOR_OUI_REVERSED, field, reversed);
    else if (is_text(checker, field))
        flag_field(checker, EDC_RULE_VENDOR_OUI_IS_TEXT, field);
}

void edc_check_displayid_vendor(struct checker *checker)
{
    uint32_t oui = edc_reverse_oui(READ(checker, DID_VENDOR_OUI));
    uint32_t tag = READ(checker, DID_HEADER_TAG);
    bool is_v1 = tag < DID_FIRST_V2_TAG || tag == DID_VENDOR_V1_TAG;
    if (oui == 0) {
        if (checker->focus.kind != EDC_PART_DID_PRODUCT || !is_v1)
            flag_field(checker, EDC_RULE_VENDOR_OUI_ZERO, DID_VENDOR_OUI);
    } else if (is_text(checker, DID_VENDOR_OUI) != is_v1) {
        flag_field(checker, is_v1 ? EDC_RULE_VENDOR_ID_NOT_TEXT : EDC_RULE_VENDOR_OUI_IS_TEXT,
                   DID_VENDOR_OUI);
    } else if (checker->focus.kind == EDC_PART_DID_VESA && oui != OUI_VESA) {
        flag_values(checker, EDC_RULE_VENDOR_OUI_REVERSED, DID_VENDOR_OUI, oui, OUI_VESA);
    }
}

static void check_amd(struct checker *checker)
{
    static const uint8_t sizes[] = {AMD_SIZE, AMD_SIZE, AMD2_SIZE, AMD3_SIZE};
    const struct edc_part *part = &checker->focus;
    uint32_t version = READ(checker, AMD_VERSION);
    if (version == 0 || version >= sizeof(sizes)) {
        edc_flag_undefined(checker, AMD_VERSION);
    } else if (part->size < sizes[version]) {
        edc_with_detail(checker->out, version);
        flag_values(checker, EDC_RULE_AMD_TOO_SHORT, WHOLE_FOCUS, part->size, sizes[version]);
    }
    uint32_t max_hz = edc_amd_max_hz(part);
    if (!READ(checker, AMD_FREESYNC) && max_hz)
        flag_field(checker, EDC_RULE_AMD_FREESYNC_FLAG_CLEAR, AMD_FREESYNC);
    if (max_hz <= UINT8_MAX && max_hz != READ(checker, AMD_MAX_REFRESH)) {
        edc_relate_field(checker, AMD3_EXTENDED_MAX_REFRESH);
        flag_raw(checker, EDC_RULE_AMD_MAX_RATE_CONFLICT, AMD_MAX_REFRESH, max_hz);
    }
    if (edc_amd_has_hdr(part)) {
        CHECK_COMMON_LAYOUT(checker, AMD2);
        edc_check_luminance(checker);
    }
    edc_check_vrr(checker);
}

static void check_microsoft(struct checker *checker)
{
    const uint32_t first_own_use_case = 16;
    edc_check_layout(checker, LAYOUT_MICROSOFT);
    uint32_t use_case = READ(checker, MICROSOFT_USE_CASE);
    if (use_case == 0 || (use_case > EDC_USE_AR && use_case < first_own_use_case))
        edc_flag_undefined(checker, MICROSOFT_USE_CASE);
}

void edc_check_vendor_block(struct checker *checker)
{
    switch (checker->focus.kind) {
    case EDC_PART_CTA_VENDOR:
        check_cta_oui(checker);
        break;
    case EDC_PART_AMD:
        check_amd(checker);
        break;
    case EDC_PART_NVIDIA:
        if (READ(checker, NVIDIA_VERSION) - 1 > 1)
            edc_flag_undefined(checker, NVIDIA_VERSION);
        break;
    case EDC_PART_MICROSOFT:
        check_microsoft(checker);
        break;
    case EDC_PART_DOLBY_VISION:
        edc_check_layout(checker, LAYOUT_DOLBY);
        if (READ(checker, DOLBY_VERSION) == 0)
            edc_check_least_size(checker, DOLBY0_SIZE);
        break;
    case EDC_PART_DID_VESA:
        edc_check_layout(checker, LAYOUT_VESA);
        break;
    default:
        break;
    }
}
