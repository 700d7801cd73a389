/* The names of connectors, as the kernel, X and NVIDIA's driver write them. */
#ifndef EDC_DUMP_TEXT_CONNECTOR_H
#define EDC_DUMP_TEXT_CONNECTOR_H

#include <edid-check/dump.h>

#include "dump/text/token.h"

/* What the current line has said of connectors so far. It starts as zeros. */
struct naming {
    const uint8_t *word, *word_before; /* where the last two start; "USB-C-0" is one word */
    bool has_name;
    bool is_disconnected;
    bool word_is_output;
    bool is_of_clones;
};

/* Takes each token of a text, and keeps in `name` the connector that a dump would now be of. */
void edc_follow_connector(struct naming *naming, const struct lexer *lexer,
                          char name[EDC_CONNECTOR_SIZE]);

/* Whether the token is the status with which xrandr starts an output. No dump goes past that. */
bool edc_starts_output(const struct lexer *lexer);

/* X logs "Printing probed modes for output DP-1" in the line after an EDID. Moves past that. */
void edc_take_trailing_connector(struct cursor *cursor, char name[EDC_CONNECTOR_SIZE]);

#endif
