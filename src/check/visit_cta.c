/* Hands the data blocks of CTA-861 to their rules. */
#include "check/cta/rules.h"
#include "check/vendor/rules.h"
#include "check/visit.h"

void edc_visit_cta_block(struct reporter *out, const struct edc_edid *edid,
                         struct topic_notes *notes, const struct edc_part *block,
                         unsigned previous_kind)
{
    switch (block->kind) {
    case EDC_PART_CTA_UNKNOWN:
        edc_check_unknown_cta_block(out, block, previous_kind);
        break;
    case EDC_PART_CTA_AUDIO:
        edc_check_audio_formats(out, block);
        break;
    case EDC_PART_CTA_SPEAKERS:
        edc_check_speakers(out, block);
        break;
    case EDC_PART_CTA_ROOM:
        edc_check_room(out, edid, block);
        break;
    case EDC_PART_CTA_SPEAKER_LOCATIONS:
        edc_check_locations(out, edid, block);
        break;
    case EDC_PART_CTA_VIDEO:
        edc_visit_svds(out, notes, block);
        edc_check_video_block(out, &notes->vics, block);
        break;
    case EDC_PART_CTA_YCBCR420_VIDEO:
        edc_visit_svds(out, notes, block);
        break;
    case EDC_PART_CTA_YCBCR420_MAP:
        edc_note_420_map(&notes->vics, block);
        break;
    case EDC_PART_CTA_VIDEO_FORMATS:
        edc_check_video_formats(out, block);
        edc_visit_modes(out, edid, notes, block);
        break;
    case EDC_PART_CTA_PREFERENCE:
        edc_check_references(out, edid, block);
        edc_note_preferences(&notes->natives, edid, block);
        break;
    case EDC_PART_CTA_NATIVE_RESOLUTION:
        edc_check_references(out, edid, block);
        edc_check_block_size(out, edid, &notes->sizes, block, &notes->first_timing);
        break;
    case EDC_PART_CTA_TYPE7:
    case EDC_PART_CTA_TYPE8:
    case EDC_PART_CTA_TYPE10:
        if (edc_check_timing_list(out, &notes->displayid, block))
            edc_visit_modes(out, edid, notes, block);
        break;
    case EDC_PART_CTA_VIDEO_CAPABILITY:
        edc_check_video_capability(out, edid, block);
        break;
    case EDC_PART_CTA_COLORIMETRY:
        edc_check_colorimetry(out, edid, block);
        edc_note_hdr_offer(&notes->hdr, block);
        break;
    case EDC_PART_CTA_HDR_STATIC:
        edc_check_hdr_static(out, block);
        edc_note_hdr_offer(&notes->hdr, block);
        edc_check_luminance(out, &notes->hdr, block);
        break;
    case EDC_PART_CTA_HDR_DYNAMIC:
        edc_check_hdr_dynamic(out, block);
        break;
    case EDC_PART_CTA_INFOFRAME:
        edc_check_infoframes(out, block);
        break;
    case EDC_PART_CTA_PRODUCT:
        edc_check_cta_product(out, block);
        edc_check_string(out, block);
        break;
    case EDC_PART_CTA_TRANSFER:
        edc_check_cta_transfer(out, block);
        break;
    case EDC_PART_CTA_DEVICE:
        edc_check_cta_device(out, block);
        break;
    default:
        break;
    }
}

void edc_visit_vendor_block(struct reporter *out, const struct edc_edid *edid,
                            struct topic_notes *notes, const struct edc_part *block,
                            unsigned previous_kind)
{
    switch (block->kind) {
    case EDC_PART_CTA_VENDOR:
        edc_check_cta_oui(out, block);
        break;
    case EDC_PART_HDMI:
        edc_check_hdmi(out, edid, &notes->hdmi, block);
        edc_visit_modes(out, edid, notes, block);
        break;
    case EDC_PART_HDMI_FORUM:
    case EDC_PART_HDMI_FORUM_SCDB:
        edc_check_forum(out, edid, &notes->hdmi, block, previous_kind);
        edc_check_vrr(out, edid, &notes->vrr, block);
        break;
    case EDC_PART_HDMI_EEODB:
        edc_check_eeodb(out, edid, block);
        break;
    case EDC_PART_HDMI_SBTM:
        edc_check_tone_mapping(out, block);
        break;
    case EDC_PART_HDMI_AUDIO:
        edc_check_hdmi_audio(out, block);
        break;
    case EDC_PART_AMD:
        edc_check_amd(out, block);
        edc_check_luminance(out, &notes->hdr, block);
        edc_check_vrr(out, edid, &notes->vrr, block);
        break;
    case EDC_PART_NVIDIA:
        edc_check_nvidia(out, block);
        break;
    case EDC_PART_MICROSOFT:
        edc_check_microsoft(out, block);
        break;
    case EDC_PART_DOLBY_VISION:
        edc_check_dolby_vision(out, block);
        break;
    default:
        break;
    }
}
