/* How every format spells a comparison with a profile. */
#ifndef CLI_REPORT_PROFILE_ROW_H
#define CLI_REPORT_PROFILE_ROW_H

#include "report/report.h"

#define PROFILE_CELL_SIZE 96

struct profile_row {
    const struct edc_comparison *comparison; /* lives until the callback returns */

    const char *key;   /* in the profile, such as "active_area_mm.width", or in a timing */
    const char *unit;  /* such as "mm"; "" if none */
    unsigned decimals; /* a value / 10^decimals is in that unit */
    bool is_number;    /* false where only the cells below tell the values, as for a name */

    char title[PROFILE_CELL_SIZE];     /* "Active width", "144 Hz: pixel clock" */
    char datasheet[PROFILE_CELL_SIZE]; /* "381.89 mm", "48 to 165 Hz", "at least 800:1" */
    char edid[PROFILE_CELL_SIZE];      /* "382 mm"; "" where there is no value */
    const char *source;                /* the title of the part that states it; "" if none */
    const char *outcome;               /* "met", "not met" or "not checked" */
    unsigned severity;                 /* of its finding, unless it is met */
};

typedef void profile_row_fn(const struct profile_row *row, void *context);

/* The report must be decoded, and have a datasheet. */
void visit_profile_rows(const struct report *report, profile_row_fn *callback, void *context);

#endif
