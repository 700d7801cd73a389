/* Tells a mirror of an EDID from another display's EDID that follows it. */
#ifndef EDC_REPAIR_MIRROR_H
#define EDC_REPAIR_MIRROR_H

#include "core/env.h"

/* What a copy is of the first EDID, from the most alike to the least. */
enum likeness {
    LIKENESS_NO_COPY,
    LIKENESS_MIRROR,
    LIKENESS_DOUBTFUL, /* it differs, but where the first is damaged */
    LIKENESS_OTHER_DISPLAY,
};

struct copies {
    enum likeness likeness; /* of the one that is least alike */
    size_t next_display;    /* where it starts; else the size of all the bytes */
};

/* Looks at whatever starts with a header after the first `edid_size` bytes. */
struct copies edc_compare_copies(const uint8_t *bytes, size_t size, uint32_t edid_size);

/* Where another display's EDID follows the first one and its surplus; else `size`. */
size_t edc_find_next_display(const uint8_t *bytes, size_t size);

/* The offset of the first later block that starts as an EDID does; else 0. */
uint32_t edc_find_period(const uint8_t *bytes, size_t size);

/* Whether two blocks are two reads of one, with at most a few bytes misread. */
bool edc_are_twins(const uint8_t *block, const uint8_t *other);

#endif
