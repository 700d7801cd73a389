#include "check/field/rules.h"
#include "check/hdr/rules.h"
#include "core/units.h"
#include "display/possible.h"

void edc_check_brightness_table(struct reporter *out, const struct edc_part *table)
{
    uint32_t step_10 = VALUE(table, BRIGHTNESS_LUMINANCE_STEP_10);
    uint32_t full_duty = VALUE(table, BRIGHTNESS_LUMINANCE_FULL_DUTY);
    if (full_duty && step_10 > full_duty)
        edc_flag_value(edc_with_related(out, edc_at(table, BRIGHTNESS_LUMINANCE_FULL_DUTY)),
                       EDC_RULE_LUMINANCE_TABLE_ORDER, edc_at(table, BRIGHTNESS_LUMINANCE_STEP_10),
                       step_10, full_duty);
}

static void check_half_float(struct reporter *out, const struct edc_part *block,
                             struct named_field field)
{
    const uint32_t not_stated = 0x8000; /* -0 */
    uint32_t half = edc_read(block, field.place);
    if (half != not_stated && edc_half_millinits(half) == EDC_UNSET)
        edc_flag_undefined(out, block, field);
}

static void check_half_floats(struct reporter *out, const struct edc_part *block)
{
    if (block->kind == EDC_PART_DID_PARAMETERS) {
        check_half_float(out, block, FIELD(PARAMETERS_FULL_SCREEN_LUMINANCE));
        check_half_float(out, block, FIELD(PARAMETERS_PEAK_LUMINANCE));
        check_half_float(out, block, FIELD(PARAMETERS_MIN_LUMINANCE));
    } else if (block->kind == EDC_PART_DID_BRIGHTNESS) {
        check_half_float(out, block, FIELD(SDR_MIN_LUMINANCE));
        check_half_float(out, block, FIELD(SDR_SUGGESTED_LUMINANCE));
        check_half_float(out, block, FIELD(SDR_BOOST_LUMINANCE));
    }
}

/* False if a level is past all that a signal can ask for. */
static bool check_within_pq(struct reporter *out, const struct luminance_levels *levels)
{
    const struct number_claim *level =
        edc_is_beyond_pq(levels->peak.value) ? &levels->peak : &levels->average;
    if (!edc_is_beyond_pq(level->value))
        return true;
    edc_flag_value(out, EDC_RULE_LUMINANCE_BEYOND_PQ, level->place, level->value,
                   PQ_PEAK_MILLINITS);
    return false;
}

static void check_not_brighter(struct reporter *out, enum edc_rule rule,
                               const struct number_claim *lower, const struct number_claim *upper)
{
    if (lower->value != EDC_UNSET && lower->value > upper->value)
        edc_flag_conflict(out, rule, lower, upper);
}

static void check_level_order(struct reporter *out, const struct edc_part *block,
                              const struct luminance_levels *levels)
{
    const struct number_claim *average = &levels->average;
    struct number_claim least = levels->black;
    if (block->kind == EDC_PART_DID_BRIGHTNESS)
        least = (struct number_claim){edc_half_millinits(VALUE(block, SDR_MIN_LUMINANCE)),
                                      edc_at(block, SDR_MIN_LUMINANCE)};
    else if (least.value != EDC_UNSET)
        least.value /= 1000;
    check_not_brighter(out, EDC_RULE_LUMINANCE_AVERAGE_ABOVE_PEAK, average, &levels->peak);
    check_not_brighter(out, EDC_RULE_LUMINANCE_MIN_ABOVE_MAX, &least,
                       average->value != EDC_UNSET ? average : &levels->peak);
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

static bool levels_differ(uint32_t a, uint32_t b, unsigned kind_of_a, unsigned kind_of_b)
{
    return is_clearly_above(a, b, kind_of_b) || is_clearly_above(b, a, kind_of_a);
}

static void check_whites_agree(struct reporter *out, const struct luminance_levels *own,
                               const struct luminance_levels *other)
{
    if (levels_differ(own->peak.value, other->peak.value, own->kind, other->kind))
        edc_flag_conflict(edc_with_details(out, own->kind, other->kind),
                          EDC_RULE_LUMINANCE_PEAK_CONFLICT, &own->peak, &other->peak);
    else if (levels_differ(own->average.value, other->average.value, own->kind, other->kind))
        edc_flag_conflict(edc_with_details(out, own->kind, other->kind),
                          EDC_RULE_LUMINANCE_AVERAGE_CONFLICT, &own->average, &other->average);
}

static void check_blacks_agree(struct reporter *out, const struct luminance_levels *own,
                               const struct luminance_levels *other)
{
    const uint32_t factor = 4; /* the codes are coarse near zero */
    const uint32_t visible_micronits = 10000;
    uint32_t darker = min_u32(own->black.value, other->black.value);
    uint32_t lighter = max_u32(own->black.value, other->black.value);
    if (darker > 0 && lighter != EDC_UNSET && lighter > visible_micronits &&
        lighter / factor > darker)
        edc_flag_conflict(edc_with_details(out, own->kind, other->kind),
                          EDC_RULE_LUMINANCE_BLACK_CONFLICT, &own->black, &other->black);
}

static bool is_fuller_statement(unsigned kind, unsigned other)
{
    return other == EDC_PART_NONE || other == EDC_PART_DID_BRIGHTNESS ||
           (other == EDC_PART_AMD && kind != EDC_PART_DID_BRIGHTNESS);
}

void edc_check_luminance(struct reporter *out, struct hdr_notes *hdr, const struct edc_part *block)
{
    check_half_floats(out, block);
    struct luminance_claim claim;
    if (!edc_claim_luminance(block, &claim))
        return;
    const struct luminance_levels levels = {
        block->kind,
        {claim.luminance.max_millinits, claim.max_place},
        {claim.luminance.average_millinits, claim.average_place},
        {claim.luminance.min_micronits, claim.min_place}};
    if (!check_within_pq(out, &levels))
        return;
    check_level_order(out, block, &levels);
    if (hdr->fullest.kind) {
        check_whites_agree(out, &levels, &hdr->fullest);
        check_blacks_agree(out, &levels, &hdr->fullest);
    }
    if (is_fuller_statement(block->kind, hdr->fullest.kind))
        hdr->fullest = levels;
}
