#include "edit/features/size.h"

#include "edit/parts/transaction.h"

enum {
    MILLIMETER_UM = 1000,
    CENTIMETER_UM = 10000,
    IMAGE_SIZE_IN_1_CM = 2,
};

struct size_um {
    uint32_t width, height;
};

static bool set_size_fields(struct edit *edit, const struct edc_part *part, place_t width,
                            place_t height, uint32_t step_um, struct size_um size)
{
    bool has_changed = edc_set_row(edit, part, width, NOWHERE, 0, step_um, size.width);
    return edc_set_row(edit, part, height, NOWHERE, 0, step_um, size.height) || has_changed;
}

/* An HDMI block can say that the base block counts in 5 cm, for screens above 255 cm. */
static bool set_base_size(struct edit *edit, const struct edc_part *base, struct size_um size)
{
    struct edc_part hdmi;
    edc_nth_part(edit, EDC_PART_HDMI, 0, &hdmi);
    const struct hdmi_sections sections = edc_hdmi_sections(&hdmi);
    const struct edc_part video = edc_hdmi_section(&hdmi, &sections, HDMI_VIDEO);
    uint32_t meaning = VALUE(&video, HDMI_VIDEO_IMAGE_SIZE);
    bool is_huge = max_u32(size.width, size.height) > UINT8_MAX * CENTIMETER_UM && video.size > 0;
    if (is_huge)
        meaning = IMAGE_SIZE_IN_5_CM;
    else if (meaning != 0)
        meaning = size.width ? IMAGE_SIZE_IN_1_CM : 0;
    if (SET(edit, &video, HDMI_VIDEO_IMAGE_SIZE, meaning))
        edc_notify(edit, EDC_NOTICE_PART_UPDATED, hdmi.kind);
    return set_size_fields(edit, base, BASE_WIDTH, BASE_HEIGHT, (is_huge ? 5 : 1) * CENTIMETER_UM,
                           size);
}

static bool set_dtd_size(struct edit *edit, const struct edc_part *dtd, struct size_um size)
{
    struct edc_mode mode;
    if (!edc_read_dtd(&edit->edid, dtd, &mode))
        return false;
    bool has_changed = SET(edit, dtd, DTD_WIDTH, (size.width + MILLIMETER_UM / 2) / MILLIMETER_UM);
    return SET(edit, dtd, DTD_HEIGHT, (size.height + MILLIMETER_UM / 2) / MILLIMETER_UM) ||
           has_changed;
}

static bool set_type6_sizes(struct edit *edit, const struct edc_part *block, struct size_um size)
{
    bool has_changed = false;
    for (unsigned i = 0; size.height && edc_timing_entry(block, i).size; i++) {
        const struct edc_part entry = edc_timing_entry(block, i);
        if (entry.size < TYPE6_SIZE)
            continue;
        has_changed |= SET(edit, &entry, TYPE6_HEIGHT_FACTOR, 1);
        has_changed |=
            SET(edit, &entry, TYPE6_HEIGHT, (size.height + MILLIMETER_UM / 2) / MILLIMETER_UM);
        has_changed |= SET(edit, &entry, TYPE6_ASPECT, (uint64_t)size.width * 256 / size.height);
    }
    return has_changed;
}

static bool set_size_of(struct edit *edit, const struct edc_part *part, struct size_um size)
{
    switch (part->kind) {
    case EDC_PART_BASE:
        return set_base_size(edit, part, size);
    case EDC_PART_DTD:
        return set_dtd_size(edit, part, size);
    case EDC_PART_CTA_NATIVE_RESOLUTION:
        return edc_native_step_um(part) && set_size_fields(edit, part, NVRDB_WIDTH, NVRDB_HEIGHT,
                                                           edc_native_step_um(part), size);
    case EDC_PART_DID_PARAMETERS:
    case EDC_PART_DID_PARAMETERS_V1:
        return edc_read(part, IMAGE_DIMENSIONS) &&
               set_size_fields(edit, part, IMAGE_WIDTH, IMAGE_HEIGHT, edc_image_step_um(part),
                               size);
    case EDC_PART_DID_TYPE6:
        return set_type6_sizes(edit, part, size);
    default:
        return false;
    }
}

void edc_write_size(struct edit *edit, uint32_t width_um, uint32_t height_um)
{
    /* In the base block, one side without the other would be an aspect ratio. */
    bool is_none = width_um == 0 && height_um == 0;
    if (!edc_require(edit, is_none || min_u32(width_um, height_um) >= CENTIMETER_UM / 2,
                     EDC_EDIT_DOES_NOT_FIT))
        return;
    struct edc_part part;
    for (struct edc_part_iter iter = edc_parts(&edit->edid); edc_next_part(&iter, &part);)
        if (set_size_of(edit, &part, (struct size_um){width_um, height_um}))
            edc_notify(edit, EDC_NOTICE_PART_UPDATED, part.kind);
}

enum edc_edit_status edc_set_size(struct edc_editor *editor, uint32_t width_um, uint32_t height_um)
{
    struct edit edit;
    if (edc_begin_edit(&edit, editor))
        edc_write_size(&edit, width_um, height_um);
    return edc_end_edit(&edit);
}
