/* Offering HDR10, and withdrawing HDR of every sort. */
#include "core/units.h"
#include "display/claims.h"
#include "edit/features/color.h"
#include "edit/modes/link.h"
#include "edit/parts/cta_blocks.h"
#include "edit/parts/statements.h"
#include "edit/parts/transaction.h"

enum {
    STATIC_METADATA_TYPE_1 = 1 << 0,
    DEEP_COLOR_10_BITS = 1 << 0,
    DEPTH_CODE_10_BITS = 3,
    LARGEST_HALF = 0x7bff,
    FEATURE_BT2020_PQ = 1 << 6,
    COMBINATION_PQ = 8,
    COMBINATION_HLG = 9,
};

/* What a code stands for. It rises with the code, and may depend on a peak. */
typedef uint32_t level_fn(uint32_t code, uint32_t peak_millinits);

static uint32_t peak_level(uint32_t code, uint32_t peak_millinits)
{
    (void)peak_millinits;
    return edc_max_code_millinits(code);
}

static uint32_t black_level(uint32_t code, uint32_t peak_millinits)
{
    return edc_min_code_micronits(peak_millinits, code);
}

static uint32_t half_level(uint32_t code, uint32_t peak_millinits)
{
    (void)peak_millinits;
    return edc_half_millinits(code);
}

static uint32_t half_black_level(uint32_t code, uint32_t peak_millinits)
{
    (void)peak_millinits;
    return edc_half_micronits(code);
}

static uint32_t nearest_level_code(level_fn *level, uint32_t peak, uint32_t high, uint32_t wanted)
{
    uint32_t low = 0;
    while (high - low > 1) {
        uint32_t middle = (low + high) / 2;
        if (level(middle, peak) < wanted)
            low = middle;
        else
            high = middle;
    }
    return distance(level(low, peak), wanted) <= distance(level(high, peak), wanted) ? low : high;
}

/* Code 0 would say "not stated". */
static uint32_t peak_code_of(uint32_t millinits)
{
    return max_u32(nearest_level_code(peak_level, 0, UINT8_MAX, millinits), 1);
}

static uint32_t half_of(uint32_t millinits)
{
    return nearest_level_code(half_level, 0, LARGEST_HALF, millinits);
}

static uint32_t black_code_of(uint32_t peak_code, uint32_t micronits)
{
    return nearest_level_code(black_level, edc_max_code_millinits(peak_code), UINT8_MAX, micronits);
}

/* What the caller leaves unset stays as the block has it, but no average above the peak. */
static struct edc_luminance merged_luminance(const struct edc_luminance *wanted,
                                             const struct edc_part *part)
{
    struct luminance_claim claim;
    struct edc_luminance merged = *wanted;
    edc_claim_luminance(part, &claim);
    if (merged.average_millinits == EDC_UNSET && claim.luminance.average_millinits != EDC_UNSET)
        merged.average_millinits = min_u32(claim.luminance.average_millinits, merged.max_millinits);
    if (merged.min_micronits == EDC_UNSET)
        merged.min_micronits = claim.luminance.min_micronits;
    return merged;
}

/* Any of the places but the peak's may be NOWHERE. */
static bool set_coded_levels(struct edit *edit, const struct edc_part *block,
                             const struct edc_luminance *levels, place_t peak, place_t average,
                             place_t black)
{
    uint32_t code = peak_code_of(levels->max_millinits);
    bool has_changed = edc_set_bits(edit, block, peak, code);
    if (average != NOWHERE && levels->average_millinits != EDC_UNSET)
        has_changed |= edc_set_bits(edit, block, average, peak_code_of(levels->average_millinits));
    if (levels->min_micronits != EDC_UNSET)
        has_changed |= edc_set_bits(edit, block, black, black_code_of(code, levels->min_micronits));
    return has_changed;
}

static bool set_half_levels(struct edit *edit, const struct edc_part *block,
                            const struct edc_luminance *levels, place_t peak, place_t average,
                            place_t black)
{
    bool has_changed = edc_set_bits(edit, block, peak, half_of(levels->max_millinits));
    if (levels->average_millinits != EDC_UNSET)
        has_changed |= edc_set_bits(edit, block, average, half_of(levels->average_millinits));
    if (black != NOWHERE && levels->min_micronits != EDC_UNSET)
        has_changed |= edc_set_bits(
            edit, block, black,
            nearest_level_code(half_black_level, 0, LARGEST_HALF, levels->min_micronits));
    return has_changed;
}

