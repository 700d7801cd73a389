/* Looking among the names of an EDID's fields, to word a refusal. */
#ifndef CLI_EDIT_FIELD_NAMES_H
#define CLI_EDIT_FIELD_NAMES_H

#include <edid-check/edid-check.h>

/* Among the groups, or among the other fields. */
void find_nearest_name(const struct edc_edid *edid, const char *name, bool is_group,
                       char nearest[EDC_MESSAGE_SIZE]);

bool find_field_text(const struct edc_edid *edid, const char *name, char text[EDC_TEXT_SIZE]);

/* The base block's descriptors, but for a timing in the first, as "base.text, base.name". */
void list_spare_descriptors(const struct edc_edid *edid, char names[EDC_MESSAGE_SIZE]);

#endif
