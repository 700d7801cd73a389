#include <edid-check/edid.h>

const char *edc_version(void)
{
    return EDC_VERSION_STRING;
}
