#include <edid-check/edid.h>

#ifndef EDC_VERSION
#define EDC_VERSION "unknown" /* built without Meson */
#endif

const char *edc_version(void)
{
    return EDC_VERSION;
}
