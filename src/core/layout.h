/*
 * Byte layouts. Each is stated once, as rows in a .def file, and expanded three ways: into the
 * constants that decoders and rules read with (core/places.h), into the check of reserved bits
 * and values (check/field/rules.h), and into the names and units of edc_describe().
 *
 *     LAYOUT(NVIDIA, 6)                          NVIDIA_SIZE is 6
 *     NUMBER(NVIDIA, MIN_HZ, BYTE(5), UNIT("Hz"))   VALUE(part, NVIDIA_MIN_HZ), named "min_hz"
 *     END_LAYOUT
 */
#ifndef EDC_CORE_LAYOUT_H
#define EDC_CORE_LAYOUT_H

#include <edid-check/part.h>

#include "core/env.h"

/*
 * A place is a run of bits, little endian, packed into one integer with the byte offset lowest.
 * Adding an offset to a place therefore moves it: `part->offset + DTD_CLOCK` is absolute.
 */
typedef uint32_t place_t;

#define BITS(byte, high, low) ((byte) | (low) << 16 | ((high) - (low) + 1) << 19)
#define BIT(byte, bit) BITS(byte, bit, bit)
#define BYTES(byte, count) ((byte) | (count) << 22)
#define BYTE(byte) BYTES(byte, 1)
#define NOWHERE 0

#define PLACE_OFFSET(place) ((place)&0xffff)
#define PLACE_SHIFT(place) ((place) >> 16 & 7)
#define PLACE_WIDTH(place) ((place) >> 19)
#define PLACE_BYTES(place) ((PLACE_SHIFT(place) + PLACE_WIDTH(place) + 7) / 8)
#define PLACE_END(place) (PLACE_OFFSET(place) + PLACE_BYTES(place))

/* How a row's raw bits read. */
enum row_type {
    ROW_NUMBER, /* (raw + bias) * step / 10^decimals, in a unit */
    ROW_FLAG,
    ROW_CHOICE,   /* one name a value; values past the last name are reserved */
    ROW_FLAGS,    /* one name a bit, from the lowest */
    ROW_RESERVED, /* must be zero */
    ROW_HEX,      /* a code, best shown in hex */
    ROW_BYTES,    /* a run of bytes, such as an identifier */
    ROW_SIGNED,   /* as ROW_NUMBER, with the raw bits in two's complement */
    ROW_PNP_ID,
    ROW_OUI_LE,
    ROW_OUI_BE,
    ROW_TEXT,
    ROW_GAMMA,
    ROW_FRACTION,      /* raw / 2^width */
    ROW_HALF_NITS,     /* IEEE binary16 */
    ROW_MAX_NITS_CODE, /* CTA-861's luminance codes; a minimum refers to the maximum before it */
    ROW_MIN_NITS_CODE,
    ROW_PHYSICAL_ADDRESS,
    ROW_LATENCY,
    ROW_PQ,     /* scaled as ROW_NUMBER, it is a 12-bit code of SMPTE ST 2084 */
    ROW_SINGLE, /* IEEE binary32 */
    ROW_UUID,
};

/*
 * Scales: bias, step, decimals, unit. VALUE() gives (raw + bias) * step. A unit such as "/256 cm"
 * is a fraction of one.
 */
#define PLAIN 0, 1, 0, ""
#define UNIT(unit) 0, 1, 0, unit
#define PLUS_ONE(unit) 1, 1, 0, unit
#define TIMES(step, unit) 0, step, 0, unit
#define SCALE(bias, step, decimals, unit) bias, step, decimals, unit

/* Rows. An expansion defines LAYOUT, END_LAYOUT, ROW and NAMED_ROW. */
#define NUMBER(layout, name, place, ...) ROW(layout, name, ROW_NUMBER, place, NOWHERE, __VA_ARGS__)
#define SIGNED(layout, name, place, ...) ROW(layout, name, ROW_SIGNED, place, NOWHERE, __VA_ARGS__)
#define SPLIT(layout, name, low, high, ...) ROW(layout, name, ROW_NUMBER, low, high, __VA_ARGS__)
#define CODED(layout, name, place, type) ROW(layout, name, type, place, NOWHERE, 0, 1, 0, "")
#define SPLIT_CODED(layout, name, low, high, type) ROW(layout, name, type, low, high, 0, 1, 0, "")
#define FLAG(layout, name, place) CODED(layout, name, place, ROW_FLAG)
#define RESERVED(layout, name, place) CODED(layout, name, place, ROW_RESERVED)
#define CHOICE(layout, name, place, ...) NAMED_ROW(layout, name, ROW_CHOICE, place, __VA_ARGS__)
/* A choice that is not held to its last name, mostly since no value lies past it. */
#define LABELS(layout, name, place, ...) NAMED_ROW(layout, name, ROW_CHOICE, place, __VA_ARGS__)
#define FLAGS(layout, name, place, ...) NAMED_ROW(layout, name, ROW_FLAGS, place, __VA_ARGS__)

