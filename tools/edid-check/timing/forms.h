/* A timing in the forms that other programs read. */
#ifndef CLI_TIMING_FORMS_H
#define CLI_TIMING_FORMS_H

#include "output/phrase.h"
#include "timing/parse.h"

#define TIMING_FORM_CHOICES "table|modeline|dtd|fb|v4l2|dts"

enum timing_form {
    TIMING_TABLE,
    TIMING_MODELINE,
    TIMING_DTD,
    TIMING_FB,
    TIMING_V4L2,
    TIMING_DTS,
};

/* Each form is lines with no newline after the last, or empty where it cannot hold the timing. */

/* A descriptor in hex; an entry of /etc/fb.modes; a struct v4l2_dv_timings; a panel-timing node. */
struct phrase dtd_of(const struct edc_mode *mode);
struct phrase fb_mode_of(const struct edc_mode *mode);
struct phrase v4l2_timings_of(const struct parsed_mode *parsed);
struct phrase panel_timing_of(const struct edc_mode *mode);

uint32_t line_hz(const struct edc_mode *mode);

#endif
