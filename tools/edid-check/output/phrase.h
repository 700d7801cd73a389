/* A few lines of text, built piece by piece. What does not fit is cut. Start with all zero. */
#ifndef CLI_OUTPUT_PHRASE_H
#define CLI_OUTPUT_PHRASE_H

#include "output/output.h"

struct phrase {
    char text[1024];
};

PRINTF_LIKE(2) void append(struct phrase *phrase, const char *format, ...);
void append_text(struct phrase *phrase, const char *text);

/* The same, after a comma unless the phrase is empty. */
PRINTF_LIKE(2) void append_item(struct phrase *phrase, const char *format, ...);
void append_text_item(struct phrase *phrase, const char *text);

#endif
