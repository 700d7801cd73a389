/* From a datasheet's text to a draft of its profile. docs/datasheets.md has the method. */
#ifndef CLI_DATASHEET_READ_H
#define CLI_DATASHEET_READ_H

#include "datasheet/draft.h"

/*
 * Fills `document`, which must be new, and `draft`, which then points to it. Any bytes will do. It
 * does no input or output and allocates nothing, and its time is linear in the size.
 */
void read_datasheet(const void *text, size_t size, struct profile_document *document,
                    struct draft *draft);

#endif
