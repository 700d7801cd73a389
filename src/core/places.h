/*
 * Expands the layouts of the file named by LAYOUTS into constants: for each row its place, and
 * what VALUE() needs. It has no include guard, since each folder's layout.h uses it.
 */
#include "core/layout.h"
#include "core/names.h"

#define LAYOUT(layout, size) \
    enum {                   \
        layout##_SIZE = (size),
#define END_LAYOUT \
    }              \
    ;
#define ROW(layout, name, type, place, high, bias, step, decimals, unit)                         \
    layout##_##name = (place), layout##_##name##_HIGH = (high), layout##_##name##_BIAS = (bias), \
    layout##_##name##_STEP = (step),
#define NAMED_ROW(layout, name, type, place, ...)        \
    ROW(layout, name, type, place, NOWHERE, 0, 1, 0, "") \
    layout##_##name##_NAMES = sizeof((const char *[]){__VA_ARGS__}) / sizeof(const char *),

#include LAYOUTS

#undef LAYOUT
#undef END_LAYOUT
#undef ROW
#undef NAMED_ROW
#undef LAYOUTS
