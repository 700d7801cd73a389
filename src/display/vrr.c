/* The ranges of variable refresh that an EDID advertises. */
#include "display/claims.h"

/* The iterator's opaque word. */
enum {
    NEXT_INDEX
};

/* Other classes of limits, and other revisions, only bound the modes that a source may make up. */
static bool limits_mean_vrr(const struct edc_edid *edid, const struct edc_part *part)
{
    const struct edc_part base = VIEW(edid->bytes, BASE);
    return VALUE(part, RANGE_CLASS) == EDC_RANGE_LIMITS_ONLY && edc_has_digital_14_input(&base) &&
           VALUE(&base, FEATURES14_CONTINUOUS_FREQUENCY);
}

bool edc_claim_vrr(const struct edc_edid *edid, const struct edc_part *part, unsigned index,
                   struct edc_vrr_range *range)
{
    place_t min = NOWHERE;
    place_t max = NOWHERE;
    uint32_t max_hz = 0;
    unsigned kind =
        index == 0 || part->kind == EDC_PART_DID_ADAPTIVE_SYNC ? part->kind : EDC_PART_NONE;
    if (kind == EDC_PART_RANGE_LIMITS && limits_mean_vrr(edid, part)) {
        min = RANGE_MIN_VERTICAL;
        max = RANGE_MAX_VERTICAL;
        max_hz = edc_range_rate(edid, part, max);
    } else if (kind == EDC_PART_DID_DYNAMIC_RANGE && part->size >= DYNAMIC_SIZE) {
        min = DYNAMIC_MIN_REFRESH;
        max = DYNAMIC_MAX_REFRESH;
        max_hz = edc_dynamic_max_hz(part);
    } else if (kind == EDC_PART_DID_ADAPTIVE_SYNC) {
        unsigned start = ADAPTIVE_BLOCK_SIZE + index * edc_adaptive_size(part);
        if (start + edc_adaptive_size(part) > part->size)
            return false;
        min = start + ADAPTIVE_MIN_REFRESH;
        max = start + ADAPTIVE_MAX_REFRESH;
        max_hz = edc_read(part, max) + ADAPTIVE_MAX_REFRESH_BIAS;
    } else if (kind == EDC_PART_AMD && edc_has(part, AMD_MAX_REFRESH)) {
        min = AMD_MIN_REFRESH;
        max = edc_amd_has_extended_rate(part) ? AMD3_EXTENDED_MAX_REFRESH : AMD_MAX_REFRESH;
        max_hz = edc_amd_max_hz(part);
    } else if (kind == EDC_PART_HDMI_FORUM || kind == EDC_PART_HDMI_FORUM_SCDB) {
        min = FORUM_VRR_MIN;
        max = FORUM_VRR_MAX;
        max_hz = VALUE(part, FORUM_VRR_MAX);
    } else if (kind == EDC_PART_NVIDIA) {
        min = max = NVIDIA_MIN_REFRESH;
    } else {
        return false;
    }
    uint32_t min_hz =
        kind == EDC_PART_RANGE_LIMITS ? edc_range_rate(edid, part, min) : edc_read(part, min);
    range->min_hz = (uint16_t)min_hz;
    range->max_hz = (uint16_t)max_hz;
    edc_set_source(&range->source, part);
    range->min_span = edc_span_of(edc_at(part, min));
    range->max_span = edc_span_of(edc_at(part, max));
    range->reserved[0] = 0;
    return min_hz || max_hz;
}

struct edc_vrr_range_iter edc_vrr_ranges(const struct edc_edid *edid)
{
    return (struct edc_vrr_range_iter){.parts = edc_parts(edid)};
}

bool edc_next_vrr_range(struct edc_vrr_range_iter *iter, struct edc_vrr_range *range)
{
    do {
        while (edc_claim_vrr(iter->parts.edid, &iter->part, iter->opaque[NEXT_INDEX]++, range))
            if (edc_is_usable_vrr(range))
                return true;
        iter->opaque[NEXT_INDEX] = 0;
    } while (edc_next_sound_part(&iter->parts, &iter->part));
    iter->part = (struct edc_part){0};
    return false;
}
