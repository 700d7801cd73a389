/* One answer to each question, merged over all blocks. docs/library.md has the precedence. */
#ifndef EDID_CHECK_DISPLAY_H
#define EDID_CHECK_DISPLAY_H

#include <edid-check/base.h>
#include <edid-check/cta.h>
#include <edid-check/displayid.h>
#include <edid-check/edid.h>
#include <edid-check/mode.h>
#include <edid-check/part.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * An answer whose `source.kind` is EDC_PART_NONE is not stated, and its other members are 0. A
 * value that cannot be true, or that lies in a `misread` part, counts as not stated.
 */
struct edc_display {
    struct edc_product product;
    struct edc_text name, serial;
    struct edc_source product_source, name_source, serial_source;

    uint8_t video_interface; /* enum edc_interface */
    bool non_desktop;        /* a headset or the like, to be kept out of the desktop */
    struct edc_source non_desktop_source;

    struct edc_mode preferred_mode;
    struct {
        uint32_t width, height;
        struct edc_source source;
    } native; /* of a tiled display: the whole grid, as for `size` */

    struct {
        uint32_t width_um, height_um;
        struct edc_source source;
    } size;

    struct {
        struct edc_chromaticity chromaticity;
        uint32_t colorimetry; /* enum edc_colorimetry, from all blocks */
        uint16_t gamma_percent;
        uint8_t bits_per_color;
        bool ycbcr444, ycbcr422, ycbcr420;
        struct edc_source chromaticity_source, gamma_source, depth_source;
    } color;

    struct {
        struct edc_luminance luminance; /* EDC_UNSET where not stated */
        uint8_t eotfs;                  /* enum edc_eotf, from all blocks */
        bool dolby_vision, hdr10_plus;
        struct edc_source source; /* of any of the above; the EOTFs' where there are some */
        struct edc_source luminance_source;
    } hdr;

    struct {
        uint16_t min_hz, max_hz; /* a maximum of 0 means up to the mode's own rate */
        struct edc_source source;
    } vrr;

    struct {
        uint64_t codecs;   /* bit n is enum edc_audio_codec n */
        uint32_t speakers; /* enum edc_speakers */
        uint8_t max_channels;
        struct edc_source source;
    } audio;

    struct {
        uint32_t max_tmds_khz;     /* at most 600 MHz, where TMDS ends; 0 if not stated */
        uint16_t physical_address; /* 0 unless `has_physical_address`: one that a source can take */
        uint8_t frl_gbps;
        bool dsc, allm;
        struct edc_source source;
    } hdmi;

    struct edc_tile tile;
    struct edc_source tile_source;

    /*
     * The base block says that sRGB is the default colour space. `color.chromaticity` stays as
     * stated, also where it contradicts this.
     */
    bool srgb_default;
    bool has_physical_address; /* in `hdmi` */
    uint8_t reserved_bytes[2];

    uint32_t reserved[7];
};

/* It cannot fail: an EDID that states nothing gives a display with no answer. */
EDC_API void edc_get_display(const struct edc_edid *edid, struct edc_display *display);

/* The same name as in struct edc_display, for firmware that links no more than it must. */
EDC_API bool edc_get_name(const struct edc_edid *edid, struct edc_text *name);

/*
 * The preferred mode among those with a detailed timing. It links no timing table, and differs
 * from struct edc_display's only where the display prefers a mode that it names by a code.
 */
EDC_API bool edc_get_preferred_timing(const struct edc_edid *edid, struct edc_mode *mode);

/*
 * The primaries that the display reaches in HDR, from its Dolby Vision block. The base block of
 * such a display mostly states those of its SDR picture. White is D65 unless the block states it.
 */
EDC_API bool edc_get_hdr_primaries(const struct edc_edid *edid, struct edc_chromaticity *primaries,
                                   struct edc_source *source);

/* A refresh range as one block states it. `source.kind` tells which kind of block. */
struct edc_vrr_range {
    uint16_t min_hz, max_hz; /* a maximum of 0 means up to the mode's own rate */
    struct edc_source source;
    struct edc_span min_span, max_span;
    uint32_t reserved[1];
};

struct edc_vrr_range_iter {
    struct edc_part_iter parts;
    struct edc_part part;
    uint16_t opaque[4];
};

/* Every range that advertises variable refresh, in the order of the bytes. */
EDC_API struct edc_vrr_range_iter edc_vrr_ranges(const struct edc_edid *edid);
EDC_API bool edc_next_vrr_range(struct edc_vrr_range_iter *iter, struct edc_vrr_range *range);

/* The company behind a PNP ID. NULL if unknown, as most are in a build without hwdata. */
EDC_API const char *edc_vendor_name(const char *pnp_id);

#ifdef __cplusplus
}
#endif

#endif
