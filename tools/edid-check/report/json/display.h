/* The JSON of a display's summary and of its modes. docs/report.md lists the keys. */
#ifndef CLI_REPORT_JSON_DISPLAY_H
#define CLI_REPORT_JSON_DISPLAY_H

#include "report/json/json.h"

void json_add_display(cJSON *parent, const char *key, const struct edc_edid *edid,
                      const struct edc_display *display, uint32_t max_refresh_millihz);
void json_add_mode(cJSON *parent, const char *key, const struct edc_mode *mode);

/* Adds the keys of a mode to an object that is to have more. */
void json_fill_mode(cJSON *object, const struct edc_mode *mode);

#endif
