/* One line of a datasheet's table: its cells, and which of them are the address and the value. */
#ifndef EDC_DUMP_TABLE_ROW_H
#define EDC_DUMP_TABLE_ROW_H

#include "dump/table/doubt.h"
#include "dump/text/text.h"

enum {
    MOST_CELLS = 24,
    TABLE_SPARE_LINES = 3, /* after the first row, in which the first row of 0xff must come */
};

/* Recognition takes 0 for O, and 1 for l or I. */
static inline uint8_t read_digit(char c)
{
    if (c == 'O')
        return 0;
    return c == 'l' || c == 'I' ? 1 : hex_digit(c);
}

/* What a cell can be read as. Each value is NO_VALUE where it cannot. */
struct cell {
    int16_t hex_address, decimal_address;
    int16_t values[COLUMN_COUNT];
    int8_t seven_bits; /* a binary value that lost a digit */
    bool is_number;    /* legible or not */
    bool is_elision;   /* "...", or a range of addresses */
};

/* Neighbouring cells of text count as one; empty cells are left out. */
struct cells {
    struct cell at[MOST_CELLS];
    unsigned count;
    bool has_letters;
};

/* Takes a line. With ' ' as the delimiter, any white space or ruling parts two cells. */
void edc_take_cells(struct cursor *cursor, char delimiter, struct cells *cells);

/* A cell that is taken on its own, whatever line it is in. */
struct loose_cell {
    struct cell cell;
    bool starts_line, ends_line;
    bool has_letters;
    uint32_t line_ends; /* before it */
};

/* False at the end of the text. White space, ruling, commas and semicolons part two cells. */
bool edc_take_loose_cell(struct cursor *cursor, struct loose_cell *loose);

/* The address that two cells give, one in decimal and one in hex; else NO_VALUE. */
static inline int paired_address(const struct cell *left, const struct cell *right)
{
    if (left->decimal_address == right->hex_address && right->hex_address != NO_VALUE)
        return right->hex_address;
    return left->hex_address == right->decimal_address ? left->hex_address : NO_VALUE;
}

/* What the header's rows show. */
struct table_layout {
    char delimiter;
    uint8_t address_count; /* 1, or 2 for decimal and hex */
    uint8_t column_count;
    uint8_t columns[COLUMN_COUNT]; /* enum column, from left to right */
    bool has_notes;                /* cells follow the values */
    bool is_loose;                 /* its header's rows do not keep to lines */
    bool is_unpadded;              /* hex has no leading zero, as in a spreadsheet */
};

/* False if no table starts in this line. */
bool edc_find_table_layout(const struct cursor *start, struct table_layout *layout);

/* The same for a table whose rows do not keep to lines. It starts with the first row's address. */
bool edc_find_loose_layout(const struct cursor *start, struct table_layout *layout);

/* How well a row's columns back its value, from worst to best. */
enum trust {
    TRUST_NONE,     /* no value at all */
    TRUST_CONFLICT, /* no two columns agree */
    TRUST_LIKELY,   /* one column alone, or two against the third */
    TRUST_FULL,
};

struct vote {
    int16_t values[COLUMN_COUNT];
    uint8_t value; /* the best backed */
    uint8_t trust; /* enum trust */
    uint8_t doubt; /* enum doubt; at full trust, the one to raise if the checksum fails */
};

static inline struct vote no_vote(void)
{
    return (struct vote){.values = {NO_VALUE, NO_VALUE, NO_VALUE}};
}

/* A vote that was fully trusted now needs the checksum. */
static inline struct vote doubted(struct vote vote, enum doubt doubt)
{
    if (vote.trust == TRUST_FULL) {
        vote.trust = TRUST_LIKELY;
        vote.doubt = (uint8_t)doubt;
    }
    return vote;
}

/* The cell as one of a column, or NO_VALUE. */
int16_t edc_value_in(const struct table_layout *layout, const struct cell *cell, unsigned column);

/* The value among the cells from `first` on. */
struct vote edc_find_value(const struct table_layout *layout, const struct cells *cells,
                           unsigned first);

#endif
