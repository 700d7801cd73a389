#include "timing/stated.h"

enum slot edc_stated(enum edc_mode_origin origin, const struct edc_part *part, place_t place,
                     struct edc_mode *mode)
{
    mode->origin = (uint8_t)origin;
    edc_set_source(&mode->source, part);
    mode->span = edc_span_of(place);
    return SLOT_MODE;
}

enum slot edc_stated_code(enum edc_mode_origin origin, unsigned code, const struct edc_part *part,
                          place_t place, struct edc_mode *mode)
{
    unsigned vic = origin == EDC_ORIGIN_HDMI_VIC ? edc_hdmi_vic_to_vic(code) : code;
    if (!edc_expand_timing(origin == EDC_ORIGIN_DMT ? edc_dmt_timing(code) : edc_vic_timing(vic),
                           mode))
        return SLOT_EMPTY;
    mode->code = (uint16_t)code;
    return edc_stated(origin, part, edc_at(part, place), mode);
}
