/* Rules for timings that are spelled out: their arithmetic, and their likeness to standard ones. */
#include "check/timing_fields.h"
#include "check/topics.h"

static void flag_number(struct reporter *out, enum edc_rule rule, const struct edc_mode *mode,
                        enum timing_field field)
{
    edc_flag(edc_with_mode(out, mode), rule, edc_timing_place(mode, field));
}

static void check_axis(struct reporter *out, const struct edc_mode *mode, bool is_vertical)
{
    unsigned first = is_vertical ? V_BLANK : H_BLANK;
    int32_t front = is_vertical ? mode->v_front : mode->h_front;
    int32_t sync = is_vertical ? mode->v_sync : mode->h_sync;
    int32_t back = is_vertical ? mode->v_back : mode->h_back;
    if (sync == 0 || front + sync + back == 0)
        flag_number(edc_with_detail(out, is_vertical), EDC_RULE_MODE_NO_SYNC, mode, first + H_SYNC);
    if (front == 0 && !(is_vertical && mode->interlaced))
        flag_number(out,
                    is_vertical ? EDC_RULE_MODE_NO_V_FRONT_PORCH : EDC_RULE_MODE_NO_H_FRONT_PORCH,
                    mode, first + H_FRONT);
    if (back <= 0)
        flag_number(edc_with_values(edc_with_detail(out, is_vertical), (uint32_t)back, 0),
                    mode->origin == EDC_ORIGIN_DTD ? EDC_RULE_MODE_NO_BACK_PORCH
                                                   : EDC_RULE_DISPLAYID_NO_BACK_PORCH,
                    mode, first);
}

static void check_arithmetic(struct reporter *out, const struct edc_mode *mode)
{
    const uint32_t slowest_millihz = 10000;
    const uint32_t fastest_millihz = 1100000;
    if (mode->h_front <= 0 || mode->h_sync <= 0 || mode->h_back <= 0)
        check_axis(out, mode, false);
    if (mode->v_front <= 0 || mode->v_sync <= 0 || mode->v_back <= 0)
        check_axis(out, mode, true);
    if (mode->refresh_millihz < slowest_millihz || mode->refresh_millihz > fastest_millihz)
        edc_flag_mode(out, EDC_RULE_MODE_RATE_IMPLAUSIBLE, mode);
}

static void check_lookalikes(struct checker *checker, const struct edc_mode *mode)
{
    struct lookalikes like;
    edc_find_lookalikes(mode, &like);
    if (mode->span.offset == BASE_DESCRIPTORS_START) {
        checker->first_dtd_vics[0] = like.identical_vics[0];
        checker->first_dtd_vics[1] = like.identical_vics[1];
    }
    unsigned similar = like.similar_vic ? like.similar_vic : like.similar_dmt;
    if (like.identical_vics[0])
        add_to_set(checker->dtd_vics, like.identical_vics[0]);
    else if (similar && !like.identical_dmt)
        edc_flag_mode(edc_with_values(checker->out, 0, similar),
                      like.similar_vic ? EDC_RULE_MODE_NEARLY_VIC : EDC_RULE_MODE_NEARLY_DMT, mode);
}

void edc_check_detailed(struct checker *checker, const struct edc_mode *mode)
{
    check_arithmetic(checker->out, mode);
    if (checker->focus.kind != EDC_PART_CTA_TYPE7)
        check_lookalikes(checker, mode);
    edc_check_twins(checker, mode);
    edc_survey_mode(&checker->modes, mode);
}
