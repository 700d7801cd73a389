/* One pass over a profile, which gives either its comparisons or its findings. */
#include "check/profile.h"

struct quantity_row {
    uint8_t offset;      /* of its limit */
    uint8_t member;      /* which of its kind, for the message */
    uint16_t limit_rule; /* outside the limits, or not equal */
    uint16_t typical_rule;
};

#define EQUAL(name, member, rule)                                                         \
    {                                                                                     \
        offsetof(struct edc_profile, name), member, EDC_RULE_PROFILE_##rule##_MISMATCH, 0 \
    }
#define LIMITED(type, name, member, rule)                                       \
    {                                                                           \
        offsetof(type, name), member, EDC_RULE_PROFILE_##rule##_OUTSIDE_LIMITS, \
            EDC_RULE_PROFILE_##rule##_NOT_TYPICAL                               \
    }
#define PANEL(...) LIMITED(struct edc_profile, __VA_ARGS__)
#define TIMING(...) LIMITED(struct edc_profile_timing, __VA_ARGS__)

static const struct quantity_row rows[LAST_QUANTITY + 1] = {
    [EDC_QUANTITY_VENDOR] = EQUAL(vendor, 0, VENDOR),
    [EDC_QUANTITY_WIDTH] = EQUAL(width, 0, RESOLUTION),
    [EDC_QUANTITY_HEIGHT] = EQUAL(height, 1, RESOLUTION),
    [EDC_QUANTITY_AREA_WIDTH] = PANEL(width_um, 0, SIZE),
    [EDC_QUANTITY_AREA_HEIGHT] = PANEL(height_um, 1, SIZE),
    [EDC_QUANTITY_BITS_PER_COLOR] = EQUAL(bits_per_color, 0, DEPTH),
    [EDC_QUANTITY_RED_X] = PANEL(red.x_ppm, 0, CHROMATICITY),
    [EDC_QUANTITY_RED_Y] = PANEL(red.y_ppm, 1, CHROMATICITY),
    [EDC_QUANTITY_GREEN_X] = PANEL(green.x_ppm, 2, CHROMATICITY),
    [EDC_QUANTITY_GREEN_Y] = PANEL(green.y_ppm, 3, CHROMATICITY),
    [EDC_QUANTITY_BLUE_X] = PANEL(blue.x_ppm, 4, CHROMATICITY),
    [EDC_QUANTITY_BLUE_Y] = PANEL(blue.y_ppm, 5, CHROMATICITY),
    [EDC_QUANTITY_WHITE_X] = PANEL(white.x_ppm, 6, CHROMATICITY),
    [EDC_QUANTITY_WHITE_Y] = PANEL(white.y_ppm, 7, CHROMATICITY),
    [EDC_QUANTITY_GAMMA] = PANEL(gamma_percent, 0, GAMMA),
    [EDC_QUANTITY_LUMINANCE] = PANEL(luminance_millinits, 0, LUMINANCE),
    [EDC_QUANTITY_PEAK_LUMINANCE] = PANEL(luminance_millinits, 1, LUMINANCE),
    [EDC_QUANTITY_CONTRAST] = PANEL(contrast, 0, CONTRAST),
    [EDC_QUANTITY_FREESYNC] = EQUAL(freesync, 0, FREESYNC),
    [EDC_QUANTITY_MIN_REFRESH] = PANEL(refresh_millihz, 0, RANGE),
    [EDC_QUANTITY_MAX_REFRESH] = PANEL(refresh_millihz, 1, RANGE),
    [EDC_QUANTITY_REFRESH] = PANEL(refresh_millihz, 0, RATE),
    [EDC_QUANTITY_TIMING_REFRESH] = TIMING(refresh_millihz, 0, RATE),
    [EDC_QUANTITY_PIXEL_CLOCK] = TIMING(pixel_clock_khz, 0, CLOCK),
    [EDC_QUANTITY_H_TOTAL] = TIMING(h_total, 0, BLANKING),
    [EDC_QUANTITY_H_FRONT] = TIMING(h_front, 1, BLANKING),
    [EDC_QUANTITY_H_SYNC] = TIMING(h_sync, 2, BLANKING),
    [EDC_QUANTITY_H_BACK] = TIMING(h_back, 3, BLANKING),
    [EDC_QUANTITY_V_TOTAL] = TIMING(v_total, 4, BLANKING),
    [EDC_QUANTITY_V_FRONT] = TIMING(v_front, 5, BLANKING),
    [EDC_QUANTITY_V_SYNC] = TIMING(v_sync, 6, BLANKING),
    [EDC_QUANTITY_V_BACK] = TIMING(v_back, 7, BLANKING),
};

