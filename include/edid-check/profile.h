/* A panel's datasheet as a profile, and how an EDID compares with it. See docs/profiles.md. */
#ifndef EDID_CHECK_PROFILE_H
#define EDID_CHECK_PROFILE_H

#include <edid-check/edid.h>
#include <edid-check/mode.h>
#include <edid-check/part.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Each is 0 when not stated, and at most INT32_MAX. Outside `min` to `max` is an error; with `typ`
 * alone, any other value is a warning. Both allow one step of the field that holds the value.
 */
struct edc_limit {
    uint32_t min, typ, max;
};

/* A row of the datasheet's timing table, at the profile's resolution. */
struct edc_profile_timing {
    struct edc_limit refresh_millihz; /* picks the modes that the rest applies to */
    struct edc_limit pixel_clock_khz;
    struct edc_limit h_total, h_front, h_sync, h_back;
    struct edc_limit v_total, v_front, v_sync, v_back;
    bool interlaced;
    struct edc_limit h_blank, v_blank; /* the total less the active pixels, or lines of a frame */
    uint32_t reserved[1];
};

enum edc_answer {
    EDC_ANSWER_NONE,
    EDC_ANSWER_NO,
    EDC_ANSWER_YES,
};

struct edc_xy_limit {
    struct edc_limit x_ppm, y_ppm;
};

/* Whatever is zero is not stated, and is not compared. */
struct edc_profile {
    /* These must be equal. */
    char vendor[4]; /* the PNP ID, such as "AUO" */
    uint32_t width, height;
    uint32_t bits_per_color;
    uint32_t freesync; /* enum edc_answer */

    struct edc_limit width_um, height_um;
    struct edc_xy_limit red, green, blue, white;
    uint32_t tolerance_ppm; /* around the `typ` of a coordinate, where it has no `min` or `max` */
    struct edc_limit gamma_percent;
    struct edc_limit luminance_millinits;
    struct edc_limit contrast;
    struct edc_limit refresh_millihz;

    const struct edc_profile_timing *timings;
    size_t timing_count;

    /* The datasheet's own EDID. Its bytes must be equal, but for checksums and those that vary. */
    const uint8_t *edid;
    const bool *edid_varies; /* for each byte: it differs from unit to unit. NULL if none does */
    const char *name;        /* must equal edc_get_name() in UTF-8; NULL or "" if not stated */
    uint32_t edid_size;      /* bytes, in both arrays */
    uint16_t product_code;   /* must be equal, and may be 0 */
    bool has_product_code;
    uint32_t reserved[22 - 3 * sizeof(void *) / sizeof(uint32_t)]; /* less the three pointers */
};

/* What is compared. Its unit is that of the profile's member. */
enum edc_quantity {
    EDC_QUANTITY_VENDOR, /* three ASCII letters, the first in bits 23 to 16 */
    EDC_QUANTITY_WIDTH,
    EDC_QUANTITY_HEIGHT,
    EDC_QUANTITY_AREA_WIDTH,
    EDC_QUANTITY_AREA_HEIGHT,
    EDC_QUANTITY_BITS_PER_COLOR,
    EDC_QUANTITY_RED_X,
    EDC_QUANTITY_RED_Y,
    EDC_QUANTITY_GREEN_X,
    EDC_QUANTITY_GREEN_Y,
    EDC_QUANTITY_BLUE_X,
    EDC_QUANTITY_BLUE_Y,
    EDC_QUANTITY_WHITE_X,
    EDC_QUANTITY_WHITE_Y,
    EDC_QUANTITY_GAMMA,
    EDC_QUANTITY_LUMINANCE,
    EDC_QUANTITY_PEAK_LUMINANCE, /* of a block that states the whole screen's too */
    EDC_QUANTITY_CONTRAST,
    EDC_QUANTITY_FREESYNC,
    EDC_QUANTITY_MIN_REFRESH, /* the ends of a range */
    EDC_QUANTITY_MAX_REFRESH,
    EDC_QUANTITY_REFRESH,       /* of a mode */
    EDC_QUANTITY_UNLISTED_MODE, /* the rate of a mode that is none of the timings; no limit */

    /* Of a timing. */
    EDC_QUANTITY_TIMING_REFRESH,
    EDC_QUANTITY_PIXEL_CLOCK,
    EDC_QUANTITY_H_TOTAL,
    EDC_QUANTITY_H_FRONT,
    EDC_QUANTITY_H_SYNC,
    EDC_QUANTITY_H_BACK,
    EDC_QUANTITY_V_TOTAL,
    EDC_QUANTITY_V_FRONT,
    EDC_QUANTITY_V_SYNC,
    EDC_QUANTITY_V_BACK,
    EDC_QUANTITY_H_BLANK,
    EDC_QUANTITY_V_BLANK,

    /* Of the display's identity. Their `limit.typ` is stated even where it is 0. */
    EDC_QUANTITY_PRODUCT_CODE,
    EDC_QUANTITY_NAME, /* it has no number, so `actual` is EDC_UNSET */
    EDC_QUANTITY_EDID, /* once if met; else at the first wrong byte of each field or part */
};

enum edc_outcome {
    EDC_NOT_CHECKED, /* the EDID does not state the quantity */
    EDC_MET,
    EDC_NOT_MET,
};

/* One value of the EDID held to one limit. It and `mode` live until the callback returns. */
struct edc_comparison {
    const struct edc_profile_timing *timing; /* the one that has the limit, or NULL */
    const struct edc_mode *mode;             /* the one that has the value, or NULL */
    struct edc_limit limit; /* with the tolerance; `typ` alone if it must be equal */
    uint32_t actual;        /* EDC_UNSET where there is no value */
    uint32_t step;          /* how far past the limit the value may lie */
    struct edc_source source;
    struct edc_span span;
    uint16_t rule;    /* enum edc_rule: what edc_check() reports, unless the limit is met */
    uint8_t quantity; /* enum edc_quantity */
    uint8_t outcome;  /* enum edc_outcome */
    uint32_t reserved[2];
};

typedef void edc_comparison_fn(const struct edc_comparison *comparison, void *context);

/*
 * Visits each quantity that the profile states, once for every place where the EDID states it and
 * at least once. To get findings instead, pass the profile to edc_check().
 */
EDC_API void edc_compare_profile(const struct edc_edid *edid, const struct edc_profile *profile,
                                 edc_comparison_fn *callback, void *context);

/*
 * A profile that the EDID meets, with its timings in the caller's array. False when they need more
 * than `capacity` entries: the profile then has no timings, and is still met. It leaves out the
 * product code, the name and the bytes, and the blanking, which the totals imply.
 */
EDC_API bool edc_get_profile(const struct edc_edid *edid, struct edc_profile *profile,
                             struct edc_profile_timing *timings, size_t capacity);

#ifdef __cplusplus
}
#endif

#endif
