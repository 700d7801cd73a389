/* Typed values of DisplayID blocks. A getter is false for another kind, or a part too short. */
#ifndef EDID_CHECK_DISPLAYID_H
#define EDID_CHECK_DISPLAYID_H

#include <edid-check/base.h>
#include <edid-check/cta.h>
#include <edid-check/edid.h>
#include <edid-check/part.h>

#ifdef __cplusplus
extern "C" {
#endif

/* DisplayID 2.x. In 1.x the same byte is a product type, with other values. */
enum edc_use_case {
    EDC_USE_UNSTATED,
    EDC_USE_TEST,
    EDC_USE_GENERIC,
    EDC_USE_TELEVISION,
    EDC_USE_PRODUCTIVITY,
    EDC_USE_GAMING,
    EDC_USE_PRESENTATION,
    EDC_USE_VR,
    EDC_USE_AR,
};

struct edc_displayid {
    uint8_t version, revision;
    uint8_t use_case;
    uint8_t extension_count;
    uint32_t reserved[1];
};

EDC_API bool edc_get_displayid(const struct edc_part *part, struct edc_displayid *section);

enum edc_technology {
    EDC_TECHNOLOGY_UNSTATED,
    EDC_TECHNOLOGY_LCD,
    EDC_TECHNOLOGY_OLED,
};

struct edc_parameters {
    uint32_t width_um, height_um;
    uint16_t native_width, native_height;
    uint16_t gamma_percent;
    uint8_t bits_per_color;
    /* The rest is stated by 2.x alone. */
    uint8_t technology;                   /* enum edc_technology */
    uint8_t scan_orientation;             /* 0 is left to right, top to bottom */
    bool luminance_is_guidance;           /* rather than a guaranteed minimum */
    struct edc_chromaticity chromaticity; /* CIE 1931, also where the block uses 1976 */
    struct edc_luminance luminance;
    uint32_t reserved[2];
};

/* Of either Display Parameters block, tag 0x01 or 0x21. */
EDC_API bool edc_get_parameters(const struct edc_part *part, struct edc_parameters *parameters);

struct edc_dynamic_range {
    uint32_t min_pixel_clock_khz, max_pixel_clock_khz;
    uint16_t min_hz, max_hz;
    bool seamless;
    uint32_t reserved[1];
};

/* Of a Dynamic Video Timing Range Limits block (0x25), or of 1.x's range limits (0x09). */
EDC_API bool edc_get_dynamic_range(const struct edc_part *part, struct edc_dynamic_range *range);

struct edc_adaptive_sync {
    uint16_t min_hz, max_hz;
    uint16_t max_increase_us, max_decrease_us; /* from one frame to the next; 0 is no limit */
    bool native, adaptive_v_total, seamless;
    struct edc_span span;
    uint32_t reserved[1];
};

/* False past the last descriptor of an Adaptive-Sync block. */
EDC_API bool edc_get_adaptive_sync(const struct edc_part *part, unsigned index,
                                   struct edc_adaptive_sync *range);

/* The range of the SDR brightness control. Each member is EDC_UNSET where it is not stated. */
struct edc_brightness_range {
    uint32_t min_millinits, suggested_millinits, boost_millinits;
    uint32_t reserved[1];
};

EDC_API bool edc_get_brightness_range(const struct edc_part *part,
                                      struct edc_brightness_range *range);

struct edc_interface_features {
    uint8_t rgb_depths, ycbcr444_depths;      /* bits 0 to 5: 6, 8, ... 16 bits a colour */
    uint8_t ycbcr422_depths, ycbcr420_depths; /* bits 0 to 4: 8, 10, ... 16 bits a colour */
    uint32_t min_ycbcr420_khz;
    uint32_t colorimetry; /* enum edc_colorimetry */
    uint8_t eotfs;        /* enum edc_eotf */
    uint8_t sample_rates; /* as in struct edc_audio_format */
    uint32_t reserved[1];
};

EDC_API bool edc_get_interface_features(const struct edc_part *part,
                                        struct edc_interface_features *features);

struct edc_tile {
    uint32_t width, height; /* of this tile, in pixels */
    uint8_t columns, rows;
    uint8_t column, row; /* of this tile, from 0 */
    bool single_enclosure;
    uint8_t group_id[9]; /* the same in all tiles of a display */
    uint16_t top_bezel_decipixels, bottom_bezel_decipixels;
    uint16_t left_bezel_decipixels, right_bezel_decipixels;
    uint32_t reserved[1];
};

EDC_API bool edc_get_tile(const struct edc_part *part, struct edc_tile *tile);

#ifdef __cplusplus
}
#endif

#endif
