/* The extension's header, and the blocks about the picture: scan, colour, HDR and size. */
#include "core/units.h"
#include "cta/cta.h"

bool edc_get_cta(const struct edc_part *part, struct edc_cta *cta)
{
    if (part->kind != EDC_PART_CTA)
        return false;
    *cta = (struct edc_cta){
        .revision = (uint8_t)VALUE(part, CTA_REVISION),
        .native_dtd_count = (uint8_t)edc_native_dtd_count(part),
        .underscan = edc_cta_flags(part, CTA_FLAGS_UNDERSCAN),
        .basic_audio = edc_cta_flags(part, CTA_FLAGS_BASIC_AUDIO),
        .ycbcr444 = edc_cta_flags(part, CTA_FLAGS_YCBCR444),
        .ycbcr422 = edc_cta_flags(part, CTA_FLAGS_YCBCR422),
    };
    return true;
}

bool edc_get_video_capability(const struct edc_part *part, struct edc_video_capability *capability)
{
    if (part->kind != EDC_PART_CTA_VIDEO_CAPABILITY || part->size < VCDB_SIZE)
        return false;
    *capability = (struct edc_video_capability){
        .rgb_range_selectable = VALUE(part, VCDB_RGB_RANGE_SELECTABLE),
        .ycc_range_selectable = VALUE(part, VCDB_YCC_RANGE_SELECTABLE),
        .preferred_scan = (uint8_t)VALUE(part, VCDB_PREFERRED_SCAN),
        .it_scan = (uint8_t)VALUE(part, VCDB_IT_SCAN),
        .ce_scan = (uint8_t)VALUE(part, VCDB_CE_SCAN),
    };
    return true;
}

bool edc_get_colorimetry(const struct edc_part *part, uint32_t *mask)
{
    if (part->kind != EDC_PART_CTA_COLORIMETRY || !edc_has(part, COLORIMETRY_SPACES))
        return false;
    *mask = edc_colorimetry_mask(part);
    return true;
}

struct edc_luminance edc_hdr_luminance(const struct edc_part *part)
{
    uint32_t min_code =
        edc_has(part, HDR_MIN_LUMINANCE) ? VALUE(part, HDR_MIN_LUMINANCE) : EDC_UNSET;
    return edc_coded_luminance(VALUE(part, HDR_MAX_LUMINANCE), VALUE(part, HDR_AVERAGE_LUMINANCE),
                               min_code);
}

bool edc_get_hdr_static(const struct edc_part *part, struct edc_hdr_static *hdr)
{
    if (part->kind != EDC_PART_CTA_HDR_STATIC || !edc_has(part, HDR_METADATA_TYPES))
        return false;
    *hdr = (struct edc_hdr_static){
        .luminance = edc_hdr_luminance(part),
        .eotfs = (uint8_t)VALUE(part, HDR_EOTFS),
        .metadata_types = (uint8_t)VALUE(part, HDR_METADATA_TYPES),
    };
    return true;
}

bool edc_get_hdr_dynamic(const struct edc_part *part, unsigned index, struct edc_hdr_dynamic *hdr)
{
    if (part->kind != EDC_PART_CTA_HDR_DYNAMIC)
        return false;
    struct edc_part entry = edc_hdr_dynamic_entry(part, index);
    if (!edc_has(&entry, HDR_DYNAMIC_TYPE))
        return false;
    *hdr = (struct edc_hdr_dynamic){
        .type = (uint16_t)VALUE(&entry, HDR_DYNAMIC_TYPE),
        .version = (uint8_t)VALUE(&entry, HDR_DYNAMIC_VERSION),
        .span = edc_span_of(edc_whole(&entry)),
    };
    return true;
}
