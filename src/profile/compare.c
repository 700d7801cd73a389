/* One pass over a profile, which gives either its comparisons or its findings. */
#include "profile/profile.h"

struct pass {
    struct edc_comparison row; /* the one under way */
    struct stated stated;      /* its value */
    unsigned quantity;
    unsigned is_explained; /* a finding has said why the rest of a timing is not checked */
    const struct edc_edid *edid;
    const struct edc_profile *profile;
    struct resolution resolution;
    struct reporter *out; /* NULL when the callback takes the rows instead */
    edc_comparison_fn *callback;
    void *context;
};

/* Starts the rows of a quantity. False when the profile does not state it. */
static bool start_quantity(struct pass *pass, unsigned quantity)
{
    struct edc_limit *limit = &pass->row.limit;
    pass->quantity = quantity;
    edc_get_limit(pass->profile, pass->row.timing, quantity, limit);
    /* A highlight may well be brighter than the typical white. */
    return edc_is_bounded(limit) || (limit->typ && quantity != EDC_QUANTITY_PEAK_LUMINANCE);
}

static void flag(const struct pass *pass, enum edc_rule rule)
{
    const struct edc_comparison *row = &pass->row;
    const struct stated *stated = &pass->stated;
    struct reporter *out = pass->out;
    struct edc_diagnostic *next = &out->next;
    edc_with_values(out, stated->value, row->limit.typ);
    edc_with_details(out, stated->source.kind,
                     edc_quantities[pass->quantity].member + stated->black_micronits);
    if (edc_is_bounded(&row->limit)) {
        bool is_above = stated->value > row->limit.min;
        next->details[2] = is_above;
        next->expected = (int32_t)(is_above ? row->limit.max : row->limit.min);
    }
    if (row->mode) {
        edc_with_mode(out, row->mode);
        if (pass->quantity == EDC_QUANTITY_REFRESH)
            next->details[1] = (int32_t)edc_pair(row->mode->width, row->mode->height);
    } else if (rule == EDC_RULE_PROFILE_NOT_CHECKED) {
        edc_with_detail(out, min_u32(pass->quantity, EDC_QUANTITY_TIMING_REFRESH));
    } else if (rule == EDC_RULE_PROFILE_FREESYNC_MISMATCH) {
        next->actual -= EDC_ANSWER_NO;
        next->expected -= EDC_ANSWER_NO;
    } else if (rule == EDC_RULE_PROFILE_TIMING_MISSING) {
        edc_with_details(out, edc_pair(pass->resolution.width, pass->resolution.height),
                         row->timing->interlaced);
        next->expected = (int32_t)edc_nominal(&row->limit);
    }
    edc_flag(edc_with_related(out, stated->white_place), rule, stated->place);
}

static void deliver(struct pass *pass, enum edc_outcome outcome, enum edc_rule rule)
{
    struct edc_comparison *row = &pass->row;
    if (pass->out) {
        if (outcome != EDC_MET && !pass->is_explained)
            flag(pass, rule);
        return;
    }
    row->actual = pass->stated.value;
    row->step = pass->stated.step;
    row->source = pass->stated.source;
    row->rule = (uint16_t)rule;
    row->quantity = (uint8_t)pass->quantity;
    row->outcome = (uint8_t)outcome;
    row->span = edc_span_of(pass->stated.place);
    pass->callback(row, pass->context);
}

/* Holds `pass->stated` to the limit. */
static void hold(struct pass *pass)
{
    const struct edc_limit *limit = &pass->row.limit;
    const struct stated *stated = &pass->stated;
    const struct quantity_row *rules = &edc_quantities[pass->quantity];
    unsigned rule =
        FIRST_PROFILE_RULE + (edc_is_bounded(limit) ? rules->limit_rule : rules->typical_rule);
    /* DisplayID stores the clock less one step. */
    if (rule == EDC_RULE_PROFILE_CLOCK_NOT_TYPICAL &&
        pass->row.mode->origin == EDC_ORIGIN_DISPLAYID &&
        distance(stated->value - stated->step, limit->typ) <= stated->step / 2)
        rule = EDC_RULE_PROFILE_CLOCK_FORGOTTEN_MINUS_ONE;
    deliver(pass, edc_is_met(limit, stated) ? EDC_MET : EDC_NOT_MET, rule);
}

static void state_nothing(struct pass *pass)
{
    memset(&pass->stated, 0, sizeof(pass->stated));
    pass->stated.value = EDC_UNSET;
}

static void leave_unchecked(struct pass *pass)
{
    state_nothing(pass);
    deliver(pass, EDC_NOT_CHECKED, EDC_RULE_PROFILE_NOT_CHECKED);
}

