/* The detailed timings alone, and the preferred one. Nothing here links a table or a formula. */
#include "display/choice.h"

/* The iterator's opaque word. */
enum {
    NEXT_TIMING
};

bool edc_next_part_timing(const struct edc_edid *edid, const struct edc_part *part, uint16_t *slot,
                          struct edc_mode *mode)
{
    do {
        if (!edc_spelled_mode(edid, part, (*slot)++, mode))
            return false;
    } while (edc_is_junk_timing(mode));
    if (part->parent == EDC_PART_BASE && part->offset == BASE_DESCRIPTORS_START)
        mode->preferred = edc_prefers_first_timing(edid);
    return true;
}

struct edc_timing_iter edc_detailed_timings(const struct edc_edid *edid)
{
    return (struct edc_timing_iter){.parts = edc_parts_from_descriptors(edid)};
}

bool edc_next_detailed_timing(struct edc_timing_iter *iter, struct edc_mode *mode)
{
    uint16_t *slot = &iter->opaque[NEXT_TIMING];
    while (!edc_next_part_timing(iter->parts.edid, &iter->part, slot, mode)) {
        *slot = 0;
        if (!edc_next_sound_part(&iter->parts, &iter->part)) {
            iter->part.kind = EDC_PART_NONE;
            return false;
        }
    }
    return true;
}

void edc_get_first_timing(const struct edc_edid *edid, struct edc_mode *mode)
{
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts_from_descriptors(edid);
         edc_next_sound_part(&iter, &part);) {
        uint16_t slot = 0;
        if (edc_next_part_timing(edid, &part, &slot, mode))
            return;
    }
    *mode = (struct edc_mode){0};
}

/* The long side over the short one, in thousandths. Neither side is 0. */
static uint32_t elongation(uint32_t width, uint32_t height)
{
    uint32_t long_side = max_u32(width, height);
    uint32_t short_side = min_u32(width, height);
    return (uint32_t)((uint64_t)long_side * 1000 / short_side);
}

bool edc_has_timing_near(const struct edc_edid *edid, const struct size_claim *size)
{
    uint32_t shape = elongation(size->width_um, size->height_um);
    struct edc_mode mode;
    bool has_timing = false;
    for (struct edc_timing_iter iter = edc_detailed_timings(edid);
         edc_next_detailed_timing(&iter, &mode);) {
        uint32_t other = elongation(mode.width, mode.height);
        if (distance(shape, other) <= other / 5)
            return true;
        has_timing = true;
    }
    return !has_timing; /* then nothing speaks against it */
}

bool edc_is_better_mode(const struct edc_mode *mode, const struct edc_mode *other)
{
    uint64_t pixels = (uint64_t)mode->width * mode->height;
    uint64_t other_pixels = (uint64_t)other->width * other->height;
    return pixels > other_pixels ||
           (pixels == other_pixels && mode->refresh_millihz > other->refresh_millihz);
}

/* Of several preferred modes the largest wins, then the fastest: the order that Linux sorts by. */
bool edc_is_preferable(const struct edc_mode *mode, const struct edc_mode *best)
{
    return !best->width ||
           (mode->preferred && (!best->preferred || edc_is_better_mode(mode, best)));
}

bool edc_get_preferred_timing(const struct edc_edid *edid, struct edc_mode *mode)
{
    struct edc_part part;
    struct edc_mode timing;
    edc_get_first_timing(edid, mode);
    /* No later DTD can be preferred. */
    for (struct edc_part_iter iter = edc_parts_after_base(edid); edc_next_sound_part(&iter, &part);
         edc_pass_descriptors(&iter)) {
        if (!edc_has_detailed_timings(&part))
            continue;
        for (uint16_t slot = 0; edc_next_part_timing(edid, &part, &slot, &timing);)
            if (edc_is_preferable(&timing, mode))
                *mode = timing;
    }
    return mode->width != 0;
}
