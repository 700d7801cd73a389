/* The rules of blocks that few displays carry, and that no getter decodes. */
#ifndef EDC_CHECK_RARE_H
#define EDC_CHECK_RARE_H

#include "check/report.h"

/* The part has at least the size that structure/parts.def gives its kind. */
void edc_check_rare_part(struct reporter *out, const struct edc_edid *edid,
                         const struct edc_part *part);

#endif
