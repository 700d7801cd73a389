/* From tags and OUIs to kinds of part. */
#include "core/units.h"
#include "structure/structure.h"

enum edc_part_kind edc_extension_kind(const struct edc_part *part)
{
    switch (VALUE(part, EXTENSION_TAG)) {
    case TAG_CTA:
        return EDC_PART_CTA;
    case TAG_VTB:
        return EDC_PART_VTB;
    case TAG_DI:
        return EDC_PART_DI;
    case TAG_LS:
        return EDC_PART_LS;
    case TAG_DISPLAYID:
        return EDC_PART_DISPLAYID_EXTENSION;
    case TAG_BLOCK_MAP:
        return EDC_PART_BLOCK_MAP;
    default:
        return EDC_PART_UNKNOWN_EXTENSION;
    }
}

static const uint8_t cta_kinds[8] = {
    [1] = EDC_PART_CTA_AUDIO,
    [2] = EDC_PART_CTA_VIDEO,
    [CTA_TAG_VENDOR] = EDC_PART_CTA_VENDOR,
    [4] = EDC_PART_CTA_SPEAKERS,
    [5] = EDC_PART_CTA_TRANSFER,
    [6] = EDC_PART_CTA_VIDEO_FORMATS,
};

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
    [0x2a] = EDC_PART_CTA_TYPE10,
    [CTA_EXTENDED_TAG_EEODB] = EDC_PART_HDMI_EEODB,
    [0x79] = EDC_PART_HDMI_FORUM_SCDB,
    [0x7a] = EDC_PART_HDMI_SBTM,
};

static enum edc_part_kind plain_vendor_kind(uint32_t oui)
{
    switch (oui) {
    case OUI_HDMI:
        return EDC_PART_HDMI;
    case OUI_HDMI_FORUM:
        return EDC_PART_HDMI_FORUM;
    case OUI_AMD:
        return EDC_PART_AMD;
    case OUI_NVIDIA:
        return EDC_PART_NVIDIA;
    case OUI_MICROSOFT:
        return EDC_PART_MICROSOFT;
    case OUI_UHD_ALLIANCE:
        return EDC_PART_FILMMAKER;
    default:
        return EDC_PART_CTA_VENDOR;
    }
}

enum edc_part_kind edc_cta_vendor_kind(const struct edc_part *part, uint32_t oui)
{
    if (VALUE(part, CTA_HEADER_TAG) == CTA_TAG_VENDOR)
        return plain_vendor_kind(oui);
    bool is_video = VALUE(part, CTA_EXTENDED_EXTENDED_TAG) == EXTENDED_TAG_VENDOR_VIDEO;
    if (oui == OUI_DOLBY)
        return is_video ? EDC_PART_DOLBY_VISION : EDC_PART_DOLBY_AUDIO;
    return is_video && oui == OUI_HDR10_PLUS ? EDC_PART_HDR10_PLUS : EDC_PART_CTA_VENDOR;
}

enum edc_part_kind edc_cta_kind(const struct edc_part *part)
{
    uint32_t tag = VALUE(part, CTA_HEADER_TAG);
    unsigned kind = cta_kinds[tag];
    if (tag == CTA_TAG_EXTENDED && part->size >= CTA_EXTENDED_SIZE) {
        uint32_t extended = VALUE(part, CTA_EXTENDED_EXTENDED_TAG);
        kind = extended < COUNT_OF(extended_kinds) ? extended_kinds[extended] : EDC_PART_NONE;
    }
    if (kind == EDC_PART_CTA_VENDOR)
        return edc_cta_vendor_kind(part, edc_read(part, edc_cta_oui_place(part)));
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

/* Both byte orders occur. */
static inline bool is_either_way(uint32_t oui, uint32_t known)
{
    return oui == known || oui == edc_reverse_oui(known);
}

enum edc_part_kind edc_displayid_kind(const struct edc_part *part)
{
    uint32_t tag = VALUE(part, DID_HEADER_TAG);
    uint32_t oui = VALUE(part, DID_VENDOR_OUI);
    if (tag < COUNT_OF(displayid_kinds) && displayid_kinds[tag])
        return displayid_kinds[tag];
    if (tag == DID_VENDOR_V2_TAG)
        return is_either_way(oui, OUI_VESA) ? EDC_PART_DID_VESA : EDC_PART_DID_VENDOR;
    if (tag == DID_VENDOR_V1_TAG)
        return is_either_way(oui, OUI_APPLE) ? EDC_PART_DID_APPLE : EDC_PART_DID_VENDOR;
    return tag == DID_CTA_TAG ? EDC_PART_DID_CTA : EDC_PART_DID_UNKNOWN;
}
