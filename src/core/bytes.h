/* Questions about a run of bytes. */
#ifndef EDC_CORE_BYTES_H
#define EDC_CORE_BYTES_H

#include "core/env.h"

/* Modulo 256: 0 for a block or a section whose checksum is right. */
SHARED PURE uint8_t edc_sum(const uint8_t *bytes, size_t size);

/* Whether every byte has this value. True of no bytes. */
SHARED PURE bool edc_all_are(const uint8_t *bytes, size_t size, uint8_t value);

/* As memset() to 0. Past 64 bytes GCC would use a string instruction that is slow to start. */
ALWAYS_INLINE void edc_clear(void *object, size_t size)
{
    const size_t piece = 64;
    uint8_t *bytes = object;
    for (; !FOR_SIZE && size > piece; size -= piece, bytes += piece)
        memset(bytes, 0, piece);
    memset(bytes, 0, size);
}

#if !FOR_SIZE
#include "core/bytes_shared.h"
#endif

#endif
