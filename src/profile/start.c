/* A starting profile: the narrowest that an EDID meets. */
#include "profile/profile.h"

/* The values that an EDID has for one limit. */
struct spread {
    uint32_t least, most;
    uint32_t finest, finest_step;
    uint32_t floor, ceiling; /* a number between these is within one step of each */
};

static const struct spread no_values = {
    .least = UINT32_MAX, .finest_step = UINT32_MAX, .ceiling = UINT32_MAX};

static void widen_limit(struct spread *spread, uint32_t value)
{
    spread->least = min_u32(spread->least, value);
    spread->most = max_u32(spread->most, value);
}

static void gather(const struct edc_edid *edid, unsigned quantity, struct spread *spread)
{
    struct stated_iter iter;
    struct stated stated;
    for (edc_start_stated(&iter, edid, quantity, &stated); edc_next_stated(&iter);) {
        widen_limit(spread, stated.value);
        if (quantity == EDC_QUANTITY_PEAK_LUMINANCE) /* no typical value applies to it */
            continue;
        spread->floor = max_u32(spread->floor, stated.value - min_u32(stated.value, stated.step));
        spread->ceiling = min_u32(spread->ceiling, stated.value + stated.step);
        if (stated.step < spread->finest_step) {
            spread->finest = stated.value;
            spread->finest_step = stated.step;
        }
    }
}

static void set_vendor(struct edc_profile *profile, uint32_t letters)
{
    for (unsigned i = 0; i < 3; i++) {
        uint8_t letter = (uint8_t)(letters >> (16 - 8 * i));
        if (letter < 'A' || letter > 'Z') {
            memset(profile->vendor, 0, sizeof(profile->vendor));
            return;
        }
        profile->vendor[i] = (char)letter;
    }
}

/* Where the EDID's blocks disagree, a limit spans them all, and what must be equal is left out. */
static void set_quantity(const struct edc_edid *edid, struct edc_profile *profile,
                         unsigned quantity)
{
    struct spread spread = no_values;
    gather(edid, quantity, &spread);
    if (quantity == EDC_QUANTITY_LUMINANCE)
        gather(edid, EDC_QUANTITY_PEAK_LUMINANCE, &spread);
    bool agrees = spread.finest >= spread.floor && spread.finest <= spread.ceiling;
    char *member = (char *)profile + edc_quantities[quantity].offset;
    struct edc_limit limit = {agrees ? 0 : spread.least, spread.finest, agrees ? 0 : spread.most};
    if (!edc_must_be_equal(quantity))
        memcpy(member, &limit, sizeof(limit));
    else if (agrees && quantity == EDC_QUANTITY_VENDOR)
        set_vendor(profile, limit.typ);
    else if (agrees)
        memcpy(member, &limit.typ, sizeof(limit.typ));
}

/* 60 for 60.02, as a datasheet would have it, but 59.94 stays. */
static uint32_t tidy_rate(uint32_t millihz)
{
    const uint32_t hertz = 1000;
    const uint32_t parts = 2000; /* half of the way to 1000/1001 */
    uint32_t whole = (millihz + hertz / 2) / hertz * hertz;
    return distance(whole, millihz) <= millihz / parts && whole <= INT32_MAX ? whole : millihz;
}

static void set_refresh(const struct edc_edid *edid, struct edc_profile *profile)
{
    struct spread spread = no_values;
    struct edc_mode mode;
    gather(edid, EDC_QUANTITY_MIN_REFRESH, &spread);
    gather(edid, EDC_QUANTITY_MAX_REFRESH, &spread);
    for (struct edc_mode_iter iter = edc_modes(edid); edc_next_mode(&iter, &mode);)
        widen_limit(&spread, tidy_rate(mode.refresh_millihz));
    if (spread.most)
        profile->refresh_millihz = (struct edc_limit){.min = spread.least, .max = spread.most};
}

static void set_timing(const struct edc_mode *mode, struct edc_profile_timing *timing)
{
    memset(timing, 0, sizeof(*timing));
    timing->interlaced = mode->interlaced;
    timing->refresh_millihz.typ = tidy_rate(mode->refresh_millihz);
    for (unsigned quantity = EDC_QUANTITY_PIXEL_CLOCK; quantity <= LAST_QUANTITY; quantity++) {
        struct stated stated;
        edc_state_of_mode(mode, NULL, quantity, &stated);
        memcpy((char *)timing + edc_quantities[quantity].offset,
               &(struct edc_limit){.typ = stated.value}, sizeof(struct edc_limit));
    }
}

static bool is_same_timing(const struct edc_profile_timing *a, const struct edc_profile_timing *b)
{
    return a->interlaced == b->interlaced &&
           memcmp(a, b, offsetof(struct edc_profile_timing, interlaced)) == 0;
}

static bool set_timings(const struct edc_edid *edid, struct edc_profile *profile,
                        struct edc_profile_timing *timings, size_t capacity)
{
    struct resolution resolution;
    struct edc_profile_timing timing;
    struct edc_mode mode;
    size_t count = 0;
    edc_get_timings_resolution(edid, profile, &resolution);
    for (struct edc_mode_iter iter = edc_modes(edid); edc_next_mode(&iter, &mode);) {
        if (!edc_has_resolution(&mode, &resolution))
            continue;
        set_timing(&mode, &timing);
        size_t i = 0;
        while (i < count && !is_same_timing(&timings[i], &timing))
            i++;
        if (i == capacity)
            return false;
        if (i == count)
            timings[count++] = timing;
    }
    profile->timings = timings;
    profile->timing_count = count;
    return true;
}

bool edc_get_profile(const struct edc_edid *edid, struct edc_profile *profile,
                     struct edc_profile_timing *timings, size_t capacity)
{
    memset(profile, 0, sizeof(*profile));
    for (unsigned quantity = 0; quantity <= EDC_QUANTITY_FREESYNC; quantity++)
        if (quantity != EDC_QUANTITY_PEAK_LUMINANCE)
            set_quantity(edid, profile, quantity);
    set_refresh(edid, profile);
    return set_timings(edid, profile, timings, capacity);
}
