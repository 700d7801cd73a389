#include "dump/reading/landmarks.h"

#include "base/base.h"
#include "repair/blocks.h"

enum {
    ENOUGH_LANDMARKS = 4, /* fewer may meet by chance in a colour profile or an extension */
    UNUSED_STANDARD = 0x0101,
    LAST_STANDARD = BYTES(BASE_DESCRIPTORS_START - STANDARD_SIZE, STANDARD_SIZE),
    FEWEST_LINES = 200,
    WHITE = 0x52, /* the high bits of a coordinate of 0.32 */
    WHITE_SPREAD = 0x0c,
};

/* The bytes of a base block from `start` on. */
struct remnant {
    struct edc_part part;
    uint32_t start;
};

/* 0 if the field is lost. */
static uint32_t read_landmark(const struct remnant *remnant, place_t place)
{
    return PLACE_OFFSET(place) < remnant->start ? 0
                                                : edc_read(&remnant->part, place - remnant->start);
}

static bool has_version(const struct remnant *remnant)
{
    uint32_t revision = read_landmark(remnant, BASE_REVISION);
    return read_landmark(remnant, BASE_VERSION) == 1 && revision >= 2 && revision <= LAST_REVISION;
}

static bool has_white_point(const struct remnant *remnant)
{
    return distance(read_landmark(remnant, BASE_WHITE_X_HIGH), WHITE) <= WHITE_SPREAD &&
           distance(read_landmark(remnant, BASE_WHITE_Y_HIGH), WHITE) <= WHITE_SPREAD;
}

static bool is_timing(const struct edc_part *slot)
{
    uint32_t width = VALUE(slot, DTD_H_ACTIVE);
    uint32_t height = VALUE(slot, DTD_V_ACTIVE);
    uint32_t h_blank = VALUE(slot, DTD_H_BLANK);
    return VALUE(slot, DTD_PIXEL_CLOCK) >= SLOW_CLOCK_KHZ && height >= FEWEST_LINES &&
           h_blank > 0 && h_blank < width / 2 && VALUE(slot, DTD_V_BLANK) < height / 2 &&
           VALUE(slot, DTD_H_BORDER) == 0 && VALUE(slot, DTD_V_BORDER) == 0;
}

static bool is_display_descriptor(const struct edc_part *slot)
{
    return VALUE(slot, DESCRIPTOR_TAG) >= TAG_FIRST_STANDARD &&
           VALUE(slot, DESCRIPTOR_MARKER) == 0 && VALUE(slot, DESCRIPTOR_RESERVED_2) == 0;
}

/* An extension may be full of timings, so only the first counts. The version counts twice. */
static unsigned count_landmarks(const struct remnant *remnant)
{
    unsigned count = 2U * has_version(remnant) + has_white_point(remnant) +
                     (read_landmark(remnant, LAST_STANDARD) == UNUSED_STANDARD);
    if (count == 0)
        return 0;

    unsigned descriptors = 0;
    for (uint32_t at = BASE_DESCRIPTORS_START; at < BASE_DESCRIPTORS_END; at += DESCRIPTOR_SIZE) {
        struct edc_part slot = edc_slice(&remnant->part, at - remnant->start, DESCRIPTOR_SIZE);
        descriptors +=
            is_display_descriptor(&slot) || (at == BASE_DESCRIPTORS_START && is_timing(&slot));
    }
    return descriptors > 0 ? count + descriptors : 0;
}

uint32_t edc_place_in_base_block(const uint8_t *bytes, uint32_t size)
{
    if (size + PLACE_OFFSET(BASE_WHITE_X_HIGH) <= BASE_DESCRIPTORS_START) /* it has no descriptor */
        return EDC_UNSET;
    if (size >= EDC_BLOCK_SIZE && edc_starts_extension(bytes) && edc_block_sums(bytes))
        return EDC_UNSET;

    struct remnant remnant = {.part = {.bytes = bytes, .size = (uint16_t)min_u32(size, BASE_SIZE)}};
    uint32_t place = EDC_UNSET;
    unsigned most = ENOUGH_LANDMARKS - 1;

    for (; remnant.start <= PLACE_OFFSET(BASE_WHITE_X_HIGH); remnant.start++) {
        unsigned count = count_landmarks(&remnant);
        if (count > most) {
            most = count;
            place = remnant.start;
        }
    }
    return place;
}
