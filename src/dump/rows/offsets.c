#include "dump/rows/offsets.h"

enum {
    SHORTEST_ADDRESS = 4, /* digits of a first offset that is not zero */
    ROW_ALIGNMENT = 8,
};

struct offsets edc_offsets_start(const struct offset *first)
{
    struct offsets offsets = {.first = *first};
    /* Else it is a line number, a date or the like. */
    if ((uint32_t)first->hex != 0 && (first->digits < SHORTEST_ADDRESS || first->hex % 4 != 0))
        offsets.first.radices = 0;
    return offsets;
}

/* Its low 32 bits. */
static uint32_t value_of_offset(const struct offset *offset, unsigned radix)
{
    if (radix == OFFSET_HEX)
        return (uint32_t)offset->hex;
    uint32_t value = 0;
    uint32_t weight = 1;
    for (uint64_t digits = offset->hex; digits != 0; digits >>= 4) {
        value += (uint32_t)(digits & 0xf) * weight;
        weight *= radix == OFFSET_DECIMAL ? DECIMAL : OCTAL;
    }
    return value;
}

/* What the offset means in one radix; EDC_UNSET if it means nothing there. */
static uint32_t address_of(const struct offsets *offsets, const struct offset *offset,
                           unsigned radix)
{
    if (!((offsets->first.radices & offset->radices) >> radix & 1))
        return EDC_UNSET;
    uint32_t step = value_of_offset(offset, radix) - value_of_offset(&offsets->first, radix);
    if (step > EDC_MAX_INPUT_SIZE - min_u32(offsets->origin, EDC_MAX_INPUT_SIZE))
        return EDC_UNSET;
    return offsets->origin + step;
}

static uint8_t radices_giving(const struct offsets *offsets, const struct offset *offset,
                              uint32_t address)
{
    uint8_t radices = 0;
    for (unsigned i = 0; i < OFFSET_RADIX_COUNT; i++)
        if (address_of(offsets, offset, i) == address)
            radices |= (uint8_t)(1U << i);
    return radices;
}

bool edc_offset_is_due(const struct offsets *offsets, const struct offset *offset,
                       const struct reading *reading)
{
    return (offsets->first.radices & offset->radices) != 0 &&
           radices_giving(offsets, offset, reading->size) != 0;
}

/* While the radix is open: the nearest end of a block, or else the nearest start of a row. */
static uint32_t address_ahead(const struct offsets *offsets, const struct offset *offset,
                              uint32_t size)
{
    uint32_t block = EDC_UNSET;
    uint32_t row = EDC_UNSET;
    for (unsigned i = 0; i < OFFSET_RADIX_COUNT; i++) {
        uint32_t address = address_of(offsets, offset, i);
        if (address <= size)
            continue;
        if (address % EDC_BLOCK_SIZE == 0)
            block = min_u32(block, address);
        if (address % ROW_ALIGNMENT == 0 || offsets->are_confirmed)
            row = min_u32(row, address);
    }
    return block != EDC_UNSET ? block : row;
}

enum bond edc_offsets_follow(struct offsets *offsets, const struct offset *offset,
                             struct reading *reading, uint32_t row_size, uint32_t line)
{
    bool has_star = offsets->has_star;
    offsets->has_star = false;

    if (has_star || !edc_offset_is_due(offsets, offset, reading)) {
        uint32_t address = address_ahead(offsets, offset, reading->size);
        bool is_offset = offsets->are_confirmed || (address != EDC_UNSET && offset->digits > 1 &&
                                                    !(uint32_t)offsets->first.hex);
        if (!is_offset) {
            offsets->first.radices = 0;
            return BOND_NEXT_ROW;
        }
        /* Some tools count each block from zero. */
        bool restarts = radices_giving(offsets, offset, offsets->origin) != 0;
        if (restarts ? reading->size % EDC_BLOCK_SIZE != 0 : !has_star || address == EDC_UNSET)
            edc_reading_gap(reading, GAP_OFFSET, line);
        if (restarts)
            offsets->origin = reading->size;
        if (restarts || address == EDC_UNSET)
            return BOND_APART;
        edc_reading_repeat(reading, min_u32(row_size, reading->size), address);
        if (!has_star) {
            offsets->are_confirmed = true;
            return BOND_APART;
        }
    }
    offsets->first.radices = radices_giving(offsets, offset, reading->size);
    offsets->are_confirmed = true;
    return BOND_ADDRESSED;
}
