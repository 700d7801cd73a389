/*
 * How a rule flags a field of the part that it was handed:
 *
 *     if (VALUE(forum, FORUM_VRR_MIN) > 48)
 *         edc_flag_raw(out, EDC_RULE_HDMI_VRR_MIN_TOO_HIGH, forum, FORUM_VRR_MIN, 48);
 *
 * What else a message names is added first, with the edc_with_ functions of report.h.
 */
#ifndef EDC_CHECK_FLAG_H
#define EDC_CHECK_FLAG_H

#include "check/report.h"
#include "structure/blocks.h"

void edc_flag_field(struct reporter *out, enum edc_rule rule, const struct edc_part *part,
                    place_t field);

/* The field's bits are the actual value. */
void edc_flag_raw(struct reporter *out, enum edc_rule rule, const struct edc_part *part,
                  place_t field, uint32_t expected);

/* At the whole part, with its kind as the first detail. */
void edc_flag_part(struct reporter *out, enum edc_rule rule, const struct edc_part *part);

/* The same, with its size as the actual value. */
void edc_flag_length(struct reporter *out, enum edc_rule rule, const struct edc_part *part,
                     uint32_t expected);

/* For a finding that many parts would repeat for one cause. */
static inline bool edc_first_time(bool *was_said)
{
    bool is_first = !*was_said;
    *was_said = true;
    return is_first;
}

#endif
