/* Rules for the range limits descriptor, and for modes against it. */
#include "check/survey.h"
#include "core/bytes.h"

#define LAYOUTS "base/layouts.def"
#include "check/layout_checks.h"

enum {
    RANGE_VERTICAL = BYTES(PLACE_OFFSET(RANGE_MIN_VERTICAL), 2),
    RANGE_HORIZONTAL = BYTES(PLACE_OFFSET(RANGE_MIN_HORIZONTAL), 2),
    RANGE_CURVE = BYTES(PLACE_OFFSET(RANGE_GTF_GTF_START), 6),
    CLOCK_STEP_KHZ = 10000,
};

static void check_class(struct checker *checker, const struct edc_part *part)
{
    uint32_t range_class = VALUE(part, RANGE_CLASS);
    bool is_gtf = range_class == EDC_RANGE_GTF || range_class == EDC_RANGE_SECONDARY_GTF;
    bool is_cvt = range_class == EDC_RANGE_CVT;
    if (!is_gtf && !is_cvt && range_class != EDC_RANGE_LIMITS_ONLY) {
        edc_flag_undefined(checker->out, part, RANGE_CLASS);
    } else if (edc_revision(checker->edid) < 4) {
        if (!is_gtf)
            edc_flag_raw(checker, EDC_RULE_RANGE_CLASS_TOO_NEW, part, RANGE_CLASS, 0);
    } else {
        if (is_gtf)
            edc_flag_field(checker, EDC_RULE_RANGE_GTF_OBSOLETE, part, RANGE_CLASS);
        if ((is_gtf || is_cvt) && !VALUE(&checker->base, FEATURES14_CONTINUOUS_FREQUENCY)) {
            edc_with_related(checker->out, FEATURES14_CONTINUOUS_FREQUENCY);
            edc_flag_field(checker,
                           is_gtf ? EDC_RULE_RANGE_GTF_NOT_CONTINUOUS
                                  : EDC_RULE_RANGE_CVT_NOT_CONTINUOUS,
                           part, RANGE_CLASS);
        }
    }
}

static void check_order(struct checker *checker, const struct edc_part *part, place_t place,
                        uint32_t min, uint32_t max)
{
    if (min > max)
        edc_flag_value(edc_with_details(checker->out, place == RANGE_HORIZONTAL, 0),
                       EDC_RULE_RANGE_REVERSED, edc_at(part, place), min, max);
}

/* A secondary curve is told by its sync polarity, so no older timing may share that above it. */
static NO_INLINE void check_secondary_curve(struct checker *checker, const struct edc_part *part)
{
    const int32_t gtf_v_sync = 3;
    uint32_t start_hz = VALUE(part, RANGE_GTF_GTF_START) * 1000;
    struct edc_mode mode;
    CHECK_LAYOUT(checker->out, part, RANGE_GTF);
    if (edc_all_are(part->bytes + PLACE_OFFSET(RANGE_CURVE), PLACE_BYTES(RANGE_CURVE), 0)) {
        edc_flag_field(checker, EDC_RULE_RANGE_CURVE_EMPTY, part, RANGE_CURVE);
        return;
    }
    for (struct edc_mode_iter iter = edc_modes(checker->edid); edc_next_mode(&iter, &mode);) {
        if (mode.h_sync_positive && !mode.v_sync_positive && mode.v_sync == gtf_v_sync &&
            edc_line_hz(&mode) >= start_hz) {
            edc_with_related(edc_with_mode(checker->out, &mode), edc_place_of(mode.span));
            edc_flag_value(checker->out, EDC_RULE_RANGE_CURVE_AMBIGUOUS,
                           edc_at(part, RANGE_GTF_GTF_START), start_hz, edc_line_hz(&mode));
            return;
        }
    }
}

static void check_cvt(struct checker *checker, const struct edc_part *part)
{
    uint32_t correction_khz = VALUE(part, RANGE_CVT_CLOCK_CORRECTION);
    CHECK_LAYOUT(checker->out, part, RANGE_CVT);
    if (correction_khz >= CLOCK_STEP_KHZ)
        edc_flag_value(checker->out, EDC_RULE_RANGE_CVT_CORRECTION,
                       edc_at(part, RANGE_CVT_CLOCK_CORRECTION), correction_khz,
                       CLOCK_STEP_KHZ - RANGE_CVT_CLOCK_CORRECTION_STEP);
    if (!VALUE(part, RANGE_CVT_PREFERRED_REFRESH))
        edc_flag_field(checker, EDC_RULE_RANGE_CVT_NO_RATE, part, RANGE_CVT_PREFERRED_REFRESH);
}

static void check_filler(struct checker *checker, const struct edc_part *part)
{
    static const char spaces[PLACE_BYTES(RANGE_PLAIN_SPACES) + 1] = "      ";
    if (VALUE(part, RANGE_PLAIN_LINE_FEED) != '\n')
        edc_flag_field(checker, EDC_RULE_RANGE_BAD_FILLER, part, RANGE_PLAIN_LINE_FEED);
    if (memcmp(part->bytes + PLACE_OFFSET(RANGE_PLAIN_SPACES), spaces, sizeof(spaces) - 1) != 0)
        edc_flag_field(checker, EDC_RULE_RANGE_BAD_FILLER, part, RANGE_PLAIN_SPACES);
}

