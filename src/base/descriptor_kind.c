/* Tells the 18-byte descriptors apart. */
#include "base/base.h"
#include "core/bytes.h"

enum {
    TAG_BRIGHTNESS = 0x02,
    TAG_EPI = 0x0e,
    TAG_LAST_MANUFACTURER = 0x0f,
    TAG_DUMMY = 0x10,
    TAG_RANGE_LIMITS = 0xfd,
    TAG_TEXT = 0xfe,
};

static const uint8_t standard_kinds[] = {
    EDC_PART_ESTABLISHED_III,  EDC_PART_CVT_CODES,    EDC_PART_COLOR_MANAGEMENT,
    EDC_PART_STANDARD_TIMINGS, EDC_PART_COLOR_POINTS, EDC_PART_NAME,
    EDC_PART_RANGE_LIMITS,     EDC_PART_TEXT,         EDC_PART_SERIAL,
};

HOT_INLINE bool is_text(const struct edc_part *descriptor)
{
    return !VALUE(descriptor, DESCRIPTOR_MARKER) && VALUE(descriptor, DESCRIPTOR_TAG) == TAG_TEXT;
}

bool edc_is_spwg(const struct edc_edid *edid)
{
    const uint32_t trailer = '\n' | ' ' << 8 | ' ' << 16;
    struct edc_part base = edc_base_part(edid);
    struct edc_part slot = edc_entry(&base, BASE_DESCRIPTORS_START, DESCRIPTOR_SIZE, 3);
    /* Without the trailer, ordinary text descriptors would match. */
    if (VALUE(&slot, SPWG_PANEL_LVDS_CHANNELS) - 1 > 1 || VALUE(&slot, SPWG_PANEL_SELF_TEST) > 1 ||
        VALUE(&slot, SPWG_PANEL_TRAILER) != trailer)
        return false;
    for (unsigned i = 0; i < 4; i++) {
        slot = edc_entry(&base, BASE_DESCRIPTORS_START, DESCRIPTOR_SIZE, i);
        if (i < 2 ? !VALUE(&slot, DESCRIPTOR_MARKER) : !is_text(&slot))
            return false;
    }
    return true;
}

struct edc_part edc_find_range_limits(const struct edc_edid *edid)
{
    const struct edc_part base = edc_base_part(edid);
    unsigned found = 0;
    for (unsigned at = BASE_DESCRIPTORS_START; at < BASE_DESCRIPTORS_END; at += DESCRIPTOR_SIZE) {
        uint32_t tag = edc_read(&base, at + DESCRIPTOR_TAG);
        found =
            (edc_read(&base, at + DESCRIPTOR_MARKER) << 8 | tag) == TAG_RANGE_LIMITS ? at : found;
    }
    return (struct edc_part){.bytes = edid->bytes + found,
                             .offset = (uint16_t)found,
                             .size = found ? RANGE_SIZE : 0,
                             .kind = EDC_PART_RANGE_LIMITS,
                             .parent = EDC_PART_BASE};
}

/* The tag is the manufacturer's to use, so the content has to tell. */
static bool is_brightness_table(const struct edc_part *part)
{
    uint32_t middle = VALUE(part, BRIGHTNESS_LUMINANCE_STEP_5);
    if (VALUE(part, DESCRIPTOR_RESERVED_2) || VALUE(part, DESCRIPTOR_RESERVED_4) ||
        VALUE(part, BRIGHTNESS_LUMINANCE_STEP_0) >= middle ||
        middle >= VALUE(part, BRIGHTNESS_LUMINANCE_STEP_10))
        return false;
    for (unsigned i = PLACE_OFFSET(DESCRIPTOR_DATA); i < PLACE_OFFSET(BRIGHTNESS_FILLER); i++) {
        uint8_t byte = part->bytes[i];
        if (byte != '\n' && (byte < ' ' || byte > '~'))
            return true;
    }
    return false;
}

enum edc_part_kind edc_descriptor_kind(const struct edc_edid *edid, const struct edc_part *part)
{
    if (VALUE(part, DESCRIPTOR_MARKER))
        return EDC_PART_DTD;
    uint32_t tag = VALUE(part, DESCRIPTOR_TAG);
    if (tag == TAG_TEXT && part->parent == EDC_PART_BASE && edc_is_spwg(edid))
        return part->offset + DESCRIPTOR_SIZE == BASE_DESCRIPTORS_END ? EDC_PART_SPWG_PANEL
                                                                      : EDC_PART_SPWG_PART_NUMBERS;
    if (tag >= TAG_FIRST_STANDARD)
        return standard_kinds[tag - TAG_FIRST_STANDARD];
    if (tag == TAG_DUMMY)
        return EDC_PART_DUMMY;
    if (tag > TAG_LAST_MANUFACTURER)
        return EDC_PART_UNKNOWN_DESCRIPTOR;
    if (tag == TAG_EPI)
        return EDC_PART_EPI;
    if (tag == TAG_BRIGHTNESS && is_brightness_table(part))
        return EDC_PART_BRIGHTNESS_TABLE;
    return edc_all_are(part->bytes, DESCRIPTOR_SIZE, 0) ? EDC_PART_EMPTY_DESCRIPTOR
                                                        : EDC_PART_MANUFACTURER_DESCRIPTOR;
}
