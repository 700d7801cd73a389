/*
 * Finds inserted and dropped bytes. A block has landmarks at known offsets: its descriptors, its
 * checksum, the start of the next block. After a shift, those that follow are all displaced alike;
 * an edit or a flipped bit moves none.
 */
#include "repair/shift.h"

#include "repair/blocks.h"

enum {
    MAX_LANDMARKS = 11,
    WEAK = 1, /* could be chance */
    STRONG = 2,
    LAST_MANUFACTURER_TAG = 0x0f,
    MIN_PADDING = 4,
    MIN_ACTIVE = 200,
    WXGA_WIDTH = 1366,
    MIN_REFRESH_HZ = 20,
    MAX_REFRESH_HZ = 600,
};

/* How surely the landmark is at `at`: 0, WEAK or STRONG. `left` bytes follow, possibly none. */
typedef int landmark_fn(const uint8_t *at, uint32_t left);

struct landmarks {
    const uint8_t *bytes;
    uint32_t size;
    unsigned count;
    uint32_t offset[MAX_LANDMARKS];
    landmark_fn *test[MAX_LANDMARKS];
};

static int version_at(const uint8_t *at, uint32_t left)
{
    return left >= 2 && at[0] == 1 && (at[1] == 3 || at[1] == 4) ? WEAK : 0;
}

static bool is_likely_timing(const struct edc_part *dtd)
{
    uint32_t width = VALUE(dtd, DTD_H_ACTIVE);
    uint32_t height = VALUE(dtd, DTD_V_ACTIVE);
    uint32_t h_blank = VALUE(dtd, DTD_H_BLANK);
    uint32_t v_blank = VALUE(dtd, DTD_V_BLANK);
    if ((width % 8 != 0 && width != WXGA_WIDTH) || height % 2 != 0)
        return false;
    if (width < MIN_ACTIVE || height < MIN_ACTIVE || width > 6 * height || height > 2 * width ||
        VALUE(dtd, DTD_H_BORDER) || VALUE(dtd, DTD_V_BORDER) || !VALUE(dtd, DTD_H_SYNC) ||
        !VALUE(dtd, DTD_V_SYNC) || VALUE(dtd, DTD_H_FRONT) + VALUE(dtd, DTD_H_SYNC) > h_blank ||
        VALUE(dtd, DTD_V_FRONT) + VALUE(dtd, DTD_V_SYNC) > v_blank)
        return false;
    uint32_t hz = VALUE(dtd, DTD_PIXEL_CLOCK) * 1000 / ((width + h_blank) * (height + v_blank));
    return hz >= MIN_REFRESH_HZ && hz <= MAX_REFRESH_HZ;
}

static int descriptor_at(const uint8_t *at, uint32_t left)
{
    const struct edc_part descriptor = {.bytes = at, .size = DESCRIPTOR_SIZE};
    const unsigned data = PLACE_OFFSET(DESCRIPTOR_DATA);
    if (left <= data)
        return 0;
    if (!edc_all_are(at, PLACE_OFFSET(DESCRIPTOR_TAG), 0))
        return left >= DTD_SIZE && is_likely_timing(&descriptor) ? STRONG : 0;
    /* One changed byte among zeros can make a tag, but not also the data after it. */
    uint32_t tag = VALUE(&descriptor, DESCRIPTOR_TAG);
    if (VALUE(&descriptor, RANGE_OFFSETS_OFFSETS_RESERVED))
        return 0;
    if (tag < TAG_FIRST_STANDARD)
        return tag && tag <= LAST_MANUFACTURER_TAG && at[data] ? WEAK : 0;
    return at[data] ? STRONG : WEAK;
}

/* Whether a CTA extension's data blocks end at this offset. */
static bool data_blocks_end_at(const struct edc_part *cta, uint32_t offset)
{
    uint32_t at = CTA_SIZE;
    while (at < offset && at < cta->size) {
        struct edc_part header = edc_slice(cta, at, CTA_HEADER_SIZE);
        at += CTA_HEADER_SIZE + VALUE(&header, CTA_HEADER_LENGTH);
    }
    return at == offset;
}

