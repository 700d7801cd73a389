/* From tags to kinds of part. Only the walk's steps include this. */
#ifndef EDC_STRUCTURE_KINDS_H
#define EDC_STRUCTURE_KINDS_H

#include "structure/structure.h"

static inline enum edc_part_kind extension_kind(unsigned tag)
{
    /* All tags but CTA's are multiples of 16. */
    static const uint8_t kinds[16] = {
        [TAG_VTB / 16] = EDC_PART_VTB,
        [TAG_DI / 16] = EDC_PART_DI,
        [TAG_LS / 16] = EDC_PART_LS,
        [TAG_DISPLAYID / 16] = EDC_PART_DISPLAYID_EXTENSION,
        [TAG_BLOCK_MAP / 16] = EDC_PART_BLOCK_MAP,
    };
    if (tag == TAG_CTA)
        return EDC_PART_CTA;
    return tag % 16 == 0 && kinds[tag / 16] ? kinds[tag / 16] : EDC_PART_UNKNOWN_EXTENSION;
}

static inline enum edc_part_kind descriptor_kind(const struct edc_edid *edid,
                                                 const struct edc_part *part)
{
    static const uint8_t standard_kinds[] = {
        EDC_PART_ESTABLISHED_III,  EDC_PART_CVT_CODES,    EDC_PART_COLOR_MANAGEMENT,
        EDC_PART_STANDARD_TIMINGS, EDC_PART_COLOR_POINTS, EDC_PART_NAME,
        EDC_PART_RANGE_LIMITS,     EDC_PART_TEXT,         EDC_PART_SERIAL,
    };
    const struct edc_part descriptor = VIEW(part->bytes, DESCRIPTOR);
    if (VALUE(&descriptor, DESCRIPTOR_MARKER))
        return EDC_PART_DTD;
    uint32_t tag = VALUE(&descriptor, DESCRIPTOR_TAG);
    if (tag < TAG_FIRST_STANDARD)
        return EDC_PART_UNKNOWN_DESCRIPTOR;
    if (tag == TAG_TEXT && part->parent == EDC_PART_BASE && edc_is_spwg(edid))
        return part->offset == LAST_DESCRIPTOR ? EDC_PART_SPWG_PANEL : EDC_PART_SPWG_PART_NUMBERS;
    return standard_kinds[tag - TAG_FIRST_STANDARD];
}

static const uint8_t cta_kinds[8] = {
    [1] = EDC_PART_CTA_AUDIO,
    [2] = EDC_PART_CTA_VIDEO,
    [CTA_TAG_VENDOR] = EDC_PART_CTA_VENDOR,
    [4] = EDC_PART_CTA_SPEAKERS,
    [5] = EDC_PART_CTA_TRANSFER,
    [6] = EDC_PART_CTA_VIDEO_FORMATS,
};

/* The table leaves out the gap before HDMI Forum's tags. */
enum {
    LAST_LOW_EXTENDED_TAG = 0x2a
};
#define EXTENDED_ROW(tag) ((tag)-CTA_EXTENDED_TAG_EEODB + LAST_LOW_EXTENDED_TAG + 1)

static const uint8_t extended_kinds[] = {
    [0x00] = EDC_PART_CTA_VIDEO_CAPABILITY,
    [EXTENDED_TAG_VENDOR_VIDEO] = EDC_PART_CTA_VENDOR,
    [0x02] = EDC_PART_CTA_DEVICE,
    [0x05] = EDC_PART_CTA_COLORIMETRY,
    [0x06] = EDC_PART_CTA_HDR_STATIC,
    [0x07] = EDC_PART_CTA_HDR_DYNAMIC,
    [0x08] = EDC_PART_CTA_NATIVE_RESOLUTION,
    [0x0d] = EDC_PART_CTA_PREFERENCE,
    [0x0e] = EDC_PART_CTA_YCBCR420_VIDEO,
    [0x0f] = EDC_PART_CTA_YCBCR420_MAP,
    [EXTENDED_TAG_VENDOR_AUDIO] = EDC_PART_CTA_VENDOR,
    [0x12] = EDC_PART_HDMI_AUDIO,
    [0x13] = EDC_PART_CTA_ROOM,
    [0x14] = EDC_PART_CTA_SPEAKER_LOCATIONS,
    [0x20] = EDC_PART_CTA_INFOFRAME,
    [0x21] = EDC_PART_CTA_PRODUCT,
    [0x22] = EDC_PART_CTA_TYPE7,
    [0x23] = EDC_PART_CTA_TYPE8,
    [LAST_LOW_EXTENDED_TAG] = EDC_PART_CTA_TYPE10,
    [EXTENDED_ROW(CTA_EXTENDED_TAG_EEODB)] = EDC_PART_HDMI_EEODB,
    [EXTENDED_ROW(0x79)] = EDC_PART_HDMI_FORUM_SCDB,
    [EXTENDED_ROW(0x7a)] = EDC_PART_HDMI_SBTM,
};

