/* A block of a table, as the votes of its rows fill it. */
#ifndef EDC_DUMP_TABLE_BLOCK_H
#define EDC_DUMP_TABLE_BLOCK_H

#include <edid-check/edid.h>

#include "dump/table/row.h"

enum {
    TABLE_PATIENCE = 80, /* lines without a row: a page's foot and head */
    NEAR_ADDRESSES = 16,
};

enum address_radix {
    RADIX_OPEN,
    RADIX_HEX,
    RADIX_DECIMAL
};

struct table_entry {
    struct vote vote;
    uint16_t line; /* from the block's first */
};

/* How far a table is read. */
struct table_mark {
    struct cursor end;    /* of the last row */
    struct cursor resume; /* where the next block's rows start */
    uint32_t origin;      /* of a block whose addresses start again at 0 */
    uint8_t radix;        /* enum address_radix, of a single address column */
};

struct table {
    struct table_layout layout;
    struct table_mark mark;
    uint32_t due;       /* the address that should come next */
    struct vote filler; /* for rows that were left out; TRUST_NONE if none were */
    struct vote last_vote;

    uint32_t block_start, block_line;
    struct table_entry entries[EDC_BLOCK_SIZE];
};

void edc_start_table_block(struct table *table, uint32_t start);

static inline uint32_t end_of_block(const struct table *table)
{
    return table->block_start + EDC_BLOCK_SIZE;
}

/* The address must be in the block. */
void edc_put_vote(struct table *table, uint32_t address, struct vote vote, uint32_t line);

/* The same for rows that come in order: it also fills in those that were left out before it. */
void edc_put_next_vote(struct table *table, uint32_t address, struct vote vote, uint32_t line);

/* Rows up to the next one are left out, and have this value, or else that of the last row. */
void edc_start_elision(struct table *table, struct vote vote);

/* Another value follows the last row's, and may be the true one if the checksum fails. */
void edc_suspect_last_row(struct table *table);

/* The block's entries whose trust is less than this. */
unsigned edc_count_trusted_less(const struct table *table, enum trust trust);

/* Whether its best values add up as a block's must. */
bool edc_table_block_adds_up(const struct table *table);

/* Whether every byte can be taken. If not, those in doubt have less than full trust. */
bool edc_settle_table_block(struct table *table);

void edc_list_table_block(const struct table *table, unsettled_fn *callback, void *context);

#endif
