/* Rules for the blocks that state ranges of clocks and rates. */
#include "check/displayid/rules.h"
#include "check/field/rules.h"
#include "check/structure/rules.h"
#include "check/walk.h"

static void flag_excluded_clock(struct reporter *out, const struct number_claim *limit_khz,
                                const struct edc_mode *mode)
{
    const struct number_claim clock = {mode->pixel_clock_khz, edc_place_of(mode->span)};
    edc_with_mode(edc_with_detail(out, clock.value > limit_khz->value), mode);
    edc_flag_conflict(out, EDC_RULE_DISPLAYID_RANGE_EXCLUDES_CLOCK, limit_khz, &clock);
}

static void check_clocks_in_range(struct reporter *out, const struct edc_edid *edid,
                                  const struct number_claim *min_khz,
                                  const struct number_claim *max_khz)
{
    const uint32_t rounding_khz = DTD_PIXEL_CLOCK_STEP;
    bool said_below = false;
    bool said_above = false;
    struct walk walk;
    struct edc_mode mode;
    for (edc_start_walk(&walk, edid); edc_walk_to_spelled_mode(&walk, &mode);) {
        if (mode.pixel_clock_khz + rounding_khz < min_khz->value && edc_first_time(&said_below))
            flag_excluded_clock(out, min_khz, &mode);
        if (mode.pixel_clock_khz > max_khz->value + rounding_khz && edc_first_time(&said_above))
            flag_excluded_clock(out, max_khz, &mode);
    }
}

/* Both kinds of block have the clocks in the same bytes, but in their own steps. */
static void check_clock_range(struct reporter *out, const struct edc_edid *edid,
                              const struct edc_part *range, uint32_t step_khz)
{
    const struct number_claim min_khz = {VALUE(range, DYNAMIC_MIN_PIXEL_CLOCK) * step_khz,
                                         edc_at(range, DYNAMIC_MIN_PIXEL_CLOCK)};
    const struct number_claim max_khz = {VALUE(range, DYNAMIC_MAX_PIXEL_CLOCK) * step_khz,
                                         edc_at(range, DYNAMIC_MAX_PIXEL_CLOCK)};
    if (min_khz.value > max_khz.value)
        edc_flag_conflict(out, EDC_RULE_DISPLAYID_CLOCK_RANGE_REVERSED, &min_khz, &max_khz);
    else
        check_clocks_in_range(out, edid, &min_khz, &max_khz);
}

void edc_check_timing_range(struct reporter *out, const struct edc_edid *edid,
                            const struct edc_part *range)
{
    CHECK_LAYOUT(out, range, LIMITS);
    check_clock_range(out, edid, range, LIMITS_MIN_PIXEL_CLOCK_STEP);
}

void edc_check_dynamic_range(struct reporter *out, const struct edc_edid *edid,
                             const struct edc_part *range)
{
    CHECK_LAYOUT(out, range, DYNAMIC);
    if (!VALUE(range, DID_HEADER_REVISION))
        edc_check_reserved(out, range, DYNAMIC_MAX_REFRESH_HIGH);
    check_clock_range(out, edid, range, DYNAMIC_MIN_PIXEL_CLOCK_STEP);
}

void edc_check_adaptive_sync(struct reporter *out, const struct edc_part *block)
{
    unsigned size = edc_adaptive_size(block);
    edc_check_remainder(out, block, ADAPTIVE_BLOCK_SIZE, size);
    for (unsigned i = 0; i < edc_entry_count(block, ADAPTIVE_BLOCK_SIZE, size); i++) {
        const struct edc_part entry = edc_entry(block, ADAPTIVE_BLOCK_SIZE, size, i);
        CHECK_LAYOUT(out, &entry, ADAPTIVE);
    }
}
