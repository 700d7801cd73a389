/* A reading whose bytes come with their addresses, in any order. */
#ifndef EDC_DUMP_READING_IMAGE_H
#define EDC_DUMP_READING_IMAGE_H

#include "dump/reading/reading.h"

enum {
    /* How far past a hole a byte is remembered. One that is further off counts as missing. */
    IMAGE_WINDOW = 2048
};

struct image {
    struct reading *reading; /* its size is the end of the highest byte */
    uint8_t background;      /* of the addresses that are given no value */
    uint32_t filled;         /* all addresses below it have a value */
    uint32_t hole_line;      /* of the first byte that came after the hole there */
    uint8_t is_given[IMAGE_WINDOW / 8];
};

/* Starts the reading too. */
void edc_image_start(struct image *image, struct reading *reading, uint32_t line);

/* Grows to at least this size, with the background. */
void edc_image_extend(struct image *image, uint32_t size);

/* A later value replaces an earlier one. */
void edc_image_set(struct image *image, uint32_t address, uint8_t byte);

/* Repeats the `period` bytes at `start` up to `end`. */
void edc_image_repeat(struct image *image, uint32_t start, uint32_t period, uint32_t end);

/* For forms with no background: as edc_image_set(), but it keeps track of holes. */
void edc_image_give(struct image *image, uint32_t address, uint8_t byte, uint32_t line);
bool edc_image_is_given(const struct image *image, uint32_t address);

/* Whether a jump to this address leaves a whole EDID behind, for what may be another. */
bool edc_image_is_past_edid(const struct image *image, uint32_t address);

/* Ends the image at its first hole, if it has one, and notes that gap. */
void edc_image_cut_at_hole(struct image *image);

bool edc_image_has_header(const struct image *image);

#endif
