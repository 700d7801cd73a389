/* Rules for variable refresh, which six kinds of block can advertise. */
#include "check/topics.h"

static uint32_t as_pair(const struct vrr_claim *range)
{
    return edc_pair(range->min_hz, range->max_hz);
}

static bool is_usual_rate(uint32_t hz)
{
    return hz % 30 == 0 || hz == 75 || hz == 100 || hz == 144 || hz == 165 || hz == 200;
}

/* False when the range is not worth comparing with others. */
static bool check_range(struct checker *checker, const struct vrr_claim *range, bool is_usable)
{
    struct reporter *out = checker->out;
    uint32_t one_less = range->max_hz - 1;
    if (!is_usable) {
        /* Equal limits are how a fixed-rate display fills in the range limits descriptor. */
        if (range->kind != EDC_PART_RANGE_LIMITS)
            edc_flag_value(edc_with_detail(out, range->kind), EDC_RULE_VRR_RANGE_INVALID,
                           range->min_place, as_pair(range), 0);
        return false;
    }
    if (range->kind == EDC_PART_DID_ADAPTIVE_SYNC &&
        (is_usual_rate(one_less) || one_less == checker->core_vrr.max_hz)) {
        edc_flag_value(out, EDC_RULE_DISPLAYID_RATE_OFF_BY_ONE, range->max_place, range->max_hz,
                       one_less);
        return false;
    }
    return true;
}

static void flag_difference(struct checker *checker, const struct vrr_claim *range,
                            const struct vrr_claim *other)
{
    bool min_differs = range->min_hz != other->min_hz;
    bool max_differs = range->max_hz && other->max_hz && range->max_hz != other->max_hz;
    if (!other->kind || !(min_differs || max_differs))
        return;
    const struct number_claim own = {as_pair(range),
                                     min_differs ? range->min_place : range->max_place};
    const struct number_claim others = {as_pair(other),
                                        min_differs ? other->min_place : other->max_place};
    edc_flag_conflict(edc_with_details(checker->out, range->kind, other->kind),
                      EDC_RULE_VRR_RANGE_CONFLICT, &own, &others);
}

/* The descriptors of an Adaptive-Sync block cover one range between them. */
static void widen(struct vrr_claim *whole, const struct vrr_claim *range)
{
    if (range->min_hz < whole->min_hz) {
        whole->min_hz = range->min_hz;
        whole->min_place = range->min_place;
    }
    if (range->max_hz > whole->max_hz) {
        whole->max_hz = range->max_hz;
        whole->max_place = range->max_place;
    }
}

/* False when the part has no range, or one that is not worth comparing. */
static bool check_ranges(struct checker *checker, struct vrr_claim *whole)
{
    struct edc_vrr_range stated;
    unsigned count = 0;
    bool is_sound = true;
    while (edc_claim_vrr(checker->edid, &checker->focus, count, &stated)) {
        const struct vrr_claim range = {stated.min_hz, stated.max_hz, edc_place_of(stated.min_span),
                                        edc_place_of(stated.max_span), checker->focus.kind};
        if (count++ == 0)
            *whole = range;
        widen(whole, &range);
        if (!check_range(checker, &range, edc_is_usable_vrr(&stated)))
            is_sound = false;
    }
    return count > 0 && is_sound;
}

void edc_check_vrr(struct checker *checker)
{
    struct vrr_claim whole;
    if (!check_ranges(checker, &whole))
        return;
    if (whole.kind == EDC_PART_RANGE_LIMITS) {
        checker->core_vrr = whole;
        return;
    }
    /* Blocks that agree with each other are one side of one conflict. */
    flag_difference(checker, &whole, &checker->vrr);
    if (!checker->vrr.max_hz)
        flag_difference(checker, &whole, &checker->core_vrr);
    if (!checker->vrr.max_hz)
        checker->vrr = whole;
}

static void check_against_modes(struct checker *checker, const struct vrr_claim *range)
{
    uint32_t top_millihz = checker->modes.max_refresh_millihz;
    uint32_t top_hz = (top_millihz + 500) / 1000;
    /* Range limits are also a tolerance around the fixed rates. */
    uint32_t slack_hz = range->kind == EDC_PART_RANGE_LIMITS ? top_hz / 3 : 1;
    if (top_hz <= range->min_hz)
        edc_flag_value(checker->out, EDC_RULE_VRR_NO_MODE_IN_RANGE, range->min_place,
                       range->min_hz * 1000, top_millihz);
    else if (range->max_hz > top_hz + slack_hz)
        edc_flag_value(checker->out, EDC_RULE_VRR_MAX_UNREACHABLE, range->max_place,
                       range->max_hz * 1000, top_millihz);
}

void edc_close_vrr(struct checker *checker)
{
    const struct vrr_claim *range = &checker->vrr;
    if (!range->kind) {
        range = &checker->core_vrr;
        /* Narrow range limits alone are how any fixed-rate monitor states its tolerance. */
        if (range->max_hz - range->min_hz <= LINUX_LEAST_VRR_SPAN)
            return;
    }
    if (checker->edid->size == checker->edid->declared_size)
        check_against_modes(checker, range);
    if (range->max_hz && range->max_hz < 2 * range->min_hz)
        edc_flag_value(edc_with_detail(checker->out, as_pair(range)),
                       EDC_RULE_VRR_TOO_NARROW_FOR_LFC, range->max_place, range->max_hz,
                       2 * range->min_hz);
}
