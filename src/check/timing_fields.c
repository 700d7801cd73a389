#include "check/timing_fields.h"

#include "structure/structure.h"

#define TIMING_FIELDS(layout, signs)                                                             \
    {                                                                                            \
        layout##_H_BLANK, layout##_H_FRONT, layout##_H_SYNC, layout##_V_BLANK, layout##_V_FRONT, \
            layout##_V_SYNC, signs##_H_SYNC_POSITIVE, signs##_V_SYNC_POSITIVE                    \
    }

place_t edc_timing_place(const struct edc_mode *mode, enum timing_field field)
{
    static const place_t places[][TIMING_FIELD_COUNT] = {
        TIMING_FIELDS(DTD, DTD_SEPARATE), TIMING_FIELDS(TYPE2, TYPE2), TIMING_FIELDS(TYPE6, TYPE6),
        TIMING_FIELDS(DETAILED, DETAILED)};
    unsigned kind = mode->source.kind;
    unsigned layout = kind == EDC_PART_DTD ? 0 : 3;
    if (kind == EDC_PART_DID_TYPE2 || kind == EDC_PART_DID_TYPE6)
        layout = kind == EDC_PART_DID_TYPE2 ? 1 : 2;
    return mode->span.offset + places[layout][field];
}
