/* The fields of each family of parts. Each function lists those of `list->part`. */
#ifndef EDC_DESCRIBE_PARTS_H
#define EDC_DESCRIBE_PARTS_H

#include "describe/modes.h"

void edc_show_base(struct listing *list);
void edc_show_descriptor(struct listing *list);
void edc_show_extension(struct listing *list); /* up to its parts, or its checksum */
void edc_show_cta_block(struct listing *list);
void edc_show_section(struct listing *list);
void edc_show_displayid_block(struct listing *list);

/* Each follows the header of a data block, and is false for a kind outside its family. */
bool edc_show_audio(struct listing *list);
bool edc_show_vendor(struct listing *list);
bool edc_show_timings(struct listing *list);
bool edc_show_device(struct listing *list);

/*
 * Some data blocks are no more than a list that the next block of the kind continues. Their entries
 * are numbered through the extension. An entry is empty past the last one.
 */
bool edc_is_list(unsigned kind);
struct edc_part edc_list_entry(const struct edc_part *part, unsigned index);

/* Calls `show` for each entry of such a block. */
typedef void entry_fn(struct listing *list, struct step name, const struct edc_part *entry,
                      unsigned index);
void edc_show_entries(struct listing *list, entry_fn *show);

/* The same for entries that are each a group of one layout. */
void edc_show_entry_groups(struct listing *list, enum row_id layout);

/* A curve, in runs of "samples[n]". With `are_steps`, each byte adds to the sample before it. */
void edc_show_samples(struct listing *list, const struct edc_part *bytes, bool are_steps,
                      uint32_t sample);

/* Blocks and DisplayID sections end with one. */
static inline bool edc_has_checksum(const struct edc_part *part)
{
    return part->kind < EDC_PART_PADDING;
}

static inline struct edc_part edc_checksum_of(const struct edc_part *part)
{
    return edc_rest(part, part->size - 1U);
}

/* The week of the base block, or of a DisplayID product block. */
void edc_adjust_week(struct row_reading *reading);

#endif
