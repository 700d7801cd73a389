/* Rules for variable refresh, which six kinds of block can advertise. */
#include "check/checker.h"

HOT_INLINE uint32_t as_pair(const struct edc_vrr_range *range)
{
    return PAIR(range->min_hz, range->max_hz);
}

static bool is_usual_rate(uint32_t hz)
{
    return hz % 30 == 0 || hz == 75 || hz == 100 || hz == 144 || hz == 165 || hz == 200;
}

/* False when the range is not worth comparing with others. */
static bool check_range(struct checker *checker, const struct edc_vrr_range *range)
{
    unsigned kind = range->source.kind;
    if (!edc_is_usable_vrr(range)) {
        /* Equal limits are how a fixed-rate display fills in the range limits descriptor. */
        if (kind != EDC_PART_RANGE_LIMITS)
            edc_flag_value(edc_with_details(checker->out, kind, 0), EDC_RULE_VRR_RANGE_INVALID,
                           edc_place_of(range->min_span), as_pair(range), 0);
        return false;
    }
    if (kind == EDC_PART_DID_ADAPTIVE_SYNC && is_usual_rate(range->max_hz - 1U)) {
        edc_flag_value(checker->out, EDC_RULE_DISPLAYID_RATE_OFF_BY_ONE,
                       edc_place_of(range->max_span), range->max_hz, range->max_hz - 1U);
        return false;
    }
    return true;
}

static void compare(struct checker *checker, const struct edc_vrr_range *range,
                    const struct edc_vrr_range *other)
{
    bool min_differs = range->min_hz != other->min_hz;
    bool max_differs = range->max_hz && other->max_hz && range->max_hz != other->max_hz;
    if (!other->source.kind || !(min_differs || max_differs) ||
        !first_time(checker, ONCE_VRR_CONFLICT))
        return;
    edc_with_details(checker->out, range->source.kind, other->source.kind);
    edc_with_related(checker->out, edc_place_of(min_differs ? other->min_span : other->max_span));
    edc_flag_value(checker->out, EDC_RULE_VRR_RANGE_CONFLICT,
                   edc_place_of(min_differs ? range->min_span : range->max_span), as_pair(range),
                   as_pair(other));
}

/* The descriptors of an Adaptive-Sync block cover one range between them. */
static void widen(struct edc_vrr_range *whole, const struct edc_vrr_range *range)
{
    if (!whole->source.kind)
        *whole = *range;
    if (range->min_hz < whole->min_hz) {
        whole->min_hz = range->min_hz;
        whole->min_span = range->min_span;
    }
    if (range->max_hz > whole->max_hz) {
        whole->max_hz = range->max_hz;
        whole->max_span = range->max_span;
    }
}

void edc_check_vrr(struct checker *checker, const struct edc_part *part)
{
    struct edc_vrr_range whole = {0};
    struct edc_vrr_range range;
    bool is_sound = true;
    for (unsigned i = 0; edc_claim_vrr(checker->edid, part, i, &range); i++) {
        is_sound &= check_range(checker, &range);
        widen(&whole, &range);
    }
    if (!whole.source.kind || !is_sound)
        return;
    if (part->kind == EDC_PART_RANGE_LIMITS) {
        checker->core_vrr = whole;
        return;
    }
    compare(checker, &whole, &checker->core_vrr);
    compare(checker, &whole, &checker->vrr);
    if (!checker->vrr.max_hz)
        checker->vrr = whole;
}

void edc_close_vrr(struct checker *checker)
{
    const struct edc_vrr_range *range =
        checker->vrr.source.kind ? &checker->vrr : &checker->core_vrr;
    /* Narrow range limits alone are how any fixed-rate monitor states its tolerance. */
    if (!range->source.kind ||
        (range == &checker->core_vrr && range->max_hz - range->min_hz <= LINUX_LEAST_VRR_SPAN))
        return;
    uint32_t top_millihz = checker->modes.max_refresh_millihz;
    uint32_t top_hz = (top_millihz + 500) / 1000;
    bool is_whole = checker->edid->size == checker->edid->declared_size;
    if (is_whole && top_hz <= range->min_hz)
        edc_flag_value(checker->out, EDC_RULE_VRR_NO_MODE_IN_RANGE, edc_place_of(range->min_span),
                       range->min_hz * 1000U, top_millihz);
    else if (is_whole && range == &checker->vrr && range->max_hz > top_hz + 1)
        edc_flag_value(checker->out, EDC_RULE_VRR_MAX_UNREACHABLE, edc_place_of(range->max_span),
                       range->max_hz * 1000U, top_millihz);
    if (range->max_hz && range->max_hz < 2 * range->min_hz)
        edc_flag_value(edc_with_details(checker->out, as_pair(range), 0),
                       EDC_RULE_VRR_TOO_NARROW_FOR_LFC, edc_place_of(range->max_span),
                       range->max_hz, 2U * range->min_hz);
}
