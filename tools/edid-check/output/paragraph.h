/* Text that wraps at the terminal's width, under a hanging indent. */
#ifndef CLI_OUTPUT_PARAGRAPH_H
#define CLI_OUTPUT_PARAGRAPH_H

#include "output/output.h"

/* The most that one call of flow() can add. */
#define PIECE_SIZE 4096

/* Start with `column` at what is already on the line, and the rest zero. */
struct paragraph {
    unsigned indent; /* of every line but the first */
    unsigned column;
    bool owes_space;
    bool has_item;
};

/* Adds words. Lines break only at spaces, and never between a number and its unit. */
PRINTF_LIKE(2) void flow(struct paragraph *paragraph, const char *format, ...);
void flow_text(struct paragraph *paragraph, const char *text);
void flow_styled(struct paragraph *paragraph, enum style which, const char *text);

/* The same as flow(), after a comma unless it is the first item. */
PRINTF_LIKE(2) void flow_item(struct paragraph *paragraph, const char *format, ...);
void flow_text_item(struct paragraph *paragraph, const char *text);

/* A paragraph whose label hangs to the left of its indent. */
struct paragraph start_labelled(const char *label, unsigned indent);
void end_paragraph(struct paragraph *paragraph);

unsigned count_characters(const char *utf8, size_t length);

/* "" for a count of 1, else "s". */
const char *plural(size_t count);

#endif
