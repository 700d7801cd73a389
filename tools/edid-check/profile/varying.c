#include "profile/varying.h"

bool any_varies(const bool *varies, size_t size)
{
    for (size_t i = 0; i < size; i++)
        if (varies[i])
            return true;
    return false;
}

uint8_t sum_of_bytes(const uint8_t *bytes, size_t size)
{
    uint8_t sum = 0;
    for (size_t i = 0; i < size; i++)
        sum = (uint8_t)(sum + bytes[i]);
    return sum;
}

void fill_varying(uint8_t *bytes, const bool *varies, size_t size, const struct edc_dump *unit)
{
    for (size_t i = 0; i < size && unit->size > 0; i++)
        if (varies[i])
            bytes[i] = unit->bytes[i % unit->size];
}

static void seal_run(uint8_t *bytes, bool *varies, size_t size)
{
    if (!any_varies(varies, size))
        return;
    bytes[size - 1] = (uint8_t)-sum_of_bytes(bytes, size - 1);
    varies[size - 1] = true;
}

void seal_varying(uint8_t *bytes, bool *varies, size_t size)
{
    struct edc_edid edid;
    struct edc_part part;
    if (edc_open(&edid, bytes, size) != EDC_OK)
        return;
    for (struct edc_part_iter iter = edc_parts(&edid); edc_next_part(&iter, &part);)
        if (part.kind == EDC_PART_DISPLAYID)
            seal_run(bytes + part.offset, varies + part.offset, part.size);
    for (size_t at = 0; at + EDC_BLOCK_SIZE <= size && !edid.is_displayid; at += EDC_BLOCK_SIZE)
        seal_run(bytes + at, varies + at, EDC_BLOCK_SIZE);
}
