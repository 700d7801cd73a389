#include "core/layout.h"

uint8_t edc_load_byte(const struct edc_part *part, unsigned offset)
{
    return offset < part->size ? part->bytes[offset] : 0;
}

uint32_t edc_load(const struct edc_part *part, unsigned offset, unsigned count)
{
    uint32_t bits = 0;
    if (offset + count <= part->size)
        while (count-- > 0)
            bits = bits << 8 | part->bytes[offset + count];
    return bits;
}

uint16_t edc_load_word(const struct edc_part *part, unsigned offset)
{
    return (uint16_t)edc_load(part, offset, 2);
}

uint32_t edc_read_place(const struct edc_part *part, place_t place)
{
    return edc_extract(edc_load(part, PLACE_OFFSET(place), PLACE_BYTES(place)), place);
}
