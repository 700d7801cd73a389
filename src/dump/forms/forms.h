/* The readers of forms that have a grammar of their own. */
#ifndef EDC_DUMP_FORMS_FORMS_H
#define EDC_DUMP_FORMS_FORMS_H

#include "dump/reading/reading.h"

/* Each starts, fills and closes the reading; or returns false if its form is not at `start`. */
bool edc_read_records(struct reading *reading, const struct cursor *start);
bool edc_read_base64(struct reading *reading, const struct cursor *start, bool needs_header);
bool edc_read_escaped(struct reading *reading, const struct cursor *start);

#endif
