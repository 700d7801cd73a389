/* Hands each CTA data block to its rules, and has those of the blocks about the picture. */
#include "check/topics.h"

static void check_video_capability(struct checker *checker)
{
    const struct edc_part *cta = &checker->cta;
    bool has_ycbcr = VALUE(cta, CTA_FLAGS_YCBCR444) || VALUE(cta, CTA_FLAGS_YCBCR422);
    bool underscans = VALUE(cta, CTA_FLAGS_UNDERSCAN);
    if (!READ(checker, VCDB_RGB_RANGE_SELECTABLE))
        flag_field(checker, EDC_RULE_CTA_RGB_RANGE_FIXED, VCDB_RGB_RANGE_SELECTABLE);
    if (!READ(checker, VCDB_YCC_RANGE_SELECTABLE) && has_ycbcr)
        flag_field(checker, EDC_RULE_CTA_YCC_RANGE_FIXED, VCDB_YCC_RANGE_SELECTABLE);
    uint32_t it_scan = READ(checker, VCDB_IT_SCAN);
    if (cta->size && it_scan == (underscans ? EDC_SCAN_OVER : EDC_SCAN_UNDER)) {
        edc_with_related(checker->out, edc_at(cta, CTA_FLAGS_UNDERSCAN));
        flag_field(checker,
                   underscans ? EDC_RULE_CTA_OVERSCAN_CONFLICT : EDC_RULE_CTA_UNDERSCAN_CONFLICT,
                   VCDB_IT_SCAN);
    }
    if (it_scan < EDC_SCAN_UNDER)
        flag_field(checker, EDC_RULE_CTA_IT_NOT_UNDERSCANNED, VCDB_IT_SCAN);
    uint32_t ce_scan = READ(checker, VCDB_CE_SCAN);
    if (ce_scan == EDC_SCAN_UNSTATED)
        flag_field(checker, EDC_RULE_CTA_CE_UNSUPPORTED, VCDB_CE_SCAN);
    else if (READ(checker, VCDB_PREFERRED_SCAN) == it_scan && it_scan == ce_scan)
        flag_field(checker, EDC_RULE_CTA_PREFERRED_SCAN_REDUNDANT, VCDB_PREFERRED_SCAN);
}

static void check_colorimetry(struct checker *checker)
{
    CHECK_COMMON_LAYOUT(checker, COLORIMETRY);
    checker->colorimetry = edc_colorimetry_mask(&checker->focus);
    if (!(checker->colorimetry & EDC_COLORIMETRY_SRGB) && !checker->is_srgb)
        flag_field(checker, EDC_RULE_CTA_SRGB_NOT_OFFERED, COLORIMETRY_MORE_SPACES);
}

void edc_note_eotfs(struct checker *checker, uint32_t eotfs)
{
    if (eotfs & (EDC_EOTF_PQ | EDC_EOTF_HLG) && !checker->hdr_place)
        checker->hdr_place = edc_whole(&checker->focus);
}

static void check_hdr_static(struct checker *checker)
{
    CHECK_COMMON_LAYOUT(checker, HDR);
    uint32_t eotfs = READ(checker, HDR_EOTFS);
    edc_note_eotfs(checker, eotfs);
    if (eotfs & EDC_EOTF_PQ && !(READ(checker, HDR_METADATA_TYPES) & 1))
        flag_field(checker, EDC_RULE_HDR_NO_METADATA_TYPE, HDR_METADATA_TYPES);
    if (READ(checker, HDR_MIN_LUMINANCE) && !READ(checker, HDR_MAX_LUMINANCE))
        flag_field(checker, EDC_RULE_HDR_MIN_WITHOUT_MAX, HDR_MIN_LUMINANCE);
    edc_check_luminance(checker);
}

