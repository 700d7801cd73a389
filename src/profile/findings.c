#include "profile/findings.h"

#include "profile/limits.h"

struct quantity_rules {
    uint16_t outside_limits, not_typical; /* enum edc_rule */
    uint8_t word;                         /* that names the quantity in their messages */
};

#define EQUAL(topic) EDC_RULE_PROFILE_##topic##_MISMATCH, EDC_RULE_PROFILE_##topic##_MISMATCH
#define LIMITED(topic) \
    EDC_RULE_PROFILE_##topic##_OUTSIDE_LIMITS, EDC_RULE_PROFILE_##topic##_NOT_TYPICAL

static const struct quantity_rules rules_of_quantity[] = {
    [EDC_QUANTITY_VENDOR] = {EQUAL(VENDOR), 0},
    [EDC_QUANTITY_PRODUCT_CODE] = {EQUAL(PRODUCT_CODE), 0},
    [EDC_QUANTITY_NAME] = {EQUAL(NAME), 0},
    [EDC_QUANTITY_EDID] = {EQUAL(EDID), 0},
    [EDC_QUANTITY_WIDTH] = {EQUAL(RESOLUTION), 0},
    [EDC_QUANTITY_HEIGHT] = {EQUAL(RESOLUTION), 1},
    [EDC_QUANTITY_BITS_PER_COLOR] = {EQUAL(DEPTH), 0},
    [EDC_QUANTITY_FREESYNC] = {EQUAL(FREESYNC), 0},
    [EDC_QUANTITY_AREA_WIDTH] = {LIMITED(SIZE), 0},
    [EDC_QUANTITY_AREA_HEIGHT] = {LIMITED(SIZE), 1},
    [EDC_QUANTITY_RED_X] = {LIMITED(CHROMATICITY), 0},
    [EDC_QUANTITY_RED_Y] = {LIMITED(CHROMATICITY), 1},
    [EDC_QUANTITY_GREEN_X] = {LIMITED(CHROMATICITY), 2},
    [EDC_QUANTITY_GREEN_Y] = {LIMITED(CHROMATICITY), 3},
    [EDC_QUANTITY_BLUE_X] = {LIMITED(CHROMATICITY), 4},
    [EDC_QUANTITY_BLUE_Y] = {LIMITED(CHROMATICITY), 5},
    [EDC_QUANTITY_WHITE_X] = {LIMITED(CHROMATICITY), 6},
    [EDC_QUANTITY_WHITE_Y] = {LIMITED(CHROMATICITY), 7},
    [EDC_QUANTITY_GAMMA] = {LIMITED(GAMMA), 0},
    [EDC_QUANTITY_LUMINANCE] = {LIMITED(LUMINANCE), 0},
    [EDC_QUANTITY_PEAK_LUMINANCE] = {LIMITED(LUMINANCE), 1},
    [EDC_QUANTITY_CONTRAST] = {LIMITED(CONTRAST), 0},
    [EDC_QUANTITY_MIN_REFRESH] = {LIMITED(RANGE), 0},
    [EDC_QUANTITY_MAX_REFRESH] = {LIMITED(RANGE), 1},
    [EDC_QUANTITY_REFRESH] = {LIMITED(RATE), 0},
    [EDC_QUANTITY_TIMING_REFRESH] = {LIMITED(RATE), 0},
    [EDC_QUANTITY_PIXEL_CLOCK] = {LIMITED(CLOCK), 0},
    [EDC_QUANTITY_H_TOTAL] = {LIMITED(BLANKING), 0},
    [EDC_QUANTITY_H_FRONT] = {LIMITED(BLANKING), 1},
    [EDC_QUANTITY_H_SYNC] = {LIMITED(BLANKING), 2},
    [EDC_QUANTITY_H_BACK] = {LIMITED(BLANKING), 3},
    [EDC_QUANTITY_V_TOTAL] = {LIMITED(BLANKING), 4},
    [EDC_QUANTITY_V_FRONT] = {LIMITED(BLANKING), 5},
    [EDC_QUANTITY_V_SYNC] = {LIMITED(BLANKING), 6},
    [EDC_QUANTITY_V_BACK] = {LIMITED(BLANKING), 7},
    [EDC_QUANTITY_H_BLANK] = {LIMITED(BLANKING), 8},
    [EDC_QUANTITY_V_BLANK] = {LIMITED(BLANKING), 9},
};

#undef EQUAL
#undef LIMITED

/* DisplayID stores the clock less one step. */
static bool lacks_minus_one(const struct edc_comparison *clock)
{
    return clock->mode->origin == EDC_ORIGIN_DISPLAYID &&
           distance(clock->actual - clock->step, clock->limit.typ) <= clock->step / 2;
}

