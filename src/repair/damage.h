/* What went wrong in reading a dump. This only finds: reporting and repair are built on it. */
#ifndef EDC_REPAIR_DAMAGE_H
#define EDC_REPAIR_DAMAGE_H

#include "core/bytes.h"
#include "structure/structure.h"

enum damage_kind {
    DAMAGE_NONE, /* though a header or a checksum may be wrong, and blocks may be missing */
    DAMAGE_BLANK,
    DAMAGE_TOO_SHORT,
    DAMAGE_NOT_EDID,
    DAMAGE_SWAPPED,
    DAMAGE_PREFIXED,
    DAMAGE_SHIFTED,
    DAMAGE_CUT_SHORT,
    DAMAGE_WRAPPED,
};

/* In the order of the words in the message of dump.surplus. */
enum surplus_kind {
    SURPLUS_MIRROR,
    SURPLUS_PADDING,
    SURPLUS_OTHER,
    SURPLUS_SECOND_EDID,
};

struct damage {
    enum damage_kind kind;
    uint32_t start, end; /* where it lies */
    int32_t amount;      /* the bytes of a swapped word or a prefix; those inserted, or dropped */

    struct edc_edid edid; /* the blocks before the damage */
    uint32_t size;        /* up to the surplus: with undeclared extensions, or a part block */
    enum surplus_kind surplus;
    uint32_t refused_block; /* the first with a bad checksum, CTA aside; else EDC_UNSET */
};

enum {
    IDLE_BUS = 0xff, /* what I2C reads when nothing answers */
    HEADER_SIZE = PLACE_BYTES(BASE_HEADER),
    BLOCK_CHECKSUM = PLACE_OFFSET(EXTENSION_CHECKSUM),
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

void edc_find_damage(const uint8_t *bytes, size_t size, struct damage *damage);

/* The offset of the first later block that starts as an EDID does; else 0. */
uint32_t edc_find_period(const uint8_t *bytes, size_t size);

/* Whether two blocks are two reads of one, with at most a few bytes misread. */
bool edc_are_twins(const uint8_t *block, const uint8_t *other);

/* Where another display's EDID follows the first one and its surplus; else `size`. */
size_t edc_find_next_display(const uint8_t *bytes, size_t size);

/* Whether the two bytes are how a known kind of extension starts. */
bool edc_starts_extension(const uint8_t *bytes);

/* Looks for inserted or dropped bytes in the block at `start`, and describes them in `damage`. */
bool edc_find_shift(const uint8_t *bytes, uint32_t size, uint32_t start, struct damage *damage);

#endif
