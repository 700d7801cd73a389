/*
 * A wrong checksum alone proves nothing, nor does one of 0, which people write until they have
 * computed it. It takes a second trace that no single misread byte explains.
 */
#include "repair/overflow.h"

#include "repair/blocks.h"

enum {
    MOST_LIKELY_EXTENSIONS = 7,
};

/* The last descriptor has been pushed over the extension count. */
static bool find_pushed_count(const uint8_t *bytes, uint32_t size, struct shift *found)
{
    const uint32_t count_at = PLACE_OFFSET(BASE_EXTENSION_COUNT);
    uint32_t present = size / EDC_BLOCK_SIZE - 1;
    uint8_t mended_count = (uint8_t)(bytes[count_at] - edc_sum(bytes, EDC_BLOCK_SIZE));
    if (bytes[count_at] <= max_u32(present, MOST_LIKELY_EXTENSIONS) || mended_count <= present)
        return false;

    uint32_t surplus = size % EDC_BLOCK_SIZE;
    *found = (struct shift){.start = BASE_DESCRIPTORS_END - DESCRIPTOR_SIZE, .end = EDC_BLOCK_SIZE};
    if (surplus > 0 && surplus <= MAX_SHIFT && bytes[count_at + surplus] == present) {
        found->amount = (int32_t)surplus;
    } else if (bytes[BLOCK_CHECKSUM] == IDLE_BUS) {
        found->amount = -1;
    } else {
        found->amount = bytes[BLOCK_CHECKSUM] <= present ? 1 : 2;
        found->is_at_least = true;
    }
    return true;
}

static bool is_in_use(const struct edc_part *slot)
{
    if (VALUE(slot, DTD_PIXEL_CLOCK) > 0)
        return VALUE(slot, DTD_H_ACTIVE) > 0 && VALUE(slot, DTD_V_ACTIVE) > 0 &&
               VALUE(slot, DTD_H_SYNC) > 0;
    /* A stray byte can make a tag, but not also the data after it. */
    return VALUE(slot, DESCRIPTOR_TAG) > 0 &&
           slot->bytes[PLACE_OFFSET(DESCRIPTOR_DATA) + MAX_SLIP] != 0;
}

static uint32_t end_of_cta_content(const struct edc_part *block)
{
    uint32_t at = max_u32(VALUE(block, CTA_DTD_OFFSET), CTA_SIZE);
    for (; at + DTD_SIZE <= BLOCK_CHECKSUM; at += DTD_SIZE) {
        struct edc_part slot = edc_slice(block, at, DTD_SIZE);
        if (!is_in_use(&slot))
            break;
    }
    return at;
}

/* Stray bytes can make a data block's header, but hardly its content. */
static uint32_t end_of_displayid_content(const struct edc_part *block)
{
    uint32_t at = SECTION_OVERHEAD;
    for (;;) {
        struct edc_part header = edc_slice(block, at, DID_HEADER_SIZE);
        uint32_t size = DID_HEADER_SIZE + VALUE(&header, DID_HEADER_LENGTH);
        if (size <= MAX_SLIP || at + size >= BLOCK_CHECKSUM ||
            edc_all_are(block->bytes + at + MAX_SLIP, size - MAX_SLIP, 0))
            return at;
        at += size;
    }
}

/* The offset of the first checksum that follows the padding; 0 if the layout is unknown. */
static uint32_t end_of_padding(const struct edc_part *block)
{
    struct edc_part section = edc_slice(block, 1, EDC_BLOCK_SIZE);
    if (VALUE(block, EXTENSION_TAG) != TAG_DISPLAYID)
        return VALUE(block, EXTENSION_TAG) == TAG_CTA ? BLOCK_CHECKSUM : 0;
    bool fills_block = SECTION_OVERHEAD + VALUE(&section, SECTION_LENGTH) == BLOCK_CHECKSUM - 1;
    return fills_block ? BLOCK_CHECKSUM - 1 : BLOCK_CHECKSUM;
}

/* Stray bytes stand in the padding, and they or the padding have taken the checksum's place. */
static bool find_pushed_padding(const struct edc_part *block, struct shift *found)
{
    const uint8_t *bytes = block->bytes;
    bool is_cta = VALUE(block, EXTENSION_TAG) == TAG_CTA;
    uint32_t checksum = end_of_padding(block);
    uint32_t content_end = is_cta ? end_of_cta_content(block) : end_of_displayid_content(block);
    uint32_t first = content_end;
    uint32_t end = checksum;
    while (first < end && bytes[first] == 0)
        first++;
    while (end > first && bytes[end - 1] == 0)
        end--;
    if (first >= end || edc_sum(bytes + first, end - first) == edc_sum(bytes, EDC_BLOCK_SIZE))
        return false;
    bool covers_checksum =
        is_cta && end == checksum && first > content_end && end - first < MAX_SLIP;
    if (bytes[checksum] != 0 && !covers_checksum)
        return false;
    /* Just after the content, they may be its own end, pushed on from anywhere in the block. */
    *found = (struct shift){
        .start = block->offset + (first < content_end + MAX_SLIP ? 0 : first),
        .end = block->offset + end,
        .amount = 1,
        .is_at_least = true,
    };
    return true;
}

bool edc_find_overflow(const uint8_t *bytes, uint32_t size, uint32_t start, struct shift *found)
{
    const struct edc_part block = {
        .bytes = bytes + start, .offset = (uint16_t)start, .size = EDC_BLOCK_SIZE};
    return start == 0 ? find_pushed_count(bytes, size, found) : find_pushed_padding(&block, found);
}
