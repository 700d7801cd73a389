/* What a dump keeps in its opaque members, so that its problem can be reported. */
#ifndef EDC_DUMP_PROBLEM_H
#define EDC_DUMP_PROBLEM_H

#include "dump/reading/reading.h"

/* Why an input has no EDID. */
enum absence {
    ABSENCE_PLAIN,
    ABSENCE_UUID,
    ABSENCE_COMPRESSED,
};

struct problem {
    struct cursor table;  /* EDC_DUMP_UNSETTLED */
    uint8_t gap_kind;     /* EDC_DUMP_GAP: enum gap_kind */
    uint8_t absence;      /* EDC_DUMP_NO_EDID: enum absence */
    uint8_t compression;  /* with that: enum compression */
    uint32_t size, limit; /* EDC_DUMP_TOO_LARGE; and of a partial override, which is EDC_DUMP_OK */
};

_Static_assert(sizeof(struct problem) <= sizeof((struct edc_dump *)0)->opaque, "it must fit");

#endif
