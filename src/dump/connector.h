/* The names of connectors, as the kernel, X and NVIDIA's driver write them. */
#ifndef EDC_DUMP_CONNECTOR_H
#define EDC_DUMP_CONNECTOR_H

#include <edid-check/dump.h>

#include "dump/token.h"

/* Writes `name` only if one starts at the lexer's token. */
bool edc_match_connector(const struct lexer *lexer, char name[EDC_CONNECTOR_SIZE]);

/* X logs "Printing probed modes for output DP-1" in the line after an EDID. Moves past that. */
void edc_take_trailing_connector(struct cursor *cursor, char name[EDC_CONNECTOR_SIZE]);

#endif
