/* Rules for how an EDID is put together: headers, checksums, counts and lengths. */
#ifndef EDC_CHECK_STRUCTURE_RULES_H
#define EDC_CHECK_STRUCTURE_RULES_H

#include "check/flag.h"
#include "check/set.h"

/* blocks.c */
void edc_check_extent(struct reporter *out, const struct edc_edid *edid);
void edc_check_block(struct reporter *out, const struct edc_edid *edid,
                     const struct edc_part *block);
void edc_check_padding(struct reporter *out, const struct edc_part *padding);
/* Whether the extension at `start` copies an earlier one, which a damaged read asks too. */
bool edc_flag_if_repeated(struct reporter *out, const uint8_t *bytes, uint32_t start);

/* data_blocks.c */

/* The data blocks so far of which there may be only one. */
struct unique_blocks {
    struct number_set on_their_own, nested;
};

bool edc_has_trait(unsigned kind, enum part_trait trait);
void edc_check_uniqueness(struct reporter *out, struct unique_blocks *seen,
                          const struct edc_part *block);
/* False when the block is too short for its own rules. */
bool edc_check_length(struct reporter *out, const struct edc_part *block);

/* Each holds a part to a length that its fields call for. */
void edc_check_least_length(struct reporter *out, const struct edc_part *part, unsigned size);
void edc_check_stated_length(struct reporter *out, const struct edc_part *part, unsigned size);
/* Of a list of equal entries that runs from `start` to the part's end. */
void edc_check_remainder(struct reporter *out, const struct edc_part *part, unsigned start,
                         unsigned entry_size);
/* That the last whole entry of a list ends where the part does. */
void edc_check_list_end(struct reporter *out, const struct edc_part *part, unsigned end);

#endif
