/* From a request to the formula that answers it. */
#include "timing/formula.h"

static uint64_t apply_formula(const struct edc_formula_request *request,
                              const struct gtf_curve *secondary, struct edc_mode *mode)
{
    switch (request->formula) {
    case EDC_FORMULA_GTF:
        return edc_gtf_timing(request, secondary, mode);
    case EDC_FORMULA_CVT:
        return edc_cvt_timing(request, mode);
    case EDC_FORMULA_CVT_RB1:
    case EDC_FORMULA_CVT_RB2:
    case EDC_FORMULA_CVT_RB3:
        return edc_cvt_reduced_timing(request, mode);
    case EDC_FORMULA_OVT:
        return edc_ovt_timing(request, mode);
    default:
        return 0;
    }
}

static bool is_within_bounds(const struct edc_formula_request *request)
{
    return request->width > 0 && request->width <= FORMULA_MAX_SIZE && request->height > 0 &&
           request->height <= FORMULA_MAX_SIZE && request->refresh_millihz >= MILLIHZ_PER_HZ &&
           request->refresh_millihz <= FORMULA_MAX_HZ * MILLIHZ_PER_HZ;
}

bool edc_formula_mode(const struct edc_formula_request *request, struct formula_options options,
                      struct edc_mode *mode)
{
    struct edc_formula_request asked = *request;
    if (!asked.refresh_millihz && asked.refresh_hz <= FORMULA_MAX_HZ)
        asked.refresh_millihz = asked.refresh_hz * MILLIHZ_PER_HZ;
    *mode = (struct edc_mode){
        .width = asked.width,
        .height = options.interlaced ? asked.height / 2 * 2 : asked.height,
        .interlaced = options.interlaced,
    };
    if (!is_within_bounds(&asked))
        return false;

    uint64_t clock_khz = apply_formula(&asked, options.secondary, mode);
    if (clock_khz > UINT32_MAX || mode->width == 0)
        return false;
    mode->pixel_clock_khz = (uint32_t)clock_khz;
    mode->refresh_millihz = edc_refresh_millihz(mode);
    return mode->refresh_millihz != 0;
}

bool edc_get_formula_mode(const struct edc_formula_request *request, struct edc_mode *mode)
{
    return edc_formula_mode(request, (struct formula_options){0}, mode);
}
