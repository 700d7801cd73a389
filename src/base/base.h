/* The base block and its descriptors, for the rest of the library. */
#ifndef EDC_BASE_BASE_H
#define EDC_BASE_BASE_H

#include <edid-check/base.h>
#include <edid-check/mode.h>

#include "core/slot.h"
#include "timing/timing.h"

#define LAYOUTS "base/layouts.def"
#include "core/places.h"

#define EDID_HEADER                                    \
    {                                                  \
        0x00, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x00 \
    }

/* Lists, and groups of fields. */
enum {
    BASE_SCREEN_SIZE = BYTES(0x15, 2),
    BASE_CHROMATICITY = BYTES(0x19, 10),
    BASE_ESTABLISHED = BYTES(0x23, 3),
    BASE_STANDARD_START = 0x26,
    BASE_STANDARD_COUNT = 8,
    BASE_DESCRIPTORS_START = 0x36,
    BASE_DESCRIPTORS_END = 0x7e,
    SECOND_DTD = BASE_DESCRIPTORS_START + DTD_SIZE,
    LAST_DESCRIPTOR = BASE_DESCRIPTORS_END - DESCRIPTOR_SIZE,
    DTD_IMAGE_SIZE = BYTES(12, 3),
    DESCRIPTOR_DATA = BYTES(5, 13),
    DESCRIPTOR_STANDARD_COUNT = 6,
    DESCRIPTOR_CVT_COUNT = 4,
    DESCRIPTOR_WHITE_POINT_COUNT = 2,
    CVT_CODE_RATE_COUNT = 5,
};

enum descriptor_tag {
    TAG_BRIGHTNESS = 0x02,
    TAG_EPI = 0x0e,
    TAG_LAST_MANUFACTURER = 0x0f,
    TAG_DUMMY = 0x10,
    TAG_FIRST_STANDARD = 0xf7,
    TAG_ESTABLISHED_III = TAG_FIRST_STANDARD,
    TAG_CVT_CODES = 0xf8,
    TAG_COLOR_MANAGEMENT = 0xf9,
    TAG_STANDARD_TIMINGS = 0xfa,
    TAG_COLOR_POINTS = 0xfb,
    TAG_NAME = 0xfc,
    TAG_RANGE_LIMITS = 0xfd,
    TAG_TEXT = 0xfe,
    TAG_SERIAL = 0xff,
};

enum extension_tag {
    TAG_CTA = 0x02,
    TAG_VTB = 0x10,
    TAG_DI = 0x40,
    TAG_LS = 0x50,
    TAG_DISPLAYID = 0x70,
    TAG_BLOCK_MAP = 0xf0,
    TAG_MANUFACTURER = 0xff,
};

enum dtd_sync {
    SYNC_ANALOG,
    SYNC_BIPOLAR,
    SYNC_COMPOSITE,
    SYNC_SEPARATE
};

enum {
    MODEL_YEAR_WEEK = 0xff,
    LAST_WEEK = 54,
    SLOW_CLOCK_KHZ = 10000, /* below this, a DTD is more likely filler */
};

/* The base block; empty for a standalone DisplayID, so that all its fields read as 0. */
static inline struct edc_part edc_base_part(const struct edc_edid *edid)
{
    return (struct edc_part){.bytes = edid->bytes,
                             .size = edid->is_displayid ? 0 : BASE_SIZE,
                             .kind = edid->is_displayid ? EDC_PART_NONE : EDC_PART_BASE};
}

static inline unsigned edc_revision(const struct edc_edid *edid)
{
    return edid->is_displayid ? 0 : edid->bytes[PLACE_OFFSET(BASE_REVISION)];
}

/* EDID 1.4 always prefers its first timing; before, a flag says so. */
static inline bool edc_prefers_first_timing(const struct edc_edid *edid)
{
    const struct edc_part base = VIEW(edid->bytes, BASE);
    return !edid->is_displayid &&
           (VALUE(&base, BASE_REVISION) >= 4 || VALUE(&base, FEATURES13_FIRST_TIMING_PREFERRED));
}

static inline bool edc_is_first_timing_native(const struct edc_edid *edid)
{
    const struct edc_part base = VIEW(edid->bytes, BASE);
    return !edid->is_displayid && VALUE(&base, FEATURES14_FIRST_TIMING_NATIVE);
}

static inline bool edc_has_digital_14_input(const struct edc_part *base)
{
    return VALUE(base, BASE_DIGITAL) && VALUE(base, BASE_REVISION) >= 4;
}

/* enum edc_interface. */
static inline uint8_t edc_base_interface(const struct edc_part *base)
{
    uint32_t link = VALUE(base, DIGITAL14_INTERFACE);
    if (!VALUE(base, BASE_DIGITAL))
        return EDC_INTERFACE_ANALOG;
    return edc_has_digital_14_input(base) && link < DIGITAL14_INTERFACE_NAMES
               ? (uint8_t)link
               : EDC_INTERFACE_UNSTATED;
}