static inline enum edc_part_kind cta_kind(const uint8_t *bytes, unsigned size)
{
    const struct edc_part header = VIEW(bytes, CTA_EXTENDED);
    uint32_t tag = VALUE(&header, CTA_HEADER_TAG);
    unsigned kind = cta_kinds[tag];
    if (tag == CTA_TAG_EXTENDED && size >= CTA_EXTENDED_SIZE) {
        uint32_t extended = VALUE(&header, CTA_EXTENDED_EXTENDED_TAG);
        if (extended <= LAST_LOW_EXTENDED_TAG)
            kind = extended_kinds[extended];
        else if (extended >= CTA_EXTENDED_TAG_EEODB &&
                 EXTENDED_ROW(extended) < sizeof(extended_kinds))
            kind = extended_kinds[EXTENDED_ROW(extended)];
    }
    return kind ? kind : EDC_PART_CTA_UNKNOWN;
}

/* Whatever the section's version: real displays mix the two sets of tags, and Linux takes both. */
static const uint8_t displayid_kinds[] = {
    [0x00] = EDC_PART_DID_PRODUCT,    [0x01] = EDC_PART_DID_PARAMETERS_V1,
    [0x02] = EDC_PART_DID_COLOR,      [0x03] = EDC_PART_DID_TYPE1,
    [0x04] = EDC_PART_DID_TYPE2,      [0x05] = EDC_PART_DID_TYPE3,
    [0x06] = EDC_PART_DID_TYPE4,      [0x07] = EDC_PART_DID_DMT_MAP,
    [0x08] = EDC_PART_DID_VIC_MAP,    [0x09] = EDC_PART_DID_RANGE_LIMITS,
    [0x0a] = EDC_PART_DID_SERIAL,     [0x0b] = EDC_PART_DID_TEXT,
    [0x0c] = EDC_PART_DID_DEVICE,     [0x0d] = EDC_PART_DID_POWER,
    [0x0e] = EDC_PART_DID_TRANSFER,   [0x0f] = EDC_PART_DID_INTERFACE,
    [0x10] = EDC_PART_DID_STEREO,     [0x11] = EDC_PART_DID_TYPE5,
    [0x12] = EDC_PART_DID_TILE,       [0x13] = EDC_PART_DID_TYPE6,
    [0x20] = EDC_PART_DID_PRODUCT,    [0x21] = EDC_PART_DID_PARAMETERS,
    [0x22] = EDC_PART_DID_TYPE7,      [0x23] = EDC_PART_DID_TYPE8,
    [0x24] = EDC_PART_DID_TYPE9,      [0x25] = EDC_PART_DID_DYNAMIC_RANGE,
    [0x26] = EDC_PART_DID_FEATURES,   [0x27] = EDC_PART_DID_STEREO,
    [0x28] = EDC_PART_DID_TILE,       [0x29] = EDC_PART_DID_CONTAINER_ID,
    [0x2a] = EDC_PART_DID_TYPE10,     [0x2b] = EDC_PART_DID_ADAPTIVE_SYNC,
    [0x2c] = EDC_PART_DID_HMD,        [0x2d] = EDC_PART_DID_HMD_LAYER,
    [0x2e] = EDC_PART_DID_BRIGHTNESS,
};

static inline enum edc_part_kind displayid_kind(unsigned tag)
{
    if (tag < sizeof(displayid_kinds) && displayid_kinds[tag])
        return displayid_kinds[tag];
    return tag == DID_CTA_TAG ? EDC_PART_DID_CTA : EDC_PART_DID_UNKNOWN;
}

/* Whether edc_refined_kind() may know better. */
static inline bool is_rough(unsigned kind)
{
    return kind == EDC_PART_UNKNOWN_DESCRIPTOR || kind == EDC_PART_CTA_VENDOR ||
           kind == EDC_PART_DID_UNKNOWN;
}

#endif
