/* A mode in one colour format and depth, and the link rates that carry it. */
#ifndef EDC_LINK_STREAM_H
#define EDC_LINK_STREAM_H

#include "core/env.h"

#include <edid-check/link.h>

struct video_stream {
    uint32_t clock_khz;
    uint32_t width, h_total;
    uint32_t pixel_bits; /* on the link, after any compression */
    bool is_compressed;
};

struct edc_link_rate edc_frl_rate(const struct video_stream *stream);
struct edc_link_rate edc_displayport_rate(const struct video_stream *stream);

/* A depth's bit in the masks of struct edc_link. */
static inline uint8_t link_depth_bit(unsigned bits_per_color)
{
    bool is_depth = bits_per_color >= 6 && bits_per_color <= 16 && bits_per_color % 2 == 0;
    return is_depth ? (uint8_t)(1U << (bits_per_color - 6) / 2) : 0;
}

/* Call it for each rate, from the lowest up. */
static inline void try_link_rate(struct edc_link_rate *rate, uint32_t mbps, bool can_be_enough,
                                 bool is_enough)
{
    if (can_be_enough && !rate->least_mbps)
        rate->least_mbps = mbps;
    if (is_enough && !rate->sure_mbps)
        rate->sure_mbps = mbps;
}

#endif
