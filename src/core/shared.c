/* The one copy of each SHARED function, in a build for size. */
#include "core/bytes.h"
#include "core/divide.h"
#include "core/layout.h"

#include "core/bytes_shared.h"
#include "core/divide_shared.h"
#include "core/layout_shared.h"
