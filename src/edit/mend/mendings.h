/*
 * Each mending is handed one finding of its rule. Where the EDID does not prove which of several
 * changes is right, it changes nothing. Whether the result is better is for trial.h to judge.
 */
#ifndef EDC_EDIT_MEND_MENDINGS_H
#define EDC_EDIT_MEND_MENDINGS_H

#include <edid-check/check.h>

#include "edit/edit.h"

typedef void mending_fn(struct edit *edit, const struct edc_diagnostic *finding);

/* NULL for a rule that has none. */
mending_fn *edc_mending_of(unsigned rule);

/* Writes the bits that a finding is about. */
static inline void edc_set_found_bits(struct edit *edit, const struct edc_diagnostic *finding,
                                      uint32_t raw)
{
    edc_store(edit->bytes, edc_place_of(finding->span), raw);
}

static inline struct edc_part edc_found_part(const struct edit *edit,
                                             const struct edc_diagnostic *finding)
{
    return edc_part_at(edit, finding->span.offset);
}

/* The halves of a value that holds two numbers, such as a size or a range. */
static inline uint32_t edc_first_of(int32_t pair)
{
    return (uint32_t)pair >> 16;
}

static inline uint32_t edc_second_of(int32_t pair)
{
    return (uint32_t)pair & UINT16_MAX;
}

/* lengths.c */
mending_fn edc_mend_cta_offset, edc_mend_cta_revision, edc_mend_cta_overrun,
    edc_mend_nested_overrun, edc_mend_hdmi_sections, edc_mend_short_block;

/* order.c */
mending_fn edc_mend_duplicate, edc_mend_filler, edc_mend_block_map, edc_mend_cta_place;

/* rates.c */
mending_fn edc_mend_range_clock, edc_mend_wrapped_limit, edc_mend_empty_curve, edc_mend_clock_order,
    edc_mend_link_rate, edc_mend_forum_rate, edc_mend_scdc, edc_mend_unseen_vrr,
    edc_mend_forum_vrr_max;

/* sizes.c */
mending_fn edc_mend_unreal_size, edc_mend_size_conflict;

#endif
