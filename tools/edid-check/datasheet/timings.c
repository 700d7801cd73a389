#include "datasheet/timings.h"

#define MOST_PIXELS_PER_CLOCK 4
#define CLOCK_PERMILLE                                                                          \
    15                  /* how far a clock may be from totals x rate, as makers round all three \
                         */
#define RATE_PERMILLE 5 /* within which a mode offers a rate */
#define LEAST_DERIVED_MILLIHZ 48000 /* less is likely the clock of one channel of two */

/* One axis of a table, in pixels or lines. */
struct sweep {
    struct edc_limit spans[SPAN_COUNT];
    uint32_t factor;      /* pixels a clock */
    uint64_t least, most; /* the typical total lies between these; 0 if no row gives it */
};

struct candidate {
    struct timing_table table;
    struct sweep sweeps[AXIS_COUNT];
};

static struct edc_limit times(struct edc_limit limit, uint32_t factor)
{
    return (struct edc_limit){limit.min * factor, limit.typ * factor, limit.max * factor};
}

static bool adds_up(uint32_t active, uint32_t blank, uint32_t total)
{
    return !blank || !total || active + blank == total;
}

/* Drops what does not add up to the total. */
static void check_sums(struct sweep *sweep, uint32_t active, uint32_t typical_blank)
{
    const struct edc_limit *total = &sweep->spans[SPAN_TOTAL];
    struct edc_limit *blank = &sweep->spans[SPAN_BLANK];
    uint32_t front = sweep->spans[SPAN_FRONT].typ;
    uint32_t pulse = sweep->spans[SPAN_PULSE].typ;
    uint32_t back = sweep->spans[SPAN_BACK].typ;

    /* A typical blanking alone would be stricter than the total's limits. */
    if (!adds_up(active, blank->min, total->min) || !adds_up(active, blank->typ, total->typ) ||
        !adds_up(active, blank->max, total->max) ||
        (!blank->min && !blank->max && (total->min || total->max)))
        *blank = (struct edc_limit){0};

    bool is_whole = front && pulse && back && front + pulse + back == typical_blank;
    bool back_holds_pulse = front && back && front + back == typical_blank;
    if (!is_whole)
        sweep->spans[SPAN_BACK] = (struct edc_limit){0};
    if (!is_whole && !back_holds_pulse)
        sweep->spans[SPAN_FRONT] = sweep->spans[SPAN_PULSE] = (struct edc_limit){0};
}

static uint32_t pixels_per_clock(const struct timing_row *const *rows, uint32_t active)
{
    const struct timing_row *row = rows[SPAN_ACTIVE] ? rows[SPAN_ACTIVE] : rows[SPAN_TOTAL];
    uint32_t size = row ? row->values.limit.typ : 0;
    uint32_t factor = 1;
    while (size > 0 && size * factor < active && factor < MOST_PIXELS_PER_CLOCK)
        factor *= 2;
    return factor;
}

static struct sweep read_sweep(const struct timing_row *const *rows, uint32_t active)
{
    struct sweep sweep = {.factor = pixels_per_clock(rows, active)};
    for (unsigned span = 0; span < SPAN_COUNT; span++)
        if (rows[span])
            sweep.spans[span] = times(rows[span]->values.limit, sweep.factor);

    if (sweep.spans[SPAN_TOTAL].min <= active) /* a misprint, or no limit at all */
        sweep.spans[SPAN_TOTAL].min = 0;
    struct edc_limit total = sweep.spans[SPAN_TOTAL];
    if (!lies_within(&total, active + 1, UINT32_MAX))
        return (struct sweep){.factor = 1};
    uint32_t blank = sweep.spans[SPAN_BLANK].typ;
    if (!blank && rows[SPAN_FRONT] && rows[SPAN_PULSE] && rows[SPAN_BACK] && !rows[SPAN_TOTAL])
        blank =
            sweep.spans[SPAN_FRONT].typ + sweep.spans[SPAN_PULSE].typ + sweep.spans[SPAN_BACK].typ;
    if (!total.typ && blank)
        total.typ = active + blank;

    sweep.least = total.typ ? total.typ : total.min;
    sweep.most = total.typ ? total.typ : total.max;
    if (!sweep.least || !sweep.most)
        return (struct sweep){.factor = 1};
    check_sums(&sweep, active, total.typ ? total.typ - active : 0);
    return sweep;
}

