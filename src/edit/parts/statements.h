/* Taking out one statement of a mode, or one part, together with what names it. */
#ifndef EDC_EDIT_PARTS_STATEMENTS_H
#define EDC_EDIT_PARTS_STATEMENTS_H

#include "edit/edit.h"

/* A descriptor, a data block or an extension. */
void edc_drop_part(struct edit *edit, const struct edc_part *part);

/* Every part of a kind, each with a notice. */
void edc_drop_parts(struct edit *edit, unsigned kind);

/* Every statement of each mode that the test picks. False if there is none. */
bool edc_drop_modes(struct edit *edit, edc_mode_test_fn *test, void *context);

/* The one statement that has exactly these bits. False if there is none. */
bool edc_drop_modes_at(struct edit *edit, struct edc_span span);

#endif
