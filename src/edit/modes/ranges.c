#include "edit/modes/ranges.h"

#include "display/claims.h"
#include "edit/parts/cta_blocks.h"

enum {
    RATE_OFFSET = 255,
    RANGE_CLOCK_STEP_KHZ = 1000 * RANGE_MAX_PIXEL_CLOCK_STEP,
};

uint32_t edc_highest_range_rate(const struct edit *edit)
{
    return edc_revision(&edit->edid) >= 4 ? RATE_OFFSET + UINT8_MAX : UINT8_MAX;
}

void edc_set_range_rate(struct edit *edit, const struct edc_part *limits, place_t row,
                        uint32_t value)
{
    static const place_t offset_flags[] = {
        RANGE_OFFSETS_MIN_VERTICAL_PLUS_255, RANGE_OFFSETS_MAX_VERTICAL_PLUS_255,
        RANGE_OFFSETS_MIN_HORIZONTAL_PLUS_255, RANGE_OFFSETS_MAX_HORIZONTAL_PLUS_255};
    bool has_offset = value > UINT8_MAX;
    if (value == edc_range_rate(&edit->edid, limits, row))
        return;
    if (edc_revision(&edit->edid) >= 4)
        edc_set_bits(edit, limits, offset_flags[row - RANGE_MIN_VERTICAL], has_offset);
    edc_set_bits(edit, limits, row, value - (has_offset ? RATE_OFFSET : 0));
    if (value != edc_range_rate(&edit->edid, limits, row))
        edc_refuse(edit, EDC_EDIT_DOES_NOT_FIT);
}

void edc_set_range_clock(struct edit *edit, const struct edc_part *limits, uint32_t khz)
{
    uint32_t steps = khz / RANGE_CLOCK_STEP_KHZ + (khz % RANGE_CLOCK_STEP_KHZ > 0);
    uint32_t excess_khz = steps * RANGE_CLOCK_STEP_KHZ - khz;
    edc_set_bits(edit, limits, RANGE_MAX_PIXEL_CLOCK, steps);
    if (VALUE(limits, RANGE_CLASS) == EDC_RANGE_CVT)
        edc_set_bits(edit, limits, RANGE_CVT_CLOCK_CORRECTION,
                     excess_khz / RANGE_CVT_CLOCK_CORRECTION_STEP);
}

void edc_set_plain_range_class(struct edit *edit, const struct edc_part *limits,
                               unsigned range_class)
{
    SET(edit, limits, RANGE_CLASS, range_class);
    SET(edit, limits, RANGE_PLAIN_LINE_FEED, '\n');
    if (edc_has(limits, RANGE_PLAIN_SPACES))
        memset(edc_writable(edit, limits) + PLACE_OFFSET(RANGE_PLAIN_SPACES), ' ',
               PLACE_BYTES(RANGE_PLAIN_SPACES));
}

static const uint8_t vrr_block_kinds[] = {
    EDC_PART_AMD,    EDC_PART_HDMI_FORUM,        EDC_PART_HDMI_FORUM_SCDB,
    EDC_PART_NVIDIA, EDC_PART_DID_DYNAMIC_RANGE, EDC_PART_DID_ADAPTIVE_SYNC,
};

/* The range that all of a block's ranges span. False if it states none. */
static bool span_ranges(const struct edit *edit, const struct edc_part *block,
                        struct edc_vrr_range *whole)
{
    struct edc_vrr_range range;
    if (!edc_claim_vrr(&edit->edid, block, 0, whole))
        return false;
    for (unsigned i = 1; edc_claim_vrr(&edit->edid, block, i, &range); i++) {
        whole->min_hz = (uint16_t)min_u32(whole->min_hz, range.min_hz);
        whole->max_hz = (uint16_t)max_u32(whole->max_hz, range.max_hz);
    }
    return true;
}

