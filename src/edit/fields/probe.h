/*
 * Finding the bits for a value by asking edc_describe() what they read as. So every row, with its
 * scale, its names and its exceptions, is stated once, for reading.
 */
#ifndef EDC_EDIT_FIELDS_PROBE_H
#define EDC_EDIT_FIELDS_PROBE_H

#include <edid-check/describe.h>

#include "edit/edit.h"

struct probe {
    struct edit *edit;
    const char *name, *value; /* the field, and what it should come to read as */
    struct edc_span span, high_span;
    uint8_t role, row_type;

    /* What the field read as when last asked. */
    bool is_there; /* some bits make it another field */
    bool is_value; /* its whole text is `value` */
    uint32_t raw;
    struct edc_value reading;
    char text[4 * 64]; /* cut short, if it is a long run of bytes */
};

/* False after a refusal. If `is_value` is true at once, only the place and the role are known. */
bool edc_start_probe(struct probe *probe, struct edit *edit, const char *name, const char *value);

void edc_read_probe(struct probe *probe);

/* Of a field of up to 32 bits: writes them, and reads it again. */
void edc_try_raw(struct probe *probe, uint32_t raw);

static inline unsigned edc_probe_width(const struct probe *probe)
{
    return PLACE_WIDTH(edc_place_of(probe->span)) + PLACE_WIDTH(edc_place_of(probe->high_span));
}

/*
 * Leaves in the field the bits that read as the value. After EDC_EDIT_DOES_NOT_FIT, `text` is the
 * nearest value.
 */
void edc_search_raw(struct probe *probe);

#endif