static inline bool edc_has(const struct edc_part *part, place_t place)
{
    return PLACE_END(place) <= part->size;
}

/*
 * The three readers are always inlined. Nearly every place is a constant, which folds them into a
 * load and a mask, but compilers judge them by their size before folding.
 */

/* Up to four bytes, little endian; 0 unless all lie in the part. */
static ALWAYS_INLINE uint32_t edc_load(const struct edc_part *part, unsigned offset, unsigned count)
{
    if (count == 0 || offset + count > part->size)
        return 0;
    const uint8_t *bytes = part->bytes + offset;
    uint32_t bits = bytes[0];
    if (count > 1)
        bits |= (uint32_t)bytes[1] << 8;
    if (count > 2)
        bits |= (uint32_t)bytes[2] << 16;
    if (count > 3)
        bits |= (uint32_t)bytes[3] << 24;
    return bits;
}

/* A place's bits, out of the bytes that hold it. */
static inline uint32_t edc_extract(uint32_t bytes, place_t place)
{
    bytes >>= PLACE_SHIFT(place);
    return PLACE_WIDTH(place) < 32 ? bytes & ((UINT32_C(1) << PLACE_WIDTH(place)) - 1) : bytes;
}

/* A place of at most 32 bits, within four bytes. What lies outside the part reads as 0. */
static ALWAYS_INLINE uint32_t edc_read(const struct edc_part *part, place_t place)
{
    return edc_extract(edc_load(part, PLACE_OFFSET(place), PLACE_BYTES(place)), place);
}

/* A row's value: its low and high bits joined, then scaled. */
#define VALUE(part, row) edc_read_row(part, row, row##_HIGH, row##_BIAS, row##_STEP)

static ALWAYS_INLINE uint32_t edc_read_row(const struct edc_part *part, place_t low, place_t high,
                                           uint32_t bias, uint32_t step)
{
    uint32_t raw = edc_read(part, low);
    if (high != NOWHERE)
        raw |= edc_read(part, high) << PLACE_WIDTH(low) % 32;
    return (raw + bias) * step;
}

/* Bytes that are known to hold a whole layout, so that reading them needs no bounds checks. */
#define VIEW(start, layout)                     \
    {                                           \
        .bytes = (start), .size = layout##_SIZE \
    }

/* A view of some of a part's bytes, cut to those that it has. */
static inline struct edc_part edc_slice(const struct edc_part *part, unsigned start, unsigned size)
{
    struct edc_part slice = *part;
    start = min_u32(start, part->size);
    slice.bytes += start;
    slice.offset = (uint16_t)(slice.offset + start);
    slice.size = (uint16_t)min_u32(size, part->size - start);
    return slice;
}

/* Of a list of equal entries that runs from `start` to the part's end. */
static inline unsigned edc_entry_count(const struct edc_part *part, unsigned start, unsigned size)
{
    return part->size > start ? (part->size - start) / size : 0;
}

static inline struct edc_part edc_entry(const struct edc_part *part, unsigned start, unsigned size,
                                        unsigned index)
{
    return edc_slice(part, start + index * size, size);
}

/* The absolute place of a whole part, and of one of its fields. */
static inline place_t edc_whole(const struct edc_part *part)
{
    return BYTES((place_t)part->offset, (place_t)part->size);
}

static inline place_t edc_at(const struct edc_part *part, place_t place)
{
    return part->offset + place;
}

/* Always inlined, as the readers are. */
static ALWAYS_INLINE struct edc_span edc_span_of(place_t place)
{
    bool whole_bytes = PLACE_SHIFT(place) == 0 && PLACE_WIDTH(place) % 8 == 0;
    return (struct edc_span){PLACE_OFFSET(place), (uint16_t)PLACE_BYTES(place),
                             (uint8_t)PLACE_SHIFT(place),
                             (uint8_t)(whole_bytes ? 0 : PLACE_WIDTH(place))};
}

static inline place_t edc_place_of(struct edc_span span)
{
    place_t width = span.bit_count ? span.bit_count : span.length * 8U;
    return span.offset | (place_t)span.first_bit << 16 | width << 19;
}

static inline void edc_set_source(struct edc_source *source, const struct edc_part *part)
{
    source->offset = part->offset;
    source->kind = part->kind;
    source->reserved = 0;
}

#endif
