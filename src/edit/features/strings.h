/* Writing text, which must be printable ASCII. */
#ifndef EDC_EDIT_FEATURES_STRINGS_H
#define EDC_EDIT_FEATURES_STRINGS_H

#include "edit/edit.h"

/* In bytes of a fixed number, with a line feed and spaces after it where it is shorter. */
void edc_fill_text(struct edit *edit, const struct edc_part *field, const char *text);

/* As the string of edc_string_field(). A data block takes the text's length. */
void edc_write_string(struct edit *edit, struct edc_part *part, const char *text);

/* Three capital letters. */
void edc_set_pnp_id(struct edit *edit, const struct edc_part *part, place_t place, const char *id);

/* In every part that states the display's name, or in a new descriptor. */
void edc_write_name(struct edit *edit, const char *name);

#endif
