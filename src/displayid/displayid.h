/* DisplayID's blocks, for the rest of the library. */
#ifndef EDC_DISPLAYID_DISPLAYID_H
#define EDC_DISPLAYID_DISPLAYID_H

#include <edid-check/displayid.h>
#include <edid-check/mode.h>

#include "core/slot.h"

#define LAYOUTS "displayid/layouts.def"
#include "core/places.h"

enum {
    SECTION_OVERHEAD = SECTION_SIZE + 1, /* with the checksum */
    MAX_EXTENSION_PAYLOAD = 121,
    DID_FIRST_V2_TAG = 0x20,
    DID_VENDOR_V2_TAG = 0x7e,
    DID_VENDOR_V1_TAG = 0x7f,
    DID_CTA_TAG = 0x81,
    TYPE6_SHORT_SIZE = 14,
    STEREO_ONLY = 1, /* in a timing's stereo field */
    IMAGE_DIMENSIONS = BYTES(3, 4),
    IMAGE_NATIVE_FORMAT = BYTES(7, 4),
    PARAMETERS_CHROMATICITY = BYTES(12, 12),
    TILE_GROUP_ID = BYTES(16, 9),
    DEVICE_PANEL_START = 9,
    DEVICE_NATIVE_FORMAT = BYTES(5, 4),
    LAYER_OTHER_SCALES = BYTES(0x12, 4),
    STEREO_DUAL_INTERFACE = 3,
    CURVE_FORMULA_SAMPLES = CURVE_FORMULA_SIZE - CURVE_SIZE,
};

/*
 * The timings of a DisplayID block, or of a CTA block that borrows their layout. `entry_size` is
 * 0 for a part that has none, and for Type VI and the bitmaps, whose entries are not equal.
 */
struct timing_list {
    struct edc_part options; /* one byte: OPTIONS, and SIZED_OPTIONS or CODE_OPTIONS */
    struct edc_part entries;
    unsigned entry_size;
};

struct timing_list edc_timing_list(const struct edc_part *part);
unsigned edc_timing_size(const struct edc_part *part);

/* The version of DisplayID, 1 or 2, that defines a data block's tag. */
static inline unsigned edc_tag_version(const struct edc_part *block)
{
    uint32_t tag = VALUE(block, DID_HEADER_TAG);
    return tag < DID_FIRST_V2_TAG || tag == DID_VENDOR_V1_TAG ? 1 : 2;
}

/* A CTA block has a three-byte header too, with the options last. */
static inline unsigned edc_options_offset(const struct edc_part *part)
{
    return part->kind < EDC_PART_DID_UNKNOWN ? 2 : 1;
}

/* An entry of such a list, or of a Type VI block; empty past the last whole one. */
struct edc_part edc_timing_entry(const struct edc_part *part, unsigned index);

/* Types I, II, VI and VII, which need no table or formula. */
static inline bool edc_has_detailed_timings(const struct edc_part *part)
{
    return part->kind == EDC_PART_DID_TYPE1 || part->kind == EDC_PART_DID_TYPE2 ||
           part->kind == EDC_PART_DID_TYPE6 || part->kind == EDC_PART_DID_TYPE7 ||
           part->kind == EDC_PART_CTA_TYPE7;
}

/* SLOT_END for any other part. */
enum slot edc_detailed_mode(const struct edc_part *part, unsigned slot, struct edc_mode *mode);

/* Of any DisplayID block, and of CTA's Type VII, VIII and X blocks. */
enum slot edc_displayid_mode(const struct edc_part *part, unsigned slot, struct edc_mode *mode);

/* An entry of Type III, V, IX or X. False if it names no timing. */
bool edc_read_formula_entry(const struct edc_part *entry, struct edc_mode *mode);

struct aspect {
    uint16_t width, height;
};

/* 0:0 for a code that names no ratio. */
struct aspect edc_displayid_aspect(uint32_t code);