/* 0 if not stated. */
static inline uint8_t edc_base_bits_per_color(const struct edc_part *base)
{
    uint32_t depth = VALUE(base, DIGITAL14_BITS_PER_COLOR);
    bool is_stated =
        edc_has_digital_14_input(base) && depth > 0 && depth < DIGITAL14_BITS_PER_COLOR_NAMES;
    return is_stated ? (uint8_t)(4 + 2 * depth) : 0;
}

static inline bool edc_is_pnp_id(const char letters[3])
{
    for (unsigned i = 0; i < 3; i++)
        if (letters[i] < 'A' || letters[i] > 'Z')
            return false;
    return true;
}

void edc_read_pnp_id(uint32_t bytes_le, char id[4]);
void edc_read_base_product(const struct edc_part *base, struct edc_product *product);
void edc_read_base_chromaticity(const struct edc_part *base, struct edc_chromaticity *color);
void edc_set_date(struct edc_product *product, uint32_t week, uint32_t year);

/* Of an EDID with a base block: whether its descriptors follow SPWG's layout for notebooks. */
bool edc_is_spwg(const struct edc_edid *edid);

/* By its 18 bytes, its offset and its parent. */
enum edc_part_kind edc_descriptor_kind(const struct edc_edid *edid, const struct edc_part *part);

/* The base block's range limits: the last, as in Linux. Empty if there are none. */
struct edc_part edc_find_range_limits(const struct edc_edid *edid);

/* RANGE_MIN_VERTICAL or one of the three rates after it, with its offset of 255 if it has one. */
static inline uint32_t edc_range_rate(const struct edc_edid *edid, const struct edc_part *limits,
                                      place_t row)
{
    uint32_t rate = edc_load(limits, PLACE_OFFSET(row), 1);
    if (!VALUE(limits, DESCRIPTOR_RESERVED_4) || edc_revision(edid) < 4) /* no flag of an offset */
        return rate;
    bool max_vertical = VALUE(limits, RANGE_OFFSETS_MAX_VERTICAL_PLUS_255);
    bool max_horizontal = VALUE(limits, RANGE_OFFSETS_MAX_HORIZONTAL_PLUS_255);
    /* A minimum's flag counts only together with its maximum's. */
    bool has_offset = max_horizontal;
    if (row == RANGE_MIN_VERTICAL)
        has_offset = max_vertical && VALUE(limits, RANGE_OFFSETS_MIN_VERTICAL_PLUS_255);
    else if (row == RANGE_MAX_VERTICAL)
        has_offset = max_vertical;
    else if (row == RANGE_MIN_HORIZONTAL)
        has_offset = max_horizontal && VALUE(limits, RANGE_OFFSETS_MIN_HORIZONTAL_PLUS_255);
    return has_offset ? rate + 255 : rate;
}

/* The DTD whose last byte holds this one's flags: itself, but for SPWG's second. */
struct edc_part edc_dtd_flags(const struct edc_edid *edid, const struct edc_part *dtd);

static inline bool edc_size_fits_dtd(uint32_t width, uint32_t height)
{
    return width < 4096 && height < 4096;
}

/* Always fills `mode`. False when the numbers are no picture at all. */
bool edc_read_dtd(const struct edc_edid *edid, const struct edc_part *dtd, struct edc_mode *mode);

/* The 2-byte standard timings of a part, and its 3-byte CVT codes; empty where it has none. */
struct edc_part edc_standard_list(const struct edc_part *part);
struct edc_part edc_cvt_list(const struct edc_part *part);

/* 0x0101 is the proper code for an unused slot; the others are common mistakes. */
static inline bool edc_is_unused_standard(const uint8_t code[STANDARD_SIZE])
{
    return code[0] <= 0x01 || (code[0] == 0x20 && code[1] == 0x20);
}

/* `code` is an entry of edc_standard_list(). */
struct edc_formula_request edc_standard_request(const struct edc_edid *edid,
                                                const struct edc_part *code);
enum slot edc_standard_mode(const struct edc_edid *edid, const struct edc_part *part,
                            unsigned index, struct edc_mode *mode);

/* Of the base block itself, a descriptor, or a list of a VTB extension. */
enum slot edc_base_mode(const struct edc_edid *edid, const struct edc_part *part, unsigned slot,
                        struct edc_mode *mode);

/* Of the base block's slots from this one on, the first that is not plainly unused. */
unsigned edc_used_base_slot(const struct edc_part *base, unsigned slot);

/* The row of a table that such a slot names; NULL if it names none. */
const struct timing *edc_base_slot_timing(const struct edc_part *base, unsigned slot);

#endif
