/* What a limit on the pixel clock costs the display's owner. */
#ifndef EDC_CHECK_LOST_MODES_H
#define EDC_CHECK_LOST_MODES_H

#include "check/survey.h"

/*
 * The fastest mode above the limit that the owner would miss. False if there is none: each is also
 * offered with a slower timing, or is a fallback that the display would only scale.
 */
bool edc_find_lost_mode(const struct edc_edid *edid, uint32_t max_khz, struct extreme *lost);

enum {
    SAME_RATE_MILLIHZ = 500
};

/* Whether a user would take one for the other. */
static inline bool edc_is_same_picture(const struct edc_mode *one, const struct edc_mode *other)
{
    return one->width == other->width && one->height == other->height &&
           one->interlaced == other->interlaced &&
           distance(one->refresh_millihz, other->refresh_millihz) < SAME_RATE_MILLIHZ;
}

#endif