struct pass {
    struct edc_comparison row; /* the one under way */
    struct stated stated;      /* its value */
    const struct edc_edid *edid;
    const struct edc_profile *profile;
    struct resolution resolution;
    struct reporter *out; /* NULL when the callback takes the rows instead */
    edc_comparison_fn *callback;
    void *context;
    bool is_explained; /* a finding has said why the rest of a timing is not checked */
};

size_t edc_limit_offset(unsigned quantity)
{
    return rows[quantity].offset;
}

static bool is_bounded(const struct edc_limit *limit)
{
    return limit->min || limit->max;
}

static uint32_t nominal(const struct edc_limit *limit)
{
    return limit->typ ? limit->typ : max_u32(limit->min, limit->max);
}

static bool is_met(const struct edc_limit *limit, const struct stated *stated)
{
    if (!is_bounded(limit))
        return !limit->typ || distance(stated->value, limit->typ) <= stated->step;
    return stated->value + stated->step >= limit->min &&
           (!limit->max || stated->value <= limit->max + stated->step);
}

static const struct edc_limit *limit_in(const void *holder, unsigned quantity)
{
    return (const void *)((const char *)holder + rows[quantity].offset);
}

static void add_tolerance(struct edc_limit *limit, uint32_t tolerance)
{
    if (!limit->typ || !tolerance)
        return;
    if (!limit->min)
        limit->min = limit->typ - min_u32(limit->typ, tolerance);
    if (!limit->max)
        limit->max = limit->typ + tolerance;
}

/* Starts the rows of a quantity. False when the profile does not state it. */
static bool start_quantity(struct pass *pass, unsigned quantity)
{
    const struct edc_profile *profile = pass->profile;
    struct edc_limit *limit = &pass->row.limit;
    const void *holder = pass->row.timing ? (const void *)pass->row.timing : profile;
    pass->row.quantity = (uint8_t)quantity;
    memset(limit, 0, sizeof(*limit));
    if (quantity == EDC_QUANTITY_VENDOR)
        limit->typ = edc_pack_letters(profile->vendor);
    else if (edc_must_be_equal(quantity))
        memcpy(&limit->typ, (const char *)profile + rows[quantity].offset, sizeof(limit->typ));
    else if (quantity != EDC_QUANTITY_UNLISTED_MODE)
        *limit = *limit_in(holder, quantity);
    if (quantity >= EDC_QUANTITY_RED_X && quantity <= EDC_QUANTITY_WHITE_Y)
        add_tolerance(limit, profile->tolerance_ppm);
    /* A highlight may well be brighter than the typical white. */
    return quantity == EDC_QUANTITY_PEAK_LUMINANCE ? is_bounded(limit) : nominal(limit) != 0;
}

static void flag(struct pass *pass)
{
    const struct edc_comparison *row = &pass->row;
    const struct stated *stated = &pass->stated;
    struct reporter *out = pass->out;
    uint32_t actual = row->actual;
    uint32_t expected = row->limit.typ;
    uint32_t first = row->source.kind;
    uint32_t second = rows[row->quantity].member + stated->black_micronits;
    if (is_bounded(&row->limit)) {
        out->next.details[2] = actual > row->limit.min;
        expected = actual > row->limit.min ? row->limit.max : row->limit.min;
    }
    if (row->rule == EDC_RULE_PROFILE_FREESYNC_MISMATCH) {
        actual -= EDC_ANSWER_NO;
        expected -= EDC_ANSWER_NO;
    } else if (row->rule == EDC_RULE_PROFILE_TIMING_MISSING) {
        first = edc_pair(pass->resolution.width, pass->resolution.height);
        second = row->timing->interlaced;
        expected = nominal(&row->limit);
    } else if (row->quantity == EDC_QUANTITY_REFRESH && row->mode) {
        second = edc_pair(row->mode->width, row->mode->height);
    } else if (row->rule == EDC_RULE_PROFILE_NOT_CHECKED) {
        first = min_u32(row->quantity, EDC_QUANTITY_TIMING_REFRESH);
    }
    if (row->mode)
        edc_with_mode(out, row->mode);
    edc_with_details(edc_with_related(out, stated->white_place), first, second);
    edc_flag_value(out, row->rule, stated->place, actual, expected);
}

