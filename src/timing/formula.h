/* What the timing formulas share. */
#ifndef EDC_TIMING_FORMULA_H
#define EDC_TIMING_FORMULA_H

#include "core/wide.h"
#include "timing/timing.h"

enum {
    /* The most that an EDID can ask for. The formulas rely on these to stay within their types. */
    FORMULA_MAX_SIZE = 65536,
    FORMULA_MAX_HZ = 1024,

    CELL = 8,             /* pixels; horizontal times are whole cells */
    H_SYNC_PERCENT = 8,   /* of a line, for a CRT */
    CRT_RETRACE_US = 550, /* vertical sync and back porch */
    LEAST_V_BLANK_US = 460,
    PIXELS_PER_SYNC_CELL = 100 * CELL / H_SYNC_PERCENT,
    US_PER_SECOND = 1000000,
    MILLIHZ_PER_KHZ = 1000000,
    MILLIHZ_PER_HZ = 1000,
    /* A whole, in parts a billion. Microseconds times millihertz are such parts. */
    PPB = 1000000000,
};

/*
 * Each adds porches and polarities to a mode of the asked size and scan, and returns kHz, or 0 for
 * none. They take the rate from the request's `refresh_millihz`. Only CVT and RB1 can interlace.
 */
uint64_t edc_gtf_timing(const struct edc_formula_request *request,
                        const struct gtf_curve *secondary, struct edc_mode *mode);
uint64_t edc_cvt_timing(const struct edc_formula_request *request, struct edc_mode *mode);
uint64_t edc_cvt_reduced_timing(const struct edc_formula_request *request, struct edc_mode *mode);
uint64_t edc_ovt_timing(const struct edc_formula_request *request, struct edc_mode *mode);

/* The lines that pass in a blank are in this ratio to those that fill the rest of the frame. */
struct share {
    uint64_t blank_ppb, rest_ppb; /* only a blank below PPB leaves a rest */
};

static inline struct share share_of(uint32_t blank_us, uint32_t refresh_millihz)
{
    uint64_t blank = (uint64_t)blank_us * refresh_millihz;
    return (struct share){blank, PPB - blank};
}

/* A CRT's horizontal sync, from the whole cells in its share of a line. */
static inline int32_t crt_h_sync(uint32_t h_total)
{
    return (int32_t)(h_total / PIXELS_PER_SYNC_CELL * CELL);
}

#endif
