/* The preferred timing. */
#include "display/choice.h"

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

void edc_consider_timings(const struct edc_edid *edid, const struct edc_part *part,
                          struct edc_mode *best)
{
    struct edc_mode mode;
    if (part->kind != EDC_PART_DTD) {
        for (unsigned slot = 0; edc_detailed_mode(part, slot, &mode) == SLOT_MODE; slot++)
            if (edc_is_preferable(&mode, best))
                *best = mode;
    } else if (!best->width) { /* no DTD but the very first can be preferred */
        if (edc_read_dtd(edid, part, best))
            best->preferred =
                part->offset == BASE_DESCRIPTORS_START && edc_prefers_first_timing(edid);
        else
            memset(best, 0, sizeof(*best));
    }
}

bool edc_get_preferred_timing(const struct edc_edid *edid, struct edc_mode *mode)
{
    struct edc_part part;
    memset(mode, 0, sizeof(*mode));
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_part(&iter, &part);)
        edc_consider_timings(edid, &part, mode);
    return mode->width != 0;
}