static void set_amd_max(struct edit *edit, struct edc_part *amd, uint32_t max_hz)
{
    if (max_hz > UINT8_MAX && !edc_amd_has_extended_rate(amd) &&
        edc_grow_block(edit, amd, AMD3_SIZE))
        SET(edit, amd, AMD_VERSION, max_u32(VALUE(amd, AMD_VERSION), 3));
    SET(edit, amd, AMD_MAX_REFRESH, min_u32(max_hz, UINT8_MAX));
    if (edc_amd_has_extended_rate(amd))
        SET(edit, amd, AMD3_EXTENDED_MAX_REFRESH, max_hz);
}

/* Its descriptors are for modes of different rates: only the fastest has the whole range. */
static void set_adaptive_max(struct edit *edit, const struct edc_part *block, uint32_t old_hz,
                             uint32_t max_hz)
{
    unsigned size = edc_adaptive_size(block);
    for (unsigned i = 0; i < edc_entry_count(block, ADAPTIVE_BLOCK_SIZE, size); i++) {
        const struct edc_part entry = edc_entry(block, ADAPTIVE_BLOCK_SIZE, size, i);
        uint32_t own_hz = VALUE(&entry, ADAPTIVE_MAX_REFRESH);
        if (own_hz == old_hz || own_hz > max_hz || own_hz <= VALUE(&entry, ADAPTIVE_MIN_REFRESH))
            SET(edit, &entry, ADAPTIVE_MAX_REFRESH, max_hz);
    }
}

static void set_vrr_max(struct edit *edit, struct edc_part *block, uint32_t old_hz, uint32_t max_hz)
{
    const uint32_t lowest_forum_max_hz = 100; /* below, 0 says "up to the mode's own rate" */
    if (block->kind == EDC_PART_AMD) {
        set_amd_max(edit, block, max_hz);
    } else if (block->kind == EDC_PART_DID_ADAPTIVE_SYNC) {
        set_adaptive_max(edit, block, old_hz, max_hz);
    } else if (block->kind == EDC_PART_DID_DYNAMIC_RANGE) {
        if (max_hz > UINT8_MAX && VALUE(block, DID_HEADER_REVISION) == 0)
            SET(edit, block, DID_HEADER_REVISION, 1);
        SET(edit, block, DYNAMIC_MAX_REFRESH, max_hz);
    } else if (edc_is_forum(block) && edc_grow_block(edit, block, PLACE_END(FORUM_VRR_MAX))) {
        SET(edit, block, FORUM_VRR_MAX, max_hz < lowest_forum_max_hz ? 0 : max_hz);
    }
}

void edc_set_block_vrr_max(struct edit *edit, uint32_t only_max_hz, uint32_t max_hz)
{
    struct edc_part block;
    struct edc_vrr_range before;
    struct edc_vrr_range after;
    for (unsigned i = 0; i < COUNT_OF(vrr_block_kinds); i++)
        for (unsigned n = 0; edc_nth_part(edit, vrr_block_kinds[i], n, &block); n++) {
            if (!span_ranges(edit, &block, &before) ||
                (only_max_hz && before.max_hz != only_max_hz))
                continue;
            set_vrr_max(edit, &block, before.max_hz, max_hz);
            if (span_ranges(edit, &block, &after))
                edc_notify_value(edit, EDC_NOTICE_MAX_REFRESH_HZ, block.kind, before.max_hz,
                                 after.max_hz);
        }
}

void edc_set_block_vrr_min(struct edit *edit, uint32_t min_hz)
{
    struct edc_part block;
    struct edc_vrr_range range;
    for (struct edc_part_iter iter = edc_parts(&edit->edid); edc_next_part(&iter, &block);) {
        if (block.kind == EDC_PART_RANGE_LIMITS || !span_ranges(edit, &block, &range))
            continue;
        edc_notify_value(edit, EDC_NOTICE_MIN_REFRESH_HZ, block.kind, range.min_hz, min_hz);
        for (unsigned i = 0; edc_claim_vrr(&edit->edid, &block, i, &range); i++)
            edc_set_bits(edit, &block, edc_place_of(range.min_span) - block.offset, min_hz);
    }
}
