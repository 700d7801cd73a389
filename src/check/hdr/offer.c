#include "check/field/rules.h"
#include "check/hdr/rules.h"
#include "check/structure/rules.h"

void edc_note_hdr_offer(struct hdr_notes *hdr, const struct edc_part *block)
{
    uint32_t eotfs = 0;
    if (block->kind == EDC_PART_CTA_COLORIMETRY) {
        hdr->colorimetry = edc_colorimetry_mask(block);
    } else if (block->kind == EDC_PART_CTA_HDR_STATIC) {
        eotfs = VALUE(block, HDR_EOTFS);
    } else {
        const struct feature_spaces features = edc_feature_spaces(block);
        hdr->colorimetry |= features.colorimetry;
        eotfs = features.eotfs;
    }
    if (eotfs & (EDC_EOTF_PQ | EDC_EOTF_HLG) && !hdr->offer)
        hdr->offer = edc_whole(block);
}

static void check_pq_has_metadata(struct reporter *out, const struct edc_part *block)
{
    const uint32_t type_1 = 1 << 0;
    if (VALUE(block, HDR_EOTFS) & EDC_EOTF_PQ && !(VALUE(block, HDR_METADATA_TYPES) & type_1))
        edc_flag_field(out, EDC_RULE_HDR_NO_METADATA_TYPE, block, HDR_METADATA_TYPES);
}

static void check_peak_is_stated(struct reporter *out, const struct edc_part *block)
{
    if (VALUE(block, HDR_MAX_LUMINANCE))
        return;
    if (VALUE(block, HDR_MIN_LUMINANCE))
        edc_flag_field(out, EDC_RULE_HDR_MIN_WITHOUT_MAX, block, HDR_MIN_LUMINANCE);
    else if (VALUE(block, HDR_EOTFS) & (EDC_EOTF_PQ | EDC_EOTF_HLG))
        edc_flag(out, EDC_RULE_HDR_NO_LUMINANCE, edc_whole(block));
}

void edc_check_hdr_static(struct reporter *out, const struct edc_part *block)
{
    CHECK_LAYOUT(out, block, HDR);
    check_pq_has_metadata(out, block);
    check_peak_is_stated(out, block);
}

void edc_check_hdr_dynamic(struct reporter *out, const struct edc_part *block)
{
    unsigned end = CTA_EXTENDED_SIZE;
    struct edc_part entry;
    for (unsigned i = 0; (entry = edc_hdr_dynamic_entry(block, i)).size; i++)
        end += entry.size;
    edc_check_list_end(out, block, end);
}

void edc_check_hdr_has_bt2020(struct reporter *out, const struct hdr_notes *hdr)
{
    const uint32_t bt2020 =
        EDC_COLORIMETRY_BT2020_CYCC | EDC_COLORIMETRY_BT2020_YCC | EDC_COLORIMETRY_BT2020_RGB;
    if (hdr->offer && !(hdr->colorimetry & bt2020))
        edc_flag(out, EDC_RULE_HDR_NO_BT2020, hdr->offer);
}
