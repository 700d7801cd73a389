/* Questions about a run of bytes. */
#ifndef EDC_CORE_BYTES_H
#define EDC_CORE_BYTES_H

#include "core/env.h"

/* Modulo 256: 0 for a block or a section whose checksum is right. */
static inline uint8_t edc_sum(const uint8_t *bytes, size_t size)
{
    uint8_t sum = 0;
    for (size_t i = 0; i < size; i++)
        sum = (uint8_t)(sum + bytes[i]);
    return sum;
}

/* Whether every byte has this value. True of no bytes. */
static inline bool edc_all_are(const uint8_t *bytes, size_t size, uint8_t value)
{
    return size == 0 || (bytes[0] == value && memcmp(bytes, bytes + 1, size - 1) == 0);
}

static inline bool edc_is_printable_ascii(uint8_t byte)
{
    return byte >= ' ' && byte <= '~';
}

#endif
