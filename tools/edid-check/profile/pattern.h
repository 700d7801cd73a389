/* Reads an EDID that may have xx for some bytes: a dump, or a profile's `edid`. */
#ifndef CLI_PROFILE_PATTERN_H
#define CLI_PROFILE_PATTERN_H

#include "input/input.h"

/*
 * As read_one_dump(). `varies` starts all false, and is set for each xx byte. Where there is one,
 * the dump's bytes lie in `input->decoded`, so that they can be filled in.
 */
bool read_pattern(const struct options *options, const char *path, struct input *input,
                  bool varies[EDC_MAX_SIZE]);

#endif
