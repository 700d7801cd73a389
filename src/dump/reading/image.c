#include "dump/reading/image.h"

#include "repair/blocks.h"

void edc_image_start(struct image *image, struct reading *reading, uint32_t line)
{
    *image = (struct image){.reading = reading};
    edc_reading_start(reading, line);
}

void edc_image_extend(struct image *image, uint32_t size)
{
    struct reading *reading = image->reading;
    uint32_t end = min_u32(size, reading->capacity);
    if (end > reading->size)
        memset(reading->bytes + reading->size, image->background, end - reading->size);
    reading->size = max_u32(reading->size, min_u32(size, EDC_MAX_INPUT_SIZE));
}

void edc_image_set(struct image *image, uint32_t address, uint8_t byte)
{
    if (address >= EDC_MAX_INPUT_SIZE)
        return;
    edc_image_extend(image, address + 1);
    if (address < image->reading->capacity)
        image->reading->bytes[address] = byte;
}

void edc_image_repeat(struct image *image, uint32_t start, uint32_t period, uint32_t end)
{
    edc_image_extend(image, end);
    if (start < image->reading->capacity)
        edc_reading_copy_period(image->reading, start, period, end);
}

bool edc_image_is_given(const struct image *image, uint32_t address)
{
    return address < image->filled ||
           (address - image->filled < IMAGE_WINDOW &&
            image->is_given[address % IMAGE_WINDOW / 8] >> address % 8 & 1);
}

void edc_image_give(struct image *image, uint32_t address, uint8_t byte, uint32_t line)
{
    if (address > image->filled && image->filled == image->reading->size)
        image->hole_line = line;
    edc_image_set(image, address, byte);
    if (address - image->filled >= IMAGE_WINDOW)
        return;
    image->is_given[address % IMAGE_WINDOW / 8] |= (uint8_t)(1U << address % 8);
    for (; edc_image_is_given(image, image->filled); image->filled++)
        image->is_given[image->filled % IMAGE_WINDOW / 8] &= (uint8_t) ~(1U << image->filled % 8);
}

bool edc_image_is_past_edid(const struct image *image, uint32_t address)
{
    const struct reading *reading = image->reading;
    struct edc_edid edid;
    return edc_open(&edid, reading->bytes, min_u32(image->filled, reading->capacity)) == EDC_OK &&
           (address == 0 || (address > image->filled && edid.size == edid.declared_size));
}

void edc_image_cut_at_hole(struct image *image)
{
    struct reading *reading = image->reading;
    bool has_hole = image->filled < reading->size;
    edc_reading_resize(reading, image->filled);
    if (has_hole)
        edc_reading_gap(reading, GAP_OFFSET, image->hole_line);
}

bool edc_image_has_header(const struct image *image)
{
    const struct reading *reading = image->reading;
    return min_u32(reading->size, reading->capacity) >= HEADER_SIZE &&
           edc_is_header(reading->bytes);
}
