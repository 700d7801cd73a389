/* CTA-861's blocks, for the rest of the library. */
#ifndef EDC_CTA_CTA_H
#define EDC_CTA_CTA_H

#include <edid-check/cta.h>
#include <edid-check/mode.h>

#include "core/slot.h"
#include "timing/timing.h"

#define LAYOUTS "cta/layouts.def"
#include "core/places.h"

enum {
    CTA_TAG_VENDOR = 3,
    CTA_TAG_EXTENDED = 7,
    EXTENDED_TAG_VENDOR_VIDEO = 0x01,
    EXTENDED_TAG_VENDOR_AUDIO = 0x11,
    CTA_EXTENDED_TAG_EEODB = 0x78,
    CTA_LAST_DTD_OFFSET = 127,
    SAD_FORMAT_EXTENDED = 15,
    AUDIO_FIRST_EXTENDED = 16,
    LOCATION_SHORT_SIZE = 2,
    VFD_RATE_COUNT = 15,
    DDDB_PANEL_START = 11,
    NVRDB_IMAGE_SIZE = BYTES(4, 4),
};

/* Short video references, which name a mode stated elsewhere. Other values are VICs. */
enum {
    SVR_FIRST_DTD = 129,
    SVR_FIRST_VTDB = 145, /* Type VII and X timings */
    SVR_FIRST_RATE = 161, /* of the first video format descriptor */
    SVR_AFTER_RATES = 176,
    SVR_FIRST_TYPE8 = 254,
};

/* A short video descriptor is a VIC; those up to 64 have a flag for "native" on top. */
static inline bool edc_svd_is_native(unsigned svd)
{
    return svd >= 129 && svd <= 192;
}

static inline unsigned edc_svd_vic(unsigned svd)
{
    return svd >= 128 && svd <= 192 ? svd - 128 : svd;
}

/* NULL for one that names no format. */
static inline const struct timing *edc_svd_timing(unsigned svd)
{
    return edc_vic_timing(edc_svd_vic(svd));
}

/* A row of CTA_FLAGS, which came with revision 2. Of a CTA extension, or 0 for an empty part. */
static inline uint32_t edc_cta_flags(const struct edc_part *cta, place_t row)
{
    return VALUE(cta, CTA_REVISION) >= 2 ? edc_read(cta, row) : 0;
}

static inline unsigned edc_native_dtd_count(const struct edc_part *cta)
{
    return edc_cta_flags(cta, CTA_FLAGS_NATIVE_DTD_COUNT);
}

/* enum edc_colorimetry, of a colorimetry block. */
static inline uint32_t edc_colorimetry_mask(const struct edc_part *part)
{
    return VALUE(part, COLORIMETRY_SPACES) |
           VALUE(part, COLORIMETRY_MORE_SPACES) * EDC_COLORIMETRY_DEFAULT_RGB;
}

/* Of an HDR static metadata block. */
struct edc_luminance edc_hdr_luminance(const struct edc_part *part);

/* enum edc_audio_codec. */
static inline unsigned edc_sad_codec(const struct edc_part *sad)
{
    uint32_t format = VALUE(sad, SAD_FORMAT);
    return format == SAD_FORMAT_EXTENDED
               ? AUDIO_FIRST_EXTENDED + VALUE(sad, SAD_EXTENDED_EXTENDED_FORMAT)
               : format;
}

/* 0 where the codec does not state them. */
static inline unsigned edc_sad_channels(const struct edc_part *sad, unsigned codec)
{
    if (codec == EDC_AUDIO_MPEG_H || codec == EDC_AUDIO_AC4 || codec == EDC_AUDIO_AURO_CX)
        return 0;
    uint32_t count = VALUE(sad, SAD_CHANNELS);
    if (codec == EDC_AUDIO_PCM_3D)
        count += 8 * VALUE(sad, SAD_SPARE_RESERVED_0) + 16 * VALUE(sad, SAD_SPARE_RESERVED_1);
    return count;
}

/* Of the data block with this first byte, its header included. */
static inline unsigned edc_cta_stated_size(uint8_t header)
{
    return CTA_HEADER_SIZE + edc_extract(header, CTA_HEADER_LENGTH);
}

/* The data block whose header is at `start`, which lies inside the extension. */
static inline struct edc_part edc_cta_block_at(const struct edc_part *cta, unsigned start)
{
    return edc_slice(cta, start, edc_cta_stated_size(cta->bytes[start]));
}

/* The payload of a data block, after its header and its extended tag. */
static inline struct edc_part edc_cta_payload(const struct edc_part *part)
{
    bool extended = VALUE(part, CTA_HEADER_TAG) == CTA_TAG_EXTENDED;
    return edc_slice(part, extended ? CTA_EXTENDED_SIZE : CTA_HEADER_SIZE, part->size);
}

/* Entries of unequal size. Each is empty past the last whole one. */
struct edc_part edc_hdr_dynamic_entry(const struct edc_part *part, unsigned index);
struct edc_part edc_location_entry(const struct edc_part *part, unsigned index);
struct edc_part edc_infoframe_entry(const struct edc_part *part, unsigned index);
struct edc_part edc_vfd_entry(const struct edc_part *part, unsigned index);

/* The rate with this index, if the video format descriptor offers it; else 0. */
unsigned edc_vfd_rate_hz(const struct edc_part *vfd, unsigned rate_index);

/* Of a native resolution block; 0 unless it states a size. */
static inline uint32_t edc_native_step_um(const struct edc_part *part)
{
    if (!VALUE(part, NVRDB_HAS_SIZE) || part->size < NVRDB_SIZE)
        return 0;
    return VALUE(part, NVRDB_WHOLE_MILLIMETERS) ? 1000 : NVRDB_WIDTH_STEP;
}

/* Of a video, YCbCr 4:2:0 video or video format block. */
enum slot edc_cta_mode(const struct edc_part *part, unsigned slot, struct edc_mode *mode);

#endif
