#include "check/linux/rules.h"

/* The kernel's core takes a range from the range limits alone, and only with the flag set. */
static bool lacks_only_the_flag(const struct edc_edid *edid, struct edc_part *limits)
{
    if (!edc_is_digital(edid) || edc_revision(edid) < 4 || edc_is_continuous(edid))
        return false;
    *limits = edc_find_range_limits(edid);
    return VALUE(limits, RANGE_CLASS) == EDC_RANGE_LIMITS_ONLY;
}

/* It searches only the first DisplayID extension, and goes by byte 126 alone. */
static bool amdgpu_finds_dynamic_range(const struct edc_edid *edid)
{
    const struct edc_part base = edc_base_part(edid);
    struct edc_part section;
    struct edc_part range;
    if (!edc_get_part(edid, EDC_PART_DID_DYNAMIC_RANGE, &range) ||
        !edc_get_part(edid, EDC_PART_DISPLAYID, &section))
        return false;
    unsigned block = section.offset / EDC_BLOCK_SIZE;
    return range.offset / EDC_BLOCK_SIZE == block && block <= VALUE(&base, BASE_EXTENSION_COUNT);
}

/* With the flag clear it reads the range limits by itself; with it set, the dynamic range. */
static bool amdgpu_6_12_finds_range(const struct edc_edid *edid)
{
    if (edc_is_continuous(edid))
        return amdgpu_finds_dynamic_range(edid);
    const struct edc_part limits = edc_find_range_limits(edid);
    return edc_revision(edid) >= 2 && VALUE(&limits, RANGE_CLASS) == EDC_RANGE_LIMITS_ONLY &&
           edc_range_rate(edid, &limits, RANGE_MAX_VERTICAL) >
               edc_range_rate(edid, &limits, RANGE_MIN_VERTICAL) + LINUX_LEAST_VRR_SPAN;
}

/* What later versions make of a display with no core range: the words of the messages' pick. */
static unsigned amdgpu_fallback(const struct edc_edid *edid)
{
    enum {
        NO_FALLBACK,
        BY_AMD_BLOCK,
        BY_DYNAMIC_RANGE
    };
    struct edc_part amd;
    if (amdgpu_finds_dynamic_range(edid))
        return BY_DYNAMIC_RANGE;
    return edc_get_part(edid, EDC_PART_AMD, &amd) && VALUE(&amd, AMD_FREESYNC) ? BY_AMD_BLOCK
                                                                               : NO_FALLBACK;
}

static void check_unused_range(struct reporter *out, const struct edc_edid *edid)
{
    const uint32_t gaming_hz = 100;
    struct edc_part limits;
    if (!lacks_only_the_flag(edid, &limits))
        return;
    uint32_t min_hz = edc_range_rate(edid, &limits, RANGE_MIN_VERTICAL);
    uint32_t max_hz = edc_range_rate(edid, &limits, RANGE_MAX_VERTICAL);
    if (max_hz >= gaming_hz && max_hz >= 2 * min_hz)
        edc_flag_value(edc_with_related(out, edc_whole(&limits)), EDC_RULE_LINUX_VRR_RANGE_UNUSED,
                       FEATURES14_CONTINUOUS_FREQUENCY, edc_pair(min_hz, max_hz), 0);
}

static void flag_vrr_range(struct reporter *out, enum edc_rule rule,
                           const struct edc_vrr_range *range)
{
    edc_flag_value(out, rule, edc_place_of(range->min_span), edc_vrr_pair(range), 0);
}

static void flag_narrow_vrr(struct reporter *out, const struct edc_vrr_range *range)
{
    flag_vrr_range(edc_with_detail(out, range->source.kind), EDC_RULE_LINUX_VRR_SPAN_TOO_SMALL,
                   range);
}

static void check_vrr_on_hdmi(struct reporter *out, const struct edc_edid *edid,
                              const struct edc_vrr_range *range, const struct edc_part *forum)
{
    struct edc_part amd;
    if (!range->min_hz)
        return;
    if (edc_is_narrow_vrr(range))
        flag_narrow_vrr(out, range);
    else if (!edc_get_part(edid, EDC_PART_AMD, &amd))
        flag_vrr_range(out, EDC_RULE_LINUX_VRR_HDMI_ONLY, range);
    else if (VALUE(&amd, AMD_FREESYNC) && !VALUE(&amd, AMD_VCP_CODE) &&
             !VALUE(forum, FORUM_MAX_FRL))
        edc_flag_field(out, EDC_RULE_LINUX_FREESYNC_NO_VCP_CODE, &amd, AMD_VCP_CODE);
}

static void flag_no_core_range(struct reporter *out, const struct edc_edid *edid,
                               const struct edc_vrr_range *range)
{
    struct edc_part limits;
    edc_with_details(out, range->source.kind, amdgpu_fallback(edid));
    out->next.details[2] = amdgpu_6_12_finds_range(edid);
    if (lacks_only_the_flag(edid, &limits))
        edc_flag_value(edc_with_related(out, edc_place_of(range->min_span)),
                       EDC_RULE_LINUX_VRR_FLAG_CLEAR, FEATURES14_CONTINUOUS_FREQUENCY,
                       edc_vrr_pair(range), 0);
    else
        flag_vrr_range(out, EDC_RULE_LINUX_VRR_NOT_IN_BASE, range);
}

static void check_vrr_on_displayport(struct reporter *out, const struct edc_edid *edid,
                                     const struct vrr_notes *vrr)
{
    const struct edc_vrr_range *range = &vrr->of_block;
    if (!range->min_hz) {
        if (edc_is_narrow_vrr(&vrr->of_limits))
            flag_narrow_vrr(out, &vrr->of_limits);
        check_unused_range(out, edid);
        return;
    }
    /* The core's range comes first; only an AMD block can override it. */
    if (vrr->of_limits.min_hz && !(range->source.kind == EDC_PART_AMD && edc_is_narrow_vrr(range)))
        range = &vrr->of_limits;
    if (edc_is_narrow_vrr(range))
        flag_narrow_vrr(out, range);
    else if (!vrr->of_limits.min_hz)
        flag_no_core_range(out, edid, range);
}

void edc_check_linux_vrr(struct reporter *out, const struct edc_edid *edid,
                         const struct vrr_notes *vrr, const struct hdmi_notes *hdmi)
{
    if (hdmi->hdmi.size && !edc_is_displayport(edid))
        check_vrr_on_hdmi(out, edid, &vrr->of_block, &hdmi->forum);
    else
        check_vrr_on_displayport(out, edid, vrr);
}
