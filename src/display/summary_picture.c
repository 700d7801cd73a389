/* The display's picture: its colour and dynamic range. */
#include "core/pq.h"
#include "core/units.h"
#include "display/possible.h"
#include "display/summary.h"

void edc_summarize_color(struct edc_display *display, const struct edc_part *part)
{
    struct color_claim color;
    struct number_claim number;
    bool outranks_base = part->kind == EDC_PART_DID_PARAMETERS;
    if ((outranks_base || !is_stated(display->color.chromaticity_source)) &&
        edc_claim_color(part, &color) && edc_color_fault(&color) == COLOR_SOUND) {
        display->color.chromaticity = color.color;
        edc_set_source(&display->color.chromaticity_source, part);
    }
    if (!display->color.gamma_percent && edc_claim_gamma_percent(part, &number) &&
        number.value != UNPROGRAMMED_GAMMA_PERCENT) {
        display->color.gamma_percent = (uint16_t)number.value;
        edc_set_source(&display->color.gamma_source, part);
    }
    if (!display->color.bits_per_color && edc_claim_bits_per_color(part, &number)) {
        display->color.bits_per_color = (uint8_t)number.value;
        edc_set_source(&display->color.depth_source, part);
    }
}

void edc_summarize_encodings(struct edc_display *display, const struct edc_part *part)
{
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
    display->color.ycbcr444 |= ycbcr444 != 0;
    display->color.ycbcr422 |= ycbcr422 != 0;
    display->color.ycbcr420 |= ycbcr420 != 0;
}

/* Versions 0 and 2 state PQ codes, and version 1 nits. */
static bool read_dolby_luminance(const struct edc_part *part, struct edc_luminance *luminance)
{
    struct edc_dolby_vision dolby;
    if (!edc_read_dolby_levels(part, &dolby))
        return false;
    *luminance = (struct edc_luminance){dolby.max_millinits, EDC_UNSET, dolby.min_micronits};
    if (dolby.version != 1) {
        uint64_t black = edc_pq_micronits(dolby.min_pq);
        luminance->max_millinits = (uint32_t)((edc_pq_micronits(dolby.max_pq) + 500) / 1000);
        luminance->min_micronits = black <= MAX_MICRONITS ? (uint32_t)black : EDC_UNSET;
    }
    return luminance->max_millinits > 0;
}

/* False if nothing is left. Black is coded as a share of the peak, so it falls with that. */
static bool keep_possible_levels(struct edc_luminance *levels)
{
    if (edc_is_beyond_pq(levels->max_millinits))
        levels->max_millinits = levels->min_micronits = EDC_UNSET;
    if (edc_is_beyond_pq(levels->average_millinits) ||
        levels->average_millinits > levels->max_millinits)
        levels->average_millinits = EDC_UNSET;
    if (levels->min_micronits / 1000 > min_u32(levels->average_millinits, levels->max_millinits))
        levels->min_micronits = EDC_UNSET;
    return levels->max_millinits != EDC_UNSET || levels->average_millinits != EDC_UNSET;
}

static bool consider_luminance(struct summary *summary, const struct edc_part *part)
{
    static const uint8_t rising[] = {
        EDC_PART_BRIGHTNESS_TABLE, EDC_PART_DID_BRIGHTNESS, EDC_PART_AMD, EDC_PART_DOLBY_VISION,
        EDC_PART_DID_PARAMETERS,   EDC_PART_CTA_HDR_STATIC, EDC_PART_NONE};
    unsigned rank = rank_in(rising, part->kind);
    struct luminance_claim claim;
    if (rank <= summary->luminance_rank ||
        !(edc_claim_luminance(part, &claim) || read_dolby_luminance(part, &claim.luminance)) ||
        !keep_possible_levels(&claim.luminance))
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

bool edc_get_hdr_primaries(const struct edc_edid *edid, struct edc_chromaticity *primaries,
                           struct edc_source *source)
{
    const struct edc_xy d65 = {312700, 329000};
    struct edc_part part;
    struct edc_dolby_vision dolby;
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_sound_part(&iter, &part);) {
        if (!edc_get_dolby_vision(&part, &dolby))
            continue;
        struct color_claim claim = {.color = dolby.chromaticity,
                                    .step_ppm = edc_fraction_ppm(1, 8)};
        if (dolby.version > 0)
            claim.color.white = d65;
        if (edc_color_fault(&claim) != COLOR_SOUND)
            continue;
        *primaries = claim.color;
        edc_set_source(source, &part);
        return true;
    }
    return false;
}
