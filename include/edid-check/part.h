/* An EDID as a flat list of parts: its blocks, descriptors and data blocks. */
#ifndef EDID_CHECK_PART_H
#define EDID_CHECK_PART_H

#include <edid-check/edid.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Each group has room to grow, and a value never changes. */
enum edc_part_kind {
    EDC_PART_NONE,

    /* Blocks. The parts inside one follow it. */
    EDC_PART_BASE,
    EDC_PART_CTA,
    EDC_PART_DISPLAYID, /* a section; in an extension, the bytes after the tag up to its checksum */
    EDC_PART_DISPLAYID_EXTENSION,
    EDC_PART_BLOCK_MAP,
    EDC_PART_VTB,
    EDC_PART_DI,
    EDC_PART_LS,
    EDC_PART_UNKNOWN_EXTENSION,
    EDC_PART_PADDING, /* unused bytes of a block or a section */

    /* Descriptors and timing lists of the base block, also found in CTA and VTB extensions. */
    EDC_PART_DTD = 16,
    EDC_PART_NAME,
    EDC_PART_SERIAL,
    EDC_PART_TEXT,
    EDC_PART_RANGE_LIMITS,
    EDC_PART_COLOR_POINTS,
    EDC_PART_STANDARD_TIMINGS,
    EDC_PART_COLOR_MANAGEMENT,
    EDC_PART_CVT_CODES,
    EDC_PART_ESTABLISHED_III,
    EDC_PART_DUMMY,
    EDC_PART_EMPTY_DESCRIPTOR,
    EDC_PART_BRIGHTNESS_TABLE,
    EDC_PART_EPI,
    EDC_PART_SPWG_PART_NUMBERS,
    EDC_PART_SPWG_PANEL,
    EDC_PART_MANUFACTURER_DESCRIPTOR,
    EDC_PART_UNKNOWN_DESCRIPTOR,
    EDC_PART_VTB_CVT_CODES,
    EDC_PART_VTB_STANDARD_TIMINGS,

    /* CTA-861 data blocks, in a CTA extension or nested in DisplayID. */
    EDC_PART_CTA_UNKNOWN = 48,
    EDC_PART_CTA_AUDIO,
    EDC_PART_CTA_VIDEO,
    EDC_PART_CTA_SPEAKERS,
    EDC_PART_CTA_TRANSFER,
    EDC_PART_CTA_VIDEO_FORMATS,
    EDC_PART_CTA_VIDEO_CAPABILITY,
    EDC_PART_CTA_DEVICE,
    EDC_PART_CTA_COLORIMETRY,
    EDC_PART_CTA_HDR_STATIC,
    EDC_PART_CTA_HDR_DYNAMIC,
    EDC_PART_CTA_NATIVE_RESOLUTION,
    EDC_PART_CTA_PREFERENCE,
    EDC_PART_CTA_YCBCR420_VIDEO,
    EDC_PART_CTA_YCBCR420_MAP,
    EDC_PART_CTA_ROOM,
    EDC_PART_CTA_SPEAKER_LOCATIONS,
    EDC_PART_CTA_INFOFRAME,
    EDC_PART_CTA_PRODUCT,
    EDC_PART_CTA_TYPE7,
    EDC_PART_CTA_TYPE8,
    EDC_PART_CTA_TYPE10,

    /* CTA-861 data blocks that other bodies define. */
    EDC_PART_CTA_VENDOR = 80, /* any not listed here: plain, video or audio */
    EDC_PART_HDMI,
    EDC_PART_HDMI_FORUM,      /* the vendor block form, HF-VSDB */
    EDC_PART_HDMI_FORUM_SCDB, /* the same content under its own tag */
    EDC_PART_HDMI_EEODB,
    EDC_PART_HDMI_SBTM,
    EDC_PART_HDMI_AUDIO,
    EDC_PART_AMD,
    EDC_PART_NVIDIA,
    EDC_PART_MICROSOFT,
    EDC_PART_DOLBY_VISION,
    EDC_PART_DOLBY_AUDIO,
    EDC_PART_HDR10_PLUS,
    EDC_PART_FILMMAKER,

    /* DisplayID data blocks. One kind serves 1.x and 2.x where the layout is the same. */
    EDC_PART_DID_UNKNOWN = 112,
    EDC_PART_DID_PRODUCT,
    EDC_PART_DID_PARAMETERS_V1,
    EDC_PART_DID_COLOR,
    EDC_PART_DID_TYPE1,
    EDC_PART_DID_TYPE2,
    EDC_PART_DID_TYPE3,
    EDC_PART_DID_TYPE4,
    EDC_PART_DID_DMT_MAP,
    EDC_PART_DID_VIC_MAP,
    EDC_PART_DID_RANGE_LIMITS,
    EDC_PART_DID_SERIAL,
    EDC_PART_DID_TEXT,
    EDC_PART_DID_DEVICE,
    EDC_PART_DID_POWER,
    EDC_PART_DID_TRANSFER,
    EDC_PART_DID_INTERFACE,
    EDC_PART_DID_STEREO,
    EDC_PART_DID_TYPE5,
    EDC_PART_DID_TILE,
    EDC_PART_DID_TYPE6,
    EDC_PART_DID_PARAMETERS,
    EDC_PART_DID_TYPE7,
    EDC_PART_DID_TYPE8,
    EDC_PART_DID_TYPE9,
    EDC_PART_DID_DYNAMIC_RANGE,
    EDC_PART_DID_FEATURES,
    EDC_PART_DID_CONTAINER_ID,
    EDC_PART_DID_TYPE10,
    EDC_PART_DID_ADAPTIVE_SYNC,
    EDC_PART_DID_HMD,
    EDC_PART_DID_HMD_LAYER,
    EDC_PART_DID_BRIGHTNESS,
    EDC_PART_DID_VENDOR, /* any not listed here */
    EDC_PART_DID_VESA,
    EDC_PART_DID_APPLE,
    EDC_PART_DID_CTA, /* tag 0x81; its CTA-861 data blocks follow it */
};

/* A bounds-checked view of one part, from its first header byte. */
struct edc_part {
    const uint8_t *bytes;
    uint16_t offset;
    uint16_t size;
    uint8_t kind;   /* enum edc_part_kind */
    uint8_t parent; /* the kind of the part that holds it; EDC_PART_NONE for a block */
    bool overruns;  /* its length leads past the end of the list that holds it */
    bool misread;   /* after a wrong length or offset, its bytes are really those of other parts */
};

struct edc_part_iter {
    const struct edc_edid *edid;
    uint16_t opaque[8];
};

/* Every part, in the order of the bytes. */
EDC_API struct edc_part_iter edc_parts(const struct edc_edid *edid);
EDC_API bool edc_next_part(struct edc_part_iter *iter, struct edc_part *part);

/* The first part of a kind. */
EDC_API bool edc_get_part(const struct edc_edid *edid, enum edc_part_kind kind,
                          struct edc_part *part);

/* The part that an answer came from. Its kind is EDC_PART_NONE when no part gave one. */
struct edc_source {
    uint16_t offset;
    uint8_t kind; /* enum edc_part_kind */
    uint8_t reserved;
};

#ifdef __cplusplus
}
#endif

#endif
