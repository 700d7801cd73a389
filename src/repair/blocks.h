/* What marks a block, in bytes that may not open as an EDID. */
#ifndef EDC_REPAIR_BLOCKS_H
#define EDC_REPAIR_BLOCKS_H

#include "core/bytes.h"
#include "structure/structure.h"

enum {
    IDLE_BUS = 0xff, /* what I2C reads when nothing answers */
    HEADER_SIZE = PLACE_BYTES(BASE_HEADER),
    BLOCK_CHECKSUM = PLACE_OFFSET(EXTENSION_CHECKSUM),
    MAX_EXAMINED_SIZE = 2 * EDC_MAX_SIZE, /* an EDID and its mirror */
};

static inline bool edc_is_header(const uint8_t *bytes)
{
    static const uint8_t header[] = EDID_HEADER;
    return memcmp(bytes, header, sizeof(header)) == 0;
}

static inline bool edc_block_sums(const uint8_t *block)
{
    return edc_sum(block, EDC_BLOCK_SIZE) == 0;
}

static inline uint32_t examined_size(size_t size)
{
    return size < MAX_EXAMINED_SIZE ? (uint32_t)size : MAX_EXAMINED_SIZE;
}

/* Whether each whole block among these bytes has the right checksum. */
bool edc_all_blocks_sum(const uint8_t *bytes, uint32_t size);

/* Whether the two bytes are how a known kind of extension starts. */
bool edc_starts_extension(const uint8_t *bytes);

#endif