/* For the two blocks whose entries tell their own size. */
static void check_entries(struct checker *checker)
{
    const struct edc_part *part = &checker->part;
    bool is_infoframe = checker->focus.kind == EDC_PART_CTA_INFOFRAME;
    unsigned end = CTA_EXTENDED_SIZE;
    if (is_infoframe) {
        edc_check_layout(checker, LAYOUT_INFOFRAME);
        end = INFOFRAME_SIZE + READ(checker, INFOFRAME_PAYLOAD_LENGTH);
    }
    for (unsigned i = 0;; i++) {
        struct edc_part entry =
            is_infoframe ? edc_infoframe_entry(part, i) : edc_hdr_dynamic_entry(part, i);
        if (!edc_focus_on(checker, &entry))
            break;
        if (is_infoframe)
            edc_check_reserved(checker, INFOFRAME_ENTRY_PAYLOAD_LENGTH);
        end += checker->focus.size;
    }
    edc_check_list_end(checker, end);
}

static void check_unknown_block(struct checker *checker)
{
    if (READ(checker, CTA_HEADER_TAG) != CTA_TAG_EXTENDED) {
        if (checker->previous_kind != EDC_PART_CTA_UNKNOWN) /* a run of zeros is one finding */
            flag_field(checker, EDC_RULE_CTA_BLOCK_TAG_ZERO, CTA_HEADER_TAG);
    } else if (checker->focus.size >= CTA_EXTENDED_SIZE) {
        flag_raw(checker, EDC_RULE_CTA_BLOCK_UNKNOWN, CTA_EXTENDED_EXTENDED_TAG, 0);
    } else {
        edc_check_least_size(checker, CTA_EXTENDED_SIZE);
    }
}

void edc_check_cta_block(struct checker *checker)
{
    switch (checker->focus.kind) {
    case EDC_PART_CTA_UNKNOWN:
        check_unknown_block(checker);
        break;
    case EDC_PART_CTA_AUDIO:
    case EDC_PART_CTA_SPEAKERS:
        edc_check_audio(checker);
        break;
    case EDC_PART_CTA_ROOM:
        edc_check_room(checker);
        break;
    case EDC_PART_CTA_SPEAKER_LOCATIONS:
        edc_check_locations(checker);
        break;
    case EDC_PART_CTA_VIDEO:
    case EDC_PART_CTA_YCBCR420_VIDEO:
        edc_check_svds(checker);
        break;
    case EDC_PART_CTA_YCBCR420_MAP: /* it waits until all VICs are known */
        checker->map_420 = edc_slice(&checker->focus, CTA_EXTENDED_SIZE, checker->focus.size);
        break;
    case EDC_PART_CTA_VIDEO_FORMATS:
        edc_check_video_formats(checker);
        break;
    case EDC_PART_CTA_PREFERENCE:
    case EDC_PART_CTA_NATIVE_RESOLUTION:
        edc_check_references(checker);
        break;
    case EDC_PART_CTA_TYPE7:
    case EDC_PART_CTA_TYPE8:
    case EDC_PART_CTA_TYPE10:
        edc_check_timing_list(checker);
        break;
    case EDC_PART_CTA_VIDEO_CAPABILITY:
        check_video_capability(checker);
        break;
    case EDC_PART_CTA_COLORIMETRY:
        check_colorimetry(checker);
        break;
    case EDC_PART_CTA_HDR_STATIC:
        check_hdr_static(checker);
        break;
    case EDC_PART_CTA_HDR_DYNAMIC:
    case EDC_PART_CTA_INFOFRAME:
        check_entries(checker);
        break;
    case EDC_PART_CTA_PRODUCT:
        edc_check_layout(checker, LAYOUT_CTA_PRODUCT);
        edc_check_string(checker);
        break;
    case EDC_PART_HDMI:
        edc_check_hdmi(checker);
        break;
    case EDC_PART_HDMI_FORUM:
    case EDC_PART_HDMI_FORUM_SCDB:
        edc_check_forum(checker);
        break;
    case EDC_PART_HDMI_EEODB:
        edc_check_eeodb(checker);
        break;
    case EDC_PART_CTA_TRANSFER:
    case EDC_PART_CTA_DEVICE:
    case EDC_PART_HDMI_SBTM:
    case EDC_PART_HDMI_AUDIO:
        edc_check_rare_cta(checker);
        break;
    default:
        edc_check_vendor_block(checker);
    }
}
