/*
 * Copies many rows of a layout into a struct, by a table. A build for size interprets the table,
 * at four bytes a row; any other unrolls it into plain loads and stores.
 *
 *     static const struct field fields[] = {FIELD(struct edc_tile, width, TILE_WIDTH), ...};
 *     READ_FIELDS(part, fields, tile);
 */
#ifndef EDC_CORE_FIELDS_H
#define EDC_CORE_FIELDS_H

#include "core/layout.h"

/* The compiler warns of a row or a member that does not fit. */
struct field {
    uint32_t shift : 3, byte : 5;
    uint32_t size : 3; /* of the member; 0 adds these bits to those of the next field */
    uint32_t width : 5;
    uint32_t step_less_one : 8;
    uint32_t bias : 1, member : 7;
};

#define FIELD_BITS(place, bias, step, size, member)                                               \
    {                                                                                             \
        PLACE_SHIFT(place), PLACE_OFFSET(place), size, PLACE_WIDTH(place), (step)-1, bias, member \
    }
#define FIELD_MEMBER(type, member, place, bias, step) \
    FIELD_BITS(place, bias, step, sizeof(((type *)0)->member), offsetof(type, member))

/* member = VALUE(part, row). A SPLIT row overflows FIELD's bias, and needs SPLIT_FIELD. */
#define FIELD(type, member, row) \
    FIELD_MEMBER(type, member, row, row##_BIAS + row##_HIGH, row##_STEP)
#define SPLIT_FIELD(type, member, row)                               \
    FIELD_BITS(row##_HIGH, 0, row##_STEP << PLACE_WIDTH(row), 0, 0), \
        FIELD_MEMBER(type, member, row, row##_BIAS, row##_STEP)

#define READ_FIELDS(part, fields, target) edc_read_fields(part, fields, COUNT_OF(fields), target)

/* For a part known to hold all of a layout, where unrolled code can leave out the bounds checks. */
#define READ_WHOLE(part, layout, fields, target) \
    READ_FIELDS(&(const struct edc_part)VIEW((part)->bytes, layout), fields, target)

static inline void edc_read_fields(const struct edc_part *part, const struct field *fields,
                                   size_t count, void *restrict target)
{
    uint32_t value = 0;
    for (; count > 0; count--, fields++) {
        unsigned length = (fields->shift + fields->width + 7U) / 8;
        uint32_t bytes = edc_load(part, fields->byte, length);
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
