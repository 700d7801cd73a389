/* The fields of an EDID, collected for a test. */
#ifndef TESTS_DECODE_LISTED_H
#define TESTS_DECODE_LISTED_H

#include <edid-check/edid-check.h>

#include "support/sample.h"
#include "support/test.h"

struct listed_field {
    struct edc_field field; /* without its strings */
    char name[EDC_MESSAGE_SIZE / 4];
    char text[EDC_TEXT_SIZE];
};

struct listed {
    struct listed_field *fields;
    size_t count;
};

/* The result is valid until the next call. */
struct listed list_fields(const struct edc_edid *edid);

/* NULL if there is no such field. */
const struct listed_field *find_field(struct listed listed, const char *name);

/*
 * Each bit has a field, names are unique and nest, each field's span leads back to it, and the
 * bytes that vary by unit are those of the serials, container IDs, dates and checksums.
 */
void assert_sound_listing(const struct edc_edid *edid);

#endif
