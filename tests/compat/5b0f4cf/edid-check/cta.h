/* Typed values of CTA-861 blocks. A getter is false for another kind, or a part too short. */
#ifndef EDID_CHECK_CTA_H
#define EDID_CHECK_CTA_H

#include <edid-check/edid.h>
#include <edid-check/part.h>

#ifdef __cplusplus
extern "C" {
#endif

struct edc_cta {
    uint8_t revision;
    uint8_t native_dtd_count;
    bool underscan, basic_audio, ycbcr444, ycbcr422;
    uint32_t reserved[1];
};

EDC_API bool edc_get_cta(const struct edc_part *part, struct edc_cta *cta);

/* CTA-861's format codes, and 16 plus the extension code for the rest. */
enum edc_audio_codec {
    EDC_AUDIO_PCM = 1,
    EDC_AUDIO_AC3,
    EDC_AUDIO_MPEG1,
    EDC_AUDIO_MP3,
    EDC_AUDIO_MPEG2,
    EDC_AUDIO_AAC_LC,
    EDC_AUDIO_DTS,
    EDC_AUDIO_ATRAC,
    EDC_AUDIO_ONE_BIT,
    EDC_AUDIO_EAC3,
    EDC_AUDIO_DTS_HD,
    EDC_AUDIO_MAT,
    EDC_AUDIO_DST,
    EDC_AUDIO_WMA_PRO,
    EDC_AUDIO_MPEG4_HE_AAC = 20,
    EDC_AUDIO_MPEG4_HE_AAC_V2,
    EDC_AUDIO_MPEG4_AAC_LC,
    EDC_AUDIO_DRA,
    EDC_AUDIO_MPEG4_HE_AAC_SURROUND,
    EDC_AUDIO_MPEG4_AAC_LC_SURROUND = 26,
    EDC_AUDIO_MPEG_H,
    EDC_AUDIO_AC4,
    EDC_AUDIO_PCM_3D,
    EDC_AUDIO_AURO_CX,
    EDC_AUDIO_USAC,
};

struct edc_audio_format {
    uint8_t codec;        /* enum edc_audio_codec, or an undefined value */
    uint8_t channels;     /* 0 where the codec does not state them */
    uint8_t sample_rates; /* bits 0 to 6: 32, 44.1, 48, 88.2, 96, 176.4 and 192 kHz */
    uint8_t sample_sizes; /* PCM; bits 0 to 2: 16, 20 and 24 bits */
    uint16_t max_kbps;    /* AC-3 to ATRAC */
    uint8_t codec_flags;  /* the bits that only the codec gives a meaning */
    uint32_t reserved[1];
};

/* False past the last format of an audio data block. */
EDC_API bool edc_get_audio_format(const struct edc_part *part, unsigned index,
                                  struct edc_audio_format *format);

/* Bits of a speaker mask. */
enum edc_speakers {
    EDC_SPEAKER_FRONT_PAIR = 1 << 0,
    EDC_SPEAKER_LFE = 1 << 1,
    EDC_SPEAKER_FRONT_CENTER = 1 << 2,
    EDC_SPEAKER_BACK_PAIR = 1 << 3,
    EDC_SPEAKER_BACK_CENTER = 1 << 4,
    EDC_SPEAKER_FRONT_CENTER_PAIR = 1 << 5,
    EDC_SPEAKER_REAR_CENTER_PAIR = 1 << 6,
    /* Bits 7 to 19 are the wide, top and bottom speakers, in CTA-861's order. */
};

/* Of a speaker allocation or a room configuration block. */
EDC_API bool edc_get_speakers(const struct edc_part *part, uint32_t *mask);

enum edc_scan {
    EDC_SCAN_UNSTATED, /* for IT and CE formats: not supported */
    EDC_SCAN_OVER,
    EDC_SCAN_UNDER,
    EDC_SCAN_BOTH,
};

struct edc_video_capability {
    bool rgb_range_selectable, ycc_range_selectable;
    uint8_t preferred_scan, it_scan, ce_scan; /* enum edc_scan */
    uint32_t reserved[1];
};

EDC_API bool edc_get_video_capability(const struct edc_part *part,
                                      struct edc_video_capability *capability);

/* Bits of a colorimetry mask. */
enum edc_colorimetry {
    EDC_COLORIMETRY_XVYCC601 = 1 << 0,
    EDC_COLORIMETRY_XVYCC709 = 1 << 1,
    EDC_COLORIMETRY_SYCC601 = 1 << 2,
    EDC_COLORIMETRY_OPYCC601 = 1 << 3,
    EDC_COLORIMETRY_OPRGB = 1 << 4,
    EDC_COLORIMETRY_BT2020_CYCC = 1 << 5,
    EDC_COLORIMETRY_BT2020_YCC = 1 << 6,
    EDC_COLORIMETRY_BT2020_RGB = 1 << 7,
    EDC_COLORIMETRY_DEFAULT_RGB = 1 << 12,
    EDC_COLORIMETRY_SRGB = 1 << 13,
    EDC_COLORIMETRY_ICTCP = 1 << 14,
    EDC_COLORIMETRY_P3 = 1 << 15,
};

EDC_API bool edc_get_colorimetry(const struct edc_part *part, uint32_t *mask);

/* Bits of an EOTF mask. */
enum edc_eotf {
    EDC_EOTF_SDR = 1 << 0,
    EDC_EOTF_HDR = 1 << 1, /* a gamma curve over the HDR range */
    EDC_EOTF_PQ = 1 << 2,
    EDC_EOTF_HLG = 1 << 3,
};

struct edc_hdr_static {
    struct edc_luminance luminance;
    uint8_t eotfs;          /* enum edc_eotf */
    uint8_t metadata_types; /* bit 0 is type 1 */
    uint32_t reserved[1];
};

EDC_API bool edc_get_hdr_static(const struct edc_part *part, struct edc_hdr_static *hdr);

struct edc_hdr_dynamic {
    uint16_t type; /* 1: ST 2094-10, 2: SL-HDR, 3: H.265 remapping, 4: ST 2094-40 */
    uint8_t version;
    struct edc_span span;
    uint32_t reserved[1];
};

/* False past the last entry of an HDR dynamic metadata block. */
EDC_API bool edc_get_hdr_dynamic(const struct edc_part *part, unsigned index,
                                 struct edc_hdr_dynamic *hdr);

#ifdef __cplusplus
}
#endif

#endif
