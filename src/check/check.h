/* The rules that hold an EDID to the standards and to itself. */
#ifndef EDC_CHECK_CHECK_H
#define EDC_CHECK_CHECK_H

#include "check/report.h"

void edc_check_standards(const struct edc_edid *edid, struct reporter *out);

#endif
