/* Rules for the native resolution, which four kinds of block can state. */
#ifndef EDC_CHECK_NATIVE_RULES_H
#define EDC_CHECK_NATIVE_RULES_H

#include "check/flag.h"
#include "check/set.h"
#include "check/sighting.h"

/* A place of NOWHERE means that there is none. */
struct stated_resolution {
    uint32_t width, height;
    place_t place;
};

/* The native timings of one kind of scan, and the largest preferred one. */
struct native_timings {
    struct stated_resolution first;
    struct stated_resolution other; /* the first of another resolution, or else the second */
    struct sighting preferred;
};

struct native_notes {
    struct native_timings progressive, interlaced;
    uint32_t dtd_count;        /* of those that the CTA header's count of native ones goes by */
    uint32_t native_dtd_count; /* that count, once there is a DTD */
    bool has_first_dtd;
};

/* marks.c: what is marked as native or preferred. `mode` is NULL for a DTD that is no picture. */
void edc_note_native_dtd(struct native_notes *natives, const struct edc_edid *edid,
                         const struct edc_part *dtd, const struct edc_mode *mode);
void edc_note_native_svd(struct native_notes *natives, const struct timing *timing, place_t place);
void edc_note_first_svd(struct native_notes *natives, const struct timing *timing, place_t place);
void edc_note_preferences(struct native_notes *natives, const struct edc_edid *edid,
                          const struct edc_part *preferences);

/* agreement.c. `kinds` are those of all parts. */
void edc_check_native_count(struct reporter *out, const struct edc_part *cta,
                            const struct native_notes *natives);
void edc_check_native_block_is_there(struct reporter *out, const struct native_notes *natives,
                                     const struct part_kinds *kinds);
void edc_check_natives(struct reporter *out, const struct edc_edid *edid,
                       const struct native_notes *natives, const struct part_kinds *kinds);

static inline struct stated_resolution edc_resolution_of(const struct sighting *mode)
{
    return (struct stated_resolution){mode->width, mode->height, mode->place};
}

static inline bool edc_is_same_resolution(struct stated_resolution one,
                                          struct stated_resolution other)
{
    return one.width == other.width && one.height == other.height;
}

/* By height, then by width. */
static inline bool edc_is_larger_resolution(struct stated_resolution one,
                                            struct stated_resolution other)
{
    return one.height != other.height ? one.height > other.height : one.width > other.width;
}

#endif
