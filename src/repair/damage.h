/* What went wrong in reading a dump. This only finds: reporting and repair are built on it. */
#ifndef EDC_REPAIR_DAMAGE_H
#define EDC_REPAIR_DAMAGE_H

#include "repair/blocks.h"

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
    bool is_at_least;    /* more may have been inserted */

    struct edc_edid edid; /* the blocks before the damage */
    uint32_t size;        /* up to the surplus: with undeclared extensions, or a part block */
    enum surplus_kind surplus;
    uint32_t refused_block; /* the first with a bad checksum, CTA aside; else EDC_UNSET */
};

void edc_find_damage(const uint8_t *bytes, size_t size, struct damage *damage);

#endif
