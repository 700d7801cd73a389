/* The body of fields.h's SHARED function. */
#ifndef EDC_CORE_FIELDS_SHARED_H
#define EDC_CORE_FIELDS_SHARED_H

SHARED void edc_read_fields(const struct edc_part *part, const struct field *fields, size_t count,
                            void *restrict target)
{
    uint32_t value = 0;
    UNROLLED
    for (; count > 0; count--, fields++) {
        unsigned length = (fields->shift + fields->width + 7U) / 8;
        uint32_t bytes = FOR_SIZE ? edc_load(part, fields->byte, length)
                                  : edc_load_inline(part, fields->byte, length);
        uint32_t raw = bytes >> fields->shift & ~(UINT32_MAX << fields->width);
        value += (raw + fields->bias) * (fields->step_less_one + 1U);
        if (fields->size == 0)
            continue;
        void *member = (uint8_t *)target + fields->member;
        if (fields->size == sizeof(uint8_t))
            *(uint8_t *)member = (uint8_t)value;
        else if (fields->size == sizeof(uint16_t))
            *(uint16_t *)member = (uint16_t)value;
        else
            *(uint32_t *)member = value;
        value = 0;
    }
}

#endif
