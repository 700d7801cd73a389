/* The encodings of physical quantities that several blocks share. */
#ifndef EDC_CORE_UNITS_H
#define EDC_CORE_UNITS_H

#include <edid-check/edid.h>

#include "core/env.h"

enum {
    GAMMA_UNSTATED = 0xff,
    MAX_MICRONITS = 2000000000,
};

/* 0 when unstated. */
static inline uint16_t edc_gamma_percent(uint32_t code)
{
    return (uint16_t)(code == GAMMA_UNSTATED ? 0 : code + 100);
}

/* CTA-861 stores an OUI little endian, DisplayID big endian. */
static inline uint32_t edc_reverse_oui(uint32_t oui)
{
    return (oui & 0xff) << 16 | (oui & 0xff00) | (oui >> 16 & 0xff);
}

/* A binary fraction of 6 to 16 bits, in millionths. */
static inline uint32_t edc_fraction_ppm(uint32_t raw, unsigned bits)
{
    return (raw * 15625 + (UINT32_C(1) << (bits - 6) >> 1)) >> (bits - 6);
}

/* CTA-861's codes: 50 * 2^(code / 32) nits, and max * (code / 255)^2 / 100. */
uint32_t edc_max_code_millinits(uint32_t code);
uint32_t edc_min_code_micronits(uint32_t max_millinits, uint32_t code);

/* Luminance from those codes. A maximum or an average of 0 is not stated. */
struct edc_luminance edc_coded_luminance(uint32_t max_code, uint32_t average_code,
                                         uint32_t min_code);

/* IEEE binary16 nits. EDC_UNSET if negative (-0 means "not stated"), infinite or NaN. */
uint32_t edc_half_millinits(uint32_t half);
uint32_t edc_half_micronits(uint32_t half);

/* From CIE 1976 u', v' to CIE 1931 x, y. */
void edc_uv_to_xy(struct edc_xy *point);

#endif
