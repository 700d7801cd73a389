/* Rules for VTB-EXT. */
#include "check/extension/rules.h"
#include "check/field/rules.h"

bool edc_check_vtb(struct reporter *out, const struct edc_part *vtb)
{
    const place_t counts = BYTES(PLACE_OFFSET(VTB_DTD_COUNT), 3);
    const uint32_t room = BEFORE_CHECKSUM - VTB_SIZE;
    if (VALUE(vtb, VTB_VERSION) != 1)
        edc_flag_undefined(out, vtb, FIELD(VTB_VERSION));
    uint32_t needed = VALUE(vtb, VTB_DTD_COUNT) * DTD_SIZE +
                      VALUE(vtb, VTB_CVT_COUNT) * CVT_CODE_SIZE +
                      VALUE(vtb, VTB_STANDARD_COUNT) * STANDARD_SIZE;
    if (needed > room)
        edc_flag_value(out, EDC_RULE_EXTENSION_VTB_OVERFLOW, edc_at(vtb, counts), needed, room);
    return needed <= room;
}
