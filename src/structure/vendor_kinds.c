/* The kinds that a tag alone does not tell: those of vendors' blocks and descriptors. */
#include "core/units.h"
#include "structure/structure.h"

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

/* Both byte orders occur. */
static inline bool is_either_way(uint32_t oui, uint32_t known)
{
    return oui == known || oui == edc_reverse_oui(known);
}

static enum edc_part_kind displayid_vendor_kind(const struct edc_part *part)
{
    uint32_t tag = VALUE(part, DID_HEADER_TAG);
    uint32_t oui = VALUE(part, DID_VENDOR_OUI);
    if (part->overruns || (tag != DID_VENDOR_V1_TAG && tag != DID_VENDOR_V2_TAG))
        return EDC_PART_DID_UNKNOWN;
    if (tag == DID_VENDOR_V2_TAG)
        return is_either_way(oui, OUI_VESA) ? EDC_PART_DID_VESA : EDC_PART_DID_VENDOR;
    return is_either_way(oui, OUI_APPLE) ? EDC_PART_DID_APPLE : EDC_PART_DID_VENDOR;
}

enum edc_part_kind edc_refined_kind(const struct edc_part *part)
{
    switch (part->kind) {
    case EDC_PART_UNKNOWN_DESCRIPTOR:
        return edc_other_descriptor_kind(part);
    case EDC_PART_CTA_VENDOR:
        return edc_cta_vendor_kind(part, edc_read(part, edc_cta_oui_place(part)));
    case EDC_PART_DID_UNKNOWN:
        return displayid_vendor_kind(part);
    default:
        return part->kind;
    }
}
