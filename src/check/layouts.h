/* Expands every layout with the macros that its includer has defined. It has no include guard. */
/* clang-format off */
#include "base/layouts.def"
#include "cta/layouts.def"
#include "displayid/layouts.def"
#include "vendor/layouts.def"
#include "structure/rare.def"
/* clang-format on */

#undef LAYOUT
#undef END_LAYOUT
#undef ROW
#undef NAMED_ROW