static bool repeat_luminance(struct edit *edit, const struct edc_part *part,
                             const struct edc_luminance *wanted)
{
    struct luminance_claim claim;
    if (!edc_claim_luminance(part, &claim))
        return false;
    const struct edc_luminance levels = merged_luminance(wanted, part);
    switch (part->kind) {
    case EDC_PART_CTA_HDR_STATIC:
        return set_coded_levels(edit, part, &levels, HDR_MAX_LUMINANCE, HDR_AVERAGE_LUMINANCE,
                                HDR_MIN_LUMINANCE);
    case EDC_PART_AMD:
        return set_coded_levels(edit, part, &levels, AMD2_MAX_LUMINANCE, NOWHERE,
                                AMD2_MIN_LUMINANCE);
    case EDC_PART_DID_PARAMETERS:
        return set_half_levels(edit, part, &levels, PARAMETERS_PEAK_LUMINANCE,
                               PARAMETERS_FULL_SCREEN_LUMINANCE, PARAMETERS_MIN_LUMINANCE);
    case EDC_PART_DID_BRIGHTNESS:
        return set_half_levels(edit, part, &levels, SDR_BOOST_LUMINANCE, SDR_SUGGESTED_LUMINANCE,
                               NOWHERE);
    default:
        return false;
    }
}

static void offer_pq(struct edit *edit, const struct edc_luminance *wanted)
{
    unsigned size = PLACE_END(HDR_MAX_LUMINANCE);
    if (wanted->min_micronits != EDC_UNSET)
        size = PLACE_END(HDR_MIN_LUMINANCE);
    else if (wanted->average_millinits != EDC_UNSET)
        size = PLACE_END(HDR_AVERAGE_LUMINANCE);
    struct edc_part block;
    edc_nth_part(edit, EDC_PART_CTA_HDR_STATIC, 0, &block);
    if (!(VALUE(&block, HDR_EOTFS) & EDC_EOTF_PQ))
        edc_notify(edit, EDC_NOTICE_UNCLAIMED_HDR, EDC_PART_NONE);
    const struct edc_luminance levels = merged_luminance(wanted, &block);
    bool was_there = block.size > 0;
    block = edc_need_cta_block(edit, EDC_PART_CTA_HDR_STATIC, size);
    SET(edit, &block, HDR_EOTFS, VALUE(&block, HDR_EOTFS) | EDC_EOTF_SDR | EDC_EOTF_PQ);
    SET(edit, &block, HDR_METADATA_TYPES,
        VALUE(&block, HDR_METADATA_TYPES) | STATIC_METADATA_TYPE_1);
    if (set_coded_levels(edit, &block, &levels, HDR_MAX_LUMINANCE, HDR_AVERAGE_LUMINANCE,
                         HDR_MIN_LUMINANCE) &&
        was_there)
        edc_notify(edit, EDC_NOTICE_PART_UPDATED, block.kind);
}

static void offer_bt2020(struct edit *edit)
{
    struct edc_part cta;
    bool was_there = edc_has_part(edit, EDC_PART_CTA_COLORIMETRY);
    const struct edc_part block =
        edc_need_cta_block(edit, EDC_PART_CTA_COLORIMETRY, COLORIMETRY_SIZE);
    uint32_t spaces = VALUE(&block, COLORIMETRY_SPACES) | EDC_COLORIMETRY_BT2020_RGB;
    edc_nth_part(edit, EDC_PART_CTA, 0, &cta);
    if (edc_cta_flags(&cta, CTA_FLAGS_YCBCR444) || edc_cta_flags(&cta, CTA_FLAGS_YCBCR422))
        spaces |= EDC_COLORIMETRY_BT2020_YCC;
    if (SET(edit, &block, COLORIMETRY_SPACES, spaces) && was_there)
        edc_notify(edit, EDC_NOTICE_PART_UPDATED, block.kind);
}

/* With the defaults of a new EDID, 8 bits and sRGB, a compositor would make little of HDR. */
static void widen_defaults(struct edit *edit)
{
    static const struct edc_chromaticity bt2020 = {
        {708000, 292000}, {170000, 797000}, {131000, 46000}, {312700, 329000}};
    const struct edc_part base = edc_base_part(&edit->edid);
    struct edc_part hdmi;
    if (VALUE(&base, BASE_SRGB))
        edc_set_chromaticity(edit, &bt2020);
    if (edc_base_bits_per_color(&base) == 8)
        SET(edit, &base, DIGITAL14_BITS_PER_COLOR, DEPTH_CODE_10_BITS);
    if (edc_nth_part(edit, EDC_PART_HDMI, 0, &hdmi))
        SET(edit, &hdmi, HDMI_DEEP_COLOR, VALUE(&hdmi, HDMI_DEEP_COLOR) | DEEP_COLOR_10_BITS);
    edc_notify(edit, EDC_NOTICE_PART_UPDATED, base.kind);
    edc_carry_all_modes(edit);
}

