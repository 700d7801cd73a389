#include "check/flag.h"

void edc_flag_field(struct reporter *out, enum edc_rule rule, const struct edc_part *part,
                    place_t field)
{
    edc_flag(out, rule, edc_at(part, field));
}

void edc_flag_raw(struct reporter *out, enum edc_rule rule, const struct edc_part *part,
                  place_t field, uint32_t expected)
{
    edc_flag_value(out, rule, edc_at(part, field), edc_read(part, field), expected);
}

void edc_flag_part(struct reporter *out, enum edc_rule rule, const struct edc_part *part)
{
    edc_flag(edc_with_detail(out, part->kind), rule, edc_whole(part));
}

void edc_flag_length(struct reporter *out, enum edc_rule rule, const struct edc_part *part,
                     uint32_t expected)
{
    edc_flag_part(edc_with_values(out, part->size, expected), rule, part);
}
