/* Any bytes as an EDID, through its summary and the small getters. */
#include <edid-check/edid-check.h>

#include "fuzz.h"

static void summarize(const struct edc_edid *edid)
{
    struct edc_display display;
    edc_get_display(edid, &display);
    require_sound_text(edid, &display.name);
    require_sound_text(edid, &display.serial);
    require_sound_mode(edid, &display.preferred_mode);

    struct edc_text name;
    if (edc_get_name(edid, &name))
        REQUIRE(name.bytes == display.name.bytes && name.length == display.name.length);
    else
        REQUIRE(display.name.length == 0);
    struct edc_mode mode;
    if (edc_get_preferred_timing(edid, &mode))
        require_sound_mode(edid, &mode);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct edc_edid edid;
    if (edc_open(&edid, data, size) == EDC_OK)
        summarize(&edid);
    return 0;
}
