#include "check/field/rules.h"
#include "check/range/rules.h"
#include "check/walk.h"

static void check_formula_is_continuous(struct reporter *out, const struct edc_edid *edid,
                                        const struct edc_part *limits, enum edc_rule rule)
{
    if (!edc_is_continuous(edid))
        edc_flag_field(edc_with_related(out, FEATURES14_CONTINUOUS_FREQUENCY), rule, limits,
                       RANGE_CLASS);
}

static void check_range_class(struct reporter *out, const struct edc_edid *edid,
                              const struct edc_part *limits)
{
    uint32_t range_class = VALUE(limits, RANGE_CLASS);
    if (range_class == EDC_RANGE_GTF || range_class == EDC_RANGE_SECONDARY_GTF) {
        if (edc_revision(edid) < 4)
            return;
        edc_flag_field(out, EDC_RULE_RANGE_GTF_OBSOLETE, limits, RANGE_CLASS);
        check_formula_is_continuous(out, edid, limits, EDC_RULE_RANGE_GTF_NOT_CONTINUOUS);
    } else if (range_class != EDC_RANGE_CVT && range_class != EDC_RANGE_LIMITS_ONLY) {
        edc_flag_ignored_value(out, limits, FIELD(RANGE_CLASS));
    } else if (edc_revision(edid) < 4) {
        edc_flag_raw(out, EDC_RULE_RANGE_CLASS_TOO_NEW, limits, RANGE_CLASS, 0);
    } else if (range_class == EDC_RANGE_CVT) {
        check_formula_is_continuous(out, edid, limits, EDC_RULE_RANGE_CVT_NOT_CONTINUOUS);
    }
}

static void check_range_order(struct reporter *out, const struct edc_edid *edid,
                              const struct edc_part *limits, place_t min_field, place_t max_field)
{
    uint32_t min = edc_range_rate(edid, limits, min_field);
    uint32_t max = edc_range_rate(edid, limits, max_field);
    if (min > max)
        edc_flag_value(edc_with_detail(out, min_field == RANGE_MIN_HORIZONTAL),
                       EDC_RULE_RANGE_REVERSED, edc_at(limits, BYTES(PLACE_OFFSET(min_field), 2)),
                       min, max);
}

/* No minimum may have 255 added while its maximum has not. */
static void check_range_offsets(struct reporter *out, const struct edc_part *limits)
{
    CHECK_LAYOUT(out, limits, RANGE_OFFSETS);
    if (VALUE(limits, RANGE_OFFSETS_MIN_VERTICAL_PLUS_255) &&
        !VALUE(limits, RANGE_OFFSETS_MAX_VERTICAL_PLUS_255))
        edc_flag_undefined(out, limits, FIELD(RANGE_OFFSETS_MIN_VERTICAL_PLUS_255));
    if (VALUE(limits, RANGE_OFFSETS_MIN_HORIZONTAL_PLUS_255) &&
        !VALUE(limits, RANGE_OFFSETS_MAX_HORIZONTAL_PLUS_255))
        edc_flag_undefined(out, limits, FIELD(RANGE_OFFSETS_MIN_HORIZONTAL_PLUS_255));
}

static void check_clock_is_stated(struct reporter *out, const struct edc_part *limits)
{
    if (!VALUE(limits, RANGE_MAX_PIXEL_CLOCK))
        edc_flag_field(out, EDC_RULE_RANGE_NO_CLOCK, limits, RANGE_MAX_PIXEL_CLOCK);
}

/* A secondary curve is told by its sync polarity, so no older timing may share that above it. */
static void check_curve_is_distinct(struct reporter *out, const struct edc_edid *edid,
                                    const struct edc_part *limits)
{
    const int32_t gtf_v_sync = 3;
    uint32_t start_hz = VALUE(limits, RANGE_GTF_GTF_START) * 1000;
    struct walk walk;
    struct edc_mode mode;
    for (edc_start_walk(&walk, edid); edc_walk_to_mode(&walk, ANY_MODE, &mode);) {
        uint32_t line_hz = edc_line_hz(&mode);
        if (mode.h_sync_positive && !mode.v_sync_positive && mode.v_sync == gtf_v_sync &&
            line_hz >= start_hz) {
            edc_with_related(edc_with_mode(out, &mode), edc_place_of(mode.span));
            edc_flag_value(out, EDC_RULE_RANGE_CURVE_AMBIGUOUS, edc_at(limits, RANGE_GTF_GTF_START),
                           start_hz, line_hz);
            return;
        }
    }
}

static void check_secondary_curve(struct reporter *out, const struct edc_edid *edid,
                                  const struct edc_part *limits)
{
    const struct edc_part curve = edc_slice(limits, PLACE_OFFSET(RANGE_GTF_GTF_START), 6);
    CHECK_LAYOUT(out, limits, RANGE_GTF);
    if (edc_all_are(curve.bytes, curve.size, 0))
        edc_flag(out, EDC_RULE_RANGE_CURVE_EMPTY, edc_whole(&curve));
    else
        check_curve_is_distinct(out, edid, limits);
}

static void check_cvt_limits(struct reporter *out, const struct edc_part *limits)
{
    const uint32_t most_khz = RANGE_MAX_PIXEL_CLOCK_STEP * 1000 - RANGE_CVT_CLOCK_CORRECTION_STEP;
    CHECK_LAYOUT(out, limits, RANGE_CVT);
    uint32_t correction_khz = VALUE(limits, RANGE_CVT_CLOCK_CORRECTION);
    if (correction_khz > most_khz)
        edc_flag_value(out, EDC_RULE_RANGE_CVT_CORRECTION,
                       edc_at(limits, RANGE_CVT_CLOCK_CORRECTION), correction_khz, most_khz);
    if (!VALUE(limits, RANGE_CVT_PREFERRED_REFRESH))
        edc_flag_field(out, EDC_RULE_RANGE_CVT_NO_RATE, limits, RANGE_CVT_PREFERRED_REFRESH);
}

static void check_range_filler(struct reporter *out, const struct edc_part *limits)
{
    if (VALUE(limits, RANGE_PLAIN_LINE_FEED) != '\n')
        edc_flag_field(out, EDC_RULE_RANGE_BAD_FILLER, limits, RANGE_PLAIN_LINE_FEED);
    if (!edc_all_are(limits->bytes + PLACE_OFFSET(RANGE_PLAIN_SPACES),
                     PLACE_BYTES(RANGE_PLAIN_SPACES), ' '))
        edc_flag_field(out, EDC_RULE_RANGE_BAD_FILLER, limits, RANGE_PLAIN_SPACES);
}

void edc_check_range_limits(struct reporter *out, const struct edc_edid *edid,
                            const struct edc_part *limits)
{
    check_range_class(out, edid, limits);
    check_range_order(out, edid, limits, RANGE_MIN_VERTICAL, RANGE_MAX_VERTICAL);
    check_range_order(out, edid, limits, RANGE_MIN_HORIZONTAL, RANGE_MAX_HORIZONTAL);
    if (edc_revision(edid) >= 4) {
        check_range_offsets(out, limits);
        check_clock_is_stated(out, limits);
    }
    if (VALUE(limits, RANGE_CLASS) == EDC_RANGE_SECONDARY_GTF)
        check_secondary_curve(out, edid, limits);
    else if (VALUE(limits, RANGE_CLASS) == EDC_RANGE_CVT)
        check_cvt_limits(out, limits);
    else
        check_range_filler(out, limits);
}
