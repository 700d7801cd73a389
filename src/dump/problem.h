/* What a dump keeps in its opaque members, so that its problem can be reported. */
#ifndef EDC_DUMP_PROBLEM_H
#define EDC_DUMP_PROBLEM_H

#include "dump/reading/reading.h"

struct problem {
    struct cursor table;  /* EDC_DUMP_UNSETTLED */
    uint8_t gap_kind;     /* EDC_DUMP_GAP: enum gap_kind */
    uint32_t size, limit; /* EDC_DUMP_TOO_LARGE */
};

_Static_assert(sizeof(struct problem) <= sizeof((struct edc_dump *)0)->opaque, "it must fit");

#endif
