/* The display's preferred mode and native resolution. */
#include "display/summary.h"

void edc_summarize_timings(struct summary *summary, const struct edc_part *part)
{
    struct edc_mode *best = &summary->display->preferred_mode;
    struct edc_mode mode;
    for (uint16_t slot = 0; edc_next_part_timing(summary->edid, part, &slot, &mode);) {
        if (!summary->first_timing.width) {
            summary->first_timing = (struct resolution){mode.width, mode.height};
            summary->first_timing_offset = mode.source.offset;
        }
        if (edc_is_preferable(&mode, best))
            *best = mode;
    }
}

void edc_summarize_first_dtd(struct summary *summary, const struct edc_part *part)
{
    if (!summary->first_timing.width) /* no later DTD can be preferred */
        edc_summarize_timings(summary, part);
}

/* Of the types of formula timing that can be marked as preferred. */
void edc_summarize_formulas(struct edc_display *display, const struct edc_part *part)
{
    struct edc_mode *best = &display->preferred_mode;
    struct edc_mode mode;
    enum slot found = SLOT_EMPTY;
    for (unsigned slot = 0; found != SLOT_END; slot++) {
        found = edc_displayid_mode(part, slot, &mode);
        if (found == SLOT_MODE && edc_is_preferable(&mode, best))
            *best = mode;
    }
}

void edc_summarize_native_format(struct edc_display *display, const struct edc_part *part)
{
    uint32_t width = VALUE(part, IMAGE_NATIVE_WIDTH);
    uint32_t height = VALUE(part, IMAGE_NATIVE_HEIGHT);
    if (width && height) {
        display->native.width = width;
        display->native.height = height;
        edc_set_source(&display->native.source, part);
    }
}

void edc_summarize_preference(struct summary *summary, const struct edc_part *part)
{
    if (!summary->preferred_reference)
        summary->preferred_reference = (uint8_t)VALUE(part, NVRDB_REFERENCE);
}

void edc_summarize_native_reference(struct summary *summary, const struct edc_part *part)
{
    if (summary->native_reference)
        return;
    summary->native_reference = (uint8_t)VALUE(part, NVRDB_REFERENCE);
    edc_set_source(&summary->native_reference_source, part);
}

static void set_native(struct edc_display *display, const struct edc_mode *mode,
                       const struct edc_source *source)
{
    display->native.width = mode->width;
    display->native.height = mode->height;
    display->native.source = *source;
}

void edc_finish_modes(const struct summary *summary)
{
    const struct edc_edid *edid = summary->edid;
    struct edc_display *display = summary->display;
    struct edc_mode *preferred = &display->preferred_mode;
    struct edc_mode mode;
    if (summary->preferred_reference &&
        edc_resolve_reference(edid, summary->preferred_reference, &mode) &&
        is_stated(mode.source) && edc_is_real_mode(&mode)) {
        *preferred = mode;
        preferred->preferred = true;
    }
    if (!preferred->width)
        for (struct edc_mode_iter iter = edc_modes(edid); edc_next_mode(&iter, &mode);)
            if (edc_is_better_mode(&mode, preferred))
                *preferred = mode;

    const struct edc_tile *tile = &display->tile;
    if (tile->columns * tile->rows > 1) {
        display->native.width = tile->columns * tile->width;
        display->native.height = tile->rows * tile->height;
        display->native.source = display->tile_source;
    } else if (summary->native_reference &&
               edc_resolve_reference(edid, summary->native_reference, &mode) &&
               edc_is_real_mode(&mode)) {
        set_native(display, &mode, &summary->native_reference_source);
    }
}

/*
 * Before EDID 1.4 the first timing is only preferred. Television sets and receivers put a format
 * there that every source has, whatever the panel. A desk monitor that takes 4K scales it down.
 */
static bool may_be_safe_format(const struct edc_edid *edid, const struct edc_display *display)
{
    const uint32_t widest_monitor_um = 650000;
    const struct edc_mode *mode = &display->preferred_mode;
    if (edc_revision(edid) >= 4 || mode->source.offset != BASE_DESCRIPTORS_START)
        return false;
    if (mode->width == 1920 && mode->height == 1080)
        return !is_stated(display->size.source) || display->size.width_um > widest_monitor_um;
    return (mode->width == 1280 && mode->height == 720) || mode->width == 720;
}

/* False if no mode is both wider and taller. Else `larger` is one marked native, if any is. */
static bool find_larger_mode(const struct edc_edid *edid, const struct edc_mode *than,
                             struct edc_mode *larger)
{
    const struct mode_floor wider = {.width = than->width + 1};
    bool found = false;
    for (struct edc_mode_iter iter = edc_modes(edid); edc_next_mode_from(&iter, wider, larger);) {
        if (larger->width <= than->width || larger->height <= than->height)
            continue;
        if (larger->native && !larger->interlaced)
            return true;
        found = true;
    }
    larger->native = false;
    return found;
}

/* An ultrawide monitor may prefer a 16:9 timing. Then a larger one has the screen's own shape. */
static void take_timing_that_fills(const struct edc_edid *edid, struct edc_display *display)
{
    const struct size_claim size = {
        .width_um = display->size.width_um, .height_um = display->size.height_um, .step_um = 10000};
    const struct edc_mode *preferred = &display->preferred_mode;
    bool is_ultrawide = size.width_um / 2 > size.height_um;
    if (!is_ultrawide || edc_has_shape_of(&size, preferred->width, preferred->height))
        return;
    struct edc_mode mode;
    for (struct edc_timing_iter iter = edc_detailed_timings(edid);
         edc_next_detailed_timing(&iter, &mode);)
        if (mode.width > display->native.width && mode.height >= preferred->height &&
            edc_has_shape_of(&size, mode.width, mode.height))
            set_native(display, &mode, &mode.source);
}

/* With no block to state it, the panel is as large as the mode that it prefers. */
void edc_finish_native(const struct summary *summary)
{
    const struct edc_edid *edid = summary->edid;
    struct edc_display *display = summary->display;
    const struct edc_mode *preferred = &display->preferred_mode;
    if (is_stated(display->native.source) || !preferred->preferred ||
        (preferred->source.offset == BASE_DESCRIPTORS_START && !edc_is_first_timing_native(edid)))
        return;
    struct edc_mode larger;
    if (may_be_safe_format(edid, display) && find_larger_mode(edid, preferred, &larger)) {
        if (larger.native)
            set_native(display, &larger, &larger.source);
        return;
    }
    set_native(display, preferred, &preferred->source);
    take_timing_that_fills(edid, display);
}
