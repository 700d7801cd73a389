/* The ranges of variable refresh that an EDID advertises. */
#include "display/claims.h"

enum {
    NEXT_INDEX
}; /* the iterator's opaque word */

static bool set_range(struct edc_vrr_range *range, const struct edc_part *part, uint32_t min_hz,
                      uint32_t max_hz, const place_t places[2])
{
    *range = (struct edc_vrr_range){
        .min_hz = (uint16_t)min_hz,
        .max_hz = (uint16_t)max_hz,
        .source = edc_source_of(part),
        .min_span = edc_span_of(edc_at(part, places[0])),
        .max_span = edc_span_of(edc_at(part, places[1])),
    };
    return min_hz || max_hz;
}

/* Other classes of limits, and other revisions, only bound the modes that a source may make up. */
static bool claim_range_limits(const struct edc_edid *edid, const struct edc_part *part,
                               struct edc_vrr_range *range)
{
    static const place_t places[] = {RANGE_MIN_VERTICAL, RANGE_MAX_VERTICAL};
    struct edc_part base = edc_base_part(edid);
    struct edc_range_limits limits;
    return VALUE(part, RANGE_CLASS) == EDC_RANGE_LIMITS_ONLY && edc_revision(edid) >= 4 &&
           VALUE(&base, BASE_DIGITAL) && VALUE(&base, FEATURES14_CONTINUOUS_FREQUENCY) &&
           edc_get_range_limits(edid, part, &limits) &&
           set_range(range, part, limits.min_vertical_hz, limits.max_vertical_hz, places);
}

static bool claim_dynamic_range(const struct edc_part *part, struct edc_vrr_range *range)
{
    static const place_t places[] = {DYNAMIC_MIN_REFRESH, DYNAMIC_MAX_REFRESH};
    struct edc_dynamic_range dynamic;
    return edc_get_dynamic_range(part, &dynamic) &&
           set_range(range, part, dynamic.min_hz, dynamic.max_hz, places);
}

static bool claim_adaptive_sync(const struct edc_part *part, unsigned index,
                                struct edc_vrr_range *range)
{
    struct edc_adaptive_sync adaptive;
    if (!edc_get_adaptive_sync(part, index, &adaptive))
        return false;
    unsigned start = adaptive.span.offset - part->offset;
    const place_t places[] = {start + ADAPTIVE_MIN_REFRESH, start + ADAPTIVE_MAX_REFRESH};
    return set_range(range, part, adaptive.min_hz, adaptive.max_hz, places);
}

static bool claim_amd(const struct edc_part *part, struct edc_vrr_range *range)
{
    const place_t places[] = {AMD_MIN_REFRESH, edc_amd_has_extended_rate(part)
                                                   ? AMD3_EXTENDED_MAX_REFRESH
                                                   : AMD_MAX_REFRESH};
    return edc_has(part, AMD_MAX_REFRESH) &&
           set_range(range, part, VALUE(part, AMD_MIN_REFRESH), edc_amd_max_hz(part), places);
}

bool edc_claim_vrr(const struct edc_edid *edid, const struct edc_part *part, unsigned index,
                   struct edc_vrr_range *range)
{
    static const place_t forum_places[] = {FORUM_VRR_MIN, FORUM_VRR_MAX};
    static const place_t nvidia_places[] = {NVIDIA_MIN_REFRESH, NVIDIA_MIN_REFRESH};
    if (part->kind == EDC_PART_DID_ADAPTIVE_SYNC)
        return claim_adaptive_sync(part, index, range);
    switch (index == 0 ? part->kind : EDC_PART_NONE) {
    case EDC_PART_RANGE_LIMITS:
        return claim_range_limits(edid, part, range);
    case EDC_PART_DID_DYNAMIC_RANGE:
        return claim_dynamic_range(part, range);
    case EDC_PART_AMD:
        return claim_amd(part, range);
    case EDC_PART_HDMI_FORUM:
    case EDC_PART_HDMI_FORUM_SCDB:
        return set_range(range, part, VALUE(part, FORUM_VRR_MIN), VALUE(part, FORUM_VRR_MAX),
                         forum_places);
    case EDC_PART_NVIDIA:
        return set_range(range, part, VALUE(part, NVIDIA_MIN_REFRESH), 0, nvidia_places);
    default:
        return false;
    }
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
    } while (edc_next_part(&iter->parts, &iter->part));
    iter->part = (struct edc_part){0};
    return false;
}
