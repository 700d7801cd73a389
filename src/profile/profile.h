/* Holding an EDID to a profile: what its files share, and the entry point for the rules. */
#ifndef EDC_PROFILE_PROFILE_H
#define EDC_PROFILE_PROFILE_H

#include <edid-check/profile.h>

#include "check/report.h"
#include "check/walk.h"

void edc_check_profile(const struct edc_edid *edid, const struct edc_profile *profile,
                       struct reporter *out);

enum {
    LAST_PART_QUANTITY = EDC_QUANTITY_MAX_REFRESH, /* later ones belong to modes */
    LAST_QUANTITY = EDC_QUANTITY_V_BACK,
    FIRST_PROFILE_RULE = EDC_RULE_PROFILE_VENDOR_MISMATCH,
};

/* What an EDID states of a quantity in one place. */
struct stated {
    uint32_t value, step;
    place_t place;
    struct edc_source source;
    uint32_t black_micronits; /* of a contrast, whose place is that of black */
    place_t white_place;
};

/* profile_limits.c */

struct quantity_row {
    /* Of its limit: in a timing from EDC_QUANTITY_TIMING_REFRESH on, else in a profile. */
    uint8_t offset;
    uint8_t member;                   /* which of its kind, for the message */
    uint8_t limit_rule, typical_rule; /* counted from FIRST_PROFILE_RULE */
};

extern const struct quantity_row edc_quantities[LAST_QUANTITY + 1];

/* The profile has a plain number for these, not a struct edc_limit. */
static inline bool edc_must_be_equal(unsigned quantity)
{
    return quantity <= EDC_QUANTITY_HEIGHT || quantity == EDC_QUANTITY_BITS_PER_COLOR ||
           quantity == EDC_QUANTITY_FREESYNC;
}

static inline bool edc_is_bounded(const struct edc_limit *limit)
{
    return limit->min | limit->max;
}

/* The timing's, or the profile's if that is NULL. */
void edc_get_limit(const struct edc_profile *profile, const struct edc_profile_timing *timing,
                   unsigned quantity, struct edc_limit *limit);
/* The typical value, or else a bound; 0 if nothing is stated. */
uint32_t edc_nominal(const struct edc_limit *limit);
bool edc_is_met(const struct edc_limit *limit, const struct stated *stated);

/* profile_values.c */

struct stated_iter {
    struct walk walk; /* its slot counts the part's values */
    unsigned quantity;
    struct stated *stated;
};

/* Puts each value of a quantity up to LAST_PART_QUANTITY in `stated`, in the order of the bytes. */
void edc_start_stated(struct stated_iter *iter, const struct edc_edid *edid, unsigned quantity,
                      struct stated *stated);
bool edc_next_stated(struct stated_iter *iter);

uint32_t edc_pack_letters(const char letters[3]);

/* profile_modes.c */

/* A mode's size, or its value of any later quantity. `timing` is what it is held to, or NULL. */
void edc_state_of_mode(const struct edc_mode *mode, const struct edc_profile_timing *timing,
                       unsigned quantity, struct stated *stated);

/* How far a mode is from a timing: first by limits broken. */
#define NOT_OFFERED UINT32_MAX
uint32_t edc_misfit(const struct edc_profile_timing *timing, const struct edc_mode *mode);

/* Rates such as 59.94 and 60 Hz are within 0.5 %, so a mode is held to the timing it fits best. */
const struct edc_profile_timing *edc_timing_of(const struct edc_profile *profile,
                                               const struct edc_mode *mode);

/* That of the profile's timings: its own, else the preferred timing's, else 0 for any. */
struct resolution {
    uint32_t width, height;
};

void edc_get_timings_resolution(const struct edc_edid *edid, const struct edc_profile *profile,
                                struct resolution *resolution);

static inline bool edc_has_resolution(const struct edc_mode *mode,
                                      const struct resolution *resolution)
{
    return (!resolution->width || mode->width == resolution->width) &&
           (!resolution->height || mode->height == resolution->height);
}

#endif
