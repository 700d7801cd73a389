/* Holds what a mode needs, in one colour format and depth, against what a link offers. */
#include "link/stream.h"

static const struct {
    uint8_t half_samples; /* of a pixel */
    uint8_t least_dsc_bits;
} color_format_costs[] = {
    [EDC_COLOR_RGB] = {6, 8},
    [EDC_COLOR_YCBCR444] = {6, 8},
    [EDC_COLOR_YCBCR422] = {4, 7},
    [EDC_COLOR_YCBCR420] = {3, 6},
};

/* The bounds are far above any link, and keep the arithmetic within its types. */
static bool can_be_streamed(const struct edc_mode *mode)
{
    uint32_t h_total = edc_h_total(mode);
    return mode->width > 0 && mode->width <= h_total && h_total <= UINT32_C(1) << 18 &&
           mode->pixel_clock_khz > 0 && mode->pixel_clock_khz <= UINT32_C(1) << 26;
}

static bool mode_takes_format(const struct edc_link *link, const struct edc_mode *mode,
                              enum edc_color_format format)
{
    if (format != EDC_COLOR_YCBCR420)
        return mode->ycbcr420 != EDC_YCBCR420_ONLY;
    return mode->ycbcr420 != EDC_YCBCR420_NO || mode->pixel_clock_khz >= link->min_ycbcr420_khz;
}

/* Every sink takes 165 MHz. One that states no limit may take up to 340, on HDMI or two links. */
static enum edc_fit tmds_fit(const struct edc_link *link, uint32_t tmds_khz)
{
    if (tmds_khz <= (link->max_tmds_khz ? link->max_tmds_khz : 165000))
        return EDC_FIT_YES;
    return !link->max_tmds_khz && tmds_khz <= 340000 ? EDC_FIT_MARGINAL : EDC_FIT_NO;
}

static enum edc_fit frl_fit(struct edc_link_rate rate, uint32_t gbps)
{
    if (rate.sure_mbps && rate.sure_mbps <= gbps * 1000)
        return EDC_FIT_YES;
    return rate.least_mbps && rate.least_mbps <= gbps * 1000 ? EDC_FIT_MARGINAL : EDC_FIT_NO;
}

/* HDMI cuts a line into the fewest slices that are narrow and slow enough for the decoder. */
static bool dsc_decoder_keeps_up(const struct edc_link *link, const struct video_stream *stream,
                                 enum edc_color_format format)
{
    static const uint8_t slice_counts[] = {1, 2, 4, 8, 12, 16};
    const uint32_t max_slice_width = 2720;
    uint32_t khz = stream->clock_khz / (format >= EDC_COLOR_YCBCR422 ? 2 : 1);
    uint32_t slice_khz = min_u32(khz <= 2720000 ? 340000 : 400000, link->dsc.max_slice_khz);
    for (size_t i = 0; i < COUNT_OF(slice_counts) && slice_counts[i] <= link->dsc.max_slices; i++) {
        uint32_t slices = slice_counts[i];
        uint32_t slice_width = (stream->width + slices - 1) / slices;
        uint32_t chunk_bytes = slices * ((slice_width * stream->pixel_bits + 7) / 8);
        if (khz <= slices * slice_khz && slice_width <= max_slice_width)
            return !link->dsc.max_chunk_bytes || chunk_bytes <= link->dsc.max_chunk_bytes;
    }
    return false;
}

/* Call it for each transport, from the plainest on. */
static void try_transport(struct edc_link_need *need, enum edc_transport transport,
                          enum edc_fit fit)
{
    if (fit > need->fit) {
        need->fit = (uint8_t)fit;
        need->transport = (uint8_t)transport;
    }
}

bool edc_get_link_need(const struct edc_link *link, const struct edc_mode *mode,
                       enum edc_color_format format, unsigned bits_per_color,
                       struct edc_link_need *need)
{
    if ((unsigned)format >= COUNT_OF(color_format_costs) || !can_be_streamed(mode) ||
        !mode_takes_format(link, mode, format))
        return false;
    bool is_offered = link->depths[format] & link_depth_bit(bits_per_color);
    bool is_offered_with_dsc = link->dsc.depths[format] & link_depth_bit(bits_per_color);
    if (!is_offered && !is_offered_with_dsc)
        return false;

    struct video_stream plain = {
        .clock_khz = mode->pixel_clock_khz,
        .width = mode->width,
        .h_total = edc_h_total(mode),
        .pixel_bits = color_format_costs[format].half_samples * bits_per_color / 2,
    };
    /* HDMI sends 4:2:2 as 12 bits, whatever its depth. */
    if (link->kind == EDC_LINK_HDMI && format == EDC_COLOR_YCBCR422)
        plain.pixel_bits = 24;
    struct video_stream compressed = plain;
    compressed.pixel_bits = color_format_costs[format].least_dsc_bits;
    compressed.is_compressed = true;

    uint32_t kbps = plain.clock_khz * plain.pixel_bits;
    *need = (struct edc_link_need){.data_mbps = (kbps + 999) / 1000};
    if (link->kind == EDC_LINK_DISPLAYPORT) {
        need->fit = EDC_FIT_UNSTATED;
        need->rate = edc_displayport_rate(&plain);
        if (bits_per_color >= 8)
            need->dsc_rate = edc_displayport_rate(&compressed);
        return true;
    }
    need->tmds_khz = (kbps + 23) / 24;
    if (link->kind == EDC_LINK_HDMI) {
        need->rate = edc_frl_rate(&plain);
        need->dsc_rate = edc_frl_rate(&compressed);
    }
    if (is_offered) {
        try_transport(need, EDC_TRANSPORT_TMDS, tmds_fit(link, need->tmds_khz));
        try_transport(need, EDC_TRANSPORT_FRL, frl_fit(need->rate, link->frl_gbps));
    }
    if (is_offered_with_dsc && dsc_decoder_keeps_up(link, &compressed, format))
        try_transport(need, EDC_TRANSPORT_FRL_DSC, frl_fit(need->dsc_rate, link->dsc.frl_gbps));
    return true;
}
