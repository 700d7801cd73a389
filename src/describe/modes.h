/* Fields and groups that state a mode. A slot is one of the part's, as in edc_part_mode(). */
#ifndef EDC_DESCRIBE_MODES_H
#define EDC_DESCRIBE_MODES_H

#include "describe/rows.h"

/* As edc_enter(), for the entry that holds a slot. */
bool edc_enter_slot(struct listing *list, struct step name, const struct edc_part *entry,
                    unsigned slot);

/* Adds a mode to a field that has been started, and ends the field. */
void edc_end_with_mode(struct listing *list, const struct edc_mode *mode);

/* A code, or a set bit of a bitmap, at a place of the part. `origin` tells what sort of code. */
void edc_show_code(struct listing *list, struct step name, place_t place, unsigned slot,
                   enum edc_mode_origin origin, uint32_t code);

/* The modes of an entry that states several, as "mode[n]". */
void edc_show_entry_modes(struct listing *list, const struct edc_part *entry, unsigned index,
                          unsigned slots_per_entry);

/* Finds the nth VIC of the EDID's video blocks. `n` must not fall from one use to the next. */
struct vic_cursor {
    struct edc_part_iter parts;
    struct edc_part block;
    unsigned first, end;
};

static inline struct vic_cursor edc_vic_cursor(const struct edc_edid *edid)
{
    return (struct vic_cursor){.parts = edc_parts(edid)};
}

/* A mode without a width if the VIC is unknown, and without an origin too if there is none. */
struct edc_mode edc_nth_vic(struct vic_cursor *cursor, unsigned n);

/* A set bit, at an absolute place, that stands for the nth VIC. */
void edc_show_vic_bit(struct listing *list, const char *label, place_t place,
                      struct vic_cursor *cursor, unsigned n);

#endif
