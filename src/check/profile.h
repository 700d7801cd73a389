/* Holding an EDID to a profile: what its files share, and the entry point for the rules. */
#ifndef EDC_CHECK_PROFILE_H
#define EDC_CHECK_PROFILE_H

#include <edid-check/profile.h>

#include "check/report.h"

void edc_check_profile(const struct edc_edid *edid, const struct edc_profile *profile,
                       struct reporter *out);

enum {
    LAST_PART_QUANTITY = EDC_QUANTITY_MAX_REFRESH, /* later ones belong to modes */
    LAST_QUANTITY = EDC_QUANTITY_V_BACK,
    RATE_STEPS = 200, /* a mode counts as having a rate within 0.5 % */
};

/* What an EDID states of a quantity in one place. */
struct stated {
    uint32_t value, step;
    place_t place;
    struct edc_source source;
    uint32_t black_micronits; /* of a contrast, whose place is that of black */
    place_t white_place;
};

struct stated_iter {
    struct edc_part_iter parts;
    struct edc_part part;
    uint16_t index;
    uint8_t quantity;
};

/* Every value of a quantity up to LAST_PART_QUANTITY, in the order of the bytes. */
void edc_start_stated(struct stated_iter *iter, const struct edc_edid *edid, unsigned quantity);
bool edc_next_stated(struct stated_iter *iter, struct stated *stated);

/* A mode's value of any later quantity. */
void edc_state_of_mode(const struct edc_mode *mode, unsigned quantity, struct stated *stated);

/* Where a quantity's limit is: in a timing from EDC_QUANTITY_TIMING_REFRESH on, else in a profile. */
size_t edc_limit_offset(unsigned quantity);

/* The profile has a plain number for these, not a struct edc_limit. */
static inline bool edc_must_be_equal(unsigned quantity)
{
    return quantity <= EDC_QUANTITY_HEIGHT || quantity == EDC_QUANTITY_BITS_PER_COLOR ||
           quantity == EDC_QUANTITY_FREESYNC;
}

static inline uint32_t edc_pack_letters(const char letters[3])
{
    return (uint32_t)(uint8_t)letters[0] << 16 | (uint32_t)(uint8_t)letters[1] << 8 |
           (uint8_t)letters[2];
}

/* That of the profile's timings: its own, else the preferred timing's, else 0 for any. */
struct resolution {
    uint32_t width, height;
};

struct resolution edc_timings_resolution(const struct edc_edid *edid,
                                         const struct edc_profile *profile);

static inline bool edc_has_resolution(const struct edc_mode *mode, struct resolution resolution)
{
    return (!resolution.width || mode->width == resolution.width) &&
           (!resolution.height || mode->height == resolution.height);
}

#endif
