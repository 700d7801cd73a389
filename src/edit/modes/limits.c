#include "edit/modes/limits.h"

#include "display/claims.h"
#include "edit/modes/ranges.h"
#include "edit/parts/descriptors.h"
#include "timing/timing.h"

#define HIGHEST_RANGE_CLOCK_KHZ (UINT8_MAX * RANGE_MAX_PIXEL_CLOCK_STEP * UINT32_C(1000))

/* A minimum and a maximum of some limits, and the notices of the two. */
struct limit_pair {
    place_t min, max;
    enum edc_notice_kind min_notice, max_notice;
};

static const struct limit_pair vertical_limits = {
    RANGE_MIN_VERTICAL, RANGE_MAX_VERTICAL, EDC_NOTICE_MIN_REFRESH_HZ, EDC_NOTICE_MAX_REFRESH_HZ};
static const struct limit_pair horizontal_limits = {
    RANGE_MIN_HORIZONTAL, RANGE_MAX_HORIZONTAL, EDC_NOTICE_MIN_LINE_KHZ, EDC_NOTICE_MAX_LINE_KHZ};

static bool widen_rate(struct edit *edit, const struct edc_part *limits,
                       const struct limit_pair *pair, uint32_t rate, bool keeps_min)
{
    uint32_t min = edc_range_rate(&edit->edid, limits, pair->min);
    uint32_t max = edc_range_rate(&edit->edid, limits, pair->max);
    if (max == 0 || min > max || (rate >= min && rate <= max))
        return false;
    if (rate > max) {
        rate = min_u32(rate, edc_highest_range_rate(edit));
        edc_set_range_rate(edit, limits, pair->max, rate);
        edc_notify_value(edit, pair->max_notice, limits->kind, max, rate);
    } else if (!keeps_min) {
        edc_set_range_rate(edit, limits, pair->min, rate);
        edc_notify_value(edit, pair->min_notice, limits->kind, min, rate);
    }
    return true;
}

static uint32_t range_clock_khz(const struct edit *edit, const struct edc_part *limits)
{
    struct edc_range_limits values;
    return edc_get_range_limits(&edit->edid, limits, &values) ? values.max_pixel_clock_khz : 0;
}

static bool widen_clock(struct edit *edit, const struct edc_part *limits, uint32_t khz)
{
    uint32_t before = range_clock_khz(edit, limits);
    if (before == 0 || khz <= before)
        return false;
    edc_set_range_clock(edit, limits, min_u32(khz, HIGHEST_RANGE_CLOCK_KHZ));
    edc_notify_value(edit, EDC_NOTICE_MAX_CLOCK_KHZ, limits->kind, before,
                     range_clock_khz(edit, limits));
    return true;
}

void edc_widen_fixed_limits(struct edit *edit, const struct edc_mode *mode, uint32_t khz)
{
    const struct edc_part limits = edc_find_range_limits(&edit->edid);
    struct edc_vrr_range vrr;
    if (!edc_claim_vrr(&edit->edid, &limits, 0, &vrr))
        widen_rate(edit, &limits, &vertical_limits, edc_whole_units(mode->refresh_millihz), false);
    widen_rate(edit, &limits, &horizontal_limits, edc_whole_units(edc_line_hz(mode)), false);
    widen_clock(edit, &limits, khz);
}

static bool widen_base_limits(struct edit *edit, const struct edc_mode *mode)
{
    const struct edc_part limits = edc_find_range_limits(&edit->edid);
    if (limits.size == 0)
        return false;
    /* A lower minimum would let variable refresh run slower than the panel holds its picture. */
    struct edc_vrr_range vrr;
    bool is_vrr = edc_claim_vrr(&edit->edid, &limits, 0, &vrr) && edc_is_usable_vrr(&vrr);
    uint32_t hz = edc_whole_units(mode->refresh_millihz);
    bool is_past = widen_rate(edit, &limits, &vertical_limits, hz, is_vrr);
    is_past |=
        widen_rate(edit, &limits, &horizontal_limits, edc_whole_units(edc_line_hz(mode)), false);
    is_past |= widen_clock(edit, &limits, mode->pixel_clock_khz);
    if (is_vrr && hz > vrr.max_hz)
        edc_set_block_vrr_max(edit, vrr.max_hz,
                              edc_range_rate(&edit->edid, &limits, RANGE_MAX_VERTICAL));
    return is_past;
}

static bool raise_byte(struct edit *edit, const struct edc_part *block, place_t place,
                       enum edc_notice_kind notice, uint32_t value)
{
    uint32_t before = edc_read(block, place);
    if (value <= before)
        return false;
    edc_set_bits(edit, block, place, min_u32(value, UINT8_MAX));
    edc_notify_value(edit, notice, block->kind, before, edc_read(block, place));
    return true;
}

