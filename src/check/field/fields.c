#include "check/field/rules.h"

void edc_flag_undefined(struct reporter *out, const struct edc_part *part, place_t field)
{
    edc_flag_raw(edc_with_detail(out, part->kind), EDC_RULE_FIELD_RESERVED_VALUE, part, field, 0);
}

void edc_flag_reserved(struct reporter *out, const struct edc_part *part, place_t field,
                       uint32_t bits)
{
    edc_with_detail(out, part->kind);
    edc_flag_value(out, EDC_RULE_FIELD_RESERVED_BITS, edc_at(part, field), bits, 0);
}

void edc_flag_without_feature(struct reporter *out, const struct edc_part *part, place_t field,
                              place_t feature)
{
    edc_with_related(edc_with_detail(out, part->kind), edc_at(part, feature));
    edc_flag_raw(out, EDC_RULE_FIELD_WITHOUT_FEATURE, part, field, 0);
}

void edc_check_not_zero(struct reporter *out, const struct edc_part *part, place_t field)
{
    if (edc_has(part, field) && !edc_read(part, field))
        edc_flag_field(edc_with_detail(out, part->kind), EDC_RULE_FIELD_ZERO, part, field);
}

void edc_check_not_within(struct reporter *out, const struct edc_part *part, place_t field,
                          uint32_t lowest, uint32_t highest)
{
    uint32_t value = edc_read(part, field);
    if (edc_has(part, field) && value >= lowest && value <= highest)
        edc_flag_undefined(out, part, field);
}

void edc_check_needs(struct reporter *out, const struct edc_part *part, place_t field,
                     place_t feature)
{
    if (edc_read(part, field) && !edc_read(part, feature))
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
