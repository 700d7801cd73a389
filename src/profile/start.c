/* A starting profile: the narrowest that an EDID meets. */
#include <edid-check/profile.h>

#include "profile/mode_values.h"
#include "profile/part_values.h"
#include "profile/timings.h"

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

static void gather(const struct edc_edid *edid, enum edc_quantity quantity, struct spread *spread)
{
    for (struct stated_iter iter = edc_stated_values(edid, quantity); edc_next_stated(&iter);) {
        const struct stated stated = iter.stated;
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

/* Where the EDID's blocks disagree, the limit spans them all. */
static struct edc_limit narrowest_limit(const struct edc_edid *edid, enum edc_quantity quantity)
{
    struct spread spread = no_values;
    gather(edid, quantity, &spread);
    if (quantity == EDC_QUANTITY_LUMINANCE)
        gather(edid, EDC_QUANTITY_PEAK_LUMINANCE, &spread);
    if (spread.finest >= spread.floor && spread.finest <= spread.ceiling)
        return (struct edc_limit){.typ = spread.finest};
    return (struct edc_limit){spread.least, spread.finest, spread.most};
}

/* 0 where the blocks disagree. */
static uint32_t agreed_value(const struct edc_edid *edid, enum edc_quantity quantity)
{
    struct edc_limit limit = narrowest_limit(edid, quantity);
    return limit.max ? 0 : limit.typ;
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

static struct edc_limit typical_of(const struct edc_mode *mode, enum edc_quantity quantity)
{
    return (struct edc_limit){.typ = edc_stated_by_mode(mode, quantity).value};
}

static void set_timing(const struct edc_mode *mode, struct edc_profile_timing *timing)
{
    memset(timing, 0, sizeof(*timing));
    timing->interlaced = mode->interlaced;
    timing->refresh_millihz.typ = tidy_rate(mode->refresh_millihz);
    timing->pixel_clock_khz = typical_of(mode, EDC_QUANTITY_PIXEL_CLOCK);
    timing->h_total = typical_of(mode, EDC_QUANTITY_H_TOTAL);
    timing->h_front = typical_of(mode, EDC_QUANTITY_H_FRONT);
    timing->h_sync = typical_of(mode, EDC_QUANTITY_H_SYNC);
    timing->h_back = typical_of(mode, EDC_QUANTITY_H_BACK);
    timing->v_total = typical_of(mode, EDC_QUANTITY_V_TOTAL);
    timing->v_front = typical_of(mode, EDC_QUANTITY_V_FRONT);
    timing->v_sync = typical_of(mode, EDC_QUANTITY_V_SYNC);
    timing->v_back = typical_of(mode, EDC_QUANTITY_V_BACK);
}

static bool is_same_timing(const struct edc_profile_timing *a, const struct edc_profile_timing *b)
{
    return a->interlaced == b->interlaced &&
           memcmp(a, b, offsetof(struct edc_profile_timing, interlaced)) == 0;
}

static bool set_timings(const struct edc_edid *edid, struct edc_profile *profile,
                        struct edc_profile_timing *timings, size_t capacity)
{
    struct timings_size size = edc_timings_size(edid, profile);
    struct edc_profile_timing timing;
    struct edc_mode mode;
    size_t count = 0;
    for (struct edc_mode_iter iter = edc_modes(edid); edc_next_mode(&iter, &mode);) {
        if (!edc_has_timings_size(&mode, size))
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
    set_vendor(profile, agreed_value(edid, EDC_QUANTITY_VENDOR));
    profile->width = agreed_value(edid, EDC_QUANTITY_WIDTH);
    profile->height = agreed_value(edid, EDC_QUANTITY_HEIGHT);
    profile->bits_per_color = agreed_value(edid, EDC_QUANTITY_BITS_PER_COLOR);
    profile->freesync = agreed_value(edid, EDC_QUANTITY_FREESYNC);
    profile->width_um = narrowest_limit(edid, EDC_QUANTITY_AREA_WIDTH);
    profile->height_um = narrowest_limit(edid, EDC_QUANTITY_AREA_HEIGHT);
    profile->red.x_ppm = narrowest_limit(edid, EDC_QUANTITY_RED_X);
    profile->red.y_ppm = narrowest_limit(edid, EDC_QUANTITY_RED_Y);
    profile->green.x_ppm = narrowest_limit(edid, EDC_QUANTITY_GREEN_X);
    profile->green.y_ppm = narrowest_limit(edid, EDC_QUANTITY_GREEN_Y);
    profile->blue.x_ppm = narrowest_limit(edid, EDC_QUANTITY_BLUE_X);
    profile->blue.y_ppm = narrowest_limit(edid, EDC_QUANTITY_BLUE_Y);
    profile->white.x_ppm = narrowest_limit(edid, EDC_QUANTITY_WHITE_X);
    profile->white.y_ppm = narrowest_limit(edid, EDC_QUANTITY_WHITE_Y);
    profile->gamma_percent = narrowest_limit(edid, EDC_QUANTITY_GAMMA);
    profile->luminance_millinits = narrowest_limit(edid, EDC_QUANTITY_LUMINANCE);
    profile->contrast = narrowest_limit(edid, EDC_QUANTITY_CONTRAST);
    set_refresh(edid, profile);
    return set_timings(edid, profile, timings, capacity);
}
