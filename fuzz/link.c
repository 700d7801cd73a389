/* Any bytes as an EDID, through a link and what its preferred mode needs of that. */
#include <edid-check/edid-check.h>

#include "fuzz.h"

static void weigh_on_link(const struct edc_edid *edid, uint32_t pick)
{
    struct edc_link link;
    struct edc_link_need need;
    if (!edc_get_link(edid, pick % 3, &link))
        return;
    struct edc_display display;
    edc_get_display(edid, &display);
    for (unsigned bits = 8; bits <= 12; bits += 2) {
        if (!edc_get_link_need(&link, &display.preferred_mode, pick / 3 % 4, bits, &need))
            continue;
        REQUIRE(need.rate.sure_mbps == 0 || need.rate.sure_mbps >= need.rate.least_mbps);
        REQUIRE(need.fit != EDC_FIT_YES || need.transport != EDC_TRANSPORT_NONE);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct edc_edid edid;
    if (edc_open(&edid, data, size) == EDC_OK)
        weigh_on_link(&edid, pick_by(data, size));
    return 0;
}
