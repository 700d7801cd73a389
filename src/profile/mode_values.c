#include "profile/mode_values.h"

#include "structure/structure.h"
#include "timing/timing.h"

/* A mode that is spelled out in neither layout is blamed as a whole. */
static place_t place_in_mode(const struct edc_mode *mode, place_t in_dtd, place_t in_displayid)
{
    switch (mode->source.kind) {
    case EDC_PART_DTD:
        return mode->span.offset + in_dtd;
    case EDC_PART_DID_TYPE1:
    case EDC_PART_DID_TYPE7:
    case EDC_PART_CTA_TYPE7:
        return mode->span.offset + in_displayid;
    default:
        return edc_place_of(mode->span);
    }
}

static struct stated number_of_mode(const struct edc_mode *mode, int64_t value, uint32_t step,
                                    place_t in_dtd, place_t in_displayid)
{
    return (struct stated){
        .value = value < 0 ? 0 : (uint32_t)value, /* porches may exceed the blank */
        .step = step,
        .place = place_in_mode(mode, in_dtd, in_displayid),
        .source = mode->source,
    };
}

static uint32_t clock_step_khz(unsigned kind)
{
    bool is_coarse =
        kind == EDC_PART_DTD || kind == EDC_PART_DID_TYPE1 || kind == EDC_PART_DID_TYPE2;
    return is_coarse ? DTD_PIXEL_CLOCK_STEP : 1;
}

/* A total and a back porch have no field of their own: they follow from the blank. */
struct stated edc_stated_by_mode(const struct edc_mode *mode, enum edc_quantity quantity)
{
    uint32_t h_step = mode->source.kind == EDC_PART_DID_TYPE2 ? TYPE2_H_BLANK_STEP : 1;
    int64_t h_total = edc_h_total(mode);
    int64_t v_total = edc_v_total(mode);
    switch (quantity) {
    case EDC_QUANTITY_WIDTH:
        return number_of_mode(mode, mode->width, 0, DTD_H_ACTIVE, DETAILED_H_ACTIVE);
    case EDC_QUANTITY_HEIGHT:
        return number_of_mode(mode, mode->height, 0, DTD_V_ACTIVE, DETAILED_V_ACTIVE);
    case EDC_QUANTITY_PIXEL_CLOCK:
        return number_of_mode(mode, mode->pixel_clock_khz, clock_step_khz(mode->source.kind),
                              DTD_PIXEL_CLOCK, TYPE7_PIXEL_CLOCK);
    case EDC_QUANTITY_H_TOTAL:
        return number_of_mode(mode, h_total, h_step, DTD_H_BLANK, DETAILED_H_BLANK);
    case EDC_QUANTITY_H_BLANK:
        return number_of_mode(mode, h_total - mode->width, h_step, DTD_H_BLANK, DETAILED_H_BLANK);
    case EDC_QUANTITY_H_FRONT:
        return number_of_mode(mode, mode->h_front, h_step, DTD_H_FRONT, DETAILED_H_FRONT);
    case EDC_QUANTITY_H_SYNC:
        return number_of_mode(mode, mode->h_sync, h_step, DTD_H_SYNC, DETAILED_H_SYNC);
    case EDC_QUANTITY_H_BACK:
        return number_of_mode(mode, mode->h_back, h_step, DTD_H_BLANK, DETAILED_H_BLANK);
    case EDC_QUANTITY_V_TOTAL:
        return number_of_mode(mode, v_total, 1, DTD_V_BLANK, DETAILED_V_BLANK);
    case EDC_QUANTITY_V_BLANK:
        return number_of_mode(mode, v_total - mode->height, 1, DTD_V_BLANK, DETAILED_V_BLANK);
    case EDC_QUANTITY_V_FRONT:
        return number_of_mode(mode, mode->v_front, 1, DTD_V_FRONT, DETAILED_V_FRONT);
    case EDC_QUANTITY_V_SYNC:
        return number_of_mode(mode, mode->v_sync, 1, DTD_V_SYNC, DETAILED_V_SYNC);
    case EDC_QUANTITY_V_BACK:
        return number_of_mode(mode, mode->v_back, 1, DTD_V_BLANK, DETAILED_V_BLANK);
    default:
        return (struct stated){
            .value = mode->refresh_millihz,
            .step = edc_rate_step(mode->refresh_millihz),
            .place = edc_place_of(mode->span),
            .source = mode->source,
        };
    }
}
