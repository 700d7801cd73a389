#include "check/linux/rules.h"

void edc_check_blocks_are_read(struct reporter *out, const struct edc_edid *edid,
                               const struct edc_part *hdmi, place_t hdr)
{
    if (hdr)
        edc_flag(out, EDC_RULE_LINUX_HDR_IN_EXTENSION, hdr);
    place_t ignored = hdmi->size ? edc_whole(hdmi) : hdr;
    if (ignored && (!edc_is_digital(edid) || edc_revision(edid) < 3))
        edc_flag(edc_with_related(out, ignored), EDC_RULE_LINUX_CTA_BLOCKS_IGNORED,
                 edc_is_digital(edid) ? BASE_REVISION : BASE_DIGITAL);
}
