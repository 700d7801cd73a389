/* The preferred timing. */
#include "display/choice.h"

static inline bool is_larger_or_faster(const struct edc_mode *mode, const struct edc_mode *other)
{
    /* Counted from 0, the last pixel of even 65536 x 65536 fits. */
    uint32_t last = mode->width * mode->height - 1;
    uint32_t other_last = other->width * other->height - 1;
    return last > other_last ||
           (last == other_last && mode->refresh_millihz > other->refresh_millihz);
}

bool edc_is_better_mode(const struct edc_mode *mode, const struct edc_mode *other)
{
    return !other->width || is_larger_or_faster(mode, other);
}

/* Of several preferred modes the largest wins, then the fastest: the order that Linux sorts by. */
static inline bool is_preferable(const struct edc_mode *mode, const struct edc_mode *best)
{
    return !best->width ||
           (mode->preferred && (!best->preferred || is_larger_or_faster(mode, best)));
}

bool edc_is_preferable(const struct edc_mode *mode, const struct edc_mode *best)
{
    return is_preferable(mode, best);
}

void edc_consider_timings(const struct edc_edid *edid, const struct edc_part *part,
                          struct edc_mode *best)
{
    struct edc_mode mode;
    if (part->kind != EDC_PART_DTD) {
        for (unsigned slot = 0; edc_detailed_mode(part, slot, &mode) == SLOT_MODE; slot++)
            if (is_preferable(&mode, best))
                edc_detailed_mode(part, slot, best); /* a copy would link memcpy() */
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
    for (struct edc_part_iter iter = edc_parts(edid); edc_next_tagged_part(&iter, &part);)
        edc_consider_timings(edid, &part, mode);
    return mode->width != 0;
}
