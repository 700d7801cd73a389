/* Mendings of the screen's size. */
#include "display/size.h"
#include "edit/features/size.h"
#include "edit/mend/mendings.h"

/* The statement that the summary believes; all zero if there is none. */
static struct size_claim believed_size(const struct edit *edit, const struct edc_display *display)
{
    struct size_claim size;
    const struct edc_part part = edc_part_at(edit, display->size.source.offset);
    if (display->size.source.kind == EDC_PART_NONE || !edc_claim_size(&edit->edid, &part, &size))
        return (struct size_claim){0};
    return size;
}

/*
 * With no real size to copy, a filler becomes "not stated", which is true of any screen. A size of
 * the wrong shape then stays, since it may be nearly right.
 */
void edc_mend_unreal_size(struct edit *edit, const struct edc_diagnostic *finding)
{
    struct edc_display display;
    edc_get_display(&edit->edid, &display);
    const struct size_claim size = believed_size(edit, &display);
    if (size.width_um > 0 || finding->rule != EDC_RULE_SIZE_IMPOSSIBLE_SHAPE)
        edc_write_size(edit, size.width_um, size.height_um);
}

static bool is_named_pair(int32_t millimeters, const struct edc_text *name)
{
    const struct size_claim size = {.width_um = 1000 * edc_first_of(millimeters),
                                    .height_um = 1000 * edc_second_of(millimeters)};
    return edc_is_named_size(&size, name);
}

/* Two sizes that could both be real need a third witness: the inches in the product's name. */
void edc_mend_size_conflict(struct edit *edit, const struct edc_diagnostic *finding)
{
    struct edc_display display;
    edc_get_display(&edit->edid, &display);
    const struct size_claim size = believed_size(edit, &display);
    const struct edc_text *name = &display.name;
    if (is_named_pair(finding->actual, name) != is_named_pair(finding->expected, name) &&
        edc_is_named_size(&size, name) &&
        edc_has_shape_of(&size, display.preferred_mode.width, display.preferred_mode.height))
        edc_write_size(edit, size.width_um, size.height_um);
}