/* Data blocks that end where byte 2 says, before a timing or the padding. */
static bool has_orderly_cta_body(const struct edc_part *cta)
{
    uint32_t offset = VALUE(cta, CTA_DTD_OFFSET);
    if (offset < CTA_SIZE || offset + MIN_PADDING > cta->size || !data_blocks_end_at(cta, offset))
        return false;
    const uint8_t *after = cta->bytes + offset;
    return descriptor_at(after, cta->size - offset) == STRONG ||
           (edc_all_are(after, MIN_PADDING, 0) &&
            !edc_all_are(after - MIN_PADDING, MIN_PADDING, 0));
}

static int cta_body_at(const uint8_t *at, uint32_t left)
{
    const uint32_t before = PLACE_OFFSET(CTA_DTD_OFFSET);
    const struct edc_part cta = {.bytes = at - before,
                                 .size = (uint16_t)min_u32(left + before, EDC_BLOCK_SIZE)};
    return has_orderly_cta_body(&cta) ? STRONG : 0;
}

/* Of an extension that may have lost its end, and so its checksum. */
static bool has_orderly_start(const struct edc_part *block)
{
    struct edc_part section = edc_slice(block, 1, EDC_BLOCK_SIZE);
    if (VALUE(block, EXTENSION_TAG) == TAG_DISPLAYID)
        return SECTION_OVERHEAD + VALUE(&section, SECTION_LENGTH) == BLOCK_CHECKSUM - 1;
    return VALUE(block, EXTENSION_TAG) == TAG_CTA && has_orderly_cta_body(block);
}

static int block_at(const uint8_t *at, uint32_t left)
{
    if (left == 0)
        return WEAK; /* only that: an editor may have added a line feed */
    if (left >= HEADER_SIZE && edc_is_header(at))
        return STRONG;
    if (left < 2 || !edc_starts_extension(at))
        return 0;
    const struct edc_part block = {.bytes = at, .size = (uint16_t)min_u32(left, EDC_BLOCK_SIZE)};
    return (left >= EDC_BLOCK_SIZE && edc_block_sums(at)) || has_orderly_start(&block) ? STRONG
                                                                                       : WEAK;
}

/* The checksum of an extension: the byte between its zero padding and a blank, or the end. */
static int checksum_at(const uint8_t *at, uint32_t left)
{
    /* A DisplayID section's own checksum may stand in between. */
    if (left == 0 || at[0] == 0 || at[0] == 0xff ||
        !edc_all_are(at - 1 - MIN_PADDING, MIN_PADDING, 0))
        return 0;
    uint32_t after = min_u32(left - 1, MAX_SHIFT);
    bool is_last = edc_all_are(at + 1, after, 0) || edc_all_are(at + 1, after, 0xff) ||
                   block_at(at + 1, left - 1);
    return is_last ? STRONG : 0;
}

static void add(struct landmarks *marks, uint32_t offset, landmark_fn *test)
{
    marks->offset[marks->count] = offset;
    marks->test[marks->count++] = test;
}

/* Then nothing has moved, and the section's checksum is not the block's out of place. */
static bool has_intact_section(const struct edc_part *block)
{
    struct edc_part section = edc_slice(block, 1, EDC_BLOCK_SIZE);
    uint32_t size = SECTION_OVERHEAD + VALUE(&section, SECTION_LENGTH);
    return VALUE(block, EXTENSION_TAG) == TAG_DISPLAYID && size <= section.size &&
           edc_sum(section.bytes, size) == 0;
}

static void list_landmarks(struct landmarks *marks, const struct edc_part *block)
{
    uint32_t descriptors = EDC_BLOCK_SIZE;
    if (block->offset == 0) {
        add(marks, PLACE_OFFSET(BASE_VERSION), version_at);
        descriptors = BASE_DESCRIPTORS_START;
    } else if (VALUE(block, EXTENSION_TAG) == TAG_CTA) {
        add(marks, block->offset + (uint32_t)PLACE_OFFSET(CTA_DTD_OFFSET), cta_body_at);
        if (VALUE(block, CTA_DTD_OFFSET) >= CTA_SIZE)
            descriptors = VALUE(block, CTA_DTD_OFFSET);
    } else {
        add(marks, block->offset, block_at);
    }
    for (; descriptors + DESCRIPTOR_SIZE <= BLOCK_CHECKSUM; descriptors += DESCRIPTOR_SIZE)
        add(marks, block->offset + descriptors, descriptor_at);
    if (block->offset > 0 && !has_intact_section(block))
        add(marks, block->offset + (uint32_t)BLOCK_CHECKSUM, checksum_at);
    add(marks, block->offset + (uint32_t)EDC_BLOCK_SIZE, block_at);
}

