/* Text from outside, such as a file name, made fit for a terminal and for JSON. */
#ifndef CLI_OUTPUT_SAFE_TEXT_H
#define CLI_OUTPUT_SAFE_TEXT_H

#include <stddef.h>

/* Holds any path, made safe. */
#define SAFE_TEXT_SIZE (3 * 4096 + 1)

/*
 * Copies `text` as valid UTF-8. Invalid bytes, control characters and those that reorder text
 * become U+FFFD. What does not fit is cut between characters. Returns `buffer`.
 */
const char *safe_text(const char *text, char *buffer, size_t size);

#endif
