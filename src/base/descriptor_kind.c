/* Tells the 18-byte descriptors apart. */
#include "base/base.h"
#include "core/bytes.h"

bool edc_is_spwg(const struct edc_edid *edid)
{
    const uint32_t trailer = '\n' | ' ' << 8 | ' ' << 16;
    /* Without the trailer, ordinary text descriptors would match. */
    const struct edc_part panel = VIEW(edid->bytes + LAST_DESCRIPTOR, SPWG_PANEL);
    uint32_t channels = VALUE(&panel, SPWG_PANEL_LVDS_CHANNELS);
    if (VALUE(&panel, SPWG_PANEL_TRAILER) != trailer || (channels != 1 && channels != 2) ||
        VALUE(&panel, SPWG_PANEL_SELF_TEST) > 1)
        return false;
    /* Two timings, and then two texts. */
    for (unsigned at = BASE_DESCRIPTORS_START; at < BASE_DESCRIPTORS_END; at += DESCRIPTOR_SIZE) {
        const struct edc_part slot = VIEW(edid->bytes + at, DESCRIPTOR);
        bool is_timing = VALUE(&slot, DESCRIPTOR_MARKER);
        if (at <= SECOND_DTD ? !is_timing : is_timing || VALUE(&slot, DESCRIPTOR_TAG) != TAG_TEXT)
            return false;
    }
    return true;
}

struct edc_part edc_find_range_limits(const struct edc_edid *edid)
{
    unsigned found = 0;
    unsigned end = edid->is_displayid ? 0 : BASE_DESCRIPTORS_END;
    for (unsigned at = BASE_DESCRIPTORS_START; at < end; at += DESCRIPTOR_SIZE) {
        const struct edc_part slot = VIEW(edid->bytes + at, DESCRIPTOR);
        if (!VALUE(&slot, DESCRIPTOR_MARKER) && VALUE(&slot, DESCRIPTOR_TAG) == TAG_RANGE_LIMITS)
            found = at;
    }
    return (struct edc_part){.bytes = edid->bytes + found,
                             .offset = (uint16_t)found,
                             .size = found ? RANGE_SIZE : 0,
                             .kind = EDC_PART_RANGE_LIMITS,
                             .parent = EDC_PART_BASE};
}

/* The tag is the manufacturer's to use, so the content has to tell. */
static inline bool is_brightness_table(const struct edc_part *part)
{
    uint32_t middle = VALUE(part, BRIGHTNESS_LUMINANCE_STEP_5);
    if (VALUE(part, DESCRIPTOR_RESERVED_2) || VALUE(part, DESCRIPTOR_RESERVED_4) ||
        VALUE(part, BRIGHTNESS_LUMINANCE_STEP_0) >= middle ||
        middle >= VALUE(part, BRIGHTNESS_LUMINANCE_STEP_10))
        return false;
    for (unsigned i = PLACE_OFFSET(DESCRIPTOR_DATA); i < PLACE_OFFSET(BRIGHTNESS_FILLER); i++) {
        uint8_t byte = part->bytes[i];
        if (byte != '\n' && !edc_is_printable_ascii(byte))
            return true;
    }
    return false;
}

static enum edc_part_kind manufacturer_kind(const struct edc_part *descriptor, uint32_t tag)
{
    if (tag == TAG_EPI)
        return EDC_PART_EPI;
    if (tag == TAG_BRIGHTNESS && is_brightness_table(descriptor))
        return EDC_PART_BRIGHTNESS_TABLE;
    return edc_all_are(descriptor->bytes, DESCRIPTOR_SIZE, 0) ? EDC_PART_EMPTY_DESCRIPTOR
                                                              : EDC_PART_MANUFACTURER_DESCRIPTOR;
}

static const uint8_t standard_kinds[] = {
    [TAG_ESTABLISHED_III - TAG_FIRST_STANDARD] = EDC_PART_ESTABLISHED_III,
    [TAG_CVT_CODES - TAG_FIRST_STANDARD] = EDC_PART_CVT_CODES,
    [TAG_COLOR_MANAGEMENT - TAG_FIRST_STANDARD] = EDC_PART_COLOR_MANAGEMENT,
    [TAG_STANDARD_TIMINGS - TAG_FIRST_STANDARD] = EDC_PART_STANDARD_TIMINGS,
    [TAG_COLOR_POINTS - TAG_FIRST_STANDARD] = EDC_PART_COLOR_POINTS,
    [TAG_NAME - TAG_FIRST_STANDARD] = EDC_PART_NAME,
    [TAG_RANGE_LIMITS - TAG_FIRST_STANDARD] = EDC_PART_RANGE_LIMITS,
    [TAG_TEXT - TAG_FIRST_STANDARD] = EDC_PART_TEXT,
    [TAG_SERIAL - TAG_FIRST_STANDARD] = EDC_PART_SERIAL,
};

enum edc_part_kind edc_descriptor_kind(const struct edc_edid *edid, const struct edc_part *part)
{
    const struct edc_part descriptor = VIEW(part->bytes, DESCRIPTOR);
    if (VALUE(&descriptor, DESCRIPTOR_MARKER))
        return EDC_PART_DTD;
    uint32_t tag = VALUE(&descriptor, DESCRIPTOR_TAG);
    if (tag == TAG_TEXT && part->parent == EDC_PART_BASE && edc_is_spwg(edid))
        return part->offset == LAST_DESCRIPTOR ? EDC_PART_SPWG_PANEL : EDC_PART_SPWG_PART_NUMBERS;
    if (tag >= TAG_FIRST_STANDARD)
        return standard_kinds[tag - TAG_FIRST_STANDARD];
    if (tag == TAG_DUMMY)
        return EDC_PART_DUMMY;
    return tag <= TAG_LAST_MANUFACTURER ? manufacturer_kind(&descriptor, tag)
                                        : EDC_PART_UNKNOWN_DESCRIPTOR;
}
