/* What all modes together come to: the fastest, and those farthest outside the range limits. */
#ifndef EDC_CHECK_SURVEY_H
#define EDC_CHECK_SURVEY_H

#include "check/sighting.h"

enum limit {
    LIMIT_REFRESH,
    LIMIT_LINE_RATE,
    LIMIT_CLOCK,
    LIMIT_COUNT
};

struct bound {
    uint32_t lowest, leeway; /* what the range limits allow */
    uint32_t excess, value;  /* how far outside the outlier is, and where; 0 while there is none */
    struct sighting outlier;
};

struct survey {
    uint32_t max_link_khz, max_refresh_millihz;
    struct sighting fastest; /* by pixel clock */
    struct bound bounds[LIMIT_COUNT];
};

/* A mode that is only for YCbCr 4:2:0 needs half of its clock on the link. */
SHARED void edc_survey_timing(struct survey *survey, const struct timing *timing, place_t place,
                              bool only_420);
SHARED void edc_survey_mode(struct survey *survey, const struct edc_mode *mode);

#if !FOR_SIZE
#include "check/survey_shared.h"
#endif

#endif
