/* How every format spells a comparison with a profile. */
#ifndef CLI_REPORT_PROFILE_ROW_H
#define CLI_REPORT_PROFILE_ROW_H

#include <edid-check/edid-check.h>

#define PROFILE_CELL_SIZE 96

struct profile_row {
    const char *key;   /* in the profile, such as "active_area_mm.width", or in a timing */
    const char *unit;  /* such as "mm"; "" if none */
    unsigned decimals; /* a value / 10^decimals is in that unit */
    bool is_number;    /* false for the vendor and FreeSync, which only the cells below tell */

    char title[PROFILE_CELL_SIZE];     /* "Active width", "144 Hz: pixel clock" */
    char datasheet[PROFILE_CELL_SIZE]; /* "381.89 mm", "48 to 165 Hz", "at least 800:1" */
    char edid[PROFILE_CELL_SIZE];      /* "382 mm"; "" where there is no value */
    const char *source;                /* the title of the part that states it; "" if none */
    const char *outcome;               /* "met", "not met" or "not checked" */
    unsigned severity;                 /* of its finding, unless it is met */
};

struct profile_row profile_row_of(const struct edc_comparison *comparison);

#endif
