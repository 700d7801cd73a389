/* The pieces that a mode's text is read with. Each take_*() moves `*at` on only when it is true. */
#ifndef CLI_TIMING_SCAN_H
#define CLI_TIMING_SCAN_H

#include "output/output.h"
#include "timing/parse.h"

/* In either case; `word` is in small letters. */
bool take_word(const char **at, const char *word);

/* Decimal digits, up to MOST_WHOLE. */
#define MOST_WHOLE 1000000
bool take_whole(const char **at, uint32_t *value);

/* A decimal number, to the nearest thousandth; `step` is its last digit's worth. */
bool take_thousandths(const char **at, uint32_t *value, uint32_t *step);

/* Words the problem. Always false. */
PRINTF_LIKE(2) bool refuse_mode(struct mode_problem *problem, const char *format, ...);

#endif
