/* How the tables spell a timing. The compiler works out its rates. */
#ifndef EDC_TIMING_ROW_H
#define EDC_TIMING_ROW_H

#include "timing/timing.h"

#define ASPECT_RATIOS(X) \
    X(4, 3)              \
    X(5, 3) X(5, 4) X(9, 5) X(16, 9) X(16, 10) X(64, 27) X(64, 35) X(85, 48) X(192, 145) X(256, 135)

#define ASPECT_NAME(width, height) ASPECT_##width##_##height,
enum {
    ASPECT_RATIOS(ASPECT_NAME)
};

/* Horizontal, then vertical sync: negative or positive. */
enum {
    NN = 0,
    PN = TIMING_H_POSITIVE,
    NP = TIMING_V_POSITIVE,
    PP = TIMING_H_POSITIVE | TIMING_V_POSITIVE,
};

#define ROW_BORDER(flags) (((flags)&TIMING_BORDER) ? 8 : 0)
#define ROW_FIELDS(flags) (((flags)&TIMING_INTERLACED) ? 2 : 1)
#define ROW_ODD_LINE(flags) \
    (((flags) & (TIMING_INTERLACED | TIMING_EQUAL_FIELDS)) == TIMING_INTERLACED)
#define ROW_H_TOTAL(width, blank, flags) \
    ((uint64_t)(width) + (blank) + UINT64_C(2) * ROW_BORDER(flags))
#define ROW_V_TOTAL(height, blank, flags) \
    ((height) + ROW_FIELDS(flags) * ROW_H_TOTAL(0, blank, flags) + ROW_ODD_LINE(flags))
#define ROW_RATE(dividend, divisor) ((uint32_t)(((dividend) + (divisor) / 2) / (divisor)))

#define TIMING_ROW(id, w, h, khz, hf, hs, hb, vf, vs, vb, aspect_w, aspect_h, bits)                \
    {                                                                                              \
        .pixel_clock_khz = (khz),                                                                  \
        .refresh_millihz = ROW_RATE(UINT64_C(1000000) * (khz)*ROW_FIELDS(bits),                    \
                                    ROW_H_TOTAL(w, (hf) + (hs) + (hb), bits) *                     \
                                        ROW_V_TOTAL(h, (vf) + (vs) + (vb), bits)),                 \
        .line_hz = ROW_RATE(UINT64_C(1000) * (khz), ROW_H_TOTAL(w, (hf) + (hs) + (hb), bits)),     \
        .width = (w), .height = (h), .h_front = (hf), .h_sync = (hs), .h_back = (hb),              \
        .v_front = (vf), .v_sync = (vs), .v_back = (vb), .aspect = ASPECT_##aspect_w##_##aspect_h, \
        .flags = (bits), .dmt_id = (id),                                                           \
    }

#endif
