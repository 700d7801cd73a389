/* What a mode states of each quantity, and which of a profile's timings it stands for. */
#include "profile/profile.h"
#include "timing/timing.h"

enum {
    RATE_STEPS = 200, /* a mode counts as having a rate within 0.5 % */
    TYPE2_PIXEL_STEP = TYPE2_H_BLANK_STEP,
};

static uint32_t step_of(unsigned quantity, unsigned kind)
{
    if (quantity == EDC_QUANTITY_PIXEL_CLOCK &&
        (kind == EDC_PART_DTD || kind == EDC_PART_DID_TYPE1 || kind == EDC_PART_DID_TYPE2))
        return DTD_PIXEL_CLOCK_STEP;
    if (quantity <= EDC_QUANTITY_HEIGHT)
        return 0;
    return kind == EDC_PART_DID_TYPE2 && quantity <= EDC_QUANTITY_H_BACK ? TYPE2_PIXEL_STEP : 1;
}

static void state_number(const struct edc_mode *mode, unsigned quantity, struct stated *stated)
{
    /* In the order of the quantities. A total and a back porch follow from the blank. */
    static const place_t places[][2] = {
        {DTD_PIXEL_CLOCK, TYPE7_PIXEL_CLOCK}, {DTD_H_BLANK, DETAILED_H_BLANK},
        {DTD_H_FRONT, DETAILED_H_FRONT},      {DTD_H_SYNC, DETAILED_H_SYNC},
        {DTD_H_BLANK, DETAILED_H_BLANK},      {DTD_V_BLANK, DETAILED_V_BLANK},
        {DTD_V_FRONT, DETAILED_V_FRONT},      {DTD_V_SYNC, DETAILED_V_SYNC},
        {DTD_V_BLANK, DETAILED_V_BLANK},      {DTD_H_ACTIVE, DETAILED_H_ACTIVE},
        {DTD_V_ACTIVE, DETAILED_V_ACTIVE},
    };
    const int32_t values[COUNT_OF(places)] = {
        (int32_t)mode->pixel_clock_khz,
        (int32_t)edc_line_pixels(mode),
        mode->h_front,
        mode->h_sync,
        mode->h_back,
        (int32_t)edc_frame_lines(mode),
        mode->v_front,
        mode->v_sync,
        mode->v_back,
        (int32_t)mode->width,
        (int32_t)mode->height,
    };
    unsigned kind = mode->source.kind;
    unsigned row = quantity <= EDC_QUANTITY_HEIGHT
                       ? (unsigned)COUNT_OF(places) - 1 - (EDC_QUANTITY_HEIGHT - quantity)
                       : quantity - EDC_QUANTITY_PIXEL_CLOCK;
    stated->value = values[row] < 0 ? 0 : (uint32_t)values[row];
    stated->step = step_of(quantity, kind);
    if (kind == EDC_PART_DTD || kind == EDC_PART_DID_TYPE1 || kind == EDC_PART_DID_TYPE7 ||
        kind == EDC_PART_CTA_TYPE7)
        stated->place = mode->span.offset + places[row][kind != EDC_PART_DTD];
}

void edc_state_of_mode(const struct edc_mode *mode, const struct edc_profile_timing *timing,
                       unsigned quantity, struct stated *stated)
{
    memset(stated, 0, sizeof(*stated));
    stated->source = mode->source;
    stated->place = edc_place_of(mode->span);
    if (quantity < EDC_QUANTITY_REFRESH || quantity > EDC_QUANTITY_TIMING_REFRESH) {
        state_number(mode, quantity, stated);
        return;
    }
    stated->value = mode->refresh_millihz;
    stated->step = (timing ? edc_nominal(&timing->refresh_millihz) : stated->value) / RATE_STEPS;
}

uint32_t edc_misfit(const struct edc_profile_timing *timing, const struct edc_mode *mode)
{
    const uint32_t broken_limit = UINT32_C(1) << 24;
    uint32_t sum = 0;
    if (mode->interlaced != timing->interlaced)
        return NOT_OFFERED;
    for (unsigned quantity = EDC_QUANTITY_TIMING_REFRESH; quantity <= LAST_QUANTITY; quantity++) {
        struct edc_limit limit;
        struct stated stated;
        edc_get_limit(NULL, timing, quantity, &limit);
        edc_state_of_mode(mode, timing, quantity, &stated);
        if (!edc_is_met(&limit, &stated)) {
            if (quantity == EDC_QUANTITY_TIMING_REFRESH)
                return NOT_OFFERED;
            sum += broken_limit;
        }
        if (limit.typ)
            sum += min_u32(distance(stated.value, limit.typ), UINT16_MAX);
    }
    return sum;
}

const struct edc_profile_timing *edc_timing_of(const struct edc_profile *profile,
                                               const struct edc_mode *mode)
{
    const struct edc_profile_timing *best = NULL;
    uint32_t least = NOT_OFFERED;
    for (size_t i = 0; i < profile->timing_count && least; i++) {
        const struct edc_profile_timing *timing = &profile->timings[i];
        uint32_t misfit = edc_misfit(timing, mode);
        if (misfit < least) {
            least = misfit;
            best = timing;
        }
    }
    return best;
}

void edc_get_timings_resolution(const struct edc_edid *edid, const struct edc_profile *profile,
                                struct resolution *resolution)
{
    struct edc_mode mode;
    edc_get_preferred_timing(edid, &mode);
    resolution->width = profile->width ? profile->width : mode.width;
    resolution->height = profile->height ? profile->height : mode.height;
}
