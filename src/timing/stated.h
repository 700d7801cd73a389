/* Turns what a part states into a mode, with the place where it says so. */
#ifndef EDC_TIMING_STATED_H
#define EDC_TIMING_STATED_H

#include "core/layout.h"
#include "core/slot.h"
#include "timing/timing.h"

/* `place` is absolute. The result is SLOT_MODE. */
enum slot edc_stated(enum edc_mode_origin origin, const struct edc_part *part, place_t place,
                     struct edc_mode *mode);

/* `origin` is DMT, VIC or HDMI_VIC, and `place` counts from the part's start. */
enum slot edc_stated_code(enum edc_mode_origin origin, unsigned code, const struct edc_part *part,
                          place_t place, struct edc_mode *mode);

#endif
