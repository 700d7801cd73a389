/* Rules that any field may be held to. Each passes over a field that lies outside the part. */
#ifndef EDC_CHECK_FIELD_RULES_H
#define EDC_CHECK_FIELD_RULES_H

#include "check/field/names.h"
#include "check/flag.h"
#include "core/bytes.h"

/* The field has a value that its standard does not define. For the second, it costs nothing. */
void edc_flag_undefined(struct reporter *out, const struct edc_part *part,
                        struct named_field field);
void edc_flag_ignored_value(struct reporter *out, const struct edc_part *part,
                            struct named_field field);
void edc_flag_reserved(struct reporter *out, const struct edc_part *part, place_t field,
                       uint32_t bits);
void edc_flag_without_feature(struct reporter *out, const struct edc_part *part,
                              struct named_field field, struct named_field feature);

void edc_check_not_zero(struct reporter *out, const struct edc_part *part,
                        struct named_field field);
void edc_check_not_within(struct reporter *out, const struct edc_part *part,
                          struct named_field field, uint32_t lowest, uint32_t highest);
/* The field must be zero while the feature that it is about is. */
void edc_check_needs(struct reporter *out, const struct edc_part *part, struct named_field field,
                     struct named_field feature);
/* A run of whole bytes, of any length, must be zero. */
void edc_check_reserved_bytes(struct reporter *out, const struct edc_part *part, place_t field);

static inline void edc_check_at_most(struct reporter *out, const struct edc_part *part,
                                     struct named_field field, uint32_t limit)
{
    if (edc_read(part, field.place) > limit)
        edc_flag_undefined(out, part, field);
}

/* Always inlined, as the readers are: the field is a constant. */
static ALWAYS_INLINE void edc_check_reserved(struct reporter *out, const struct edc_part *part,
                                             place_t field)
{
    if (PLACE_BYTES(field) > sizeof(uint32_t))
        edc_check_reserved_bytes(out, part, field);
    else if (edc_read(part, field))
        edc_flag_reserved(out, part, field, edc_read(part, field) << PLACE_SHIFT(field));
}

/* Holds a part to a layout: its reserved rows are zero, and each choice has a name. */
#define CHECK_LAYOUT(out, part, layout) check_layout_##layout(out, part)

#define LAYOUT(layout, size)                                                                    \
    static inline void check_layout_##layout(struct reporter *out, const struct edc_part *part) \
    {                                                                                           \
        (void)out, (void)part;
#define END_LAYOUT }
#define ROW(layout, name, type, place, ...) \
    if ((type) == ROW_RESERVED)             \
        edc_check_reserved(out, part, place);
#define NAMED_ROW(layout, name, type, place, ...) \
    if ((type) == ROW_CHOICE)                     \
        edc_check_at_most(out, part, FIELD(layout##_##name), layout##_##name##_NAMES - 1);

#include "structure/layouts.def"

#undef LAYOUT
#undef END_LAYOUT
#undef ROW
#undef NAMED_ROW

#endif
