/*
 * The least rate of HDMI's fixed rate link that carries a stream, after HDMI 2.1's data flow
 * metering. A character has 18 bits on the wire and holds 16; video is counted in tribytes.
 */
#include "link/stream.h"

/* Video may run on into the blanking by this much. */
#define FRL_MAX_BORROWED_TRIBYTES 400

/* What an EDID cannot tell. */
struct frl_conditions {
    uint32_t loss_ppm;
    uint32_t audio_packets; /* in each line */
};

static const struct frl_conditions frl_best_case = {0, 0};
/* A pixel clock 0.5 % fast, a link 300 ppm slow, and the standard's margin of 0.3 %. */
static const struct frl_conditions frl_worst_case = {8300, 2};

/* Data islands and guard bands are sent as they are, and the rest is repeat-coded 8 to 1. */
static uint32_t frl_blank_characters(uint32_t tribytes, uint32_t audio_packets)
{
    uint32_t fixed = 32 * (1 + audio_packets) + 7;
    if (tribytes <= fixed)
        return tribytes;
    return min_u32(tribytes, fixed + (tribytes - fixed + 7) / 8 + 4);
}

static bool frl_carries(const struct video_stream *stream, uint32_t mbps, uint32_t lanes,
                        const struct frl_conditions *conditions)
{
    /* A superblock is 2040 characters and one a lane; 36 are error correction and maps. */
    uint64_t character_khz = (uint64_t)mbps * 1000 * (2040 - 36) / 18 / (2040 + lanes);
    character_khz = character_khz * (1000000 - conditions->loss_ppm) / 1000000;
    uint64_t line_room = character_khz * stream->h_total / stream->clock_khz;
    uint64_t active_room = character_khz * stream->width / stream->clock_khz;

    uint32_t active_tribytes = (stream->width * stream->pixel_bits + 23) / 24;
    uint32_t blank_tribytes = ((stream->h_total - stream->width) * stream->pixel_bits + 23) / 24;
    uint64_t active = (active_tribytes * 3 + 1) / 2;
    return active + frl_blank_characters(blank_tribytes, conditions->audio_packets) <= line_room &&
           active * active_tribytes <= active_room * (active_tribytes + FRL_MAX_BORROWED_TRIBYTES);
}

struct edc_link_rate edc_frl_rate(const struct video_stream *stream)
{
    static const struct {
        uint32_t mbps, lanes;
    } rates[] = {{9000, 3}, {18000, 3}, {24000, 4}, {32000, 4}, {40000, 4}, {48000, 4}};

    struct edc_link_rate rate = {0};
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        try_link_rate(&rate, rates[i].mbps,
                      frl_carries(stream, rates[i].mbps, rates[i].lanes, &frl_best_case),
                      frl_carries(stream, rates[i].mbps, rates[i].lanes, &frl_worst_case));
    }
    return rate;
}

#undef FRL_MAX_BORROWED_TRIBYTES
