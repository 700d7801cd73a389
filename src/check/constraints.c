#include "check/constraints.h"

void edc_check_reserved(struct reporter *out, const struct edc_part *part, place_t place)
{
    if (!edc_has(part, place))
        return;
    uint32_t bits = 0;
    if (PLACE_BYTES(place) <= 4)
        bits = edc_read(part, place) << PLACE_SHIFT(place);
    else
        for (unsigned i = PLACE_OFFSET(place); i < PLACE_END(place) && !bits; i++)
            bits = part->bytes[i];
    if (bits)
        edc_flag_value(edc_with_details(out, part->kind, 0), EDC_RULE_FIELD_RESERVED_BITS,
                       edc_at(part, place), bits, 0);
}

void edc_flag_undefined(struct reporter *out, const struct edc_part *part, place_t place)
{
    edc_flag_value(edc_with_details(out, part->kind, 0), EDC_RULE_FIELD_RESERVED_VALUE,
                   edc_at(part, place), edc_read(part, place), 0);
}
