/* What an EDID costs its user on Linux, so that a symptom leads to its cause. */
#include "check/topics.h"
#include "check/walk.h"
#include "core/wide.h"

static bool is_stated_before(const struct edc_edid *edid, const struct edc_mode *mode, unsigned end)
{
    struct edc_mode other;
    struct walk walk;
    for (edc_start_walk(&walk, edid);
         edc_walk_to_spelled_mode(&walk, &other) && walk.part.offset < end;)
        if (other.width == mode->width && other.height == mode->height &&
            distance(other.refresh_millihz, mode->refresh_millihz) < 500)
            return true;
    return false;
}

void edc_name_dropped_modes(struct checker *checker, unsigned end)
{
    const unsigned start = checker->focus.offset;
    struct edc_mode best = {0};
    struct edc_mode mode;
    struct walk walk;
    unsigned count = 0;
    for (edc_start_walk(&walk, checker->edid); edc_walk_to_spelled_mode(&walk, &mode);) {
        if (walk.part.offset < start || walk.part.offset >= end ||
            !edc_is_displayid_block(walk.part.kind) ||
            is_stated_before(checker->edid, &mode, start))
            continue;
        count++;
        if (edc_is_better_mode(&mode, &best))
            best = mode;
    }
    if (count == 0)
        return;
    edc_relate_field(checker, BYTE(checker->focus.size - 1U));
    edc_flag_mode(edc_with_detail(checker->out, count), EDC_RULE_LINUX_MODES_DROPPED, &best);
}

/* The kernel's core takes a range from the range limits alone, and only with the flag set. */
static bool lacks_only_the_flag(const struct checker *checker)
{
    return checker->is_digital && checker->revision >= 4 && !checker->is_continuous &&
           VALUE(&checker->limits, RANGE_CLASS) == EDC_RANGE_LIMITS_ONLY;
}

static bool has_freesync(const struct checker *checker)
{
    return VALUE(&checker->amd, AMD_FREESYNC);
}

/* What amdgpu makes of a display with no core range: the words of the messages' pick. */
static unsigned amdgpu_fallback(const struct checker *checker)
{
    enum {
        NONE,
        BY_AMD_BLOCK,
        BY_DYNAMIC_RANGE
    };
    /* It searches only the first DisplayID extension, and goes by byte 126 alone. */
    struct edc_part part;
    unsigned block = checker->section.offset / EDC_BLOCK_SIZE;
    if (has_part(checker, EDC_PART_DID_DYNAMIC_RANGE) &&
        edc_get_part(checker->edid, EDC_PART_DID_DYNAMIC_RANGE, &part) &&
        part.offset / EDC_BLOCK_SIZE == block &&
        block <= VALUE(&checker->base, BASE_EXTENSION_COUNT))
        return BY_DYNAMIC_RANGE;
    return has_freesync(checker) ? BY_AMD_BLOCK : NONE;
}

static void check_unused_range(struct checker *checker)
{
    const uint32_t gaming_hz = 100;
    uint32_t min_hz = edc_range_rate(checker->edid, &checker->limits, RANGE_MIN_VERTICAL);
    uint32_t max_hz = edc_range_rate(checker->edid, &checker->limits, RANGE_MAX_VERTICAL);
    if (max_hz >= gaming_hz && max_hz >= 2 * min_hz)
        edc_flag_value(edc_with_related(checker->out, edc_whole(&checker->limits)),
                       EDC_RULE_LINUX_VRR_RANGE_UNUSED, FEATURES14_CONTINUOUS_FREQUENCY,
                       edc_pair(min_hz, max_hz), 0);
}

static bool is_too_narrow(const struct vrr_claim *range)
{
    return range->max_hz && range->max_hz - range->min_hz <= LINUX_LEAST_VRR_SPAN;
}

static void check_vcp_code(struct checker *checker)
{
    if (has_freesync(checker) && !VALUE(&checker->amd, AMD_VCP_CODE) &&
        !VALUE(&checker->forum, FORUM_MAX_FRL))
        edc_flag(checker->out, EDC_RULE_LINUX_FREESYNC_NO_VCP_CODE,
                 edc_at(&checker->amd, AMD_VCP_CODE));
}

static void check_vrr(struct checker *checker, const struct vrr_claim *range)
{
    bool is_hdmi =
        checker->hdmi.size && edc_base_interface(&checker->base) != EDC_INTERFACE_DISPLAYPORT;
    bool lacks_flag = !is_hdmi && lacks_only_the_flag(checker);
    if (!range->kind) {
        if (lacks_flag)
            check_unused_range(checker);
        return;
    }
    /* On DisplayPort the core's range comes first; only an AMD block can override it. */
    if (!is_hdmi && checker->core_vrr.kind &&
        !(range->kind == EDC_PART_AMD && is_too_narrow(range)))
        range = &checker->core_vrr;
    enum edc_rule rule = EDC_RULE_LINUX_VRR_NOT_IN_BASE;
    place_t place = range->min_place;
    if (is_too_narrow(range)) {
        edc_with_detail(checker->out, range->kind);
        rule = EDC_RULE_LINUX_VRR_SPAN_TOO_SMALL;
    } else if (is_hdmi) {
        if (has_part(checker, EDC_PART_AMD)) {
            check_vcp_code(checker);
            return;
        }
        rule = EDC_RULE_LINUX_VRR_HDMI_ONLY;
    } else {
        if (checker->core_vrr.kind) /* which takes the flag */
            return;
        edc_with_details(checker->out, range->kind, amdgpu_fallback(checker));
        if (lacks_flag) {
            edc_with_related(checker->out, place);
            rule = EDC_RULE_LINUX_VRR_FLAG_CLEAR;
            place = FEATURES14_CONTINUOUS_FREQUENCY;
        }
    }
    edc_flag_value(checker->out, rule, place, edc_pair(range->min_hz, range->max_hz), 0);
}

static uint64_t pixel_rate(const struct sighting *mode, uint32_t weight)
{
    uint32_t frames = mode->refresh_millihz / 1000 >> mode->interlaced;
    return edc_multiply(edc_multiply(frames * weight, mode->width), mode->height);
}

static void check_base_alone(struct checker *checker)
{
    const struct sighting *best = &checker->modes.fastest;
    if (PLACE_OFFSET(best->place) >= EDC_BLOCK_SIZE &&
        pixel_rate(best, 8) > pixel_rate(&checker->fastest_in_base, 9))
        edc_flag_sighting(checker->out, EDC_RULE_LINUX_BEST_MODE_IN_EXTENSION, best);
    if (checker->hdr_place)
        edc_flag(checker->out, EDC_RULE_LINUX_HDR_IN_EXTENSION, checker->hdr_place);
}

void edc_close_linux(struct checker *checker)
{
    check_vrr(checker, &checker->vrr);
    check_base_alone(checker);
    if (checker->is_digital && checker->revision >= 3)
        return;
    place_t ignored = checker->hdmi.size ? edc_whole(&checker->hdmi) : checker->hdr_place;
    if (ignored)
        edc_flag(edc_with_related(checker->out, ignored), EDC_RULE_LINUX_CTA_BLOCKS_IGNORED,
                 checker->is_digital ? BASE_REVISION : BASE_DIGITAL);
}
