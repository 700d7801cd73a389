/* The readers of forms that have a grammar of their own. */
#ifndef EDC_DUMP_FORMS_FORMS_H
#define EDC_DUMP_FORMS_FORMS_H

#include "dump/reading/reading.h"

/* Each starts, fills and closes the reading; or returns false if its form is not at `start`. */
bool edc_read_records(struct reading *reading, const struct cursor *start);
bool edc_read_listing(struct reading *reading, const struct cursor *start);

/* Whether it starts with enough base64 to be tried without a header. */
bool edc_is_base64_line(const struct cursor *start);

/* `known_words` are those before it in its line, as edc_word_bit() gives them. */
bool edc_read_base64(struct reading *reading, const struct cursor *start, bool needs_header,
                     uint64_t known_words);

/* `start` is just after the opening quote. */
bool edc_read_escaped(struct reading *reading, const struct cursor *start, char quote);

/* `line` is the start of a line that has the name EDID_OVERRIDE. */
bool edc_read_override(struct reading *reading, const struct cursor *line,
                       const struct cursor *after_name);

/* These may read far before they return false, so they say how far. */
bool edc_read_list(struct reading *reading, const struct cursor *start, const uint8_t **reached);
bool edc_read_mif(struct reading *reading, const struct cursor *start, const uint8_t **reached);
bool edc_read_memory_file(struct reading *reading, const struct cursor *start,
                          const uint8_t **reached);

#endif
