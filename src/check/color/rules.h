/* Rules for chromaticity, gamma and colour depth. */
#ifndef EDC_CHECK_COLOR_RULES_H
#define EDC_CHECK_COLOR_RULES_H

#include "check/flag.h"

void edc_check_base_color(struct reporter *out, const struct edc_part *base);
/* Of DisplayID's parameters or its colour block. */
void edc_check_block_color(struct reporter *out, const struct edc_edid *edid,
                           const struct edc_part *block);

/* By the base block's flag, or by its coordinates. */
bool edc_is_srgb_display(const struct edc_edid *edid);

#endif
