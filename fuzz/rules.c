/* Any bytes as an EDID, through every rule. It makes no message, to be fast. */
#include <edid-check/edid-check.h>

#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct edc_edid edid;
    if (edc_open(&edid, data, size) != EDC_OK)
        return 0;
    const struct edc_check_options options = {.current_year = 2026};
    struct findings findings = {.size = edid.size};
    require_same_tally(edc_check(&edid, &options, count_diagnostic, &findings), &findings);
    return 0;
}
