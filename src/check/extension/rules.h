/* Rules for the extensions other than CTA-861 and DisplayID. */
#ifndef EDC_CHECK_EXTENSION_RULES_H
#define EDC_CHECK_EXTENSION_RULES_H

#include "check/flag.h"

void edc_check_block_map(struct reporter *out, const struct edc_edid *edid,
                         const struct edc_part *map);
/* False when the counts make rubbish of the timings that follow. */
bool edc_check_vtb(struct reporter *out, const struct edc_part *vtb);
void edc_check_di(struct reporter *out, const struct edc_part *di);
void edc_check_ls(struct reporter *out, const struct edc_part *ls);

#endif
