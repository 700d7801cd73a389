#include "platform/displays.h"

/* Linux has its EDIDs as files, in sysfs. */
const char *visit_stored_displays(stored_display_fn *visit, void *context)
{
    (void)visit;
    (void)context;
    return NULL;
}
