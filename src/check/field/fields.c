#include "check/field/rules.h"

static void flag_named(struct reporter *out, enum edc_rule rule, const struct edc_part *part,
                       struct named_field field)
{
    edc_flag_raw(edc_with_details(out, part->kind, field.name), rule, part, field.place, 0);
}

void edc_flag_undefined(struct reporter *out, const struct edc_part *part, struct named_field field)
{
    flag_named(out, EDC_RULE_FIELD_RESERVED_VALUE, part, field);
}

void edc_flag_ignored_value(struct reporter *out, const struct edc_part *part,
                            struct named_field field)
{
    flag_named(out, EDC_RULE_FIELD_IGNORED_VALUE, part, field);
}

void edc_flag_reserved(struct reporter *out, const struct edc_part *part, place_t field,
                       uint32_t bits)
{
    edc_with_detail(out, part->kind);
    edc_flag_value(out, EDC_RULE_FIELD_RESERVED_BITS, edc_at(part, field), bits, 0);
}

void edc_flag_without_feature(struct reporter *out, const struct edc_part *part,
                              struct named_field field, struct named_field feature)
{
    out->next.details[2] = (int32_t)feature.name;
    flag_named(edc_with_related(out, edc_at(part, feature.place)), EDC_RULE_FIELD_WITHOUT_FEATURE,
               part, field);
}

void edc_check_not_zero(struct reporter *out, const struct edc_part *part, struct named_field field)
{
    if (edc_has(part, field.place) && !edc_read(part, field.place))
        flag_named(out, EDC_RULE_FIELD_ZERO, part, field);
}

void edc_check_not_within(struct reporter *out, const struct edc_part *part,
                          struct named_field field, uint32_t lowest, uint32_t highest)
{
    uint32_t value = edc_read(part, field.place);
    if (edc_has(part, field.place) && value >= lowest && value <= highest)
        edc_flag_undefined(out, part, field);
}

void edc_check_needs(struct reporter *out, const struct edc_part *part, struct named_field field,
                     struct named_field feature)
{
    if (edc_read(part, field.place) && !edc_read(part, feature.place))
        edc_flag_without_feature(out, part, field, feature);
}

void edc_check_reserved_bytes(struct reporter *out, const struct edc_part *part, place_t field)
{
    if (!edc_has(part, field))
        return;
    for (unsigned i = PLACE_OFFSET(field); i < PLACE_END(field); i++) {
        if (part->bytes[i]) {
            edc_flag_reserved(out, part, field, part->bytes[i]);
            return;
        }
    }
}
