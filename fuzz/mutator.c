/* Mutates an EDID, then usually mends what would make the library stop at the door. */
#include <string.h>

#include <edid-check/edid.h>

#include "fuzz.h"

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t max_size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed);

#ifdef __has_feature
#if __has_feature(memory_sanitizer)
#include <sanitizer/msan_interface.h>
#define MARK_WRITTEN __msan_unpoison
#endif
#endif
#ifndef MARK_WRITTEN
#define MARK_WRITTEN(bytes, size) ((void)0)
#endif

enum {
    EXTENSION_COUNT = 126,
    CHECKSUM = 127,
    CTA_TAG = 0x02,
    CTA_TIMING_OFFSET = 2,
    DISPLAYID_TAG = 0x70,
    HEADER_SIZE = 4, /* of a CTA extension, and of a DisplayID section */
    SECTION_LENGTH = 1,
    MAX_SECTION_LENGTH = 121,
    DISPLAYID_BLOCK_HEADER = 3,
};

static const uint8_t edid_header[] = {0x00, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x00};

/* The engine is built without MSan, which therefore cannot tell what it has written. */
static size_t mutate(uint8_t *data, size_t size, size_t max_size)
{
    size = LLVMFuzzerMutate(data, size, max_size);
    MARK_WRITTEN(data, size);
    return size;
}

static unsigned random_below(unsigned *state, size_t limit)
{
    *state = *state * 1664525U + 1013904223U;
    return (*state >> 8) % (unsigned)limit;
}

static void seal(uint8_t *bytes, size_t checksum_at)
{
    uint8_t sum = 0;
    for (size_t i = 0; i < checksum_at; i++)
        sum += bytes[i];
    bytes[checksum_at] = (uint8_t)-sum;
}

/* Moves the timing offset to the end of the last data block that starts before it. */
static void mend_cta(uint8_t *block)
{
    size_t end = HEADER_SIZE;
    while (end < block[CTA_TIMING_OFFSET] && end + 1 + (block[end] & 0x1f) <= CHECKSUM)
        end += 1 + (block[end] & 0x1f);
    block[CTA_TIMING_OFFSET] = (uint8_t)end;
}

/* Shortens the section to its room, and a data block to its section. */
static void mend_section(uint8_t *section, size_t max_length)
{
    if (section[SECTION_LENGTH] > max_length)
        section[SECTION_LENGTH] = (uint8_t)max_length;
    size_t end = HEADER_SIZE + section[SECTION_LENGTH];
    for (size_t at = HEADER_SIZE; at + DISPLAYID_BLOCK_HEADER <= end;) {
        at += DISPLAYID_BLOCK_HEADER;
        if (section[at - 1] > end - at)
            section[at - 1] = (uint8_t)(end - at);
        at += section[at - 1];
    }
    seal(section, end);
}

static void mend_edid(uint8_t *data, size_t size, unsigned *state)
{
    memcpy(data, edid_header, sizeof(edid_header));
    if (random_below(state, 8))
        data[EXTENSION_COUNT] = (uint8_t)(size / EDC_BLOCK_SIZE - 1);
    for (uint8_t *block = data; block + EDC_BLOCK_SIZE <= data + size; block += EDC_BLOCK_SIZE) {
        if (block[0] == CTA_TAG && random_below(state, 4))
            mend_cta(block);
        if (block[0] == DISPLAYID_TAG && random_below(state, 8))
            mend_section(block + 1, MAX_SECTION_LENGTH);
        seal(block, CHECKSUM);
    }
}

/* A change within one block leaves the others in their places. */
static size_t mutate_block(uint8_t *data, size_t size, size_t max_size, unsigned *state)
{
    uint8_t *block = data + EDC_BLOCK_SIZE * random_below(state, size / EDC_BLOCK_SIZE);
    if (random_below(state, 32) == 0 && size + EDC_BLOCK_SIZE <= max_size) {
        memcpy(data + size, block, EDC_BLOCK_SIZE);
        block = data + size;
        block[0] = random_below(state, 2) ? CTA_TAG : DISPLAYID_TAG;
        size += EDC_BLOCK_SIZE;
    }
    uint8_t copy[EDC_BLOCK_SIZE]; /* the engine may leave the bytes past its result undefined */
    memcpy(copy, block, sizeof(copy));
    memcpy(block, copy, mutate(copy, sizeof(copy), sizeof(copy)));
    return size;
}

static size_t mutate_and_mend(uint8_t *data, size_t size, size_t max_size, unsigned seed)
{
    bool is_edid = size >= EDC_BLOCK_SIZE && data[0] == 0;
    if (is_edid && random_below(&seed, 8))
        size = mutate_block(data, size, max_size, &seed);
    else
        size = mutate(data, size, max_size);

    if (size <= HEADER_SIZE || random_below(&seed, 8) == 0)
        return size;
    if (is_edid && size >= EDC_BLOCK_SIZE)
        mend_edid(data, size, &seed);
    else if (data[0] >> 4 == 1 || data[0] == 0x20) /* the version of a standalone DisplayID */
        mend_section(data, size - HEADER_SIZE - 1);
    return size;
}

/* An EDID may follow text, as it does in the profile target's input. Half the changes go to it. */
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed)
{
    if (size > max_size)
        return mutate(data, size, max_size);
    size_t start = strnlen((const char *)data, size);
    if (size - start < EDC_BLOCK_SIZE ||
        memcmp(data + start, edid_header, sizeof(edid_header)) != 0 || random_below(&seed, 2))
        start = 0;
    return start + mutate_and_mend(data + start, size - start, max_size - start, seed);
}
