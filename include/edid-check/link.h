/* What a mode needs of the link, and whether the link that an EDID states has it. */
#ifndef EDID_CHECK_LINK_H
#define EDID_CHECK_LINK_H

#include <edid-check/edid.h>
#include <edid-check/mode.h>

#ifdef __cplusplus
extern "C" {
#endif

enum edc_link_kind {
    EDC_LINK_HDMI,
    EDC_LINK_DVI, /* also an HDMI input with no HDMI block, to which sources send DVI */
    EDC_LINK_DISPLAYPORT,
};

enum edc_color_format {
    EDC_COLOR_RGB,
    EDC_COLOR_YCBCR444,
    EDC_COLOR_YCBCR422,
    EDC_COLOR_YCBCR420,
};

/* No EDID states DisplayPort's rates or its DSC, so such a link has only depths. */
struct edc_link {
    uint8_t kind;          /* enum edc_link_kind */
    uint8_t frl_gbps;      /* over all lanes; 0 without FRL */
    uint8_t depths[4];     /* by enum edc_color_format; bits 0 to 5: 6, 8, ... 16 bits a colour */
    uint32_t max_tmds_khz; /* 0 if not stated */
    uint32_t min_ycbcr420_khz; /* any mode from this pixel clock up takes 4:2:0; else EDC_UNSET */
    struct {
        uint8_t depths[4]; /* as above; all 0 without DSC */
        uint8_t frl_gbps;
        uint8_t max_slices;
        uint32_t max_slice_khz;   /* the pixel rate of one slice */
        uint32_t max_chunk_bytes; /* of a compressed line; 0 if not stated */
    } dsc;
    uint32_t reserved[4];
};

/* False unless the EDID states a link of that kind. It can state both DisplayPort and HDMI. */
EDC_API bool edc_get_link(const struct edc_edid *edid, enum edc_link_kind kind,
                          struct edc_link *link);

enum edc_fit {
    EDC_FIT_NO,
    EDC_FIT_MARGINAL, /* it turns on clock tolerances, on audio, or on a limit that is not stated */
    EDC_FIT_YES,
    EDC_FIT_UNSTATED, /* DisplayPort */
};

enum edc_transport {
    EDC_TRANSPORT_NONE,
    EDC_TRANSPORT_TMDS,
    EDC_TRANSPORT_FRL,
    EDC_TRANSPORT_FRL_DSC,
};

/*
 * Rates that the standard defines, over all lanes: FRL's, or DisplayPort's on four lanes, such as
 * 21600 for HBR2. Each is 0 where none is enough. Where they differ, the lower is marginal.
 */
struct edc_link_rate {
    uint32_t least_mbps; /* the least that can be enough */
    uint32_t sure_mbps;  /* the least that is enough with all tolerances against it */
};

struct edc_link_need {
    uint32_t data_mbps;            /* the pixel clock times the bits of a pixel */
    uint32_t tmds_khz;             /* the character rate; 0 for DisplayPort */
    struct edc_link_rate rate;     /* 0 for DVI */
    struct edc_link_rate dsc_rate; /* at the strongest compression that is allowed; 0 for DVI */
    uint8_t fit;                   /* enum edc_fit */
    uint8_t transport;             /* enum edc_transport: the plainest that fits as well as any */
    uint32_t reserved[4];
};

/* False where the link or the mode does not offer that format and depth, or the mode is junk. */
EDC_API bool edc_get_link_need(const struct edc_link *link, const struct edc_mode *mode,
                               enum edc_color_format format, unsigned bits_per_color,
                               struct edc_link_need *need);

#ifdef __cplusplus
}
#endif

#endif