static uint32_t block_clock_khz(const struct edc_part *block)
{
    return block->kind == EDC_PART_DID_RANGE_LIMITS ? VALUE(block, LIMITS_MAX_PIXEL_CLOCK)
                                                    : VALUE(block, DYNAMIC_MAX_PIXEL_CLOCK);
}

/* Of several such blocks, each is a range of its own: it is enough that the last has the mode. */
static bool widen_displayid_limits(struct edit *edit, unsigned kind, const struct edc_mode *mode)
{
    struct edc_part block;
    if (!edc_last_part(edit, kind, &block) || !edc_has(&block, DYNAMIC_SEAMLESS))
        return false;
    uint32_t before = block_clock_khz(&block);
    uint32_t khz = mode->pixel_clock_khz;
    bool is_past = khz > before;
    if (is_past && kind == EDC_PART_DID_RANGE_LIMITS)
        SET(edit, &block, LIMITS_MAX_PIXEL_CLOCK, khz + LIMITS_MAX_PIXEL_CLOCK_STEP / 2 - 1);
    else if (is_past)
        SET(edit, &block, DYNAMIC_MAX_PIXEL_CLOCK, khz);
    edc_notify_value(edit, EDC_NOTICE_MAX_CLOCK_KHZ, kind, before, block_clock_khz(&block));
    if (kind == EDC_PART_DID_RANGE_LIMITS && block.size >= LIMITS_SIZE) {
        is_past |= raise_byte(edit, &block, LIMITS_MAX_REFRESH, EDC_NOTICE_MAX_REFRESH_HZ,
                              edc_whole_units(mode->refresh_millihz));
        is_past |= raise_byte(edit, &block, LIMITS_MAX_HORIZONTAL, EDC_NOTICE_MAX_LINE_KHZ,
                              edc_whole_units(edc_line_hz(mode)));
    }
    return is_past;
}

bool edc_widen_limits(struct edit *edit, const struct edc_mode *mode)
{
    bool is_past = widen_base_limits(edit, mode);
    is_past |= widen_displayid_limits(edit, EDC_PART_DID_RANGE_LIMITS, mode);
    is_past |= widen_displayid_limits(edit, EDC_PART_DID_DYNAMIC_RANGE, mode);
    return is_past;
}

static void span_modes(struct edit *edit, const struct edc_part *limits)
{
    const uint32_t highest = edc_highest_range_rate(edit);
    uint32_t min_hz = UINT8_MAX;
    uint32_t min_khz = UINT8_MAX;
    uint32_t max_hz = 1;
    uint32_t max_khz = 1;
    uint32_t clock_khz = 1;
    struct edc_mode mode;
    for (struct edc_mode_iter iter = edc_modes(&edit->edid); edc_next_mode(&iter, &mode);) {
        min_hz = min_u32(min_hz, edc_whole_units(mode.refresh_millihz));
        max_hz = max_u32(max_hz, edc_whole_units(mode.refresh_millihz));
        min_khz = min_u32(min_khz, edc_whole_units(edc_line_hz(&mode)));
        max_khz = max_u32(max_khz, edc_whole_units(edc_line_hz(&mode)));
        clock_khz = max_u32(clock_khz, mode.pixel_clock_khz);
    }
    edc_set_range_rate(edit, limits, RANGE_MIN_VERTICAL, min_hz);
    edc_set_range_rate(edit, limits, RANGE_MAX_VERTICAL, min_u32(max_hz, highest));
    edc_set_range_rate(edit, limits, RANGE_MIN_HORIZONTAL, min_khz);
    edc_set_range_rate(edit, limits, RANGE_MAX_HORIZONTAL, min_u32(max_khz, highest));
    edc_set_range_clock(edit, limits, min_u32(clock_khz, HIGHEST_RANGE_CLOCK_KHZ));
}

struct edc_part edc_need_range_limits(struct edit *edit)
{
    struct edc_part limits = edc_find_range_limits(&edit->edid);
    if (limits.size)
        return limits;
    uint8_t descriptor[DESCRIPTOR_SIZE];
    edc_start_descriptor(descriptor, TAG_RANGE_LIMITS);
    limits = edc_add_descriptor(edit, descriptor);
    if (limits.size == 0)
        return limits;
    /* EDID 1.3 has no class for limits alone. Without the base block's flag, GTF is no offer. */
    edc_set_plain_range_class(
        edit, &limits, edc_revision(&edit->edid) >= 4 ? EDC_RANGE_LIMITS_ONLY : EDC_RANGE_GTF);
    span_modes(edit, &limits);
    return limits;
}
