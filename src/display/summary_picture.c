/* The display's picture: its size, colour and dynamic range. */
#include "display/summary.h"

/*
 * Sizes come from coarse to fine: base block, first DTD, DisplayID, native resolution block. A
 * finer one wins unless it contradicts the one before, which is then the safer guess: DTDs are
 * often copied from another product.
 */
void edc_summarize_size(struct summary *summary, const struct edc_part *part)
{
    struct edc_display *display = summary->display;
    struct size_claim claim;
    if (!edc_claim_size(summary->edid, part, &claim) ||
        !edc_is_plausible_size(claim.width_um, claim.height_um))
        return;
    if (!is_stated(display->size.source) || part->kind == EDC_PART_CTA_NATIVE_RESOLUTION ||
        (distance(claim.width_um, display->size.width_um) <= display->size.width_um / 8 &&
         distance(claim.height_um, display->size.height_um) <= display->size.height_um / 8)) {
        display->size.width_um = claim.width_um;
        display->size.height_um = claim.height_um;
        edc_set_source(&display->size.source, part);
    }
}

static void consider_color_claims(struct edc_display *display, const struct edc_part *part)
{
    struct color_claim color;
    struct number_claim number;
    bool outranks_base = part->kind == EDC_PART_DID_PARAMETERS;
    if ((outranks_base || !is_stated(display->color.chromaticity_source)) &&
        edc_claim_color(part, &color)) {
        display->color.chromaticity = color.color;
        edc_set_source(&display->color.chromaticity_source, part);
    }
    if (!display->color.gamma_percent && edc_claim_gamma_percent(part, &number)) {
        display->color.gamma_percent = (uint16_t)number.value;
        edc_set_source(&display->color.gamma_source, part);
    }
    if (!display->color.bits_per_color && edc_claim_bits_per_color(part, &number)) {
        display->color.bits_per_color = (uint8_t)number.value;
        edc_set_source(&display->color.depth_source, part);
    }
}

void edc_summarize_color(struct summary *summary, const struct edc_part *part)
{
    struct edc_display *display = summary->display;
    uint32_t colorimetry = 0;
    uint32_t ycbcr444 = 0;
    uint32_t ycbcr422 = 0;
    uint32_t ycbcr420 =
        part->kind == EDC_PART_CTA_YCBCR420_VIDEO || part->kind == EDC_PART_CTA_YCBCR420_MAP;
    if (part->kind == EDC_PART_BASE) {
        const struct edc_part base = VIEW(part->bytes, BASE);
        display->srgb_default = VALUE(&base, BASE_SRGB);
        colorimetry = display->srgb_default ? EDC_COLORIMETRY_SRGB : 0;
        if (edc_has_digital_14_input(&base)) {
            ycbcr444 = VALUE(&base, DIGITAL14_YCBCR444);
            ycbcr422 = VALUE(&base, DIGITAL14_YCBCR422);
        }
    } else if (part->kind == EDC_PART_CTA) {
        ycbcr444 = edc_cta_flags(part, CTA_FLAGS_YCBCR444);
        ycbcr422 = edc_cta_flags(part, CTA_FLAGS_YCBCR422);
    } else if (part->kind == EDC_PART_DID_FEATURES) {
        colorimetry = edc_feature_spaces(part).colorimetry;
        ycbcr444 = VALUE(part, FEATURES_YCBCR444_DEPTHS);
        ycbcr422 = VALUE(part, FEATURES_YCBCR422_DEPTHS);
        ycbcr420 = VALUE(part, FEATURES_YCBCR420_DEPTHS);
    } else if (part->kind == EDC_PART_CTA_COLORIMETRY) {
        colorimetry = edc_colorimetry_mask(part);
    }
    display->color.colorimetry |= colorimetry;
    if (ycbcr444)
        display->color.ycbcr444 = true;
    if (ycbcr422)
        display->color.ycbcr422 = true;
    if (ycbcr420)
        display->color.ycbcr420 = true;
    consider_color_claims(display, part);
}

static bool consider_luminance(struct summary *summary, const struct edc_part *part)
{
    static const uint8_t rising[] = {
        EDC_PART_BRIGHTNESS_TABLE, EDC_PART_DID_BRIGHTNESS, EDC_PART_AMD,
        EDC_PART_DID_PARAMETERS,   EDC_PART_CTA_HDR_STATIC, EDC_PART_NONE};
    unsigned rank = rank_in(rising, part->kind);
    struct luminance_claim claim;
    if (rank <= summary->luminance_rank || !edc_claim_luminance(part, &claim))
        return false;
    summary->luminance_rank = (uint8_t)rank;
    summary->display->hdr.luminance = claim.luminance;
    edc_set_source(&summary->display->hdr.luminance_source, part);
    return true;
}

void edc_summarize_hdr(struct summary *summary, const struct edc_part *part)
{
    struct edc_display *display = summary->display;
    bool says_something = consider_luminance(summary, part);
    bool leads = !display->hdr.eotfs; /* its EOTFs would make it the source */
    uint32_t eotfs = 0;
    if (part->kind == EDC_PART_CTA_HDR_STATIC) {
        eotfs = VALUE(part, HDR_EOTFS);
        leads |= display->hdr.source.kind != EDC_PART_CTA_HDR_STATIC;
        says_something = true;
    } else if (part->kind == EDC_PART_AMD && edc_amd_has_hdr(part)) {
        eotfs = VALUE(part, AMD2_PQ) * EDC_EOTF_PQ;
    } else if (part->kind == EDC_PART_DID_FEATURES) {
        eotfs = edc_feature_spaces(part).eotfs;
    } else if (part->kind == EDC_PART_DOLBY_VISION) {
        says_something = display->hdr.dolby_vision = true;
    } else if (part->kind == EDC_PART_HDR10_PLUS) {
        says_something = display->hdr.hdr10_plus = true;
    }
    if ((eotfs && leads) || (says_something && !is_stated(display->hdr.source)))
        edc_set_source(&display->hdr.source, part);
    display->hdr.eotfs |= (uint8_t)eotfs;
}
