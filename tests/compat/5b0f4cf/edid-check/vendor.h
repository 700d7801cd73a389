/* Typed values of vendors' blocks. A getter is false for another kind, or a part too short. */
#ifndef EDID_CHECK_VENDOR_H
#define EDID_CHECK_VENDOR_H

#include <edid-check/edid.h>
#include <edid-check/part.h>

#ifdef __cplusplus
extern "C" {
#endif

/* In a latency: the display does not pass this kind of signal at all. */
#define EDC_LATENCY_UNSUPPORTED (UINT32_MAX - 1)

struct edc_hdmi {
    uint32_t max_tmds_khz;
    uint32_t video_latency_ms, audio_latency_ms; /* EDC_UNSET if not stated */
    uint32_t interlaced_video_latency_ms, interlaced_audio_latency_ms;
    uint16_t physical_address; /* 0x1200 is 1.2.0.0 */
    uint16_t structures_3d;    /* bit n: 3D structure n, for all VICs or those of a mask */
    uint8_t deep_color;        /* bits 0 to 2: 10, 12 and 16 bits a colour */
    uint8_t content_types;     /* bits 0 to 3: graphics, photo, cinema, game */
    bool deep_color_ycbcr444;
    bool audio_info_packets, dual_link_dvi, has_3d;
    uint32_t reserved[2];
};

EDC_API bool edc_get_hdmi(const struct edc_part *part, struct edc_hdmi *hdmi);

struct edc_hdmi_forum {
    uint32_t max_tmds_khz;
    uint16_t vrr_min_hz, vrr_max_hz;
    uint8_t version;
    uint8_t frl_gbps;            /* over all lanes: 9, 18, 24, 32, 40 or 48 */
    uint8_t deep_color_ycbcr420; /* bits 0 to 2: 10, 12 and 16 bits a colour */
    bool scdc, scrambling_below_340;
    bool allm, qms, fast_vactive;
    struct {
        bool supported, ycbcr420, any_bpp;
        uint8_t depths; /* bits 0 to 2: 10, 12 and 16 bits a colour */
        uint8_t max_slices, frl_gbps;
        uint32_t max_chunk_bytes;
    } dsc;
    uint32_t reserved[2];
};

/* Of either form, HF-VSDB or SCDB. */
EDC_API bool edc_get_hdmi_forum(const struct edc_part *part, struct edc_hdmi_forum *forum);

enum edc_amd_panel {
    EDC_AMD_PANEL_UNSTATED,
    EDC_AMD_PANEL_MINI_LED,
    EDC_AMD_PANEL_OLED,
};

struct edc_amd {
    struct edc_luminance luminance;        /* from version 2 */
    struct edc_luminance second_luminance; /* without local dimming, or at the least backlight */
    uint32_t fast_transport_khz;
    uint16_t min_hz, max_hz;
    uint8_t version;
    uint8_t vcp_code;   /* the MCCS code that tells FreeSync's state */
    uint8_t panel_type; /* enum edc_amd_panel */
    bool freesync, local_dimming, replay;
    bool gamma22, pq;
    uint32_t reserved[2];
};

EDC_API bool edc_get_amd(const struct edc_part *part, struct edc_amd *amd);

struct edc_nvidia {
    uint8_t version;
    uint8_t min_hz;
    uint32_t reserved[1];
};

EDC_API bool edc_get_nvidia(const struct edc_part *part, struct edc_nvidia *nvidia);

struct edc_microsoft {
    uint8_t container_id[16];
    uint8_t version;
    uint8_t use_case; /* enum edc_use_case, or one of Microsoft's own from 16 up */
    bool desktop, third_party;
    uint32_t reserved[1];
};

EDC_API bool edc_get_microsoft(const struct edc_part *part, struct edc_microsoft *microsoft);

struct edc_hdr10_plus {
    uint8_t application_version;
    uint8_t peak_index, full_frame_index; /* into HDR10+'s luminance tables */
    uint32_t reserved[1];
};

EDC_API bool edc_get_hdr10_plus(const struct edc_part *part, struct edc_hdr10_plus *hdr10_plus);

struct edc_dolby_vision {
    struct edc_chromaticity chromaticity;  /* white is stated by version 0 alone */
    uint16_t min_pq, max_pq;               /* 12-bit PQ codes; versions 0 and 2 */
    uint32_t min_micronits, max_millinits; /* version 1 */
    uint8_t version;
    bool standard, low_latency; /* the interfaces that it takes */
    bool yuv422_12_bit, global_dimming;
    uint32_t reserved[2];
};

EDC_API bool edc_get_dolby_vision(const struct edc_part *part, struct edc_dolby_vision *dolby);

struct edc_vesa {
    bool is_edp;
    bool native_color;      /* the default colour space is the panel's own, not sRGB */
    uint8_t mso_streams;    /* 0, 2 or 4 */
    uint8_t mso_overlap;    /* pixels */
    uint16_t dsc_bpp_16ths; /* the target of DSC pass-through timings */
    uint32_t reserved[1];
};

EDC_API bool edc_get_vesa(const struct edc_part *part, struct edc_vesa *vesa);

#ifdef __cplusplus
}
#endif

#endif
