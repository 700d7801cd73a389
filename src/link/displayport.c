/* The least DisplayPort rate that carries a stream alone, on four lanes. */
#include "link/stream.h"

struct edc_link_rate edc_displayport_rate(const struct video_stream *stream)
{
    static const struct {
        uint32_t mbps;
        uint32_t data_ppm;    /* what the channel coding leaves */
        uint32_t dsc_fec_ppm; /* DSC needs error correction, which 128b/132b has anyway */
    } rates[] = {
        {6480, 800000, 24016},  /* RBR */
        {10800, 800000, 24016}, /* HBR */
        {21600, 800000, 24016}, /* HBR2 */
        {32400, 800000, 24016}, /* HBR3 */
        {40000, 967100, 0},     /* UHBR10 */
        {54000, 967100, 0},     /* UHBR13.5 */
        {80000, 967100, 0},     /* UHBR20 */
    };
    const uint32_t spread_spectrum_ppm = 6000;

    struct edc_link_rate rate = {0};
    uint64_t kbps = (uint64_t)stream->clock_khz * stream->pixel_bits;
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        uint64_t capacity = (uint64_t)rates[i].mbps * 1000 * rates[i].data_ppm;
        uint32_t load_ppm = 1000000 + (stream->is_compressed ? rates[i].dsc_fec_ppm : 0);
        try_link_rate(&rate, rates[i].mbps, kbps * load_ppm <= capacity,
                      kbps * (load_ppm + spread_spectrum_ppm) <= capacity);
    }
    return rate;
}
