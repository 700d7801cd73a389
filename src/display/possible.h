/* Whether a stated value can be true. The summary leaves out what cannot, and a rule says why. */
#ifndef EDC_DISPLAY_POSSIBLE_H
#define EDC_DISPLAY_POSSIBLE_H

#include "display/claims.h"

enum {
    PQ_PEAK_MILLINITS = 10000000,     /* no signal can ask for more */
    UNPROGRAMMED_GAMMA_PERCENT = 100, /* a byte of 0 */
};

static inline bool edc_is_beyond_pq(uint32_t millinits)
{
    return millinits != EDC_UNSET && millinits > PQ_PEAK_MILLINITS;
}

/* False for 0.0.0.0 (the display's own), f.f.f.f (none), and a port behind a 0, as in 1.0.1.0. */
bool edc_is_source_address(uint16_t physical_address);

/* In a unit that serves only to compare gamuts. Negative for primaries out of order. */
int32_t edc_gamut_area(const struct edc_chromaticity *color);

enum color_fault {
    COLOR_SOUND,
    COLOR_IS_IMPOSSIBLE, /* x + y is above 1 */
    COLOR_HAS_NO_TRIANGLE,
    COLOR_HAS_WHITE_OUTSIDE,
};

enum color_fault edc_color_fault(const struct color_claim *claim);

#endif
