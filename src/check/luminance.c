/* Rules for luminance, which CTA's HDR block, AMD's block and two DisplayID blocks all state. */
#include "check/checker.h"
#include "core/units.h"

/* Whether `a` is above `b` by more than rounding to a code (2.2 %) and to a round number explain.
 */
static bool is_clearly_above(uint32_t a, uint32_t b)
{
    return a != EDC_UNSET && b != EDC_UNSET && a > b + b / 10;
}

static void flag_order(struct checker *checker, enum edc_rule rule, place_t place, place_t other,
                       const uint32_t millinits[2])
{
    if (millinits[0] != EDC_UNSET && millinits[0] > millinits[1])
        edc_flag_value(edc_with_related(checker->out, other), rule, place, millinits[0],
                       millinits[1]);
}

static void check_order(struct checker *checker, const struct edc_part *part,
                        const struct luminance_claim *claim)
{
    const struct edc_luminance *stated = &claim->luminance;
    uint32_t black = stated->min_micronits == EDC_UNSET ? EDC_UNSET : stated->min_micronits / 1000;
    place_t black_place = claim->min_place;
    if (part->kind == EDC_PART_DID_BRIGHTNESS) {
        black = edc_half_millinits(VALUE(part, SDR_MIN_LUMINANCE));
        black_place = edc_at(part, SDR_MIN_LUMINANCE);
    }
    bool has_average = stated->average_millinits != EDC_UNSET;
    flag_order(checker, EDC_RULE_LUMINANCE_AVERAGE_ABOVE_PEAK, claim->average_place,
               claim->max_place,
               (const uint32_t[]){stated->average_millinits, stated->max_millinits});
    flag_order(
        checker, EDC_RULE_LUMINANCE_MIN_ABOVE_MAX, black_place,
        has_average ? claim->average_place : claim->max_place,
        (const uint32_t[]){black, has_average ? stated->average_millinits : stated->max_millinits});
}

static void check_half_floats(struct checker *checker, const struct edc_part *part, place_t first)
{
    const uint32_t not_stated = 0x8000; /* -0 */
    for (place_t place = first; place < first + 3 * PLACE_BYTES(first); place += PLACE_BYTES(first))
        if (edc_read(part, place) != not_stated &&
            edc_half_millinits(edc_read(part, place)) == EDC_UNSET)
            edc_flag_undefined(checker->out, part, place);
}

struct statement {
    const struct luminance_claim *claim;
    unsigned kind;
};

/* The SDR range need not reach what the other blocks state; it only may not pass it. */
static bool conflicts(struct statement a, uint32_t of_a, struct statement b, uint32_t of_b)
{
    return (b.kind != EDC_PART_DID_BRIGHTNESS && is_clearly_above(of_a, of_b)) ||
           (a.kind != EDC_PART_DID_BRIGHTNESS && is_clearly_above(of_b, of_a));
}

static void compare(struct checker *checker, struct statement now, struct statement first)
{
    const uint32_t black_factor = 4; /* the codes are coarse near zero */
    const struct edc_luminance *a = &now.claim->luminance;
    const struct edc_luminance *b = &first.claim->luminance;
    struct reporter *out = checker->out;
    if (conflicts(now, a->max_millinits, first, b->max_millinits))
        edc_flag_value(
            edc_with_related(edc_with_details(out, now.kind, first.kind), first.claim->max_place),
            EDC_RULE_LUMINANCE_PEAK_CONFLICT, now.claim->max_place, a->max_millinits,
            b->max_millinits);
    else if (conflicts(now, a->average_millinits, first, b->average_millinits))
        edc_flag_value(edc_with_related(edc_with_details(out, now.kind, first.kind),
                                        first.claim->average_place),
                       EDC_RULE_LUMINANCE_AVERAGE_CONFLICT, now.claim->average_place,
                       a->average_millinits, b->average_millinits);

    uint32_t darker = min_u32(a->min_micronits, b->min_micronits);
    uint32_t lighter = max_u32(a->min_micronits, b->min_micronits);
    const uint32_t visible_micronits = 10000;
    if (darker > 0 && lighter != EDC_UNSET && lighter > visible_micronits &&
        lighter / black_factor > darker)
        edc_flag_value(
            edc_with_related(edc_with_details(out, now.kind, first.kind), first.claim->min_place),
            EDC_RULE_LUMINANCE_BLACK_CONFLICT, now.claim->min_place, a->min_micronits,
            b->min_micronits);
}

void edc_check_luminance(struct checker *checker, const struct edc_part *part)
{
    struct luminance_claim claim;
    if (part->kind == EDC_PART_DID_PARAMETERS)
        check_half_floats(checker, part, PARAMETERS_FULL_SCREEN_LUMINANCE);
    else if (part->kind == EDC_PART_DID_BRIGHTNESS)
        check_half_floats(checker, part, SDR_MIN_LUMINANCE);
    if (!edc_claim_luminance(part, &claim))
        return;
    check_order(checker, part, &claim);
    if (checker->luminance_kind)
        compare(checker, (struct statement){&claim, part->kind},
                (struct statement){&checker->luminance, checker->luminance_kind});
    /* The next block is held to the fullest statement so far. */
    if (!checker->luminance_kind || checker->luminance_kind == EDC_PART_DID_BRIGHTNESS ||
        (checker->luminance_kind == EDC_PART_AMD && part->kind != EDC_PART_DID_BRIGHTNESS)) {
        checker->luminance = claim;
        checker->luminance_kind = part->kind;
    }
}
