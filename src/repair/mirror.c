#include "repair/mirror.h"

#include "repair/blocks.h"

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
static enum likeness likeness_of(const uint8_t *first, const uint8_t *copy, size_t size)
{
    enum likeness likeness = LIKENESS_MIRROR;
    if (size >= EDC_BLOCK_SIZE && has_model(first) && has_model(copy) &&
        count_differences(first + MODEL_START, copy + MODEL_START, MODEL_SIZE) > 1)
        return LIKENESS_OTHER_DISPLAY;
    for (size_t at = 0; at + EDC_BLOCK_SIZE <= size; at += EDC_BLOCK_SIZE) {
        if (!edc_block_sums(copy + at) || edc_are_twins(first + at, copy + at))
            continue;
        if (is_intact(first + at) && is_intact(copy + at))
            return LIKENESS_OTHER_DISPLAY;
        likeness = LIKENESS_DOUBTFUL;
    }
    return likeness;
}

struct copies edc_compare_copies(const uint8_t *bytes, size_t size, uint32_t edid_size)
{
    struct copies copies = {LIKENESS_NO_COPY, size};
    size_t span = (size_t)(edid_size + EDC_BLOCK_SIZE - 1) / EDC_BLOCK_SIZE * EDC_BLOCK_SIZE;
    for (size_t at = span; span > 0 && at + HEADER_SIZE <= size; at += EDC_BLOCK_SIZE) {
        if (!edc_is_header(bytes + at))
            continue;
        enum likeness likeness =
            likeness_of(bytes, bytes + at, size - at < span ? size - at : span);
        if (likeness == LIKENESS_OTHER_DISPLAY)
            return (struct copies){likeness, at};
        if (likeness > copies.likeness)
            copies.likeness = likeness;
        at += span - EDC_BLOCK_SIZE;
    }
    return copies;
}

size_t edc_find_next_display(const uint8_t *bytes, size_t size)
{
    struct edc_edid edid;
    if (edc_open(&edid, bytes, size) != EDC_OK || edid.is_displayid)
        return size;
    return edc_compare_copies(bytes, size, edid.declared_size).next_display;
}

uint32_t edc_find_period(const uint8_t *bytes, size_t size)
{
    for (uint32_t at = EDC_BLOCK_SIZE; at + HEADER_SIZE <= examined_size(size);
         at += EDC_BLOCK_SIZE)
        if (edc_is_header(bytes + at))
            return at;
    return 0;
}
