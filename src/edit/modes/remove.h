/* Removing what the caller names. */
#ifndef EDC_EDIT_MODES_REMOVE_H
#define EDC_EDIT_MODES_REMOVE_H

#include "edit/edit.h"

/* The part, the statement of a mode or the audio format that has exactly these bits. */
void edc_remove_span(struct edit *edit, struct edc_span span);

#endif
