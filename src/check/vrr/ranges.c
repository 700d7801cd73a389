#include "check/vrr/rules.h"

/* These two are false when the range is not worth comparing with others. */
static bool check_vrr_holds_rates(struct reporter *out, const struct edc_vrr_range *range)
{
    if (edc_is_usable_vrr(range))
        return true;
    /* Equal limits are how a fixed-rate display fills in the range limits descriptor. */
    if (range->source.kind != EDC_PART_RANGE_LIMITS)
        edc_flag_value(edc_with_detail(out, range->source.kind), EDC_RULE_VRR_RANGE_INVALID,
                       edc_place_of(range->min_span), edc_vrr_pair(range), 0);
    return false;
}

static bool check_vrr_minus_one(struct reporter *out, const struct edc_vrr_range *range,
                                uint32_t max_hz_of_limits)
{
    uint32_t hz = range->max_hz - 1U;
    bool is_usual = hz % 30 == 0 || hz == 75 || hz == 100 || hz == 144 || hz == 165 || hz == 200;
    if (range->source.kind != EDC_PART_DID_ADAPTIVE_SYNC || !(is_usual || hz == max_hz_of_limits))
        return true;
    edc_flag_value(out, EDC_RULE_DISPLAYID_RATE_OFF_BY_ONE, edc_place_of(range->max_span),
                   range->max_hz, hz);
    return false;
}

static void check_vrr_ranges_agree(struct reporter *out, const struct edc_vrr_range *range,
                                   const struct edc_vrr_range *other)
{
    bool min_differs = range->min_hz != other->min_hz;
    bool max_differs = range->max_hz && other->max_hz && range->max_hz != other->max_hz;
    if (!other->min_hz || !(min_differs || max_differs))
        return;
    edc_with_details(out, range->source.kind, other->source.kind);
    edc_with_related(out, edc_place_of(min_differs ? other->min_span : other->max_span));
    edc_flag_value(out, EDC_RULE_VRR_RANGE_CONFLICT,
                   edc_place_of(min_differs ? range->min_span : range->max_span),
                   edc_vrr_pair(range), edc_vrr_pair(other));
}

/* The descriptors of an Adaptive-Sync block cover one range between them. */
static void widen_vrr(struct edc_vrr_range *whole, const struct edc_vrr_range *range)
{
    if (range->min_hz < whole->min_hz) {
        whole->min_hz = range->min_hz;
        whole->min_span = range->min_span;
    }
    if (range->max_hz > whole->max_hz) {
        whole->max_hz = range->max_hz;
        whole->max_span = range->max_span;
    }
}

void edc_check_vrr(struct reporter *out, const struct edc_edid *edid, struct vrr_notes *vrr,
                   const struct edc_part *part)
{
    struct edc_vrr_range range;
    if (!edc_claim_vrr(edid, part, 0, &range))
        return;
    struct edc_vrr_range whole = range;
    bool is_sound = true;
    unsigned index = 0;
    do {
        widen_vrr(&whole, &range);
        if (!check_vrr_holds_rates(out, &range) ||
            !check_vrr_minus_one(out, &range, vrr->of_limits.max_hz))
            is_sound = false;
    } while (edc_claim_vrr(edid, part, ++index, &range));
    if (!is_sound)
        return;
    if (part->kind == EDC_PART_RANGE_LIMITS) {
        vrr->of_limits = whole;
        return;
    }
    /* Blocks that agree with each other are one side of one conflict. */
    check_vrr_ranges_agree(out, &whole, &vrr->of_block);
    if (!vrr->of_block.max_hz) {
        check_vrr_ranges_agree(out, &whole, &vrr->of_limits);
        vrr->of_block = whole;
    }
}

static void check_modes_reach_vrr(struct reporter *out, const struct edc_vrr_range *range,
                                  uint32_t fastest_millihz)
{
    uint32_t fastest_hz = (fastest_millihz + 500) / 1000;
    /* Range limits are also a tolerance around the fixed rates. */
    uint32_t slack_hz = range->source.kind == EDC_PART_RANGE_LIMITS ? fastest_hz / 3 : 1;
    if (fastest_hz <= range->min_hz)
        edc_flag_value(out, EDC_RULE_VRR_NO_MODE_IN_RANGE, edc_place_of(range->min_span),
                       range->min_hz * 1000U, fastest_millihz);
    else if (range->max_hz > fastest_hz + slack_hz)
        edc_flag_value(out, EDC_RULE_VRR_MAX_UNREACHABLE, edc_place_of(range->max_span),
                       range->max_hz * 1000U, fastest_millihz);
}

static void check_room_for_lfc(struct reporter *out, const struct edc_vrr_range *range)
{
    if (range->max_hz && range->max_hz < 2 * range->min_hz)
        edc_flag_value(edc_with_detail(out, edc_vrr_pair(range)), EDC_RULE_VRR_TOO_NARROW_FOR_LFC,
                       edc_place_of(range->max_span), range->max_hz, 2U * range->min_hz);
}

void edc_check_vrr_is_useful(struct reporter *out, const struct edc_edid *edid,
                             const struct vrr_notes *vrr, uint32_t fastest_millihz)
{
    const struct edc_vrr_range *range = &vrr->of_block;
    if (!range->min_hz) {
        range = &vrr->of_limits;
        /* Narrow range limits alone are how any fixed-rate monitor states its tolerance. */
        if (!range->min_hz || edc_is_narrow_vrr(range))
            return;
    }
    if (edc_is_complete(edid))
        check_modes_reach_vrr(out, range, fastest_millihz);
    check_room_for_lfc(out, range);
}
