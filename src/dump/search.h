/* Finds where the next display starts in a text, and has the reader of its form read it. */
#ifndef EDC_DUMP_SEARCH_H
#define EDC_DUMP_SEARCH_H

#include "dump/reading/reading.h"

enum search_mode {
    SEARCH_EDIDS,    /* what starts as an EDID does, even a damaged one; a good DisplayID */
    SEARCH_ANYTHING, /* where there is none: blank memory, or a scrap of either */
};

struct find {
    struct reading reading; /* the caller sets its buffer */
    struct cursor table;    /* where it starts, if it is a datasheet's table */
    const uint8_t *start;   /* a token at or near its start */
    bool may_have_scrap;    /* for SEARCH_ANYTHING, in the text that was searched */
    bool has_uuid;          /* the text that was searched has an "EDID UUID" of macOS */
    char connector[EDC_CONNECTOR_SIZE];
};

struct progress {
    struct cursor cursor;
    const uint8_t *parsed; /* no list or memory file before this is tried again */
};

/* Moves past what it finds. */
bool edc_search(struct progress *progress, enum search_mode mode, struct find *find);

#endif
