#include "timing/formula.h"

static uint64_t apply_formula(const struct edc_formula_request *request, struct edc_mode *mode)
{
    if (request->formula == EDC_FORMULA_GTF)
        return edc_gtf_timing(request, mode);
    if (request->formula == EDC_FORMULA_CVT)
        return edc_cvt_timing(request, mode);
    if (request->formula <= EDC_FORMULA_CVT_RB3)
        return edc_cvt_reduced_timing(request, mode);
    return request->formula == EDC_FORMULA_OVT ? edc_ovt_timing(request, mode) : 0;
}

bool edc_get_formula_mode(const struct edc_formula_request *request, struct edc_mode *mode)
{
    *mode = (struct edc_mode){.width = request->width, .height = request->height};
    if (request->width - 1 >= FORMULA_MAX_SIZE || request->height - 1 >= FORMULA_MAX_SIZE ||
        request->refresh_hz - 1 >= FORMULA_MAX_HZ)
        return false;

    uint64_t clock_khz = apply_formula(request, mode);
    if (clock_khz > UINT32_MAX || mode->width == 0)
        return false;
    mode->pixel_clock_khz = (uint32_t)clock_khz;
    mode->refresh_millihz = edc_refresh_millihz(mode);
    return mode->refresh_millihz != 0;
}
