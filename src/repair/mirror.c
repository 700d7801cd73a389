/* Tells a mirror of an EDID from another display's EDID that follows it. */
#include "repair/damage.h"

enum {
    MAX_MISREAD_BYTES = 4,
    MODEL_START = PLACE_OFFSET(BASE_VENDOR),
    MODEL_SIZE = PLACE_END(BASE_PRODUCT) - MODEL_START,
};

static unsigned count_differences(const uint8_t *bytes, const uint8_t *other, unsigned size)
{
    unsigned differences = 0;
    for (unsigned i = 0; i < size; i++)
        differences += bytes[i] != other[i];
    return differences;
}

bool edc_are_twins(const uint8_t *block, const uint8_t *other)
{
    unsigned differences = count_differences(block, other, BLOCK_CHECKSUM);
    /* Two displays of one model differ in a few bytes too, but then in the checksum as well. */
    if (block[BLOCK_CHECKSUM] != other[BLOCK_CHECKSUM])
        return differences == 0;
    return differences <= MAX_MISREAD_BYTES &&
           !(edc_block_sums(block) && edc_block_sums(other) && differences > 0);
}

static bool is_intact(const uint8_t *block)
{
    return edc_block_sums(block) && !edc_all_are(block, EDC_BLOCK_SIZE, 0);
}

/* A read that broke off before it leaves no model to compare. */
static bool has_model(const uint8_t *base)
{
    return !edc_all_are(base + MODEL_START + MODEL_SIZE - 1, MODEL_SIZE, IDLE_BUS);
}

/* Intact blocks must be equal. Of a damaged one, only the vendor and the product tell. */
static bool is_other_display(const uint8_t *first, const uint8_t *next, size_t size)
{
    if (count_differences(first + MODEL_START, next + MODEL_START, MODEL_SIZE) > 1 &&
        has_model(first) && has_model(next))
        return true;
    for (size_t at = 0; at + EDC_BLOCK_SIZE <= size; at += EDC_BLOCK_SIZE)
        if (is_intact(first + at) && is_intact(next + at) && !edc_are_twins(first + at, next + at))
            return true;
    return false;
}

size_t edc_find_next_display(const uint8_t *bytes, size_t size)
{
    struct edc_edid edid;
    if (edc_open(&edid, bytes, size) != EDC_OK || edid.is_displayid)
        return size;
    for (size_t at = edid.declared_size; at + EDC_BLOCK_SIZE <= size; at += EDC_BLOCK_SIZE) {
        if (!edc_is_header(bytes + at))
            continue;
        if (is_other_display(bytes, bytes + at, size - at < edid.size ? size - at : edid.size))
            return at;
        at += edid.size - EDC_BLOCK_SIZE;
    }
    return size;
}
