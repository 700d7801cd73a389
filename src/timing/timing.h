/* The standard timing tables and the arithmetic of a mode, for the rest of the library. */
#ifndef EDC_TIMING_TIMING_H
#define EDC_TIMING_TIMING_H

#include <edid-check/mode.h>

#include "timing/tables.h"

enum {
    ESTABLISHED_COUNT = 17,
    ESTABLISHED_III_COUNT = 44,
    RID_COUNT = 28,
};

/* Rows of edc_timings, counted from 1. */
extern const uint8_t edc_established_rows[ESTABLISHED_COUNT + ESTABLISHED_III_COUNT];

/* Each is NULL for a code that the table does not have. */
static inline const struct timing *edc_standard_code_timing(unsigned first_byte,
                                                            unsigned second_byte)
{
    unsigned slot = STANDARD_SLOT(first_byte << 8 | second_byte);
    const struct standard_code *code = &edc_standard_codes[edc_standard_slots[slot]];
    const struct standard_code *end = code + 1;
    for (; code < end; code++)
        if (code->first_byte == first_byte && code->second_byte == second_byte)
            return &edc_timings[code->dmt_id - 1];
    return NULL;
}

static inline const struct timing *edc_vic_timing(unsigned vic)
{
    if (vic - 1 < LAST_LOW_VIC)
        return &edc_timings[DMT_COUNT - 1 + vic];
    bool is_high = vic >= FIRST_HIGH_VIC && vic <= LAST_VIC;
    return is_high ? &edc_timings[DMT_COUNT - 1 - VIC_GAP + vic] : NULL;
}

static inline const struct timing *edc_dmt_timing(unsigned dmt_id)
{
    return dmt_id - 1 < DMT_COUNT ? &edc_timings[dmt_id - 1] : NULL;
}

/* Index 0 is bit 7 of the base block's bitmap. Established timings III follow its last. */
static inline const struct timing *edc_established_timing(unsigned index)
{
    return &edc_timings[edc_established_rows[index] - 1];
}

/* 0 for a VIC, and for an established timing that is no DMT. */
static inline unsigned edc_timing_dmt_id(const struct timing *timing)
{
    return timing < edc_timings + DMT_COUNT ? (unsigned)(timing - edc_timings) + 1 : 0;
}

static inline uint32_t edc_timing_width(const struct timing *timing)
{
    return edc_timing_pictures[timing->picture].width;
}

static inline uint32_t edc_timing_height(const struct timing *timing)
{
    return edc_timing_pictures[timing->picture].height;
}

static inline bool edc_timing_is_interlaced(const struct timing *timing)
{
    return edc_timing_frames[timing->frame].flags & TIMING_INTERLACED;
}

static inline uint32_t edc_timing_khz(const struct timing *timing)
{
    return edc_timing_rates[timing - edc_timings].khz;
}

static inline uint32_t edc_timing_refresh_millihz(const struct timing *timing)
{
    return edc_timing_rates[timing - edc_timings].refresh_millihz;
}

static inline uint32_t edc_timing_line_hz(const struct timing *timing)
{
    return edc_timing_rates[timing - edc_timings].line_hz;
}

/* The VIC of an HDMI VIC, or 0. */
unsigned edc_hdmi_vic_to_vic(unsigned hdmi_vic);

/* Clears `mode` and fills its timing, rate and aspect ratio. False, and untouched, for NULL. */
bool edc_expand_timing(const struct timing *timing, struct edc_mode *mode);

/* The OVT mode of a RID, with its aspect ratio. */
bool edc_rid_mode(unsigned rid, unsigned refresh_hz, struct edc_mode *mode);
/* The VIC that stands for a RID at a rate, or 0. */
unsigned edc_rid_to_vic(unsigned rid, unsigned refresh_hz);

/* These four are for modes that the library makes, whose totals need no clamping. */
uint32_t edc_line_pixels(const struct edc_mode *mode);
uint32_t edc_frame_lines(const struct edc_mode *mode);

/* From the clock and the totals; 0 if a total is 0, and at most INT32_MAX. */
uint32_t edc_refresh_millihz(const struct edc_mode *mode);
uint32_t edc_line_hz(const struct edc_mode *mode);

void edc_find_lookalikes(const struct edc_mode *mode, struct lookalikes *found);

#endif
