/* How a block map, a DI-EXT and an LS-EXT divide up. */
#ifndef EDC_BASE_EXTENSIONS_H
#define EDC_BASE_EXTENSIONS_H

#include "base/base.h"

enum {
    BEFORE_CHECKSUM = PLACE_OFFSET(EXTENSION_CHECKSUM),
    DI_CURVE_ROOM = BEFORE_CHECKSUM - DI_DISPLAY_SIZE,
    DI_WHITE_CURVE = 1,
    DI_COLOR_CURVES = 2,
    LS_STRING_COUNT = 3,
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

/* The strings of a localized table, in their order. */
enum ls_string {
    LS_MANUFACTURER,
    LS_MODEL,
    LS_SERIAL,
};

/* One of them, from its length byte on. */
static inline struct edc_part edc_ls_string(const struct edc_part *table, enum ls_string which)
{
    unsigned at = LS_TABLE_SIZE;
    for (unsigned i = 0; i < which; i++)
        at += LS_STRING_SIZE + edc_read(table, at + LS_STRING_LENGTH);
    return edc_slice(table, at, LS_STRING_SIZE + edc_read(table, at + LS_STRING_LENGTH));
}

#endif
