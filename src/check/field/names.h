/* A number for each row of each layout, by which a message names the field. */
#ifndef EDC_CHECK_FIELD_NAMES_H
#define EDC_CHECK_FIELD_NAMES_H

#include "core/layout.h"

enum field_name {
    NO_FIELD_NAME,
#define LAYOUT(layout, size)
#define END_LAYOUT
#define ROW(layout, name, ...) NAME_OF_##layout##_##name,
#define NAMED_ROW ROW
#include "structure/layouts.def"
#undef LAYOUT
#undef END_LAYOUT
#undef ROW
#undef NAMED_ROW
};

struct named_field {
    place_t place;
    uint32_t name; /* enum field_name */
};

#define FIELD(row) ((struct named_field){row, NAME_OF_##row})
/* Of an entry that starts this many bytes into the part. */
#define FIELD_AT(start, row) ((struct named_field){(start) + (row), NAME_OF_##row})
#define UNNAMED_FIELD(place) ((struct named_field){place, NO_FIELD_NAME})

#endif
