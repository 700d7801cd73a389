/* Writing the file that --output names: whole or not at all, and never over the input. */
#ifndef CLI_OUTPUT_SAVE_H
#define CLI_OUTPUT_SAVE_H

#include "options.h"

/* Whether the result goes to standard output: with "-o -", or with no --output. */
bool saves_to_stdout(const struct options *options);

/* Writes an EDID in the form of --to. False after a message, with every file as it was. */
bool save_edid(const struct options *options, const char *input_path, const uint8_t *bytes,
               size_t size);

#endif
