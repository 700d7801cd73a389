/* Rules for the range limits descriptor. */
#include "check/topics.h"
#include "check/walk.h"
#include "core/bytes.h"

enum {
    RANGE_CURVE = BYTES(PLACE_OFFSET(RANGE_GTF_GTF_START), 6),
    CLOCK_STEP_KHZ = 10000,
};

static void flag_not_continuous(struct checker *checker, enum edc_rule rule)
{
    edc_with_related(checker->out, FEATURES14_CONTINUOUS_FREQUENCY);
    flag_field(checker, rule, RANGE_CLASS);
}

static void check_class(struct checker *checker)
{
    uint32_t range_class = READ(checker, RANGE_CLASS);
    if (range_class == EDC_RANGE_GTF || range_class == EDC_RANGE_SECONDARY_GTF) {
        if (checker->revision < 4)
            return;
        flag_field(checker, EDC_RULE_RANGE_GTF_OBSOLETE, RANGE_CLASS);
        if (!checker->is_continuous)
            flag_not_continuous(checker, EDC_RULE_RANGE_GTF_NOT_CONTINUOUS);
    } else if (range_class != EDC_RANGE_CVT && range_class != EDC_RANGE_LIMITS_ONLY) {
        edc_flag_undefined(checker, RANGE_CLASS);
    } else if (checker->revision < 4) {
        flag_raw(checker, EDC_RULE_RANGE_CLASS_TOO_NEW, RANGE_CLASS, 0);
    } else if (range_class == EDC_RANGE_CVT && !checker->is_continuous) {
        flag_not_continuous(checker, EDC_RULE_RANGE_CVT_NOT_CONTINUOUS);
    }
}

static void check_range_order(struct checker *checker, place_t min_row)
{
    if (read_field(checker, min_row) <= read_field(checker, min_row + 1))
        return; /* an offset never raises the minimum alone */
    uint32_t min = edc_range_rate(checker->edid, &checker->focus, min_row);
    uint32_t max = edc_range_rate(checker->edid, &checker->focus, min_row + 1);
    if (min > max) {
        edc_with_detail(checker->out, min_row != RANGE_MIN_VERTICAL);
        flag_values(checker, EDC_RULE_RANGE_REVERSED, BYTES(PLACE_OFFSET(min_row), 2), min, max);
    }
}

static void check_edid_14_fields(struct checker *checker)
{
    CHECK_COMMON_LAYOUT(checker, RANGE_OFFSETS);
    if (READ(checker, RANGE_OFFSETS_MIN_VERTICAL_PLUS_255) &&
        !READ(checker, RANGE_OFFSETS_MAX_VERTICAL_PLUS_255))
        edc_flag_undefined(checker, RANGE_OFFSETS_MIN_VERTICAL_PLUS_255);
    if (READ(checker, RANGE_OFFSETS_MIN_HORIZONTAL_PLUS_255) &&
        !READ(checker, RANGE_OFFSETS_MAX_HORIZONTAL_PLUS_255))
        edc_flag_undefined(checker, RANGE_OFFSETS_MIN_HORIZONTAL_PLUS_255);
    if (!READ(checker, RANGE_MAX_PIXEL_CLOCK))
        flag_field(checker, EDC_RULE_RANGE_NO_CLOCK, RANGE_MAX_PIXEL_CLOCK);
}

/* A secondary curve is told by its sync polarity, so no older timing may share that above it. */
static void check_secondary_curve(struct checker *checker)
{
    const int32_t gtf_v_sync = 3;
    edc_check_layout(checker, LAYOUT_RANGE_GTF);
    if (edc_all_are(checker->focus.bytes + PLACE_OFFSET(RANGE_CURVE), PLACE_BYTES(RANGE_CURVE),
                    0)) {
        flag_field(checker, EDC_RULE_RANGE_CURVE_EMPTY, RANGE_CURVE);
        return;
    }
    uint32_t start_hz = READ(checker, RANGE_GTF_GTF_START) * 1000;
    struct walk walk;
    struct edc_mode mode;
    for (edc_start_walk(&walk, checker->edid); edc_walk_to_mode(&walk, &mode);) {
        uint32_t line_hz = edc_line_hz(&mode);
        if (mode.h_sync_positive && !mode.v_sync_positive && mode.v_sync == gtf_v_sync &&
            line_hz >= start_hz) {
            edc_with_related(edc_with_mode(checker->out, &mode), edc_place_of(mode.span));
            flag_values(checker, EDC_RULE_RANGE_CURVE_AMBIGUOUS, RANGE_GTF_GTF_START, start_hz,
                        line_hz);
            return;
        }
    }
}

static void check_cvt(struct checker *checker)
{
    CHECK_COMMON_LAYOUT(checker, RANGE_CVT);
    uint32_t correction_khz = READ(checker, RANGE_CVT_CLOCK_CORRECTION);
    if (correction_khz >= CLOCK_STEP_KHZ)
        flag_values(checker, EDC_RULE_RANGE_CVT_CORRECTION, RANGE_CVT_CLOCK_CORRECTION,
                    correction_khz, CLOCK_STEP_KHZ - RANGE_CVT_CLOCK_CORRECTION_STEP);
    if (!READ(checker, RANGE_CVT_PREFERRED_REFRESH))
        flag_field(checker, EDC_RULE_RANGE_CVT_NO_RATE, RANGE_CVT_PREFERRED_REFRESH);
}

static void check_filler(struct checker *checker)
{
    if (READ(checker, RANGE_PLAIN_LINE_FEED) != '\n')
        flag_field(checker, EDC_RULE_RANGE_BAD_FILLER, RANGE_PLAIN_LINE_FEED);
    if (!edc_all_are(checker->focus.bytes + PLACE_OFFSET(RANGE_PLAIN_SPACES),
                     PLACE_BYTES(RANGE_PLAIN_SPACES), ' '))
        flag_field(checker, EDC_RULE_RANGE_BAD_FILLER, RANGE_PLAIN_SPACES);
}

void edc_check_range_limits(struct checker *checker)
{
    check_class(checker);
    check_range_order(checker, RANGE_MIN_VERTICAL);
    check_range_order(checker, RANGE_MIN_HORIZONTAL);
    if (checker->revision >= 4)
        check_edid_14_fields(checker);
    if (READ(checker, RANGE_CLASS) == EDC_RANGE_SECONDARY_GTF)
        check_secondary_curve(checker);
    else if (READ(checker, RANGE_CLASS) == EDC_RANGE_CVT)
        check_cvt(checker);
    else
        check_filler(checker);
    if (checker->is_continuous) /* else they are no range of variable refresh */
        edc_check_vrr(checker);
}
