/* Which mode sources start with. */
#ifndef EDC_EDIT_MODES_PREFER_H
#define EDC_EDIT_MODES_PREFER_H

#include "edit/edit.h"

/* Adds the mode if need be, and puts it first wherever the EDID ranks modes. */
void edc_make_preferred(struct edit *edit, const struct edc_mode *mode);

/* After the first descriptor's timing has gone: the best mode that is left takes its place. */
void edc_replace_first_dtd(struct edit *edit);

#endif
