/* Holds the focus to the reserved bits and the defined values of a layout. */
#ifndef EDC_CHECK_CONSTRAINTS_H
#define EDC_CHECK_CONSTRAINTS_H

#include "check/focus.h"
#include "structure/rare.h"

enum checked_layout {
#define LAYOUT(layout, size) LAYOUT_##layout,
#define END_LAYOUT
#define ROW(...)
#define NAMED_ROW(...)
#include "check/layouts.h"
    LAYOUT_COUNT
};

/*
 * Rows that lie outside the focus are passed over. A choice is held to its last name. The tables
 * of constraints.c add other values that a field must not have, and fields that need another.
 */
void edc_check_layout(struct checker *checker, enum checked_layout layout);

void edc_check_reserved(struct checker *checker, place_t place);
void edc_flag_undefined(struct checker *checker, place_t place);
void edc_flag_without_feature(struct checker *checker, place_t field, place_t feature);

/* For a common layout that those tables add nothing to: a fast build first looks in line. */
#define CHECK_COMMON_LAYOUT(checker, layout) \
    (may_break_##layout(&(checker)->focus) ? edc_check_layout(checker, LAYOUT_##layout) : (void)0)

#include "core/bytes.h"

static inline bool has_bits(const struct edc_part *part, place_t place)
{
    if (PLACE_BYTES(place) <= 4)
        return edc_read(part, place);
    return edc_has(part, place) &&
           !edc_all_are(part->bytes + PLACE_OFFSET(place), PLACE_BYTES(place), 0);
}

#define LAYOUT(layout, size)                                           \
    static inline bool may_break_##layout(const struct edc_part *part) \
    {                                                                  \
        return (void)part, false
#define END_LAYOUT \
    ;              \
    }
#define ROW(layout, name, type, place, ...) || ((type) == ROW_RESERVED && has_bits(part, place))
#define NAMED_ROW(layout, name, type, place, ...) \
    || ((type) == ROW_CHOICE && edc_read(part, place) >= layout##_##name##_NAMES)
#include "check/layouts.h"

#endif
