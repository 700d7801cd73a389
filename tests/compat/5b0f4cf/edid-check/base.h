/* Typed values of the base block and its descriptors. A getter is false for another kind. */
#ifndef EDID_CHECK_BASE_H
#define EDID_CHECK_BASE_H

#include <edid-check/edid.h>
#include <edid-check/part.h>

#ifdef __cplusplus
extern "C" {
#endif

enum edc_interface {
    EDC_INTERFACE_UNSTATED, /* digital, and no more is said */
    EDC_INTERFACE_DVI,
    EDC_INTERFACE_HDMI_A,
    EDC_INTERFACE_HDMI_B,
    EDC_INTERFACE_MDDI,
    EDC_INTERFACE_DISPLAYPORT,
    EDC_INTERFACE_ANALOG = 16,
};

/* Who made the display, and when. */
struct edc_product {
    char vendor[4];      /* the PNP ID, such as "AUO"; empty where there is an OUI instead */
    uint32_t vendor_oui; /* DisplayID 2.x */
    uint32_t serial_number;
    uint16_t code;
    uint16_t year;
    uint8_t week;
    bool is_model_year;
    uint32_t reserved[1];
};

/* Of the base block, or of DisplayID's product identification block. */
EDC_API bool edc_get_product(const struct edc_part *part, struct edc_product *product);

struct edc_base {
    struct edc_product product;
    struct edc_chromaticity chromaticity;
    uint8_t version, revision;
    uint8_t video_interface; /* enum edc_interface */
    uint8_t bits_per_color;
    uint8_t width_cm, height_cm;                /* both 0 where the bytes hold an aspect ratio */
    uint16_t aspect_percent;                    /* width over height, stated instead of a size */
    uint16_t gamma_percent;                     /* 220 is 2.2 */
    uint16_t video_millivolts, sync_millivolts; /* analog */
    bool pedestal, separate_sync, composite_sync, sync_on_green; /* analog */
    bool serration;                                              /* analog */
    bool standby, suspend, active_off;
    bool ycbcr444, ycbcr422; /* digital EDID 1.4 */
    bool srgb;
    bool first_timing_preferred, first_timing_native;
    bool continuous_frequency; /* before EDID 1.4: GTF is supported */
    uint8_t extension_count;
    uint32_t reserved[2];
};

EDC_API bool edc_get_base(const struct edc_part *part, struct edc_base *base);

/* The string of a name, serial or text descriptor, or of a CTA or DisplayID block that has one. */
EDC_API bool edc_get_text(const struct edc_part *part, struct edc_text *text);

enum edc_range_class {
    EDC_RANGE_GTF = 0,
    EDC_RANGE_LIMITS_ONLY = 1,
    EDC_RANGE_SECONDARY_GTF = 2,
    EDC_RANGE_CVT = 4,
};

struct edc_range_limits {
    uint16_t min_vertical_hz, max_vertical_hz;
    uint16_t min_horizontal_khz, max_horizontal_khz;
    uint32_t max_pixel_clock_khz; /* with the CVT correction */
    uint8_t range_class;          /* enum edc_range_class, or an undefined value */
    struct {
        uint16_t start_khz, m;
        uint8_t c_half_percent, k, j_half_percent;
    } gtf; /* the secondary curve */
    struct {
        uint16_t max_width;
        uint8_t aspects;          /* bits 4 to 0: 4:3, 16:9, 16:10, 5:4, 15:9 */
        uint8_t preferred_aspect; /* 0 to 4, in that order */
        uint8_t preferred_hz;
        bool standard_blanking, reduced_blanking;
    } cvt;
    uint32_t reserved[2];
};

/* The +255 offsets apply from EDID 1.4 on, which is why this needs the EDID too. */
EDC_API bool edc_get_range_limits(const struct edc_edid *edid, const struct edc_part *part,
                                  struct edc_range_limits *limits);

/* A laptop panel's brightness and power table. The arrays are for steps 0, 5 and 10. */
struct edc_brightness_table {
    uint16_t nits[3];
    uint16_t full_duty_nits;
    uint8_t pwm_duty[3]; /* of 255 */
    bool has_pwm;        /* false where the duties make no sense, as on OLED panels */
    uint16_t logic_mw;
    uint16_t backlight_60_nits_mw, backlight_max_mw;
    uint32_t reserved[1];
};

EDC_API bool edc_get_brightness_table(const struct edc_part *part,
                                      struct edc_brightness_table *table);

#ifdef __cplusplus
}
#endif

#endif
