#include "profile/compare.h"

#include "profile/differences.h"
#include "profile/findings.h"
#include "profile/identity.h"
#include "profile/limits.h"
#include "profile/mode_values.h"
#include "profile/part_values.h"
#include "profile/timings.h"

/* One pass over a profile, which gives either its findings or its comparisons. */
struct profile_pass {
    const struct edc_edid *edid;
    const struct edc_profile *profile;
    struct timings_size timings_size;
    struct profile_findings *findings; /* NULL where the callback takes the comparisons */
    edc_comparison_fn *callback;
    void *context;
};

static const struct stated nothing_stated = {.value = EDC_UNSET};

static struct edc_comparison panel_row(const struct profile_pass *pass, enum edc_quantity quantity)
{
    return (struct edc_comparison){.quantity = (uint8_t)quantity,
                                   .limit = edc_panel_limit(pass->profile, quantity)};
}

static struct edc_comparison timing_row(const struct edc_profile_timing *timing,
                                        const struct edc_mode *mode, enum edc_quantity quantity)
{
    return (struct edc_comparison){.timing = timing,
                                   .mode = mode,
                                   .quantity = (uint8_t)quantity,
                                   .limit = edc_timing_limit(timing, quantity)};
}

static bool has_limit(const struct edc_comparison *row)
{
    /* A highlight may well be brighter than the typical white. */
    return edc_is_bounded(&row->limit) ||
           (row->limit.typ && row->quantity != EDC_QUANTITY_PEAK_LUMINANCE);
}

static void fill_row(struct edc_comparison *row, const struct stated *stated,
                     enum edc_outcome outcome)
{
    row->actual = stated->value;
    row->step = stated->step;
    row->source = stated->source;
    row->span = edc_span_of(stated->place);
    row->outcome = (uint8_t)outcome;
}

static void deliver_row(const struct profile_pass *pass, struct edc_comparison *row,
                        const struct stated *stated, enum edc_rule rule)
{
    row->rule = (uint16_t)rule;
    if (pass->findings)
        edc_flag_comparison(pass->findings, row, stated);
    else
        pass->callback(row, pass->context);
}

static void judge_row(const struct profile_pass *pass, struct edc_comparison *row,
                      const struct stated *stated, bool is_met)
{
    fill_row(row, stated, is_met ? EDC_MET : EDC_NOT_MET);
    deliver_row(pass, row, stated, edc_rule_of(row));
}

static void hold_to_limit(const struct profile_pass *pass, struct edc_comparison *row,
                          const struct stated *stated)
{
    judge_row(pass, row, stated, edc_is_met(&row->limit, stated));
}

static void leave_unchecked(const struct profile_pass *pass, struct edc_comparison *row)
{
    fill_row(row, &nothing_stated, EDC_NOT_CHECKED);
    deliver_row(pass, row, &nothing_stated, EDC_RULE_PROFILE_NOT_CHECKED);
}

static void compare_parts(const struct profile_pass *pass, enum edc_quantity quantity)
{
    struct edc_comparison row = panel_row(pass, quantity);
    bool is_stated = false;
    if (!has_limit(&row))
        return;
    for (struct stated_iter iter = edc_stated_values(pass->edid, quantity);
         edc_next_stated(&iter);) {
        is_stated = true;
        hold_to_limit(pass, &row, &iter.stated);
    }
    /* Other quantities answer for the limit of a peak and of a range. */
    if (is_stated || quantity == EDC_QUANTITY_PEAK_LUMINANCE ||
        quantity == EDC_QUANTITY_MIN_REFRESH || quantity == EDC_QUANTITY_MAX_REFRESH)
        return;
    /* To have no AMD block is to say no, unless blocks are missing. */
    if (quantity == EDC_QUANTITY_FREESYNC && pass->edid->size == pass->edid->declared_size)
        hold_to_limit(pass, &row, &(struct stated){.value = EDC_ANSWER_NO});
    else
        leave_unchecked(pass, &row);
}

/* False if the EDID is of another product. */
static bool compare_product_code(const struct profile_pass *pass)
{
    struct edc_comparison row = {.quantity = EDC_QUANTITY_PRODUCT_CODE,
                                 .limit.typ = pass->profile->product_code};
    struct stated code;
    if (edc_state_product_code(pass->edid, &code))
        judge_row(pass, &row, &code, code.value == row.limit.typ);
    else
        leave_unchecked(pass, &row);
    return row.outcome != EDC_NOT_MET;
}

static void compare_name(const struct profile_pass *pass)
{
    struct edc_comparison row = {.quantity = EDC_QUANTITY_NAME};
    struct stated stated = nothing_stated;
    struct edc_text name;
    if (edc_state_name(pass->edid, &name, &stated))
        judge_row(pass, &row, &stated, edc_text_equals(&name, pass->profile->name));
    else
        leave_unchecked(pass, &row);
}

static void compare_rates(const struct profile_pass *pass)
{
    struct edc_comparison row = panel_row(pass, EDC_QUANTITY_REFRESH);
    struct edc_mode mode;
    if (!has_limit(&row))
        return;
    for (struct edc_mode_iter iter = edc_modes(pass->edid); edc_next_mode(&iter, &mode);) {
        struct stated rate = edc_stated_by_mode(&mode, EDC_QUANTITY_REFRESH);
        row.mode = &mode;
        hold_to_limit(pass, &row, &rate);
    }
    if (!row.mode)
        leave_unchecked(pass, &row);
}

