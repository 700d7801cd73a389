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
SHARED PURE const struct timing *edc_standard_code_timing(unsigned first_byte,
                                                          unsigned second_byte);
SHARED PURE const struct timing *edc_vic_timing(unsigned vic);

static inline const struct timing *edc_dmt_timing(unsigned dmt_id)
{
    return dmt_id - 1 < DMT_COUNT ? &edc_timings[dmt_id - 1] : NULL;
}

/* Index 0 is bit 7 of the base block's bitmap. Established timings III follow its last. */
ALWAYS_INLINE const struct timing *edc_established_timing(unsigned index)
{
    return &edc_timings[edc_established_rows[index] - 1];
}

/* 0 for a VIC, and for an established timing that is no DMT. */
ALWAYS_INLINE unsigned edc_timing_dmt_id(const struct timing *timing)
{
    return timing < edc_timings + DMT_COUNT ? (unsigned)(timing - edc_timings) + 1 : 0;
}

ALWAYS_INLINE uint32_t edc_timing_width(const struct timing *timing)
{
    return edc_timing_pictures[timing->picture].width;
}

ALWAYS_INLINE uint32_t edc_timing_height(const struct timing *timing)
{
    return edc_timing_pictures[timing->picture].height;
}

ALWAYS_INLINE bool edc_timing_is_interlaced(const struct timing *timing)
{
    return edc_timing_frames[timing->frame].flags & TIMING_INTERLACED;
}

SHARED PURE uint32_t edc_timing_khz(const struct timing *timing);
SHARED PURE uint32_t edc_timing_refresh_millihz(const struct timing *timing);
SHARED PURE uint32_t edc_timing_line_hz(const struct timing *timing);

/* The VIC of an HDMI VIC, or 0. */
unsigned edc_hdmi_vic_to_vic(unsigned hdmi_vic);

/* Clears `mode` and fills its timing, rate and aspect ratio. False, and untouched, for NULL. */
bool edc_expand_timing(const struct timing *timing, struct edc_mode *mode);

/* The OVT mode of a RID, with its aspect ratio. */
bool edc_rid_mode(unsigned rid, unsigned refresh_hz, struct edc_mode *mode);
/* The VIC that stands for a RID at a rate, or 0. */
unsigned edc_rid_to_vic(unsigned rid, unsigned refresh_hz);

/* These four are for modes that the library makes, whose totals need no clamping. */
PURE uint32_t edc_line_pixels(const struct edc_mode *mode);
PURE uint32_t edc_frame_lines(const struct edc_mode *mode);

/* From the clock and the totals; 0 if a total is 0, and at most INT32_MAX. */
PURE uint32_t edc_refresh_millihz(const struct edc_mode *mode);
PURE uint32_t edc_line_hz(const struct edc_mode *mode);

void edc_find_lookalikes(const struct edc_mode *mode, struct lookalikes *found);

#if !FOR_SIZE
#include "timing/timing_shared.h"
#endif

#endif
