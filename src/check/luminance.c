/* Rules for luminance, which CTA's HDR block, AMD's block and two DisplayID blocks all state. */
#include "check/topics.h"
#include "core/units.h"

static void check_level_order(struct reporter *out, enum edc_rule rule,
                              const struct number_claim *lower, const struct number_claim *upper)
{
    if (lower->value != EDC_UNSET && lower->value > upper->value)
        edc_flag_conflict(out, rule, lower, upper);
}

static void check_levels(struct checker *checker, const struct levels *levels)
{
    const struct number_claim *average = &levels->average;
    struct number_claim black = levels->black;
    if (levels->kind == EDC_PART_DID_BRIGHTNESS)
        black = (struct number_claim){edc_half_millinits(READ(checker, SDR_MIN_LUMINANCE)),
                                      edc_at(&checker->focus, SDR_MIN_LUMINANCE)};
    else if (black.value != EDC_UNSET)
        black.value /= 1000;
    check_level_order(checker->out, EDC_RULE_LUMINANCE_AVERAGE_ABOVE_PEAK, average, &levels->peak);
    check_level_order(checker->out, EDC_RULE_LUMINANCE_MIN_ABOVE_MAX, &black,
                      average->value != EDC_UNSET ? average : &levels->peak);
}

static void check_half_floats(struct checker *checker, place_t first)
{
    const uint32_t not_stated = 0x8000; /* -0 */
    const unsigned size = 2;
    for (place_t place = first; place < first + 3 * size; place += size) {
        uint32_t half = edc_read(&checker->focus, place);
        if (half != not_stated && edc_half_millinits(half) == EDC_UNSET)
            edc_flag_undefined(checker, place);
    }
}

/*
 * Whether `a` is above `b` by more than rounding to a code (2.2 %) and to a round number explain.
 * The SDR range need not reach what the other blocks state; it only may not pass it.
 */
static bool is_clearly_above(uint32_t a, uint32_t b, unsigned kind_of_b)
{
    return kind_of_b != EDC_PART_DID_BRIGHTNESS && a != EDC_UNSET && b != EDC_UNSET &&
           a > b + b / 10;
}

static bool differ(uint32_t a, uint32_t b, unsigned kind_of_a, unsigned kind_of_b)
{
    return is_clearly_above(a, b, kind_of_b) || is_clearly_above(b, a, kind_of_a);
}

static void compare_levels(struct reporter *out, const struct levels *now,
                           const struct levels *first)
{
    const uint32_t black_factor = 4; /* the codes are coarse near zero */
    const uint32_t visible_micronits = 10000;
    if (differ(now->peak.value, first->peak.value, now->kind, first->kind))
        edc_flag_conflict(edc_with_details(out, now->kind, first->kind),
                          EDC_RULE_LUMINANCE_PEAK_CONFLICT, &now->peak, &first->peak);
    else if (differ(now->average.value, first->average.value, now->kind, first->kind))
        edc_flag_conflict(edc_with_details(out, now->kind, first->kind),
                          EDC_RULE_LUMINANCE_AVERAGE_CONFLICT, &now->average, &first->average);

    uint32_t darker = min_u32(now->black.value, first->black.value);
    uint32_t lighter = max_u32(now->black.value, first->black.value);
    if (darker > 0 && lighter != EDC_UNSET && lighter > visible_micronits &&
        lighter / black_factor > darker)
        edc_flag_conflict(edc_with_details(out, now->kind, first->kind),
                          EDC_RULE_LUMINANCE_BLACK_CONFLICT, &now->black, &first->black);
}

void edc_check_luminance(struct checker *checker)
{
    unsigned kind = checker->focus.kind;
    struct luminance_claim claim;
    if (edc_is_displayid_block(kind))
        check_half_floats(checker, kind == EDC_PART_DID_PARAMETERS
                                       ? PARAMETERS_FULL_SCREEN_LUMINANCE
                                       : SDR_MIN_LUMINANCE);
    if (!edc_claim_luminance(&checker->focus, &claim))
        return;
    const struct levels now = {kind,
                               {claim.luminance.max_millinits, claim.max_place},
                               {claim.luminance.average_millinits, claim.average_place},
                               {claim.luminance.min_micronits, claim.min_place}};
    struct levels *first = &checker->luminance;
    check_levels(checker, &now);
    if (first->kind)
        compare_levels(checker->out, &now, first);
    /* The next block is held to the fullest statement so far. */
    if (!first->kind || first->kind == EDC_PART_DID_BRIGHTNESS ||
        (first->kind == EDC_PART_AMD && kind != EDC_PART_DID_BRIGHTNESS))
        *first = now;
}
