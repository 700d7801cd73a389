/* Every field of an EDID, kept so that it can be looked up by name. */
#ifndef CLI_DIFF_FIELD_LIST_H
#define CLI_DIFF_FIELD_LIST_H

#include <edid-check/edid-check.h>

/* Its `field` owns its name and text, and has no label or mode. */
struct kept_field {
    struct edc_field field;
    const uint8_t *bytes;
};

struct field_list {
    const struct edc_edid *edid;
    struct kept_field *fields; /* in the order of edc_describe() */
    size_t count, capacity;
    struct kept_field *by_name;
};

struct field_list list_fields(const struct edc_edid *edid);
void free_field_list(struct field_list *list);

/* NULL if it has none of that name. */
const struct kept_field *find_field(const struct field_list *list, const char *name);

#endif
