#include "check/lost_modes.h"

#include "check/walk.h"

static uint32_t link_khz_of(const struct edc_mode *mode)
{
    bool only_420 = mode->source.kind == EDC_PART_CTA_YCBCR420_VIDEO;
    return only_420 ? mode->pixel_clock_khz / 2 : mode->pixel_clock_khz;
}

static bool is_offered_within(const struct edc_edid *edid, const struct edc_mode *mode,
                              uint32_t max_khz)
{
    const struct mode_floor as_wide = {.width = mode->width};
    struct walk walk;
    struct edc_mode other;
    for (edc_start_walk(&walk, edid); edc_walk_to_mode(&walk, as_wide, &other);)
        if (edc_is_same_picture(mode, &other) && other.pixel_clock_khz <= max_khz)
            return true;
    return false;
}

/* A 4K television may prefer 1080p for the sake of old sources, so 4K is never a fallback. */
static bool is_fallback_mode(const struct edc_mode *mode, const struct edc_mode *preferred)
{
    const uint32_t uhd_width = 3840;
    return preferred->width && !edc_is_spelled_mode(mode) && mode->width < uhd_width &&
           (mode->width != preferred->width || mode->height != preferred->height);
}

bool edc_find_lost_mode(const struct edc_edid *edid, uint32_t max_khz, struct extreme *lost)
{
    struct mode_floor too_fast = {.pixel_clock_khz = max_khz + 1};
    struct edc_mode preferred;
    struct edc_mode mode;
    struct walk walk;
    edc_get_preferred_timing(edid, &preferred);
    *lost = (struct extreme){.value = max_khz};
    for (edc_start_walk(&walk, edid); edc_walk_to_mode(&walk, too_fast, &mode);) {
        if (link_khz_of(&mode) > lost->value && !is_fallback_mode(&mode, &preferred) &&
            !is_offered_within(edid, &mode, max_khz)) {
            *lost = (struct extreme){link_khz_of(&mode), edc_sight_mode(&mode)};
            too_fast.pixel_clock_khz = lost->value + 1;
        }
    }
    return lost->mode.place != NOWHERE;
}