static void deliver(struct pass *pass, enum edc_outcome outcome, unsigned rule)
{
    struct edc_comparison *row = &pass->row;
    row->actual = pass->stated.value;
    row->step = pass->stated.step;
    row->source = pass->stated.source;
    row->span = edc_span_of(pass->stated.place);
    row->outcome = (uint8_t)outcome;
    row->rule = (uint16_t)rule;
    if (!pass->out)
        pass->callback(row, pass->context);
    else if (outcome != EDC_MET && !pass->is_explained)
        flag(pass);
}

/* Holds `pass->stated` to the limit. */
static void hold(struct pass *pass)
{
    const struct edc_comparison *row = &pass->row;
    const struct stated *stated = &pass->stated;
    unsigned rule = rows[row->quantity].limit_rule;
    if (!is_bounded(&row->limit) && !edc_must_be_equal(row->quantity))
        rule = rows[row->quantity].typical_rule;
    /* DisplayID stores the clock less one step. */
    if (rule == EDC_RULE_PROFILE_CLOCK_NOT_TYPICAL && row->mode->origin == EDC_ORIGIN_DISPLAYID &&
        distance(stated->value - stated->step, row->limit.typ) <= stated->step / 2)
        rule = EDC_RULE_PROFILE_CLOCK_FORGOTTEN_MINUS_ONE;
    deliver(pass, is_met(&row->limit, stated) ? EDC_MET : EDC_NOT_MET, rule);
}

static void state_nothing(struct pass *pass, uint32_t value)
{
    memset(&pass->stated, 0, sizeof(pass->stated));
    pass->stated.value = value;
    pass->row.mode = NULL;
}

static void leave_unchecked(struct pass *pass)
{
    state_nothing(pass, EDC_UNSET);
    deliver(pass, EDC_NOT_CHECKED, EDC_RULE_PROFILE_NOT_CHECKED);
}

static NO_INLINE void compare_parts(struct pass *pass, unsigned quantity)
{
    struct stated_iter iter;
    bool is_stated = false;
    for (edc_start_stated(&iter, pass->edid, quantity); edc_next_stated(&iter, &pass->stated);) {
        is_stated = true;
        hold(pass);
    }
    /* Other quantities answer for the limit of a peak and of a range. */
    if (is_stated || quantity == EDC_QUANTITY_PEAK_LUMINANCE ||
        quantity >= EDC_QUANTITY_MIN_REFRESH)
        return;
    if (quantity == EDC_QUANTITY_FREESYNC) { /* to have no AMD block is to say no */
        state_nothing(pass, EDC_ANSWER_NO);
        hold(pass);
    } else {
        leave_unchecked(pass);
    }
}

static void state_for_timing(const struct edc_profile_timing *timing, const struct edc_mode *mode,
                             unsigned quantity, struct stated *stated)
{
    edc_state_of_mode(mode, quantity, stated);
    if (quantity == EDC_QUANTITY_TIMING_REFRESH)
        stated->step = nominal(&timing->refresh_millihz) / RATE_STEPS;
}

/* How far a mode is from a timing: first by limits broken. UINT32_MAX if it does not offer it. */
static uint32_t misfit(const struct edc_profile_timing *timing, const struct edc_mode *mode)
{
    const uint32_t broken_limit = UINT32_C(1) << 24;
    uint32_t sum = 0;
    for (unsigned quantity = EDC_QUANTITY_TIMING_REFRESH; quantity <= LAST_QUANTITY; quantity++) {
        const struct edc_limit *limit = limit_in(timing, quantity);
        struct stated stated;
        state_for_timing(timing, mode, quantity, &stated);
        bool met = is_met(limit, &stated);
        if (quantity == EDC_QUANTITY_TIMING_REFRESH &&
            (!met || mode->interlaced != timing->interlaced))
            return UINT32_MAX;
        if (!met)
            sum += broken_limit;
        if (limit->typ)
            sum += min_u32(distance(stated.value, limit->typ), UINT16_MAX);
    }
    return sum;
}

