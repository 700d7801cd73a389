/* The display's preferred mode and native resolution. */
#include "display/summary.h"

static void consider_timings(const struct edc_edid *edid, const struct edc_part *part,
                             struct edc_mode *best)
{
    struct edc_mode mode;
    for (unsigned slot = 0; edc_part_timing(edid, part, slot, &mode); slot++)
        if (edc_is_preferable(&mode, best))
            *best = mode;
}

/* The types of formula timing that have a flag for it. */
static void consider_formulas(const struct edc_part *part, struct edc_mode *best)
{
    struct edc_mode mode;
    enum slot found = SLOT_EMPTY;
    for (unsigned slot = 0; found != SLOT_END; slot++) {
        found = edc_displayid_mode(part, slot, &mode);
        if (found == SLOT_MODE && edc_is_preferable(&mode, best))
            *best = mode;
    }
}

static void consider_native(struct edc_display *display, const struct edc_part *part)
{
    uint32_t width = VALUE(part, IMAGE_NATIVE_WIDTH);
    uint32_t height = VALUE(part, IMAGE_NATIVE_HEIGHT);
    if (width && height) {
        display->native.width = width;
        display->native.height = height;
        edc_set_source(&display->native.source, part);
    }
}

void edc_summarize_modes(struct summary *summary, const struct edc_part *part)
{
    struct edc_mode *preferred = &summary->display->preferred_mode;
    switch (part->kind) {
    case EDC_PART_DTD:
        if (preferred->width)
            break;
        consider_timings(summary->edid, part, preferred);
        if (preferred->width)
            edc_summarize_size(summary, part);
        break;
    case EDC_PART_CTA_PREFERENCE:
        if (!summary->preferred_reference)
            summary->preferred_reference = (uint8_t)VALUE(part, NVRDB_REFERENCE);
        break;
    case EDC_PART_CTA_NATIVE_RESOLUTION:
        if (summary->native_reference)
            break;
        summary->native_reference = (uint8_t)VALUE(part, NVRDB_REFERENCE);
        edc_set_source(&summary->native_reference_source, part);
        break;
    case EDC_PART_DID_PARAMETERS:
    case EDC_PART_DID_PARAMETERS_V1:
        consider_native(summary->display, part);
        break;
    case EDC_PART_DID_TYPE3:
    case EDC_PART_DID_TYPE5:
        consider_formulas(part, preferred);
        break;
    default:
        consider_timings(summary->edid, part, preferred);
    }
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
        is_stated(mode.source)) {
        *preferred = mode;
        preferred->preferred = true;
    }
    if (!preferred->width)
        for (struct edc_mode_iter iter = edc_modes(edid); edc_next_mode(&iter, &mode);)
            if (edc_is_better_mode(&mode, preferred))
                *preferred = mode;

    if (summary->native_reference && edc_resolve_reference(edid, summary->native_reference, &mode))
        set_native(display, &mode, &summary->native_reference_source);
    /* With no block to state it, the panel is as large as the mode that it prefers. */
    else if (!is_stated(display->native.source) && preferred->preferred &&
             (preferred->source.offset != BASE_DESCRIPTORS_START ||
              edc_is_first_timing_native(edid)))
        set_native(display, preferred, &preferred->source);
}
