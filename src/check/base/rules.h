/* Rules for the base block's fixed fields, and for 18-byte descriptors wherever they stand. */
#ifndef EDC_CHECK_BASE_RULES_H
#define EDC_CHECK_BASE_RULES_H

#include "check/flag.h"
#include "check/set.h"

/* fixed_fields.c. `kinds` are those of all parts. */
void edc_check_base(struct reporter *out, const struct edc_part *base);
void edc_check_first_timing(struct reporter *out, const struct edc_edid *edid);
void edc_check_required_descriptors(struct reporter *out, const struct edc_edid *edid,
                                    const struct part_kinds *kinds);
void edc_check_company_id(struct reporter *out, const struct edc_part *base,
                          const struct part_kinds *kinds);

/* descriptors.c */
struct descriptor_notes {
    bool said_too_new;
};

void edc_check_descriptor_order(struct reporter *out, const struct edc_part *dtd,
                                unsigned previous_kind);
/* Of one that is no timing. */
void edc_check_descriptor(struct reporter *out, const struct edc_edid *edid,
                          struct descriptor_notes *notes, const struct edc_part *descriptor);

#endif
