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

void edc_sight_timing(struct sighting *sighting, const struct timing *timing, place_t place);
void edc_sight_mode(struct sighting *sighting, const struct edc_mode *mode);
/* The mode that the short video reference at an offset names, placed there. False if none. */
bool edc_sight_reference(struct sighting *sighting, const struct edc_edid *edid, unsigned offset);

struct reporter *edc_with_sighting(struct reporter *out, const struct sighting *sighting);

/* Each flags a mode at the bytes that state it. */
void edc_flag_sighting(struct reporter *out, enum edc_rule rule, const struct sighting *sighting);
void edc_flag_mode(struct reporter *out, enum edc_rule rule, const struct edc_mode *mode);

#endif
