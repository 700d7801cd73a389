#include "edit/new/datasheet.h"

#include "edit/parts/timings.h"

/* Where a datasheet is silent, CVT's reduced blanking speaks. */
enum {
    USUAL_H_FRONT = 48,
    USUAL_H_SYNC = 32,
    USUAL_H_BACK = 80,
    USUAL_V_FRONT = 3,
    USUAL_V_SYNC = 5,
    USUAL_V_BLANK_US = 460,
    USUAL_V_BACK = 6,
    USUAL_MILLIHZ = 60000,
};

static uint32_t within_limit(const struct edc_limit *limit, uint32_t value)
{
    if (limit->typ)
        return limit->typ;
    return max_u32(limit->min, limit->max ? min_u32(value, limit->max) : value);
}

uint32_t edc_typical(const struct edc_limit *limit, uint32_t fallback)
{
    return within_limit(limit, limit->min && limit->max ? (limit->min + limit->max) / 2 : fallback);
}

static bool is_limit_stated(const struct edc_limit *limit)
{
    return limit->min || limit->typ || limit->max;
}

/* The limits of a line, or those of a frame. */
struct row_axis {
    const struct edc_limit *total, *blank, *front, *sync, *back;
    uint32_t active, usual_front, usual_sync, usual_back;
};

static bool states_total(const struct row_axis *axis)
{
    return is_limit_stated(axis->total) || is_limit_stated(axis->blank) ||
           is_limit_stated(axis->back);
}

static uint32_t total_of_axis(const struct row_axis *axis)
{
    uint32_t blank = edc_typical(axis->front, axis->usual_front) +
                     edc_typical(axis->sync, axis->usual_sync) +
                     edc_typical(axis->back, axis->usual_back);
    return edc_typical(axis->total, axis->active + edc_typical(axis->blank, blank));
}

/* What the datasheet leaves open takes the rest of the blank. */
static void divide_blank(const struct row_axis *axis, uint32_t blank, int32_t *front, int32_t *sync,
                         int32_t *back)
{
    *sync = (int32_t)edc_typical(axis->sync, max_u32(min_u32(axis->usual_sync, blank / 4), 1));
    *front = (int32_t)edc_typical(axis->front, max_u32(min_u32(axis->usual_front, blank / 3), 1));
    int64_t rest = (int64_t)blank - *sync - *front;
    *back = rest < 0 ? -1 : (int32_t)rest;
    if (rest >= 0 && !axis->front->typ) {
        *back = (int32_t)within_limit(axis->back, (uint32_t)rest);
        *front = (int32_t)(*front + rest - *back);
    }
}

static uint32_t divided(uint64_t dividend, uint64_t divisor)
{
    uint64_t quotient = divisor ? (dividend + divisor / 2) / divisor : 0;
    return quotient < INT32_MAX ? (uint32_t)quotient : INT32_MAX;
}

bool edc_mode_of_row(const struct edc_profile_timing *row, uint32_t width, uint32_t height,
                     struct edc_mode *mode)
{
    const uint64_t million = 1000000;
    uint32_t fields = row->interlaced ? 2 : 1;
    uint32_t millihz = edc_typical(&row->refresh_millihz, USUAL_MILLIHZ);
    uint32_t blank_lines = divided((uint64_t)height * millihz / 1000 * USUAL_V_BLANK_US, million);
    const struct row_axis line = {&row->h_total, &row->h_blank, &row->h_front,
                                  &row->h_sync,  &row->h_back,  width,
                                  USUAL_H_FRONT, USUAL_H_SYNC,  USUAL_H_BACK};
    const struct row_axis frame = {
        &row->v_total, &row->v_blank, &row->v_front,
        &row->v_sync,  &row->v_back,  height,
        USUAL_V_FRONT, USUAL_V_SYNC,  max_u32(blank_lines, USUAL_V_BACK)};
    uint32_t h_total = total_of_axis(&line);
    uint32_t v_total = total_of_axis(&frame);
    if (max_u32(h_total, v_total) > UINT16_MAX || millihz > 100 * million)
        return false;

    /* clock = totals x rate, so a clock that is stated settles a total that is not. */
    uint32_t khz = within_limit(&row->pixel_clock_khz,
                                divided((uint64_t)h_total * v_total * millihz, fields * million));
    uint64_t pixels = divided(khz * million * fields, millihz);
    if (is_limit_stated(&row->refresh_millihz) && is_limit_stated(&row->pixel_clock_khz)) {
        if (!states_total(&frame))
            v_total = divided(pixels, h_total);
        else if (!states_total(&line))
            h_total = divided(pixels, v_total);
    }
    if (h_total <= width || v_total <= height)
        return false;

    struct edc_mode made = {.width = width,
                            .height = height,
                            .pixel_clock_khz = khz,
                            .h_sync_positive = true,
                            .interlaced = row->interlaced};
    divide_blank(&line, h_total - width, &made.h_front, &made.h_sync, &made.h_back);
    divide_blank(&frame, (v_total - height) / fields, &made.v_front, &made.v_sync, &made.v_back);
    return edc_take_mode(&made, mode);
}
