/* What the display's link carries: variable refresh, audio and HDMI's features. */
#include "display/possible.h"
#include "display/summary.h"

/* The descriptors of one Adaptive-Sync block add up. A closed range beats an open one. */
void edc_summarize_vrr(struct summary *summary, const struct edc_part *part)
{
    static const uint8_t rising[] = {EDC_PART_NVIDIA,
                                     EDC_PART_RANGE_LIMITS,
                                     EDC_PART_DID_ADAPTIVE_SYNC,
                                     EDC_PART_DID_DYNAMIC_RANGE,
                                     EDC_PART_AMD,
                                     EDC_PART_HDMI_FORUM,
                                     EDC_PART_NONE};
    const unsigned open_rank = 1;
    struct edc_display *display = summary->display;
    unsigned kind = part->kind == EDC_PART_HDMI_FORUM_SCDB ? EDC_PART_HDMI_FORUM : part->kind;
    struct edc_vrr_range range;
    for (unsigned i = 0; edc_claim_vrr(summary->edid, part, i, &range); i++) {
        if (!edc_is_usable_vrr(&range))
            continue;
        unsigned rank = range.max_hz ? rank_in(rising, kind) : open_rank;
        if (rank > summary->vrr_rank) {
            summary->vrr_rank = (uint8_t)rank;
            display->vrr.min_hz = range.min_hz;
            display->vrr.max_hz = range.max_hz;
            edc_set_source(&display->vrr.source, part);
        } else if (display->vrr.source.offset == part->offset) {
            display->vrr.min_hz = (uint16_t)min_u32(display->vrr.min_hz, range.min_hz);
            display->vrr.max_hz = (uint16_t)max_u32(display->vrr.max_hz, range.max_hz);
        }
    }
}

static void add_codec(struct edc_display *display, const struct edc_part *part, unsigned codec,
                      unsigned channels)
{
    display->audio.codecs |= UINT64_C(1) << codec;
    if (channels > display->audio.max_channels)
        display->audio.max_channels = (uint8_t)channels;
    if (display->audio.source.kind != EDC_PART_CTA_AUDIO)
        edc_set_source(&display->audio.source, part);
}

void edc_summarize_basic_audio(struct edc_display *display, const struct edc_part *part)
{
    if (part->kind == EDC_PART_CTA ? edc_cta_flags(part, CTA_FLAGS_BASIC_AUDIO)
                                   : edc_feature_sample_rates(part))
        add_codec(display, part, EDC_AUDIO_PCM, 2);
}

void edc_summarize_audio_formats(struct edc_display *display, const struct edc_part *part)
{
    for (unsigned at = CTA_HEADER_SIZE; at + SAD_SIZE <= part->size; at += SAD_SIZE) {
        const struct edc_part sad = VIEW(part->bytes + at, SAD);
        unsigned codec = edc_sad_codec(&sad);
        if (codec)
            add_codec(display, part, codec, edc_sad_channels(&sad, codec));
    }
}

void edc_summarize_speakers(struct edc_display *display, const struct edc_part *part)
{
    uint32_t speakers = 0;
    if (!edc_get_speakers(part, &speakers) || !speakers)
        return;
    if (!is_stated(display->audio.source))
        edc_set_source(&display->audio.source, part);
    display->audio.speakers |= speakers;
}

static void raise_tmds_limit(struct edc_display *display, uint32_t mhz)
{
    uint32_t khz = min_u32(mhz, HDMI_2_MAX_MHZ) * 1000;
    display->hdmi.max_tmds_khz = max_u32(display->hdmi.max_tmds_khz, khz);
}

/* Only the first HDMI block counts, and its depths only where no other block states one. */
void edc_summarize_hdmi(struct edc_display *display, const struct edc_part *part)
{
    static const uint8_t deepest[8] = {8, 10, 12, 12, 16, 16, 16, 16};
    if (display->hdmi.source.kind == EDC_PART_HDMI || !edc_has(part, HDMI_PHYSICAL_ADDRESS))
        return;
    edc_set_source(&display->hdmi.source, part);
    raise_tmds_limit(display, VALUE(part, HDMI_MAX_TMDS_CLOCK));
    display->has_physical_address = edc_is_source_address(edc_physical_address(part));
    if (display->has_physical_address)
        display->hdmi.physical_address = edc_physical_address(part);
    if (!display->color.bits_per_color) {
        display->color.bits_per_color = deepest[VALUE(part, HDMI_DEEP_COLOR)];
        edc_set_source(&display->color.depth_source, part);
    }
}

void edc_summarize_forum(struct edc_display *display, const struct edc_part *part)
{
    if (!is_stated(display->hdmi.source))
        edc_set_source(&display->hdmi.source, part);
    raise_tmds_limit(display, VALUE(part, FORUM_MAX_TMDS_RATE));
    display->hdmi.frl_gbps = edc_frl_gbps(VALUE(part, FORUM_MAX_FRL));
    display->hdmi.dsc = VALUE(part, FORUM_DSC);
    display->hdmi.allm = VALUE(part, FORUM_ALLM);
}