static void compare_parts(struct pass *pass)
{
    unsigned quantity = pass->quantity;
    struct stated_iter iter;
    bool is_stated = false;
    for (edc_start_stated(&iter, pass->edid, quantity, &pass->stated); edc_next_stated(&iter);) {
        is_stated = true;
        hold(pass);
    }
    /* Other quantities answer for the limit of a peak and of a range. */
    if (is_stated || quantity == EDC_QUANTITY_PEAK_LUMINANCE ||
        quantity >= EDC_QUANTITY_MIN_REFRESH)
        return;
    /* To have no AMD block is to say no, unless blocks are missing. */
    if (quantity == EDC_QUANTITY_FREESYNC && pass->edid->size == pass->edid->declared_size) {
        state_nothing(pass);
        pass->stated.value = EDC_ANSWER_NO;
        hold(pass);
    } else {
        leave_unchecked(pass);
    }
}

/* Gives the rows of the timing under way: those of its mode, or with none, unchecked ones. */
static void hold_timing(struct pass *pass, unsigned first_quantity)
{
    for (unsigned quantity = first_quantity; quantity <= LAST_QUANTITY; quantity++) {
        if (!start_quantity(pass, quantity))
            continue;
        if (pass->row.mode) {
            edc_state_of_mode(pass->row.mode, pass->row.timing, quantity, &pass->stated);
            hold(pass);
        } else {
            leave_unchecked(pass);
            pass->is_explained = true;
        }
    }
    pass->is_explained = false;
}

/* Each includes the one before. */
enum {
    FOUND_NONE = 0,
    FOUND_OFFER = 1, /* a mode offers the timing, but fits another better */
    FOUND_MODE = 3,
};

static unsigned compare_mode(struct pass *pass, unsigned quantity, const struct edc_mode *mode)
{
    const struct edc_limit *range = &pass->profile->refresh_millihz;
    const struct edc_profile_timing *timing = pass->row.timing;
    edc_state_of_mode(mode, NULL, quantity, &pass->stated);
    if (quantity == EDC_QUANTITY_REFRESH) {
        hold(pass);
        return FOUND_MODE;
    }
    if (!edc_has_resolution(mode, &pass->resolution) ||
        (timing && edc_misfit(timing, mode) == NOT_OFFERED))
        return FOUND_NONE;
    if (edc_timing_of(pass->profile, mode) != timing)
        return FOUND_OFFER;
    if (timing)
        hold_timing(pass, quantity);
    else if (edc_nominal(range) && edc_is_met(range, &pass->stated))
        deliver(pass, EDC_NOT_MET, EDC_RULE_PROFILE_MODE_UNLISTED_IN_RANGE);
    else
        deliver(pass, EDC_NOT_MET, EDC_RULE_PROFILE_MODE_UNLISTED);
    return FOUND_MODE;
}

static unsigned compare_modes(struct pass *pass, unsigned quantity)
{
    unsigned found = FOUND_NONE;
    struct edc_mode mode;
    pass->row.mode = &mode;
    for (struct edc_mode_iter iter = edc_modes(pass->edid); edc_next_mode(&iter, &mode);)
        found |= compare_mode(pass, quantity, &mode);
    pass->row.mode = NULL;
    return found;
}

static void compare_timing(struct pass *pass)
{
    unsigned quantity = EDC_QUANTITY_TIMING_REFRESH;
    unsigned found = compare_modes(pass, quantity);
    if (found == FOUND_MODE)
        return;
    if (found == FOUND_NONE && start_quantity(pass, quantity++)) {
        state_nothing(pass);
        deliver(pass, EDC_NOT_MET, EDC_RULE_PROFILE_TIMING_MISSING);
        pass->is_explained = true;
    }
    hold_timing(pass, quantity);
}

static void compare_all(struct pass *pass)
{
    const struct edc_profile *profile = pass->profile;
    for (unsigned quantity = 0; quantity <= LAST_PART_QUANTITY; quantity++)
        if (start_quantity(pass, quantity))
            compare_parts(pass);
    if (start_quantity(pass, EDC_QUANTITY_REFRESH) &&
        compare_modes(pass, EDC_QUANTITY_REFRESH) == FOUND_NONE)
        leave_unchecked(pass);
    if (profile->timing_count == 0)
        return;

    edc_get_timings_resolution(pass->edid, profile, &pass->resolution);
    for (size_t i = 0; i < profile->timing_count; i++) {
        pass->row.timing = &profile->timings[i];
        compare_timing(pass);
    }
    pass->row.timing = NULL;
    start_quantity(pass, EDC_QUANTITY_UNLISTED_MODE);
    compare_modes(pass, EDC_QUANTITY_UNLISTED_MODE);
}

void edc_check_profile(const struct edc_edid *edid, const struct edc_profile *profile,
                       struct reporter *out)
{
    compare_all(&(struct pass){.edid = edid, .profile = profile, .out = out});
}

void edc_compare_profile(const struct edc_edid *edid, const struct edc_profile *profile,
                         edc_comparison_fn *callback, void *context)
{
    compare_all(
        &(struct pass){.edid = edid, .profile = profile, .callback = callback, .context = context});
}
