/* The standard timing tables and the arithmetic of a mode, for the rest of the library. */
#ifndef EDC_TIMING_TIMING_H
#define EDC_TIMING_TIMING_H

#include <edid-check/mode.h>

#include "core/env.h"

enum {
    DMT_COUNT = 0x58,
    LAST_LOW_VIC = 127, /* the codes up to the next are those of 1 to 64, marked native */
    FIRST_HIGH_VIC = 193,
    LAST_VIC = 219,
    VIC_COUNT = LAST_LOW_VIC + (LAST_VIC - FIRST_HIGH_VIC + 1),
    ESTABLISHED_COUNT = 17,
    GREATEST_ESTABLISHED = 15, /* of those, 1280x1024 at 75 Hz is the widest and the fastest */
    ESTABLISHED_III_COUNT = 44,
    RID_COUNT = 28,
};

enum timing_flag {
    TIMING_H_POSITIVE = 1 << 0,
    TIMING_V_POSITIVE = 1 << 1,
    TIMING_INTERLACED = 1 << 2,
    TIMING_EQUAL_FIELDS = 1 << 3,
    TIMING_BORDER = 1 << 4, /* 8 pixels and 8 lines on each side */
};

/* A row of a standard's table. The members mean what they do in struct edc_mode. */
struct timing {
    uint16_t code; /* its DMT ID or VIC; 0 for an established timing that is no DMT */
    uint16_t width, height;
    uint16_t aspect_width;
    uint8_t aspect_height;
    uint8_t flags; /* enum timing_flag */
    uint16_t h_front, h_sync, h_back;
    uint8_t v_front, v_sync;
    uint16_t v_back;
    uint32_t refresh_millihz, line_hz, pixel_clock_khz;
};

/* Each is NULL for a code that the table does not have. */
const struct timing *edc_dmt_timing(unsigned dmt_id);
const struct timing *edc_vic_timing(unsigned vic);
const struct timing *edc_standard_code_timing(unsigned first_byte, unsigned second_byte);

/* Index 0 is bit 7 of the base block's bitmap. Established timings III follow its last. */
const struct timing *edc_established_timing(unsigned index);

/* The VIC of an HDMI VIC, or 0. */
unsigned edc_hdmi_vic_to_vic(unsigned hdmi_vic);

/* Clears what a mode has besides its timing, for one who sets each member of that. */
static inline void edc_clear_all_but_timing(struct edc_mode *mode)
{
    const size_t start = offsetof(struct edc_mode, preferred);
    memset((uint8_t *)mode + start, 0, sizeof(*mode) - start);
}

/* Clears `mode` and fills its timing, rate and aspect ratio. False, and untouched, for NULL. */
bool edc_expand_timing(const struct timing *timing, struct edc_mode *mode);

/* GTF's horizontal blank is (offset - gradient / line rate in kHz) / divisor percent of a line. */
struct gtf_curve {
    int32_t offset;
    uint32_t gradient, divisor;
};

/* What an EDID can ask of a formula beyond struct edc_formula_request. */
struct formula_options {
    bool interlaced;                   /* CVT and RB1; the rate is then that of the fields */
    const struct gtf_curve *secondary; /* GTF, at sizes and rates of standard timings; or NULL */
};

bool edc_formula_mode(const struct edc_formula_request *request, struct formula_options options,
                      struct edc_mode *mode);

/* The OVT mode of a RID, with its aspect ratio. */
bool edc_rid_mode(unsigned rid, unsigned refresh_hz, struct edc_mode *mode);
/* The VIC that stands for a RID at a rate, or 0. */
unsigned edc_rid_to_vic(unsigned rid, unsigned refresh_hz);

/* From the clock and the totals; 0 if a total is 0, and at most INT32_MAX. */
uint32_t edc_refresh_millihz(const struct edc_mode *mode);
uint32_t edc_line_hz(const struct edc_mode *mode);

/*
 * The standard timings that a detailed one resembles: the same size, scan, clock and totals, and
 * no borders. It is identical when porches, syncs and polarities agree too. Each code is 0 if none.
 */
struct lookalikes {
    uint8_t identical[2]; /* two VICs may differ in their aspect ratio alone; lowest first */
    uint16_t similar;     /* the lowest, if none is identical */
};

struct lookalikes edc_alike_vics(const struct edc_mode *mode);
struct lookalikes edc_alike_dmts(const struct edc_mode *mode);

#endif
