/* The standard timing tables and the arithmetic of a mode, for the rest of the library. */
#ifndef EDC_TIMING_TIMING_H
#define EDC_TIMING_TIMING_H

#include <edid-check/mode.h>

#include "core/env.h"

/*
 * A row of a standard table, packed into five words since the tables are a quarter of a small
 * firmware. The rates are stored, rounded to the nearest, so that rules need no division.
 */
struct timing {
    uint32_t pixel_clock_khz : 23, h_sync : 9;
    uint32_t refresh_millihz : 18, width : 14;
    uint32_t line_hz : 20, h_front : 12;
    uint32_t height : 13, h_back : 10, v_sync : 5;
    uint32_t aspect : 4; /* an index into the table of aspect ratios */
    uint32_t flags : 8;  /* TIMING_* */
    uint32_t dmt_id : 8; /* 0 for a VIC and for an established timing that is no DMT */
    uint32_t v_front : 6, v_back : 10;
};

enum {
    TIMING_H_POSITIVE = 1 << 0,
    TIMING_V_POSITIVE = 1 << 1,
    TIMING_INTERLACED = 1 << 2,
    TIMING_EQUAL_FIELDS = 1 << 3,
    TIMING_BORDER = 1 << 4, /* 8 pixels and 8 lines */
    TIMING_REDUCED = 1 << 5,
};

enum {
    ESTABLISHED_COUNT = 17,
    ESTABLISHED_III_COUNT = 44,
    RID_COUNT = 28,
    DMT_COUNT = 0x58,
    LAST_LOW_VIC = 127, /* the codes up to the next are those of 1 to 64, marked native */
    FIRST_HIGH_VIC = 193,
    LAST_VIC = 219,
    VIC_GAP = FIRST_HIGH_VIC - LAST_LOW_VIC - 1,
    VIC_COUNT = LAST_VIC - VIC_GAP,
};

#define VIC_INDEX(vic) ((vic) - ((vic) > LAST_LOW_VIC ? 1 + VIC_GAP : 1))

extern const struct timing edc_dmt_timings[DMT_COUNT];
extern const struct timing edc_vic_timings[VIC_COUNT];
extern const struct timing edc_legacy_timings[]; /* numbered on from the last DMT ID */
extern const uint8_t edc_established_ids[ESTABLISHED_COUNT];
extern const uint8_t edc_established_iii_ids[ESTABLISHED_III_COUNT];

/* Each is NULL for a code that the table does not have, and takes constant time. */
const struct timing *edc_standard_code_timing(unsigned first_byte, unsigned second_byte);

static inline const struct timing *edc_dmt_timing(unsigned dmt_id)
{
    return dmt_id - 1 < DMT_COUNT ? &edc_dmt_timings[dmt_id - 1] : NULL;
}

static inline const struct timing *edc_vic_timing(unsigned vic)
{
    bool known = vic - 1 < LAST_LOW_VIC || (vic >= FIRST_HIGH_VIC && vic <= LAST_VIC);
    return known ? &edc_vic_timings[VIC_INDEX(vic)] : NULL;
}

/* Index 0 is bit 7 of the bitmap's first byte. */
static inline const struct timing *edc_established_timing(unsigned index)
{
    if (index >= ESTABLISHED_COUNT)
        return NULL;
    unsigned row = edc_established_ids[index] - 1U;
    return row < DMT_COUNT ? &edc_dmt_timings[row] : &edc_legacy_timings[row - DMT_COUNT];
}

static inline const struct timing *edc_established_iii_timing(unsigned index)
{
    if (index >= ESTABLISHED_III_COUNT)
        return NULL;
    return &edc_dmt_timings[edc_established_iii_ids[index] - 1];
}

/* The VIC of an HDMI VIC, or 0. */
unsigned edc_hdmi_vic_to_vic(unsigned hdmi_vic);

/* Clears `mode` and fills its timing, rate and aspect ratio. False, and untouched, for NULL. */
bool edc_expand_timing(const struct timing *timing, struct edc_mode *mode);

/* The OVT mode of a RID, with its aspect ratio. */
bool edc_rid_mode(unsigned rid, unsigned refresh_hz, struct edc_mode *mode);
/* The VIC that stands for a RID at a rate, or 0. */
unsigned edc_rid_to_vic(unsigned rid, unsigned refresh_hz);

/*
 * From the clock and the totals; 0 if a total is 0, and at most INT32_MAX. The first is for modes
 * that the library makes, whose totals need no clamping.
 */
PURE uint32_t edc_refresh_millihz(const struct edc_mode *mode);
PURE uint32_t edc_line_hz(const struct edc_mode *mode);

/*
 * The standard timings that a detailed one resembles: the same size, scan, clock and totals, and
 * no borders. It is identical when porches, syncs and polarities agree too. Each code is 0 if none.
 */
struct lookalikes {
    uint8_t identical_vics[2]; /* two VICs may differ in their aspect ratio alone; lowest first */
    uint8_t similar_vic;       /* the lowest that is not identical */
    uint8_t identical_dmt, similar_dmt;
};

struct lookalikes edc_find_lookalikes(const struct edc_mode *mode);

#endif
