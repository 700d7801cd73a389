#include "core/layout.h"

uint32_t edc_read_place(const struct edc_part *part, place_t place)
{
    return edc_read_inline(part, place);
}