/* The pixels a clock with which clock = totals x rate; 0 if there is no such number. */
static uint32_t clock_factor(const struct candidate *candidate, uint32_t khz, uint32_t millihz)
{
    const struct sweep *h = &candidate->sweeps[AXIS_H];
    const struct sweep *v = &candidate->sweeps[AXIS_V];
    uint64_t least_hz = h->least * v->least * millihz / 1000;
    uint64_t most_hz = h->most * v->most * millihz / 1000;
    for (uint32_t factor = h->factor; khz && factor <= MOST_PIXELS_PER_CLOCK; factor *= 2) {
        uint64_t pixel_khz = (uint64_t)khz * factor;
        if (pixel_khz * (1000 + CLOCK_PERMILLE) >= least_hz &&
            pixel_khz * (1000 - CLOCK_PERMILLE) <= most_hz)
            return factor;
    }
    return 0;
}

/* The whole number of hertz that the clock and the totals give; else 0. */
static uint32_t derive_rate(const struct candidate *candidate, uint32_t khz)
{
    const struct sweep *h = &candidate->sweeps[AXIS_H];
    const struct sweep *v = &candidate->sweeps[AXIS_V];
    uint64_t millihz = (uint64_t)khz * h->factor * 1000000 / (h->least * v->least);
    uint64_t whole = (millihz + 500) / 1000 * 1000;
    uint64_t off = whole > millihz ? whole - millihz : millihz - whole;
    bool is_exact = h->least == h->most && v->least == v->most;
    return is_exact && whole >= LEAST_DERIVED_MILLIHZ && whole <= MOST_MILLIHZ &&
                   off * 1000 <= whole * RATE_PERMILLE
               ? (uint32_t)whole
               : 0;
}

static const char *scaling_remark(uint32_t factor)
{
    if (factor == 1)
        return NULL;
    return factor == 2 ? "times 2, as a clock carries two pixels"
                       : "times 4, as a clock carries four pixels";
}

/* `clock` is as the table gives it, and may be empty. */
static void add_timing(struct draft *draft, const struct candidate *candidate, uint32_t millihz,
                       struct edc_limit clock)
{
    struct profile_document *document = draft->document;
    const struct timing_table *table = &candidate->table;
    for (size_t i = 0; i < document->profile.timing_count; i++)
        if (document->timings[i].refresh_millihz.typ == millihz)
            return;
    if (document->profile.timing_count == DRAFT_MAX_TIMINGS)
        return;

    struct edc_profile_timing *timing = &document->timings[document->profile.timing_count++];
    timing->refresh_millihz.typ = millihz;
    cite(draft, &timing->refresh_millihz, table->rate ? &table->rate->quote : &table->clock->quote,
         table->rate ? NULL : "the clock over the totals");
    uint32_t factor = clock_factor(candidate, clock.typ, millihz);
    if (factor > 0) {
        timing->pixel_clock_khz = times(clock, factor);
        cite(draft, &timing->pixel_clock_khz, &table->clock->quote, scaling_remark(factor));
    }

    struct edc_limit *members[AXIS_COUNT][SPAN_COUNT] = {
        {NULL, &timing->h_total, &timing->h_blank, &timing->h_front, &timing->h_sync,
         &timing->h_back},
        {NULL, &timing->v_total, &timing->v_blank, &timing->v_front, &timing->v_sync,
         &timing->v_back},
    };
    for (unsigned axis = 0; axis < AXIS_COUNT; axis++) {
        const struct sweep *sweep = &candidate->sweeps[axis];
        for (unsigned span = SPAN_TOTAL; span < SPAN_COUNT; span++) {
            *members[axis][span] = sweep->spans[span];
            if (is_stated_limit(&sweep->spans[span]))
                cite(draft, members[axis][span], &table->spans[axis][span]->quote,
                     scaling_remark(sweep->factor));
        }
    }
}

