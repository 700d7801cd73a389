/* Hands each part to the answers of the display summary that it may improve. */
#include "display/summary.h"

static void summarize_part(struct summary *summary, const struct edc_part *part)
{
    struct edc_display *display = summary->display;
    switch (part->kind) {
    case EDC_PART_BASE:
        edc_summarize_base_identity(display, part);
        edc_summarize_size(summary, part, SIZE_OF_BASE);
        edc_summarize_encodings(display, part);
        edc_summarize_color(display, part);
        break;
    case EDC_PART_CTA:
        edc_summarize_encodings(display, part);
        edc_summarize_basic_audio(display, part);
        break;
    case EDC_PART_DTD:
        edc_summarize_first_dtd(summary, part);
        edc_summarize_dtd_size(summary, part);
        break;
    case EDC_PART_NAME:
    case EDC_PART_TEXT:
    case EDC_PART_SPWG_PART_NUMBERS:
    case EDC_PART_CTA_PRODUCT:
        edc_consider_name(&summary->name, part);
        break;
    case EDC_PART_DID_PRODUCT:
        edc_consider_name(&summary->name, part);
        edc_summarize_product(display, part);
        break;
    case EDC_PART_SERIAL:
    case EDC_PART_DID_SERIAL:
        edc_summarize_serial(display, part);
        break;
    case EDC_PART_DISPLAYID:
    case EDC_PART_MICROSOFT:
        edc_summarize_desktop_use(display, part);
        break;
    case EDC_PART_DID_TILE:
        edc_summarize_tile(display, part);
        break;
    case EDC_PART_CTA_TYPE7:
    case EDC_PART_DID_TYPE1:
    case EDC_PART_DID_TYPE2:
    case EDC_PART_DID_TYPE6:
    case EDC_PART_DID_TYPE7:
        edc_summarize_timings(summary, part);
        break;
    case EDC_PART_DID_TYPE3:
    case EDC_PART_DID_TYPE5:
        edc_summarize_formulas(display, part);
        break;
    case EDC_PART_CTA_PREFERENCE:
        edc_summarize_preference(summary, part);
        break;
    case EDC_PART_CTA_NATIVE_RESOLUTION:
        edc_summarize_native_reference(summary, part);
        edc_summarize_size(summary, part, SIZE_OF_NATIVE_BLOCK);
        break;
    case EDC_PART_DID_PARAMETERS_V1:
    case EDC_PART_DID_PARAMETERS:
        edc_summarize_native_format(display, part);
        edc_summarize_size(summary, part, SIZE_OF_DISPLAYID);
        edc_summarize_color(display, part);
        edc_summarize_hdr(summary, part);
        break;
    case EDC_PART_DID_COLOR:
        edc_summarize_color(display, part);
        break;
    case EDC_PART_CTA_COLORIMETRY:
    case EDC_PART_CTA_YCBCR420_VIDEO:
    case EDC_PART_CTA_YCBCR420_MAP:
        edc_summarize_encodings(display, part);
        break;
    case EDC_PART_DID_FEATURES:
        edc_summarize_encodings(display, part);
        edc_summarize_hdr(summary, part);
        edc_summarize_basic_audio(display, part);
        break;
    case EDC_PART_BRIGHTNESS_TABLE:
    case EDC_PART_CTA_HDR_STATIC:
    case EDC_PART_DOLBY_VISION:
    case EDC_PART_HDR10_PLUS:
    case EDC_PART_DID_BRIGHTNESS:
        edc_summarize_hdr(summary, part);
        break;
    case EDC_PART_AMD:
        edc_summarize_hdr(summary, part);
        edc_summarize_vrr(summary, part);
        break;
    case EDC_PART_RANGE_LIMITS:
    case EDC_PART_NVIDIA:
    case EDC_PART_DID_DYNAMIC_RANGE:
    case EDC_PART_DID_ADAPTIVE_SYNC:
        edc_summarize_vrr(summary, part);
        break;
    case EDC_PART_CTA_AUDIO:
        edc_summarize_audio_formats(display, part);
        break;
    case EDC_PART_CTA_SPEAKERS:
    case EDC_PART_CTA_ROOM:
        edc_summarize_speakers(display, part);
        break;
    case EDC_PART_HDMI:
        edc_summarize_hdmi(display, part);
        break;
    case EDC_PART_HDMI_FORUM:
    case EDC_PART_HDMI_FORUM_SCDB:
        edc_summarize_vrr(summary, part);
        edc_summarize_forum(display, part);
        break;
    default:
        break;
    }
}

void edc_get_display(const struct edc_edid *edid, struct edc_display *display)
{
    struct stated_size sizes[SIZE_SLOTS];
    for (unsigned slot = 0; slot < SIZE_SLOTS; slot++)
        sizes[slot].source = (struct edc_source){.kind = EDC_PART_NONE};
    struct summary summary = {.edid = edid, .display = display, .sizes = sizes};
    *display = (struct edc_display){.hdr.luminance = {EDC_UNSET, EDC_UNSET, EDC_UNSET}};
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_sound_part(&iter, &part);)
        summarize_part(&summary, &part);
    edc_finish_identity(&summary);
    edc_finish_modes(&summary);
    edc_finish_size(&summary);
    edc_finish_native(&summary);
}
