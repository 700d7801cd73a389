/* What all modes together come to: the slowest and the fastest. It has no rules of its own. */
#ifndef EDC_CHECK_SURVEY_H
#define EDC_CHECK_SURVEY_H

#include "check/sighting.h"

/* The first mode to reach a value. While none has, its place is NOWHERE. */
struct extreme {
    uint32_t value;
    struct sighting mode;
};

/* Each starts at a bound, so that only a mode beyond it is kept. */
struct outliers {
    struct extreme lowest, highest;
};

/* All zeros but for the bounds of the outliers to start with. */
struct survey {
    struct outliers refresh_millihz, line_hz;
    uint32_t max_refresh_millihz;
    struct extreme link_khz; /* the highest; a mode for YCbCr 4:2:0 only needs half its clock */
    struct sighting fastest, fastest_in_base; /* by pixel clock */
};

void edc_survey_mode(struct survey *survey, const struct edc_mode *mode);
void edc_survey_timing(struct survey *survey, const struct timing *timing, place_t place);

void edc_survey_established(struct survey *survey, const struct edc_part *base);
/* Of a video block or a YCbCr 4:2:0 video block. */
void edc_survey_svds(struct survey *survey, const struct edc_part *block);

#endif
