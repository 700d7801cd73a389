/* The state of one pass over rows of numbers. */
#ifndef EDC_DUMP_ROWS_PASS_H
#define EDC_DUMP_ROWS_PASS_H

#include "dump/reading/reading.h"
#include "dump/rows/layout.h"
#include "dump/rows/offsets.h"

enum {
    HALF_ROW = 8, /* many tools mark the middle of a row */
    FULL_ROW = 16,
};

struct attempt {
    bool is_strict;     /* a short row is noise, unless it ends a block */
    bool has_no_ruler;  /* a row that counts from zero holds bytes */
    uint32_t fold;      /* the width of rows that stand in one line, each after its offset; or 0 */
    uint32_t limit;     /* the bytes that are wanted; 0 for all */
    uint32_t lost;      /* bytes before the first row */
    uint32_t lost_line; /* where they belong */
};

/* A place where the dump could end. */
struct ending {
    uint32_t size; /* 0 if there is none */
    struct place place;
};

struct rows {
    struct reading *reading;
    const struct layout *layout;
    struct lexer lexer;
    struct offsets offsets;
    struct place end; /* of the last row */
    struct attempt attempt;
    int pending_digit;

    uint64_t known_words;
    uint16_t lead;  /* the punctuation that may stand before a row */
    uint32_t width; /* of the first row, in bytes */
    uint32_t widest;
    uint32_t last_size;     /* of the last row */
    uint32_t last_position; /* the tokens before it */
    bool is_apart;          /* other lines came after it */
    bool has_passed_word;   /* since then */
    bool has_passed_ruler;  /* ever */

    struct ending at_break;    /* if the rows after a long break are some other hex */
    struct ending at_complete; /* if the rows after all that is declared are another display */
    uint32_t due_line;         /* since the last row, a line with the due offset but no byte */

    struct prefix prefix; /* since the line's start, or its last row */
    bool line_has_row;
    bool line_ends_in_star;
    bool line_says_edid;
    uint32_t line;
};

static inline void suspect_row(struct rows *rows, uint32_t line, uint32_t address)
{
    if (rows->reading->suspect.kind == GAP_NONE)
        rows->reading->suspect = (struct gap){GAP_ROW, line, address};
}

#endif
