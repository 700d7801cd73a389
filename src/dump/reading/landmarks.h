/* Knows a base block by what follows its first row, which people remove for its serial number. */
#ifndef EDC_DUMP_READING_LANDMARKS_H
#define EDC_DUMP_READING_LANDMARKS_H

#include "core/env.h"

enum {
    LAST_REVISION = 4 /* of EDID 1 */
};

/* How many bytes of a base block would come before these; EDC_UNSET if they are of none. */
uint32_t edc_place_in_base_block(const uint8_t *bytes, uint32_t size);

#endif
