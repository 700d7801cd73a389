#include "check/rare.h"

#include "vendor/vendor.h"

#define LAYOUTS "vendor/layouts.def"
#include "check/layout_checks.h"

void edc_check_rare_part(struct reporter *out, const struct edc_edid *edid,
                         const struct edc_part *part)
{
    (void)edid;
    if (part->kind == EDC_PART_HDMI_AUDIO)
        CHECK_LAYOUT(out, part, HDMI_AUDIO);
}
