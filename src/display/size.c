#include "display/size.h"

#include "display/choice.h"

/* Whether the long side over the short one, in thousandths, lies in a range. */
static inline bool has_shape_within(const struct size_claim *size, uint64_t least, uint64_t most)
{
    uint64_t long_side = max_u32(size->width_um, size->height_um);
    uint32_t short_side = min_u32(size->width_um, size->height_um);
    return long_side * 1000 >= least * short_side && long_side * 1000 < (most + 1) * short_side;
}

/* From 5:4 to 17:9, 21:9, or 32:9, each with room for rounding to centimetres. */
static bool has_usual_shape(const struct size_claim *size)
{
    return has_shape_within(size, 1201, 2000) || has_shape_within(size, 2250, 2500) ||
           has_shape_within(size, 3400, 3700);
}

enum size_fault edc_size_fault(const struct edc_edid *edid, const struct size_claim *size,
                               struct resolution timing)
{
    if (!edc_is_plausible_size(size->width_um, size->height_um))
        return SIZE_IS_PLACEHOLDER;
    if (max_u32(size->width_um, size->height_um) == max_u32(timing.width, timing.height) * 1000 &&
        min_u32(size->width_um, size->height_um) == min_u32(timing.width, timing.height) * 1000)
        return SIZE_IS_PIXELS;
    return has_usual_shape(size) || edc_has_timing_near(edid, size) ? SIZE_SOUND
                                                                    : SIZE_IS_MISSHAPEN;
}

bool edc_has_shape_of(const struct size_claim *size, uint32_t width, uint32_t height)
{
    if (!width || !height)
        return false;
    uint32_t short_um = min_u32(size->width_um, size->height_um);
    uint64_t long_um = max_u32(size->width_um, size->height_um);
    uint32_t square_um = (uint32_t)(long_um * min_u32(width, height) / max_u32(width, height));
    return distance(square_um, short_um) <= short_um / 32 + size->step_um / 2;
}

static bool is_digit_at(const struct edc_text *name, unsigned index)
{
    return index < name->length && name->bytes[index] >= '0' && name->bytes[index] <= '9';
}

/* The first two digits in a row; 0 if there are none, or if they start a resolution. */
static uint32_t named_inches(const struct edc_text *name)
{
    unsigned start = 0;
    while (start < name->length && !(is_digit_at(name, start) && is_digit_at(name, start + 1)))
        start++;
    unsigned end = start;
    while (is_digit_at(name, end))
        end++;
    bool is_resolution =
        end - start > 2 && is_digit_at(name, end + 1) && (name->bytes[end] | 0x20) == 'x';
    if (start == name->length || is_resolution)
        return 0;
    return (uint32_t)((name->bytes[start] - '0') * 10 + name->bytes[start + 1] - '0');
}

bool edc_is_named_size(const struct size_claim *size, const struct edc_text *name)
{
    const uint64_t tenth_inch_um = 2540;
    uint32_t inches = named_inches(name);
    if (inches < 10)
        return false;
    /* Makers round either way: "22" is often 21.5 inches, and "15" 15.6. */
    uint64_t least = (10 * inches - 7) * tenth_inch_um;
    uint64_t most = (10 * inches + 7) * tenth_inch_um;
    uint64_t diagonal_squared =
        (uint64_t)size->width_um * size->width_um + (uint64_t)size->height_um * size->height_um;
    return diagonal_squared >= least * least && diagonal_squared <= most * most;
}