static int look(const struct landmarks *marks, unsigned index, int shift)
{
    uint32_t at = marks->offset[index] + (uint32_t)shift;
    return at <= marks->size ? marks->test[index](marks->bytes + at, marks->size - at) : 0;
}

/* How much better the landmarks from `*first` on fit with a shift, for the best choice of that. */
static int gain_of_shift(const struct landmarks *marks, int shift, unsigned *first)
{
    int best = 0;
    int gain = 0;
    for (unsigned i = marks->count; i-- > 0;) {
        int in_place = look(marks, i, 0);
        /* A read of a fixed length ends in place, whatever happened within it. */
        if (marks->offset[i] == marks->size)
            in_place = 0;
        gain += look(marks, i, shift) - in_place;
        if (gain > best) {
            best = gain;
            *first = i;
        }
    }
    return best;
}

/* Descriptors that follow a CTA extension's data blocks are in place; its byte 2 is wrong. */
static bool is_wrong_dtd_offset(const struct edc_part *block, int shift)
{
    uint32_t stated = VALUE(block, CTA_DTD_OFFSET);
    uint8_t sum = edc_sum(block->bytes, block->size);
    bool is_only_fault = sum == 0 || (uint8_t)(sum + shift) == 0;
    return block->offset > 0 && VALUE(block, EXTENSION_TAG) == TAG_CTA && is_only_fault &&
           !data_blocks_end_at(block, stated) &&
           data_blocks_end_at(block, stated + (uint32_t)shift);
}

/* Whether a CTA extension ends in padding and a checksum, which any shift would have moved. */
static bool ends_in_place(const struct edc_part *block)
{
    const uint8_t *checksum = block->bytes + BLOCK_CHECKSUM;
    return block->offset > 0 && block->size == EDC_BLOCK_SIZE &&
           VALUE(block, EXTENSION_TAG) == TAG_CTA && *checksum != 0 && *checksum != IDLE_BUS &&
           edc_all_are(checksum - MAX_SHIFT / 2, MAX_SHIFT / 2, 0);
}

bool edc_find_shift(const uint8_t *bytes, uint32_t size, uint32_t start, struct shift *found)
{
    const struct edc_part block = {.bytes = bytes + start,
                                   .offset = (uint16_t)start,
                                   .size = (uint16_t)min_u32(size - start, EDC_BLOCK_SIZE)};
    if (ends_in_place(&block))
        return false;
    struct landmarks marks = {.bytes = bytes, .size = size};
    list_landmarks(&marks, &block);

    int best = STRONG - 1;
    unsigned first = 0;
    for (int shift = -MAX_SHIFT; shift <= MAX_SHIFT; shift++) {
        unsigned candidate = 0;
        int gain = gain_of_shift(&marks, shift, &candidate);
        if (shift < -MAX_SLIP || shift > MAX_SLIP)
            gain -= WEAK;
        if (gain > best && !is_wrong_dtd_offset(&block, shift)) {
            best = gain;
            first = candidate;
            found->amount = shift;
        }
    }
    if (best < STRONG)
        return false;

    found->is_at_least = false;
    found->start = start;
    for (unsigned i = 0; i < first; i++)
        if (look(&marks, i, 0))
            found->start = marks.offset[i];
    /* A descriptor can still be recognised with the shift inside it. */
    uint32_t displaced = marks.offset[first] + (uint32_t)found->amount;
    found->end = min_u32(max_u32(displaced + DESCRIPTOR_SIZE, found->start + 1), size);
    return true;
}
