/* Hands each part to the topics of the display summary. */
#include "display/summary.h"

enum topic {
    IDENTITY = 1 << 0,
    MODES = 1 << 1,
    SIZE = 1 << 2,
    COLOR = 1 << 3,
    HDR = 1 << 4,
    VRR = 1 << 5,
    AUDIO = 1 << 6,
    HDMI = 1 << 7,
};

/* The topics on which a kind of part has something to say. */
static inline unsigned topics_of(unsigned kind)
{
    static const uint8_t topics[PART_KIND_LIMIT] = {
        [EDC_PART_BASE] = IDENTITY | SIZE | COLOR,
        [EDC_PART_CTA] = COLOR | AUDIO,
        [EDC_PART_DISPLAYID] = IDENTITY,
        [EDC_PART_DTD] = MODES | SIZE,
        [EDC_PART_NAME] = IDENTITY,
        [EDC_PART_SERIAL] = IDENTITY,
        [EDC_PART_TEXT] = IDENTITY,
        [EDC_PART_RANGE_LIMITS] = VRR,
        [EDC_PART_BRIGHTNESS_TABLE] = HDR,
        [EDC_PART_SPWG_PART_NUMBERS] = IDENTITY,
        [EDC_PART_CTA_AUDIO] = AUDIO,
        [EDC_PART_CTA_SPEAKERS] = AUDIO,
        [EDC_PART_CTA_COLORIMETRY] = COLOR,
        [EDC_PART_CTA_HDR_STATIC] = HDR,
        [EDC_PART_CTA_NATIVE_RESOLUTION] = MODES | SIZE,
        [EDC_PART_CTA_PREFERENCE] = MODES,
        [EDC_PART_CTA_YCBCR420_VIDEO] = COLOR,
        [EDC_PART_CTA_YCBCR420_MAP] = COLOR,
        [EDC_PART_CTA_ROOM] = AUDIO,
        [EDC_PART_CTA_PRODUCT] = IDENTITY,
        [EDC_PART_CTA_TYPE7] = MODES,
        [EDC_PART_HDMI] = HDMI,
        [EDC_PART_HDMI_FORUM] = HDMI | VRR,
        [EDC_PART_HDMI_FORUM_SCDB] = HDMI | VRR,
        [EDC_PART_AMD] = HDR | VRR,
        [EDC_PART_NVIDIA] = VRR,
        [EDC_PART_MICROSOFT] = IDENTITY,
        [EDC_PART_DOLBY_VISION] = HDR,
        [EDC_PART_HDR10_PLUS] = HDR,
        [EDC_PART_DID_PRODUCT] = IDENTITY,
        [EDC_PART_DID_PARAMETERS_V1] = MODES | SIZE | COLOR,
        [EDC_PART_DID_COLOR] = COLOR,
        [EDC_PART_DID_TYPE1] = MODES,
        [EDC_PART_DID_TYPE2] = MODES,
        [EDC_PART_DID_TYPE3] = MODES,
        [EDC_PART_DID_SERIAL] = IDENTITY,
        [EDC_PART_DID_TYPE5] = MODES,
        [EDC_PART_DID_TILE] = IDENTITY,
        [EDC_PART_DID_TYPE6] = MODES,
        [EDC_PART_DID_PARAMETERS] = MODES | SIZE | COLOR | HDR,
        [EDC_PART_DID_TYPE7] = MODES,
        [EDC_PART_DID_DYNAMIC_RANGE] = VRR,
        [EDC_PART_DID_FEATURES] = COLOR | HDR | AUDIO,
        [EDC_PART_DID_ADAPTIVE_SYNC] = VRR,
        [EDC_PART_DID_BRIGHTNESS] = HDR,
    };
    return topics[kind];
}

static void walk(struct summary *summary)
{
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(summary->edid); edc_next_sound_part(&iter, &part);) {
        unsigned topics = topics_of(part.kind);
        if (topics & IDENTITY)
            edc_summarize_identity(summary, &part);
        if (topics & MODES)
            edc_summarize_modes(summary, &part);
        if (topics & SIZE)
            edc_summarize_size(summary, &part);
        if (topics & COLOR)
            edc_summarize_color(summary, &part);
        if (topics & HDR)
            edc_summarize_hdr(summary, &part);
        if (topics & VRR)
            edc_summarize_vrr(summary, &part);
        if (topics & AUDIO)
            edc_summarize_audio(summary->display, &part);
        if (topics & HDMI)
            edc_summarize_hdmi(summary->display, &part);
    }
}

void edc_get_display(const struct edc_edid *edid, struct edc_display *display)
{
    struct stated_size sizes[SIZE_SLOTS];
    for (unsigned slot = 0; slot < SIZE_SLOTS; slot++)
        sizes[slot].source = (struct edc_source){.kind = EDC_PART_NONE};
    struct summary summary = {.edid = edid, .display = display, .sizes = sizes};
    *display = (struct edc_display){.hdr.luminance = {EDC_UNSET, EDC_UNSET, EDC_UNSET}};
    walk(&summary);
    edc_finish_identity(&summary);
    edc_finish_modes(&summary);
    edc_finish_size(&summary);
    edc_finish_native(&summary);
}