/* Rates such as 59.94 and 60 Hz are within 0.5 %, so a mode is held to the timing it fits best. */
static const struct edc_profile_timing *timing_of(const struct edc_profile *profile,
                                                  const struct edc_mode *mode)
{
    const struct edc_profile_timing *best = NULL;
    uint32_t least = UINT32_MAX;
    for (size_t i = 0; i < profile->timing_count && least; i++) {
        uint32_t found = misfit(&profile->timings[i], mode);
        if (found < least) {
            least = found;
            best = &profile->timings[i];
        }
    }
    return best;
}

/* Gives the rows of the timing under way: those of its mode, or with none, unchecked ones. */
static void hold_timing(struct pass *pass, unsigned first_quantity)
{
    for (unsigned quantity = first_quantity; quantity <= LAST_QUANTITY; quantity++) {
        if (!start_quantity(pass, quantity))
            continue;
        if (pass->row.mode) {
            state_for_timing(pass->row.timing, pass->row.mode, quantity, &pass->stated);
            hold(pass);
        } else {
            leave_unchecked(pass);
            pass->is_explained = true;
        }
    }
    pass->is_explained = false;
}

enum found {
    FOUND_NONE,
    FOUND_OFFER, /* a mode offers the timing, but fits another better */
    FOUND_MODE,
};

static enum found compare_mode(struct pass *pass, unsigned quantity, const struct edc_mode *mode)
{
    const struct edc_profile *profile = pass->profile;
    edc_state_of_mode(mode, quantity, &pass->stated);
    if (quantity == EDC_QUANTITY_REFRESH) {
        hold(pass);
        return FOUND_MODE;
    }
    if (!edc_has_resolution(mode, pass->resolution) ||
        (pass->row.timing && misfit(pass->row.timing, mode) == UINT32_MAX))
        return FOUND_NONE;
    if (timing_of(profile, mode) != pass->row.timing)
        return FOUND_OFFER;
    if (pass->row.timing)
        hold_timing(pass, quantity);
    else if (nominal(&profile->refresh_millihz) && is_met(&profile->refresh_millihz, &pass->stated))
        deliver(pass, EDC_NOT_MET, EDC_RULE_PROFILE_MODE_UNLISTED_IN_RANGE);
    else
        deliver(pass, EDC_NOT_MET, EDC_RULE_PROFILE_MODE_UNLISTED);
    return FOUND_MODE;
}

static NO_INLINE enum found compare_modes(struct pass *pass, unsigned quantity)
{
    enum found best = FOUND_NONE;
    struct edc_mode mode;
    pass->row.mode = &mode;
    for (struct edc_mode_iter iter = edc_modes(pass->edid); edc_next_mode(&iter, &mode);)
        best = (enum found)max_u32(best, compare_mode(pass, quantity, &mode));
    pass->row.mode = NULL;
    return best;
}

static void compare_timing(struct pass *pass)
{
    unsigned quantity = EDC_QUANTITY_TIMING_REFRESH;
    enum found found = compare_modes(pass, quantity);
    if (found == FOUND_MODE)
        return;
    if (found == FOUND_NONE && start_quantity(pass, quantity++)) {
        state_nothing(pass, EDC_UNSET);
        deliver(pass, EDC_NOT_MET, EDC_RULE_PROFILE_TIMING_MISSING);
        pass->is_explained = true;
    }
    hold_timing(pass, quantity);
}

static void run(struct pass *pass)
{
    const struct edc_profile *profile = pass->profile;
    for (unsigned quantity = 0; quantity <= LAST_PART_QUANTITY; quantity++)
        if (start_quantity(pass, quantity))
            compare_parts(pass, quantity);
    if (start_quantity(pass, EDC_QUANTITY_REFRESH) &&
        compare_modes(pass, EDC_QUANTITY_REFRESH) == FOUND_NONE)
        leave_unchecked(pass);
    if (profile->timing_count == 0)
        return;

    pass->resolution = edc_timings_resolution(pass->edid, profile);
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
    run(&(struct pass){.edid = edid, .profile = profile, .out = out});
}

void edc_compare_profile(const struct edc_edid *edid, const struct edc_profile *profile,
                         edc_comparison_fn *callback, void *context)
{
    run(&(struct pass){.edid = edid, .profile = profile, .callback = callback, .context = context});
}
