/* The fields in which two EDIDs differ. */
#ifndef CLI_DIFF_DIFFERENCES_H
#define CLI_DIFF_DIFFERENCES_H

#include "report/json/json.h"

/* Gives their number. */
size_t print_differences(const struct edc_edid *a, const struct edc_edid *b);

void add_differences(cJSON *array, const struct edc_edid *a, const struct edc_edid *b);

#endif
