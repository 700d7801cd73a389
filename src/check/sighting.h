/* As much of a mode as a later rule and its message need. */
#ifndef EDC_CHECK_SIGHTING_H
#define EDC_CHECK_SIGHTING_H

#include "check/report.h"
#include "timing/timing.h"

/* A place of NOWHERE means that there is none. */
struct sighting {
    uint32_t width, height, pixel_clock_khz, refresh_millihz;
    place_t place;
    bool interlaced;
};

static inline struct sighting edc_sight_timing(const struct timing *timing, place_t place)
{
    return (struct sighting){.width = timing->width,
                             .height = timing->height,
                             .pixel_clock_khz = timing->pixel_clock_khz,
                             .refresh_millihz = timing->refresh_millihz,
                             .place = place,
                             .interlaced = timing->flags & TIMING_INTERLACED};
}

static inline struct sighting edc_sight_mode(const struct edc_mode *mode)
{
    return (struct sighting){.width = mode->width,
                             .height = mode->height,
                             .pixel_clock_khz = mode->pixel_clock_khz,
                             .refresh_millihz = mode->refresh_millihz,
                             .place = edc_place_of(mode->span),
                             .interlaced = mode->interlaced};
}

/* The mode that the short video reference at an offset names, placed there. False if none. */
bool edc_sight_reference(const struct edc_edid *edid, unsigned offset, struct sighting *sighting);

struct reporter *edc_with_sighting(struct reporter *out, const struct sighting *sighting);

/* Each flags a mode at the bytes that state it. */
void edc_flag_sighting(struct reporter *out, enum edc_rule rule, const struct sighting *sighting);
void edc_flag_mode(struct reporter *out, enum edc_rule rule, const struct edc_mode *mode);

#endif
