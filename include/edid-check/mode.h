/* Video modes: those of an EDID, the standard tables, and the timing formulas. */
#ifndef EDID_CHECK_MODE_H
#define EDID_CHECK_MODE_H

#include <edid-check/edid.h>
#include <edid-check/part.h>

#ifdef __cplusplus
extern "C" {
#endif

/* How the EDID states a mode. */
enum edc_mode_origin {
    EDC_ORIGIN_NONE,        /* made by a table or a formula below */
    EDC_ORIGIN_DTD,         /* an 18-byte detailed timing */
    EDC_ORIGIN_DISPLAYID,   /* a detailed timing of Type I, II, VI or VII */
    EDC_ORIGIN_ESTABLISHED, /* `code` is its DMT ID, or 0 */
    EDC_ORIGIN_STANDARD,    /* a 2-byte code; `code` is its DMT ID, or 0 for GTF or CVT */
    EDC_ORIGIN_DMT,         /* `code` is the DMT ID */
    EDC_ORIGIN_VIC,         /* `code` is the VIC */
    EDC_ORIGIN_HDMI_VIC,    /* `code` is the HDMI VIC */
    EDC_ORIGIN_CVT,         /* a 3-byte code, or Type III, V, IX or X */
    EDC_ORIGIN_RID,         /* `code` is the RID; the timing is OVT */
};

enum edc_ycbcr420 {
    EDC_YCBCR420_NO,
    EDC_YCBCR420_ALSO,
    EDC_YCBCR420_ONLY,
};

/*
 * `height` is the frame's. Vertical porches of an interlaced mode are per field, and its fields
 * differ by half a line unless `equal_fields` is set. Porches exclude borders, and are negative
 * where an EDID's numbers do not add up.
 */
struct edc_mode {
    uint32_t width, height;
    uint32_t pixel_clock_khz;
    uint32_t refresh_millihz; /* the field rate of an interlaced mode */
    int32_t h_front, h_sync, h_back;
    int32_t v_front, v_sync, v_back;
    uint8_t h_border, v_border; /* on each side */
    bool h_sync_positive, v_sync_positive;
    bool interlaced, equal_fields;
    bool preferred, native;
    bool stereo;
    bool fractional;  /* also offered at 1000/1001 of the rate */
    uint8_t ycbcr420; /* enum edc_ycbcr420 */
    uint8_t origin;   /* enum edc_mode_origin */
    uint16_t code;
    uint16_t aspect_width, aspect_height; /* of the picture, such as 16 and 9; 0 if not stated */
    uint16_t width_mm, height_mm;         /* 0 if not stated */
    struct edc_source source;
    struct edc_span span; /* the bytes that state it */
    uint32_t reserved[2];
};

struct edc_mode_iter {
    struct edc_part_iter parts;
    struct edc_part part;
    uint16_t opaque[16];
};

/*
 * Every mode that the EDID lists, in the order of its bytes. A mode stated twice comes twice. Parts
 * that are `misread` give none, and nor does a detailed timing that is junk.
 */
EDC_API struct edc_mode_iter edc_modes(const struct edc_edid *edid);
EDC_API bool edc_next_mode(struct edc_mode_iter *iter, struct edc_mode *mode);

struct edc_timing_iter {
    struct edc_part_iter parts;
    struct edc_part part;
    uint16_t opaque[4];
};

/*
 * Only the modes that the EDID spells out: DTDs, and DisplayID's Types I, II, VI and VII. For boot
 * loaders, as it links no timing table and no formula. `preferred` is set as the timing's own block
 * states it; what other blocks add (`native`, a CTA preference) needs edc_modes().
 */
EDC_API struct edc_timing_iter edc_detailed_timings(const struct edc_edid *edid);
EDC_API bool edc_next_detailed_timing(struct edc_timing_iter *iter, struct edc_mode *mode);

/* Pixels a line and lines a frame, with blanking and borders. */
EDC_API uint32_t edc_h_total(const struct edc_mode *mode);
EDC_API uint32_t edc_v_total(const struct edc_mode *mode);

/* The standard tables. False for a code that they do not have. */
EDC_API bool edc_get_dmt_mode(unsigned dmt_id, struct edc_mode *mode);
EDC_API bool edc_get_vic_mode(unsigned vic, struct edc_mode *mode);
EDC_API bool edc_get_hdmi_vic_mode(unsigned hdmi_vic, struct edc_mode *mode);

enum edc_formula {
    EDC_FORMULA_GTF,
    EDC_FORMULA_CVT,
    EDC_FORMULA_CVT_RB1,
    EDC_FORMULA_CVT_RB2,
    EDC_FORMULA_CVT_RB3,
    EDC_FORMULA_OVT,
};

struct edc_formula_request {
    uint32_t width, height, refresh_hz;
    uint8_t formula;      /* enum edc_formula */
    bool video_optimized; /* RB2: at 1000/1001 of the rate */
    bool early_vsync;     /* RB3 */
    uint16_t h_blank;     /* RB3: 80 to 200 pixels; 0 means 80 */
    uint16_t v_blank_us;  /* RB3: the least vertical blank; 0 means 460 */
    /*
     * A rate with a fraction, such as 59940, in place of `refresh_hz`; 0 means that one. OVT keeps
     * the raster of the nearest whole rate, and changes the clock.
     */
    uint32_t refresh_millihz;
    uint32_t reserved[1];
};

/* False when the formula has no timing for the request, or none that fits struct edc_mode. */
EDC_API bool edc_get_formula_mode(const struct edc_formula_request *request, struct edc_mode *mode);

#ifdef __cplusplus
}
#endif

#endif