enum edc_rule edc_rule_of(const struct edc_comparison *comparison)
{
    const struct quantity_rules *rules = &rules_of_quantity[comparison->quantity];
    if (edc_is_bounded(&comparison->limit))
        return rules->outside_limits;
    if (comparison->quantity == EDC_QUANTITY_PIXEL_CLOCK && lacks_minus_one(comparison))
        return EDC_RULE_PROFILE_CLOCK_FORGOTTEN_MINUS_ONE;
    return rules->not_typical;
}

/* The words of profile.not-checked follow the quantities, but a timing's all share one. */
static uint32_t unchecked_word(unsigned quantity)
{
    if (quantity >= EDC_QUANTITY_PRODUCT_CODE)
        return EDC_QUANTITY_TIMING_REFRESH + 1 + (quantity - EDC_QUANTITY_PRODUCT_CODE);
    return min_u32(quantity, EDC_QUANTITY_TIMING_REFRESH);
}

/* What most messages tell: the part, the quantity, the value, and the limit that it breaks. */
static void add_broken_limit(struct reporter *out, const struct edc_comparison *comparison)
{
    const struct edc_limit *limit = &comparison->limit;
    edc_with_details(out, comparison->source.kind, rules_of_quantity[comparison->quantity].word);
    edc_with_values(out, comparison->actual, limit->typ);
    if (edc_is_bounded(limit)) {
        bool is_above = comparison->actual > limit->min;
        edc_with_values(out, comparison->actual, is_above ? limit->max : limit->min);
        out->next.details[2] = is_above;
    }
    if (comparison->mode)
        edc_with_mode(out, comparison->mode);
}

static void flag_unmet(const struct profile_findings *findings,
                       const struct edc_comparison *comparison, const struct stated *stated)
{
    struct reporter *out = findings->out;
    const struct edc_mode *mode = comparison->mode;
    unsigned part = comparison->source.kind;
    add_broken_limit(out, comparison);
    switch (comparison->rule) {
    case EDC_RULE_PROFILE_FREESYNC_MISMATCH:
        edc_with_values(out, comparison->actual == EDC_ANSWER_YES,
                        comparison->limit.typ == EDC_ANSWER_YES);
        break;
    case EDC_RULE_PROFILE_CONTRAST_OUTSIDE_LIMITS:
    case EDC_RULE_PROFILE_CONTRAST_NOT_TYPICAL:
        edc_with_related(edc_with_details(out, part, stated->black_micronits), stated->white_place);
        break;
    case EDC_RULE_PROFILE_RATE_OUTSIDE_LIMITS:
    case EDC_RULE_PROFILE_RATE_NOT_TYPICAL:
        edc_with_details(out, part, edc_pair(mode->width, mode->height));
        break;
    case EDC_RULE_PROFILE_TIMING_MISSING:
        edc_with_details(out, edc_pair(findings->timings_size.width, findings->timings_size.height),
                         comparison->timing->interlaced);
        edc_with_values(out, comparison->actual, edc_nominal(&comparison->limit));
        break;
    case EDC_RULE_PROFILE_EDID_MISMATCH:
        edc_with_details(out, part, comparison->span.offset);
        out->next.details[2] = comparison->span.length > 1;
        break;
    case EDC_RULE_PROFILE_NOT_CHECKED:
        edc_with_detail(out, unchecked_word(comparison->quantity));
        break;
    default:
        break;
    }
    edc_flag(out, comparison->rule, stated->place);
}

static bool is_blamed(const struct profile_findings *findings, struct edc_span span)
{
    for (unsigned i = 0; i < findings->blamed_count; i++) {
        struct edc_span blamed = findings->blamed[i];
        if (span.offset >= blamed.offset &&
            span.offset + span.length <= blamed.offset + blamed.length)
            return true;
    }
    return false;
}

static bool repeats_a_finding(const struct profile_findings *findings,
                              const struct edc_comparison *comparison)
{
    unsigned quantity = comparison->quantity;
    const struct edc_comparison *previous = &findings->previous;
    if (quantity == EDC_QUANTITY_H_BLANK || quantity == EDC_QUANTITY_V_BLANK)
        return previous->outcome == EDC_NOT_MET && previous->rule == comparison->rule &&
               previous->span.offset == comparison->span.offset &&
               previous->quantity ==
                   (quantity == EDC_QUANTITY_H_BLANK ? EDC_QUANTITY_H_TOTAL : EDC_QUANTITY_V_TOTAL);
    return comparison->rule == EDC_RULE_PROFILE_EDID_MISMATCH &&
           is_blamed(findings, comparison->span);
}

void edc_flag_comparison(struct profile_findings *findings, const struct edc_comparison *comparison,
                         const struct stated *stated)
{
    uint32_t errors = findings->out->tally.errors;
    if (comparison->outcome != EDC_MET && !repeats_a_finding(findings, comparison))
        flag_unmet(findings, comparison, stated);

    if (findings->out->tally.errors > errors && findings->blamed_count < MOST_BLAMED)
        findings->blamed[findings->blamed_count++] = comparison->span;
    findings->previous = *comparison;
}
