/* What the timing formulas share. */
#ifndef EDC_TIMING_FORMULA_H
#define EDC_TIMING_FORMULA_H

#include "timing/timing.h"

enum {
    /* The most that an EDID can ask for. The formulas rely on these to stay within their types. */
    FORMULA_MAX_SIZE = 65536,
    FORMULA_MAX_HZ = 1024,

    CELL = 8,             /* pixels; horizontal times are whole cells */
    H_SYNC_PERCENT = 8,   /* of a line, for a CRT */
    CRT_RETRACE_US = 550, /* vertical sync and back porch */
    LEAST_V_BLANK_US = 460,
    US_PER_SECOND = 1000000,
};

/* Each adds porches and polarities to a mode of the asked size, and returns kHz, or 0 for none. */
uint64_t edc_gtf_timing(const struct edc_formula_request *request, struct edc_mode *mode);
uint64_t edc_cvt_timing(const struct edc_formula_request *request, struct edc_mode *mode);
uint64_t edc_cvt_reduced_timing(const struct edc_formula_request *request, struct edc_mode *mode);
uint64_t edc_ovt_timing(const struct edc_formula_request *request, struct edc_mode *mode);

/* An exact quotient, which each formula rounds in its own way. */
struct fraction {
    uint64_t numerator;
    uint32_t denominator;
};

/* The lines that pass in `blank_us`, when `lines` fill the rest of a frame. */
static inline struct fraction lines_in(uint32_t blank_us, uint32_t lines, uint32_t refresh_hz)
{
    uint32_t blank_ppm = blank_us * refresh_hz;
    return (struct fraction){(uint64_t)blank_ppm * lines, US_PER_SECOND - blank_ppm};
}

#endif