static void hold_to_timing(const struct profile_pass *pass, const struct edc_profile_timing *timing,
                           const struct edc_mode *mode)
{
    struct edc_comparison row = timing_row(timing, mode, EDC_QUANTITY_TIMING_REFRESH);
    struct stated stated = edc_rate_for_timing(mode, timing);
    if (has_limit(&row))
        hold_to_limit(pass, &row, &stated);
    for (size_t i = 0; i < TIMING_NUMBER_COUNT; i++) {
        row = timing_row(timing, mode, edc_timing_numbers[i]);
        stated = edc_stated_by_mode(mode, edc_timing_numbers[i]);
        if (has_limit(&row))
            hold_to_limit(pass, &row, &stated);
    }
}

/* A timing that no mode is held to. It has a row for each limit, but one finding. */
static void leave_timing(const struct profile_pass *pass, const struct edc_profile_timing *timing,
                         bool is_offered)
{
    struct edc_comparison row = timing_row(timing, NULL, EDC_QUANTITY_TIMING_REFRESH);
    bool has_row = has_limit(&row);
    if (has_row && is_offered) {
        leave_unchecked(pass, &row);
    } else if (has_row) {
        fill_row(&row, &nothing_stated, EDC_NOT_MET);
        deliver_row(pass, &row, &nothing_stated, EDC_RULE_PROFILE_TIMING_MISSING);
    }
    for (size_t i = 0; i < TIMING_NUMBER_COUNT && !(has_row && pass->findings); i++) {
        row = timing_row(timing, NULL, edc_timing_numbers[i]);
        if (has_limit(&row)) {
            leave_unchecked(pass, &row);
            has_row = true;
        }
    }
}

static void compare_timing(const struct profile_pass *pass, const struct edc_profile_timing *timing)
{
    bool is_offered = false;
    bool is_held = false;
    struct edc_mode mode;
    for (struct edc_mode_iter iter = edc_modes(pass->edid); edc_next_mode(&iter, &mode);) {
        if (!edc_has_timings_size(&mode, pass->timings_size) || !edc_offers_timing(&mode, timing))
            continue;
        is_offered = true;
        if (edc_best_timing(pass->profile, &mode) == timing) {
            is_held = true;
            hold_to_timing(pass, timing, &mode);
        }
    }
    if (!is_held)
        leave_timing(pass, timing, is_offered);
}

static void list_other_modes(const struct profile_pass *pass)
{
    const struct edc_limit *range = &pass->profile->refresh_millihz;
    struct edc_mode mode;
    struct edc_comparison row = {.quantity = EDC_QUANTITY_UNLISTED_MODE, .mode = &mode};
    for (struct edc_mode_iter iter = edc_modes(pass->edid); edc_next_mode(&iter, &mode);) {
        if (!edc_has_timings_size(&mode, pass->timings_size) ||
            edc_best_timing(pass->profile, &mode))
            continue;
        struct stated rate = edc_stated_by_mode(&mode, EDC_QUANTITY_UNLISTED_MODE);
        bool is_in_range = edc_nominal(range) && edc_is_met(range, &rate);
        fill_row(&row, &rate, EDC_NOT_MET);
        deliver_row(pass, &row, &rate,
                    is_in_range ? EDC_RULE_PROFILE_MODE_UNLISTED_IN_RANGE
                                : EDC_RULE_PROFILE_MODE_UNLISTED);
    }
}

static void compare_bytes(const struct profile_pass *pass)
{
    const struct edc_profile *profile = pass->profile;
    struct edc_comparison row = {.quantity = EDC_QUANTITY_EDID};
    struct stated difference;
    bool differs = false;
    for (struct difference_iter iter = edc_differences(pass->edid, profile);
         edc_next_difference(&iter, &difference);) {
        differs = true;
        row.limit.typ = profile->edid[PLACE_OFFSET(difference.place)];
        judge_row(pass, &row, &difference, false);
    }
    if (differs)
        return;
    if (pass->edid->size < profile->edid_size)
        leave_unchecked(pass, &row);
    else
        judge_row(pass, &row, &nothing_stated, true);
}

static void compare_all(const struct profile_pass *pass)
{
    const struct edc_profile *profile = pass->profile;
    compare_parts(pass, EDC_QUANTITY_VENDOR);
    bool is_its_datasheet = !profile->has_product_code || compare_product_code(pass);
    if (profile->name && *profile->name)
        compare_name(pass);
    for (unsigned quantity = EDC_QUANTITY_WIDTH; quantity <= EDC_QUANTITY_MAX_REFRESH; quantity++)
        compare_parts(pass, quantity);
    compare_rates(pass);
    for (size_t i = 0; i < profile->timing_count; i++)
        compare_timing(pass, &profile->timings[i]);
    /* That the table of another product lacks a mode says nothing about the mode. */
    if (profile->timing_count > 0 && is_its_datasheet)
        list_other_modes(pass);
    if (profile->edid_size > 0)
        compare_bytes(pass);
}

void edc_check_profile(const struct edc_edid *edid, const struct edc_profile *profile,
                       struct reporter *out)
{
    struct timings_size size = edc_timings_size(edid, profile);
    struct profile_findings findings = {.out = out, .timings_size = size};
    compare_all(&(struct profile_pass){edid, profile, size, &findings, NULL, NULL});
}

void edc_compare_profile(const struct edc_edid *edid, const struct edc_profile *profile,
                         edc_comparison_fn *callback, void *context)
{
    struct timings_size size = edc_timings_size(edid, profile);
    compare_all(&(struct profile_pass){edid, profile, size, NULL, callback, context});
}
