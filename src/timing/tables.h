/*
 * The standard timings. Few of their sizes, clocks and blanks are distinct, so a row is four
 * indexes into lists of those. A build for speed also has their rates, and hashes to search by.
 */
#ifndef EDC_TIMING_TABLES_H
#define EDC_TIMING_TABLES_H

#include "core/env.h"

struct timing {
    uint8_t picture, clock, line, frame;
};

struct timing_picture {
    uint32_t width : 14, height : 14, aspect : 4;
};

struct timing_line {
    uint32_t front : 12, sync : 10, back : 10;
};

struct timing_frame {
    uint32_t front : 8, sync : 8, back : 11, flags : 5;
};

enum timing_flag {
    TIMING_H_POSITIVE = 1 << 0,
    TIMING_V_POSITIVE = 1 << 1,
    TIMING_INTERLACED = 1 << 2,
    TIMING_EQUAL_FIELDS = 1 << 3,
    TIMING_BORDER = 1 << 4,
};

enum {
    TIMING_BORDER_SIZE = 8, /* pixels and lines */
    DMT_COUNT = 0x58,
    LAST_LOW_VIC = 127, /* the codes up to the next are those of 1 to 64, marked native */
    FIRST_HIGH_VIC = 193,
    LAST_VIC = 219,
    VIC_GAP = FIRST_HIGH_VIC - LAST_LOW_VIC - 1,
    VIC_COUNT = LAST_VIC - VIC_GAP,
    LEGACY_COUNT = 5,
    STANDARD_CODE_COUNT = 49,
};

/* The DMTs, the VICs, and then the legacy timings. */
extern const struct timing edc_timings[DMT_COUNT + VIC_COUNT + LEGACY_COUNT];
extern const struct timing_picture edc_timing_pictures[];
extern const struct timing_line edc_timing_lines[];
extern const struct timing_frame edc_timing_frames[];
extern const uint16_t edc_timing_aspects[][2];

/*
 * The standard timings that a detailed one resembles: the same size, scan, clock and totals, and
 * no borders. It is identical when porches, syncs and polarities agree too. Each code is 0 if none.
 */
struct lookalikes {
    uint8_t identical_vics[2]; /* two VICs may differ in their aspect ratio alone; lowest first */
    uint8_t similar_vic;       /* the lowest that is not identical */
    uint8_t identical_dmt, similar_dmt;
};

struct standard_code {
    uint8_t first_byte, second_byte, dmt_id;
};

extern const struct standard_code edc_standard_codes[STANDARD_CODE_COUNT];

/* For each of edc_timings, rounded to the nearest. */
struct timing_rates {
    uint32_t khz, refresh_millihz, line_hz;
};

extern const struct timing_rates edc_timing_rates[];

/* For each slot, the only one of edc_standard_codes that can have it. */
#define STANDARD_SLOT(code) ((uint32_t)((code)*UINT32_C(0x237475e1)) >> (32 - 7))
extern const uint8_t edc_standard_slots[];

/* Chains of the DMTs and VICs in a bucket, from the last row down. These count rows from 1. */
#define LOOKALIKE_BUCKET(key) ((uint32_t)((key)*UINT32_C(0x9e3779b1)) >> (32 - 10))
extern const uint8_t edc_first_lookalikes[];
extern const uint8_t edc_next_lookalikes[];

/* For each DMT and VIC, the answer for a mode that is identical to it. */
extern const struct lookalikes edc_own_lookalikes[];

#endif