/*
 * Of a Display Parameters block, or of a 1.x colour characteristics block that lists three
 * primaries and a white point. The result is their place in the part, or NOWHERE.
 */
place_t edc_read_points(const struct edc_part *part, struct edc_chromaticity *color);

/* Of a Display Parameters block of version 2. */
struct edc_luminance edc_parameters_luminance(const struct edc_part *part);

/* Of either Display Parameters block. */
static inline uint32_t edc_image_step_um(const struct edc_part *part)
{
    bool is_coarse =
        part->kind == EDC_PART_DID_PARAMETERS && VALUE(part, PARAMETERS_WHOLE_MILLIMETERS);
    return is_coarse ? 1000 : IMAGE_WIDTH_STEP;
}

/* Whether it is a whole block of either version. */
static inline bool edc_is_parameters(const struct edc_part *part)
{
    return (part->kind == EDC_PART_DID_PARAMETERS && part->size >= PARAMETERS_SIZE) ||
           (part->kind == EDC_PART_DID_PARAMETERS_V1 && part->size >= PARAMETERS1_SIZE);
}

static inline unsigned edc_parameters_depth(const struct edc_part *part)
{
    static const uint8_t depths[8] = {0, 6, 8, 10, 12, 16};
    return part->kind == EDC_PART_DID_PARAMETERS ? depths[VALUE(part, PARAMETERS_BITS_PER_COLOR)]
                                                 : VALUE(part, PARAMETERS1_OVERALL_DEPTH);
}

/* Of a dynamic range block, whose revision 0 has only the low byte. */
static inline uint32_t edc_dynamic_max_hz(const struct edc_part *part)
{
    return VALUE(part, DID_HEADER_REVISION) ? VALUE(part, DYNAMIC_MAX_REFRESH)
                                            : edc_read(part, DYNAMIC_MAX_REFRESH);
}

/* Of an interface features block: enum edc_colorimetry and enum edc_eotf. */
struct feature_spaces {
    uint16_t colorimetry, eotfs;
};

struct feature_spaces edc_feature_spaces(const struct edc_part *part);

/* As in struct edc_audio_format. */
static inline uint32_t edc_feature_sample_rates(const struct edc_part *part)
{
    return VALUE(part, FEATURES_AUDIO_32_KHZ) | VALUE(part, FEATURES_AUDIO_44_KHZ) << 1 |
           VALUE(part, FEATURES_AUDIO_48_KHZ) << 2;
}

static inline bool edc_is_headset_section(const struct edc_part *section)
{
    uint32_t use_case = VALUE(section, SECTION_V2_USE_CASE);
    return VALUE(section, SECTION_VERSION) >= 2 &&
           (use_case == EDC_USE_VR || use_case == EDC_USE_AR);
}

static inline unsigned edc_adaptive_size(const struct edc_part *part)
{
    return ADAPTIVE_SIZE + VALUE(part, ADAPTIVE_BLOCK_EXTRA_BYTES);
}

/* Of a transfer block's curve at an offset. */
static inline unsigned edc_curve_size(const struct edc_part *part, unsigned at)
{
    if (VALUE(part, TRANSFER_PARAMETRIC))
        return CURVE_FORMULA_SIZE;
    return max_u32(edc_read(part, at + CURVE_SAMPLE_COUNT), CURVE_SIZE);
}

/* Where a colour block's primaries start. */
static inline unsigned edc_color_points_start(const struct edc_part *part)
{
    return COLOR_SIZE + (VALUE(part, COLOR_PRIMARY_COUNT) ? 0 : COLOR_SPACE_SIZE);
}

/* Where a stereo block's method ends, and its lists of timing codes start. */
static inline unsigned edc_stereo_codes_start(const struct edc_part *part)
{
    return PLACE_OFFSET(STEREO_METHOD) + VALUE(part, STEREO_METHOD_LENGTH);
}

#endif
