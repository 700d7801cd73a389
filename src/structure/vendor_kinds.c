/* The kinds that a tag alone does not tell: those of vendors' blocks and descriptors. */
#include "core/units.h"
#include "structure/structure.h"

enum edc_part_kind edc_cta_vendor_kind(const struct edc_part *part, uint32_t oui)
{
    static const struct {
        uint32_t kind : 8, oui : 24;
    } plain[] = {
        {EDC_PART_HDMI, OUI_HDMI},
        {EDC_PART_HDMI_FORUM, OUI_HDMI_FORUM},
        {EDC_PART_AMD, OUI_AMD},
        {EDC_PART_NVIDIA, OUI_NVIDIA},
        {EDC_PART_MICROSOFT, OUI_MICROSOFT},
        {EDC_PART_FILMMAKER, OUI_UHD_ALLIANCE},
    };
    if (VALUE(part, CTA_HEADER_TAG) == CTA_TAG_VENDOR) {
        for (unsigned i = 0; i < COUNT_OF(plain); i++)
            if (plain[i].oui == oui)
                return plain[i].kind;
        return EDC_PART_CTA_VENDOR;
    }
    bool is_video = VALUE(part, CTA_EXTENDED_EXTENDED_TAG) == EXTENDED_TAG_VENDOR_VIDEO;
    if (oui == OUI_DOLBY)
        return is_video ? EDC_PART_DOLBY_VISION : EDC_PART_DOLBY_AUDIO;
    return is_video && oui == OUI_HDR10_PLUS ? EDC_PART_HDR10_PLUS : EDC_PART_CTA_VENDOR;
}

/* Both byte orders occur. */
static enum edc_part_kind displayid_vendor_kind(const struct edc_part *part)
{
    uint32_t tag = VALUE(part, DID_HEADER_TAG);
    if (part->overruns || (tag != DID_VENDOR_V1_TAG && tag != DID_VENDOR_V2_TAG))
        return EDC_PART_DID_UNKNOWN;
    uint32_t oui = VALUE(part, DID_VENDOR_OUI);
    uint32_t known = tag == DID_VENDOR_V2_TAG ? OUI_VESA : OUI_APPLE;
    if (oui != known && oui != edc_reverse_oui(known))
        return EDC_PART_DID_VENDOR;
    return known == OUI_VESA ? EDC_PART_DID_VESA : EDC_PART_DID_APPLE;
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
