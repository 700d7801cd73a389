/* The one copy of each of this folder's SHARED functions, in a build for size. */
#include "core/bytes.h"
#include "core/fields.h"
#include "core/layout.h"
#include "core/wide.h"

#include "core/bytes_shared.h"
#include "core/fields_shared.h"
#include "core/layout_shared.h"
#include "core/wide_shared.h"
