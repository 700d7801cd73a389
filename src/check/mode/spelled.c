/* Rules for timings that are spelled out: their arithmetic, and their likeness to standard ones. */
#include "check/mode/rules.h"
#include "check/timing_fields.h"
#include "structure/misread.h"

static void flag_timing_field(struct reporter *out, enum edc_rule rule, const struct edc_mode *mode,
                              enum timing_field field)
{
    edc_flag(edc_with_mode(out, mode), rule, edc_timing_place(mode, field));
}

/* False when there is no blanking at all, and so no porch to speak of. */
static inline bool check_sync_pulse(struct reporter *out, const struct edc_mode *mode,
                                    enum timing_field field, int32_t sync, int32_t blank)
{
    if (sync == 0 || blank == 0)
        flag_timing_field(edc_with_detail(out, field == V_SYNC), EDC_RULE_MODE_NO_SYNC, mode,
                          field);
    return blank != 0;
}

static inline void check_back_porch(struct reporter *out, const struct edc_mode *mode,
                                    enum timing_field field, int32_t back)
{
    if (back > 0)
        return;
    edc_with_values(edc_with_detail(out, field == V_BLANK), (uint32_t)back, 0);
    flag_timing_field(out,
                      mode->origin == EDC_ORIGIN_DTD ? EDC_RULE_MODE_NO_BACK_PORCH
                                                     : EDC_RULE_DISPLAYID_NO_BACK_PORCH,
                      mode, field);
}

static inline void check_line(struct reporter *out, const struct edc_mode *mode)
{
    if (!check_sync_pulse(out, mode, H_SYNC, mode->h_sync,
                          mode->h_front + mode->h_sync + mode->h_back))
        return;
    if (mode->h_front == 0)
        flag_timing_field(out, EDC_RULE_MODE_NO_H_FRONT_PORCH, mode, H_FRONT);
    check_back_porch(out, mode, H_BLANK, mode->h_back);
}

static inline void check_frame(struct reporter *out, const struct edc_mode *mode)
{
    if (!check_sync_pulse(out, mode, V_SYNC, mode->v_sync,
                          mode->v_front + mode->v_sync + mode->v_back))
        return;
    if (mode->v_front == 0 && !mode->interlaced)
        flag_timing_field(out, EDC_RULE_MODE_NO_V_FRONT_PORCH, mode, V_FRONT);
    check_back_porch(out, mode, V_BLANK, mode->v_back);
}

void edc_check_blanking(struct reporter *out, const struct edc_mode *mode)
{
    check_line(out, mode);
    check_frame(out, mode);
}

bool edc_check_rate_is_plausible(struct reporter *out, const struct edc_mode *mode)
{
    const uint32_t slowest_millihz = 10000;
    const uint32_t fastest_millihz = 1100000;
    if (mode->refresh_millihz >= slowest_millihz && mode->refresh_millihz <= fastest_millihz)
        return true;
    edc_flag_mode(out, EDC_RULE_MODE_RATE_IMPLAUSIBLE, mode);
    return false;
}

bool edc_check_timing_is_no_junk(struct reporter *out, const struct edc_mode *mode)
{
    if (!edc_is_junk_timing(mode))
        return true;
    edc_flag_mode(out, EDC_RULE_MODE_JUNK, mode);
    return false;
}

void edc_check_likeness(struct reporter *out, const struct edc_mode *mode,
                        const struct lookalikes *vics)
{
    if (vics->identical[0])
        return;
    const struct lookalikes alike_dmts = edc_alike_dmts(mode);
    if (alike_dmts.identical[0])
        return;
    if (vics->similar)
        edc_flag_mode(edc_with_values(out, 0, vics->similar), EDC_RULE_MODE_NEARLY_VIC, mode);
    else if (alike_dmts.similar)
        edc_flag_mode(edc_with_values(out, 0, alike_dmts.similar), EDC_RULE_MODE_NEARLY_DMT, mode);
}
