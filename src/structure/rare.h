/* How the blocks that few displays carry divide up, for their rules and their fields. */
#ifndef EDC_STRUCTURE_RARE_H
#define EDC_STRUCTURE_RARE_H

#include "structure/structure.h"

#define LAYOUTS "structure/rare.def"
#include "core/places.h"

enum {
    BEFORE_CHECKSUM = PLACE_OFFSET(EXTENSION_CHECKSUM),
    DI_CURVE_ROOM = BEFORE_CHECKSUM - DI_DISPLAY_SIZE,
    DI_WHITE_CURVE = 1,
    DI_COLOR_CURVES = 2,
    LS_STRING_COUNT = 3,
    DDDB_PANEL_START = 11,
    DEVICE_PANEL_START = 9,
    DEVICE_NATIVE_FORMAT = BYTES(5, 4),
    LAYER_OTHER_SCALES = BYTES(0x12, 4),
    SBTM_MAX_PEAKS = 4,
    STEREO_DUAL_INTERFACE = 3,
    CURVE_FORMULA_SAMPLES = CURVE_FORMULA_SIZE - CURVE_SIZE,
};

/* Byte n of a block map has the tag of the nth block after it. */
static inline unsigned edc_mapped_block(const struct edc_part *map, unsigned byte)
{
    return map->offset / EDC_BLOCK_SIZE + byte;
}

/* The curves of a DI-EXT share the bytes after DI_DISPLAY equally. */
static inline unsigned edc_di_curve_count(const struct edc_part *di)
{
    uint32_t curves = VALUE(di, DI_DISPLAY_CURVES);
    return curves == DI_COLOR_CURVES ? 3 : curves == DI_WHITE_CURVE;
}

/* The size of an LS-EXT's string table at an offset; 0 if no whole one is there. */
static inline unsigned edc_ls_table_size(const struct edc_part *ls, unsigned at)
{
    unsigned size = edc_read(ls, at + LS_TABLE_LENGTH);
    return size >= LS_TABLE_SIZE && at + size <= BEFORE_CHECKSUM ? size : 0;
}

/* Of a DisplayID transfer block's curve at an offset. */
static inline unsigned edc_curve_size(const struct edc_part *part, unsigned at)
{
    if (VALUE(part, TRANSFER_PARAMETRIC))
        return CURVE_FORMULA_SIZE;
    return max_u32(edc_read(part, at + CURVE_SAMPLE_COUNT), CURVE_SIZE);
}

/* Where a DisplayID colour block's primaries start. */
static inline unsigned edc_color_points_start(const struct edc_part *part)
{
    return COLOR_SIZE + (VALUE(part, COLOR_PRIMARY_COUNT) ? 0 : COLOR_SPACE_SIZE);
}

/* Where a stereo block's method ends, and its lists of timing codes start. */
static inline unsigned edc_stereo_codes_start(const struct edc_part *part)
{
    return PLACE_OFFSET(STEREO_METHOD) + VALUE(part, STEREO_METHOD_LENGTH);
}

/* Where a tone mapping block's SBTM_RANGE starts. */
static inline unsigned edc_sbtm_range_start(const struct edc_part *part)
{
    return SBTM_MODEL_SIZE + (VALUE(part, SBTM_MODEL_GAMUT) ? 0 : SBTM_GAMUT_SIZE);
}

#endif