void edc_check_range_limits(struct checker *checker, const struct edc_part *part)
{
    struct edc_range_limits limits;
    edc_get_range_limits(checker->edid, part, &limits);
    check_class(checker, part);
    check_order(checker, part, RANGE_VERTICAL, limits.min_vertical_hz, limits.max_vertical_hz);
    check_order(checker, part, RANGE_HORIZONTAL, limits.min_horizontal_khz,
                limits.max_horizontal_khz);
    if (edc_revision(checker->edid) >= 4) {
        CHECK_LAYOUT(checker->out, part, RANGE_OFFSETS);
        if (VALUE(part, RANGE_OFFSETS_MIN_VERTICAL_PLUS_255) >
            VALUE(part, RANGE_OFFSETS_MAX_VERTICAL_PLUS_255))
            edc_flag_undefined(checker->out, part, RANGE_OFFSETS_MIN_VERTICAL_PLUS_255);
        if (VALUE(part, RANGE_OFFSETS_MIN_HORIZONTAL_PLUS_255) >
            VALUE(part, RANGE_OFFSETS_MAX_HORIZONTAL_PLUS_255))
            edc_flag_undefined(checker->out, part, RANGE_OFFSETS_MIN_HORIZONTAL_PLUS_255);
        if (!VALUE(part, RANGE_MAX_PIXEL_CLOCK))
            edc_flag_field(checker, EDC_RULE_RANGE_NO_CLOCK, part, RANGE_MAX_PIXEL_CLOCK);
    }
    if (limits.range_class == EDC_RANGE_SECONDARY_GTF)
        check_secondary_curve(checker, part);
    else if (limits.range_class == EDC_RANGE_CVT)
        check_cvt(checker, part);
    else
        check_filler(checker, part);
    edc_check_vrr(checker, part);
}

/* Limits are whole numbers, so a rate may pass one by anything that rounds back to it. */
static void allow(struct mode_survey *survey, enum limit limit, uint32_t min, uint32_t max,
                  bool is_saturated)
{
    if (min > max && max)
        return; /* range.reversed says it all */
    survey->lowest[limit] = min ? min * 1000 - 500 : 0;
    survey->leeway[limit] =
        (max && !is_saturated ? max * 1000 + 499 : UINT32_MAX) - survey->lowest[limit];
}

void edc_start_survey(struct checker *checker)
{
    struct mode_survey *survey = &checker->modes;
    struct edc_range_limits limits;
    for (unsigned i = 0; i < LIMIT_COUNT; i++)
        survey->leeway[i] = UINT32_MAX;
    checker->limits = edc_find_range_limits(checker->edid);
    if (!edc_get_range_limits(checker->edid, &checker->limits, &limits))
        return;
    /* Before EDID 1.4 a limit could not exceed 255. */
    bool is_old = edc_revision(checker->edid) < 4;
    allow(survey, LIMIT_REFRESH, limits.min_vertical_hz, limits.max_vertical_hz,
          is_old && limits.max_vertical_hz == UINT8_MAX);
    allow(survey, LIMIT_LINE_RATE, limits.min_horizontal_khz, limits.max_horizontal_khz,
          is_old && limits.max_horizontal_khz == UINT8_MAX);
    uint32_t max_mhz = VALUE(&checker->limits, RANGE_MAX_PIXEL_CLOCK);
    if (max_mhz && max_mhz < UINT8_MAX * RANGE_MAX_PIXEL_CLOCK_STEP)
        survey->leeway[LIMIT_CLOCK] = max_mhz * 1000;
}

static uint32_t excess(const struct mode_survey *survey, unsigned limit, uint32_t value)
{
    uint32_t lowest = survey->lowest[limit];
    if (value < lowest)
        return lowest - value;
    return value - lowest > survey->leeway[limit] ? value - lowest - survey->leeway[limit] : 0;
}

void edc_note_outlier(struct mode_survey *survey, const struct sighting *mode,
                      const uint32_t values[LIMIT_COUNT])
{
    for (unsigned i = 0; i < LIMIT_COUNT; i++) {
        struct sighting *outlier = &survey->outliers[i];
        if (excess(survey, i, values[i]) >
            (outlier->place ? excess(survey, i, outlier->value) : 0)) {
            *outlier = *mode;
            outlier->value = values[i];
        }
    }
}

void edc_close_survey(struct checker *checker)
{
    static const struct {
        uint16_t rule;
        place_t place;
    } findings[LIMIT_COUNT] = {
        [LIMIT_REFRESH] = {EDC_RULE_RANGE_EXCLUDES_REFRESH, RANGE_VERTICAL},
        [LIMIT_LINE_RATE] = {EDC_RULE_RANGE_EXCLUDES_LINE_RATE, RANGE_HORIZONTAL},
        [LIMIT_CLOCK] = {EDC_RULE_RANGE_EXCLUDES_CLOCK, RANGE_MAX_PIXEL_CLOCK},
    };
    const struct mode_survey *survey = &checker->modes;
    for (unsigned i = 0; i < LIMIT_COUNT; i++) {
        const struct sighting *outlier = &survey->outliers[i];
        if (!outlier->place)
            continue;
        bool is_above = outlier->value > survey->lowest[i];
        uint32_t bound = survey->lowest[i] + (is_above ? survey->leeway[i] : 0);
        edc_with_related(edc_with_sighting(checker->out, outlier), outlier->place);
        edc_flag_value(edc_with_details(checker->out, is_above, 0), findings[i].rule,
                       edc_at(&checker->limits, findings[i].place), (bound + 500) / 1000 * 1000,
                       outlier->value);
    }
}
