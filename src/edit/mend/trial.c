#include "edit/mend/trial.h"

#include <edid-check/display.h>

#include "edit/parts/timings.h"

/* For each rule, how many more errors and warnings it gives than it did. */
struct finding_balance {
    int16_t of_rule[RULE_TOTAL];
    int16_t step;
};

static void weigh_finding(const struct edc_diagnostic *finding, void *context)
{
    struct finding_balance *balance = context;
    int16_t *count = &balance->of_rule[finding->rule];
    if (finding->severity != EDC_NOTE)
        *count = (int16_t)(*count + balance->step);
}

static bool has_fewer_findings(const struct edc_edid *before, const struct edc_edid *after,
                               unsigned mended_rule, unsigned count)
{
    struct finding_balance balance = {.step = 1};
    edc_check(after, NULL, weigh_finding, &balance);
    balance.step = -1;
    edc_check(before, NULL, weigh_finding, &balance);
    for (unsigned rule = 0; rule < RULE_TOTAL; rule++)
        if (balance.of_rule[rule] > 0)
            return false;
    return balance.of_rule[mended_rule] <= -(int)count;
}

static bool advance_to_timing(struct edc_mode_iter *iter, const struct edc_mode *wanted)
{
    struct edc_mode mode;
    while (edc_next_mode(iter, &mode))
        if (edc_is_same_timing(&mode, wanted))
            return true;
    return false;
}

static bool keeps_modes(const struct edc_edid *before, const struct edc_edid *after)
{
    struct edc_mode_iter kept = edc_modes(after);
    struct edc_mode mode;
    for (struct edc_mode_iter iter = edc_modes(before); edc_next_mode(&iter, &mode);) {
        /* Modes seldom change their order, so the search goes on from the last one found. */
        if (advance_to_timing(&kept, &mode))
            continue;
        kept = edc_modes(after);
        if (!advance_to_timing(&kept, &mode))
            return false;
    }
    return true;
}

/* A bit for each question that the summary answers. */
static uint32_t answered_questions(const struct edc_edid *edid)
{
    struct edc_display display;
    edc_get_display(edid, &display);
    const struct edc_source sources[] = {
        display.product_source,
        display.name_source,
        display.serial_source,
        display.non_desktop_source,
        display.preferred_mode.source,
        display.native.source,
        display.size.source,
        display.color.chromaticity_source,
        display.color.gamma_source,
        display.color.depth_source,
        display.hdr.source,
        display.hdr.luminance_source,
        display.vrr.source,
        display.audio.source,
        display.hdmi.source,
    };
    uint32_t answered = 0;
    for (unsigned i = 0; i < COUNT_OF(sources); i++)
        answered |= (uint32_t)(sources[i].kind != EDC_PART_NONE) << i;
    return answered;
}

bool edc_is_mended(const struct edc_edid *before, const struct edc_edid *after, unsigned rule,
                   unsigned count)
{
    /* That mending writes nothing but a timing's size, which makes it another mode. */
    bool changes_modes = rule == EDC_RULE_DISPLAYID_SIZE_OFF_BY_ONE;
    return has_fewer_findings(before, after, rule, count) &&
           (changes_modes || keeps_modes(before, after)) &&
           (answered_questions(before) & ~answered_questions(after)) == 0;
}
