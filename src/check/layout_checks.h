/* Expands the layouts of the file named by LAYOUTS for CHECK_LAYOUT. It has no include guard. */
#include "check/constraints.h"

#define LAYOUT(layout, size)                                                                 \
    HOT_INLINE void check_layout_##layout(struct reporter *out, const struct edc_part *part) \
    {                                                                                        \
        (void)out, (void)part;
#define END_LAYOUT }
#define ROW(layout, name, type, place, ...) \
    if ((type) == ROW_RESERVED)             \
        CHECK_RESERVED(out, part, place);
#define NAMED_ROW(layout, name, type, place, ...)                                     \
    if ((type) == ROW_CHOICE && layout##_##name##_NAMES < 1U << PLACE_WIDTH(place) && \
        edc_read(part, place) >= layout##_##name##_NAMES)                             \
        edc_flag_undefined(out, part, place);

#include LAYOUTS

#undef LAYOUT
#undef END_LAYOUT
#undef ROW
#undef NAMED_ROW
#undef LAYOUTS
