/* The offsets before rows: their radix, and whether each is the one that is due. */
#ifndef EDC_DUMP_ROWS_OFFSETS_H
#define EDC_DUMP_ROWS_OFFSETS_H

#include "dump/reading/reading.h"
#include "dump/rows/notation.h"

struct offsets {
    struct offset first; /* its `radices` are those that are still possible */
    uint32_t origin;     /* the address that the first offset stands for */
    bool are_confirmed;  /* by a second row */
    bool has_star;       /* the last row repeats up to the next offset */
};

struct offsets edc_offsets_start(const struct offset *first);

bool edc_offset_is_due(const struct offsets *offsets, const struct offset *offset,
                       const struct reading *reading);

/* Moves the reading to the offset of a row: fills in for a star, or notes a gap. */
enum bond edc_offsets_follow(struct offsets *offsets, const struct offset *offset,
                             struct reading *reading, uint32_t row_size, uint32_t line);

#endif
