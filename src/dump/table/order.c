/*
 * A table that an extractor has jumbled, so that values have left their addresses but not their
 * order. Only a whole block that adds up is of use, for nothing shows where a row is missing.
 */
#include "dump/reading/reading.h"
#include "dump/table/shapes.h"

enum {
    /* Values within a line are taken for descriptions. Many show that the columns stand there. */
    MOST_INNER_BINARIES = 8,
    MOST_INNER_SECONDS = 32,
};

static bool take_binary(struct cursor *cursor, struct vote *vote)
{
    struct loose_cell loose;
    unsigned inner = 0;
    for (unsigned i = 0; i < COLUMN_PATIENCE && edc_take_loose_cell(cursor, &loose); i++) {
        if (loose.cell.values[COLUMN_BINARY] == NO_VALUE)
            continue;
        vote->values[COLUMN_BINARY] = loose.cell.values[COLUMN_BINARY];
        vote->value = (uint8_t)loose.cell.values[COLUMN_BINARY];
        if (loose.starts_line || loose.ends_line)
            return true;
        if (++inner > MOST_INNER_BINARIES)
            break;
    }
    return false;
}

/* Whether the hex or the decimal column goes on with this value. */
static bool take_second(struct cursor *cursor, unsigned column, uint8_t value)
{
    struct loose_cell loose;
    unsigned inner = 0;
    for (unsigned i = 0; i < COLUMN_PATIENCE && edc_take_loose_cell(cursor, &loose); i++) {
        if (loose.cell.values[column] != value)
            continue;
        if (loose.starts_line || loose.ends_line)
            return true;
        if (++inner > MOST_INNER_SECONDS)
            break;
    }
    return false;
}

bool edc_take_block_by_order(struct table *table, unsigned second_column)
{
    struct table_mark *mark = &table->mark;
    uint64_t last_bytes = 0;
    while (table->due < end_of_block(table)) {
        struct vote vote = no_vote();
        if (!take_binary(&mark->end, &vote) ||
            !take_second(&mark->resume, second_column, vote.value))
            return false;
        last_bytes = last_bytes << 8 | vote.value;
        if (last_bytes == SIGNATURE && table->due >= SIGNATURE_SIZE) /* of the next table */
            return false;
        vote.trust = TRUST_FULL;
        edc_put_next_vote(table, table->due, vote, mark->end.line);
    }
    return edc_table_block_adds_up(table);
}
