/* What an EDID costs its user on Linux, so that a symptom leads to its cause. */
#include "check/survey.h"

NO_INLINE void edc_name_dropped_modes(struct checker *checker, const struct edc_part *section)
{
    struct edc_mode best = {0};
    struct edc_mode mode;
    struct edc_part part;
    unsigned count = 0;
    for (struct edc_part_iter iter = edc_parts(checker->edid); edc_next_part(&iter, &part);) {
        if (part.offset < section->offset || !edc_is_displayid_block(part.kind))
            continue;
        for (unsigned slot = 0; edc_detailed_mode(&part, slot, &mode) == SLOT_MODE; slot++, count++)
            if (edc_is_better_mode(&mode, &best))
                best = mode;
    }
    if (count == 0)
        return;
    edc_with_related(edc_with_mode(checker->out, &best), edc_at(section, BYTE(section->size - 1U)));
    edc_flag(edc_with_details(checker->out, count, 0), EDC_RULE_LINUX_MODES_DROPPED,
             edc_place_of(best.span));
}

/* The kernel's core takes a range from the range limits alone, and only with the flag set. */
static bool lacks_only_the_flag(const struct checker *checker)
{
    return edc_has_digital_14_input(&checker->base) && checker->limits.size &&
           VALUE(&checker->limits, RANGE_CLASS) == EDC_RANGE_LIMITS_ONLY &&
           !VALUE(&checker->base, FEATURES14_CONTINUOUS_FREQUENCY);
}

/* What amdgpu makes of a display with no core range: the words of the messages' pick. */
static unsigned amdgpu_fallback(const struct checker *checker)
{
    enum {
        NONE,
        BY_AMD_BLOCK,
        BY_DYNAMIC_RANGE
    };
    if (has_part(checker, EDC_PART_DID_DYNAMIC_RANGE))
        return BY_DYNAMIC_RANGE;
    return has_part(checker, EDC_PART_AMD) ? BY_AMD_BLOCK : NONE;
}

static void check_unused_range(struct checker *checker)
{
    const uint32_t gaming_hz = 100;
    struct edc_range_limits limits;
    edc_get_range_limits(checker->edid, &checker->limits, &limits);
    if (limits.max_vertical_hz >= gaming_hz && limits.max_vertical_hz >= 2 * limits.min_vertical_hz)
        edc_flag_value(edc_with_related(checker->out, edc_whole(&checker->limits)),
                       EDC_RULE_LINUX_VRR_RANGE_UNUSED, FEATURES14_CONTINUOUS_FREQUENCY,
                       PAIR(limits.min_vertical_hz, limits.max_vertical_hz), 0);
}

static void check_vrr(struct checker *checker)
{
    const struct edc_vrr_range *range = &checker->vrr;
    place_t place = edc_place_of(range->min_span);
    uint32_t rates = PAIR(range->min_hz, range->max_hz);
    bool is_hdmi = checker->hdmi.size;
    if (!range->source.kind) {
        if (!is_hdmi && lacks_only_the_flag(checker))
            check_unused_range(checker);
    } else if (range->max_hz && range->max_hz - range->min_hz <= LINUX_LEAST_VRR_SPAN) {
        edc_flag_value(checker->out, EDC_RULE_LINUX_VRR_SPAN_TOO_SMALL, place, rates, 0);
    } else if (is_hdmi) {
        if (!has_part(checker, EDC_PART_AMD))
            edc_flag_value(checker->out, EDC_RULE_LINUX_VRR_HDMI_ONLY, place, rates, 0);
    } else if (lacks_only_the_flag(checker)) {
        edc_with_details(edc_with_related(checker->out, place), range->source.kind,
                         amdgpu_fallback(checker));
        edc_flag_value(checker->out, EDC_RULE_LINUX_VRR_FLAG_CLEAR, FEATURES14_CONTINUOUS_FREQUENCY,
                       rates, 0);
    } else if (!checker->core_vrr.source.kind) {
        edc_with_details(checker->out, range->source.kind, amdgpu_fallback(checker));
        edc_flag_value(checker->out, EDC_RULE_LINUX_VRR_NOT_IN_BASE, place, rates, 0);
    }
}

HOT_INLINE uint64_t pixel_rate(const struct sighting *mode)
{
    return (uint64_t)mode->width * mode->height *
           (mode->refresh_millihz / 1000 >> mode->interlaced);
}

static void check_base_alone(struct checker *checker)
{
    const struct sighting *best = &checker->modes.fastest;
    uint64_t base_rate = pixel_rate(&checker->modes.fastest_in_base);
    if (PLACE_OFFSET(best->place) >= EDC_BLOCK_SIZE && pixel_rate(best) > base_rate + base_rate / 8)
        edc_flag(edc_with_sighting(checker->out, best), EDC_RULE_LINUX_BEST_MODE_IN_EXTENSION,
                 best->place);
    if (checker->hdr_place)
        edc_flag(checker->out, EDC_RULE_LINUX_HDR_IN_EXTENSION, checker->hdr_place);
}

void edc_close_linux(struct checker *checker)
{
    const struct edc_part *base = &checker->base;
    if (!base->size)
        return; /* Linux reads no standalone DisplayID */
    check_vrr(checker);
    if (checker->edid->size > EDC_BLOCK_SIZE)
        check_base_alone(checker);
    if ((checker->hdmi.size || checker->hdr_place) &&
        (!VALUE(base, BASE_DIGITAL) || VALUE(base, BASE_REVISION) < 3))
        edc_flag(edc_with_related(checker->out, checker->hdmi.size ? edc_whole(&checker->hdmi)
                                                                   : checker->hdr_place),
                 EDC_RULE_LINUX_CTA_BLOCKS_IGNORED,
                 VALUE(base, BASE_DIGITAL) ? BASE_REVISION : BASE_DIGITAL);
}
