/* VESA's Generalized Timing Formula. */
#include "timing/formula.h"

enum {
    GTF_V_FRONT = 1,
    GTF_V_SYNC = 3,
};

static const struct gtf_curve default_curve = {.offset = 30, .gradient = 300, .divisor = 1};

/*
 * Half of the horizontal blank, in whole cells. It is negative for lines slower than any real
 * monitor's. False where the curve leaves no room for a picture.
 */
static bool find_half_blank(const struct gtf_curve *curve, uint32_t width, int64_t line_millihz,
                            int32_t *half)
{
    int64_t line_parts = line_millihz * 100 * curve->divisor;
    int64_t blank_parts = curve->offset * line_millihz - (int64_t)curve->gradient * MILLIHZ_PER_KHZ;
    if (blank_parts >= line_parts)
        return false;
    uint64_t magnitude = (uint64_t)(blank_parts < 0 ? -blank_parts : blank_parts);
    uint64_t cells =
        edc_divide_nearest(width / CELL * magnitude, 2 * (uint64_t)(line_parts - blank_parts));
    if (cells > FORMULA_MAX_SIZE / CELL)
        return false;
    *half = (blank_parts < 0 ? -CELL : CELL) * (int32_t)cells;
    return true;
}

uint64_t edc_gtf_timing(const struct edc_formula_request *request,
                        const struct gtf_curve *secondary, struct edc_mode *mode)
{
    uint32_t lines = mode->height + GTF_V_FRONT;
    struct share share = share_of(CRT_RETRACE_US, request->refresh_millihz);
    uint32_t retrace = (uint32_t)edc_divide_nearest(lines * share.blank_ppb, share.rest_ppb);
    uint64_t line_millihz = (uint64_t)(lines + retrace) * request->refresh_millihz;
    mode->v_front = GTF_V_FRONT;
    mode->v_sync = GTF_V_SYNC;
    mode->v_back = (int32_t)retrace - GTF_V_SYNC;
    /* The polarities tell the display which curve is in use. */
    mode->h_sync_positive = secondary != NULL;
    mode->v_sync_positive = secondary == NULL;

    mode->width = (mode->width + CELL / 2) / CELL * CELL;
    if (!find_half_blank(secondary ? secondary : &default_curve, mode->width, (int64_t)line_millihz,
                         &mode->h_back))
        return 0;
    int32_t h_total = (int32_t)mode->width + 2 * mode->h_back;
    if (h_total <= 0)
        return 0;
    mode->h_sync = crt_h_sync((uint32_t)h_total + PIXELS_PER_SYNC_CELL / 2); /* the nearest */
    mode->h_front = mode->h_back - mode->h_sync;
    return edc_divide_nearest((uint64_t)h_total * line_millihz, MILLIHZ_PER_KHZ);
}