/* Some makers give the rate and the clock among the electrical values. */
static void borrow_rate_and_clock(struct candidate *candidate, const struct timing_rows *rows)
{
    struct timing_table *table = &candidate->table;
    if (table->rate && table->clock)
        return;
    for (const struct timing_row *clock = rows->rows; clock < rows->rows + rows->count; clock++) {
        if (clock->unit != TIMING_KHZ || clock->mode > 0 || (table->clock && clock != table->clock))
            continue;
        for (const struct timing_row *rate = rows->rows; rate < rows->rows + rows->count; rate++) {
            if (rate->unit == TIMING_MILLIHZ && (!table->rate || rate == table->rate) &&
                clock_factor(candidate, clock->values.limit.typ, rate->values.limit.typ)) {
                table->clock = clock;
                table->rate = rate;
                return;
            }
        }
    }
}

/* Returns whether the table's arithmetic holds. */
static bool add_timings_of(struct draft *draft, const struct candidate *candidate)
{
    const struct timing_table *table = &candidate->table;
    struct edc_limit rate = table->rate ? table->rate->values.limit : (struct edc_limit){0};
    struct edc_limit clock = table->clock ? table->clock->values.limit : (struct edc_limit){0};

    /* With no typical rate, the two ends are two modes. */
    if (!rate.typ && !clock.typ && clock_factor(candidate, clock.min, rate.min) &&
        clock_factor(candidate, clock.max, rate.max)) {
        add_timing(draft, candidate, rate.max, (struct edc_limit){.typ = clock.max});
        add_timing(draft, candidate, rate.min, (struct edc_limit){.typ = clock.min});
        return true;
    }
    uint32_t millihz = table->rate ? rate.typ : derive_rate(candidate, clock.typ);
    if (millihz == 0 || (clock.typ && !clock_factor(candidate, clock.typ, millihz)))
        return false;
    add_timing(draft, candidate, millihz, clock);
    return true;
}

/* Each table's range holds for its own mode only, so the panel's must span them all. */
static void widen_range(struct draft *draft, const struct timing_row *rate)
{
    struct edc_limit *range = &draft->document->profile.refresh_millihz;
    const struct edc_limit *limit = &rate->values.limit;
    if (!limit->min && !limit->max)
        return;
    if (!is_stated_limit(range)) {
        *range = (struct edc_limit){.min = limit->min, .max = limit->max};
        cite(draft, range, &rate->quote, NULL);
    }
    range->min = limit->min < range->min ? limit->min : range->min;
    range->max = range->max && (!limit->max || limit->max > range->max) ? limit->max : range->max;
}

void settle_timings(struct draft *draft, const struct timing_rows *rows,
                    struct edc_limit edid_range)
{
    struct profile_document *document = draft->document;
    struct edc_profile *profile = &document->profile;
    const uint32_t active[AXIS_COUNT] = {profile->width, profile->height};

    for (unsigned next = 0; profile->width && next < rows->count;) {
        bool is_of_modes = rows->rows[next].mode > 0;
        struct candidate candidate = {.table = take_timing_table(rows, &next, active)};
        for (unsigned axis = 0; axis < AXIS_COUNT; axis++)
            candidate.sweeps[axis] = read_sweep(candidate.table.spans[axis], active[axis]);
        if (!candidate.sweeps[AXIS_H].least || !candidate.sweeps[AXIS_V].least)
            continue;
        if (!is_of_modes)
            borrow_rate_and_clock(&candidate, rows);
        else if (!candidate.table.clock) /* only its own clock proves that a column is a mode */
            continue;

        if (add_timings_of(draft, &candidate)) {
            if (candidate.table.rate)
                widen_range(draft, candidate.table.rate);
        } else if (candidate.table.clock) {
            cite(draft, &profile->timings, &candidate.table.clock->quote, NULL);
            leave_out(draft, &profile->timings, 0,
                      "a table's clock is not its totals times a rate");
        }
    }
    if (!is_stated_limit(&profile->refresh_millihz) && is_stated_limit(&edid_range)) {
        profile->refresh_millihz = edid_range;
        cite(draft, &profile->refresh_millihz, &find_source(draft, document->edid)->quote,
             "the range that it advertises, as no timing table gives one");
    }
    for (size_t i = 0; i < profile->timing_count; i++)
        if (!lies_within(&document->timings[i].refresh_millihz, profile->refresh_millihz.min,
                         profile->refresh_millihz.max ? profile->refresh_millihz.max : UINT32_MAX))
            leave_out(draft, &profile->refresh_millihz, sizeof profile->refresh_millihz,
                      "a timing's rate lies outside it");
}