static bool is_codable_level(uint32_t millinits)
{
    return millinits >= edc_max_code_millinits(0) && millinits <= edc_max_code_millinits(UINT8_MAX);
}

static void offer_hdr(struct edit *edit, const struct edc_luminance *wanted)
{
    uint32_t peak = wanted->max_millinits;
    uint32_t average = wanted->average_millinits == EDC_UNSET ? peak : wanted->average_millinits;
    uint32_t black = wanted->min_micronits == EDC_UNSET ? 0 : wanted->min_micronits;
    if (!edc_needs_digital(edit) || !edc_require(edit, average <= peak, EDC_EDIT_BAD_VALUE) ||
        !edc_require(edit,
                     is_codable_level(peak) && is_codable_level(average) &&
                         black <= edc_min_code_micronits(peak, UINT8_MAX),
                     EDC_EDIT_DOES_NOT_FIT))
        return;
    offer_bt2020(edit);
    offer_pq(edit, wanted);
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(&edit->edid); edc_next_part(&iter, &part);)
        if (repeat_luminance(edit, &part, wanted))
            edc_notify(edit, EDC_NOTICE_PART_UPDATED, part.kind);
    if (edc_has_only_defaults(edit))
        widen_defaults(edit);
}

static bool clear_hdr_features(struct edit *edit, const struct edc_part *block)
{
    bool has_changed = SET(edit, block, FEATURES_COLOR_SPACES,
                           VALUE(block, FEATURES_COLOR_SPACES) & ~(uint32_t)FEATURE_BT2020_PQ);
    for (unsigned i = 0; i < VALUE(block, FEATURES_COMBINATION_COUNT); i++) {
        const struct edc_part entry = edc_entry(block, FEATURES_SIZE, COMBINATION_SIZE, i);
        uint32_t eotf = VALUE(&entry, COMBINATION_EOTF);
        if (eotf == COMBINATION_PQ || eotf == COMBINATION_HLG)
            has_changed |= SET(edit, &entry, COMBINATION_EOTF, 0);
    }
    return has_changed;
}

static bool clear_hdr_of(struct edit *edit, const struct edc_part *part)
{
    const uint32_t bt2020 =
        EDC_COLORIMETRY_BT2020_CYCC | EDC_COLORIMETRY_BT2020_YCC | EDC_COLORIMETRY_BT2020_RGB;
    if (part->kind == EDC_PART_CTA_COLORIMETRY)
        return SET(edit, part, COLORIMETRY_SPACES, VALUE(part, COLORIMETRY_SPACES) & ~bt2020);
    if (part->kind == EDC_PART_DID_FEATURES)
        return clear_hdr_features(edit, part);
    if (part->kind != EDC_PART_AMD || !edc_amd_has_hdr(part))
        return false;
    bool has_changed = SET(edit, part, AMD2_PQ, false);
    return SET(edit, part, AMD2_INTERIM_PQ, false) || has_changed;
}

static void withdraw_hdr(struct edit *edit)
{
    static const uint8_t kinds[] = {EDC_PART_CTA_HDR_STATIC, EDC_PART_CTA_HDR_DYNAMIC,
                                    EDC_PART_DOLBY_VISION, EDC_PART_HDR10_PLUS, EDC_PART_HDMI_SBTM};
    struct edc_part part;
    for (unsigned i = 0; i < COUNT_OF(kinds); i++)
        edc_drop_parts(edit, kinds[i]);
    for (struct edc_part_iter iter = edc_parts(&edit->edid); edc_next_part(&iter, &part);)
        if (clear_hdr_of(edit, &part))
            edc_notify(edit, EDC_NOTICE_PART_UPDATED, part.kind);
}

enum edc_edit_status edc_set_hdr(struct edc_editor *editor, const struct edc_luminance *luminance)
{
    struct edit edit;
    if (!edc_begin_edit(&edit, editor))
        return edc_end_edit(&edit);
    if (luminance)
        offer_hdr(&edit, luminance);
    else
        withdraw_hdr(&edit);
    return edc_end_edit(&edit);
}
