/* The perceptual quantizer in fixed point. */
#include "core/pq.h"

enum {
    POINT = 30,
    FULL_SCALE = 4095,
    SERIES_TERMS = 12,
};

#define ONE (UINT64_C(1) << POINT)
#define LN_2 UINT64_C(744261118)
#define PEAK_MICRONITS UINT64_C(10000000000)

/* -log2(x) for x in (0, 1]. Each squaring gives one more bit. */
static uint64_t minus_log2(uint64_t x)
{
    uint64_t result = 0;
    for (; x < ONE; x *= 2)
        result += ONE;
    for (uint64_t bit = ONE / 2; bit > 0; bit /= 2) {
        x = x * x >> POINT;
        if (x >= 2 * ONE) {
            x /= 2;
            result -= bit;
        }
    }
    return result;
}

/* scale * x^(numerator / denominator), for x in (0, 1]. */
static uint64_t scaled_power(uint64_t scale, uint64_t x, uint32_t numerator, uint32_t denominator)
{
    uint64_t halvings = minus_log2(x) * numerator / denominator;
    uint64_t exponent = (halvings % ONE) * LN_2 >> POINT;
    uint64_t series = ONE; /* e^-exponent, by Horner's rule */
    for (unsigned term = SERIES_TERMS; term > 0; term--)
        series = ONE - (series * exponent >> POINT) / term;
    uint64_t shift = POINT - 1 + halvings / ONE;
    return shift < 64 ? ((scale * series >> shift) + 1) / 2 : 0;
}

uint64_t edc_pq_micronits(uint32_t code)
{
    const uint64_t c1 = 3424 * (ONE / 4096);
    const uint64_t c2 = 2413 * (ONE / 128);
    if (code == 0 || code >= FULL_SCALE)
        return code ? PEAK_MICRONITS : 0;
    uint64_t root = scaled_power(ONE, code * ONE / FULL_SCALE, 32, 2523);
    uint64_t ratio = (root - c1) * ONE / (c2 - 2392 * root / 128);
    return scaled_power(PEAK_MICRONITS, ratio, 16384, 2610);
}
