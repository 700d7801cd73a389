#include "dump/table/block.h"

void edc_start_table_block(struct table *table, uint32_t start)
{
    table->block_start = start;
    table->block_line = table->mark.resume.line;
    table->due = start;
    table->filler.trust = TRUST_NONE;
    for (unsigned i = 0; i < EDC_BLOCK_SIZE; i++)
        table->entries[i] = (struct table_entry){no_vote(), 0};
}

void edc_put_vote(struct table *table, uint32_t address, struct vote vote, uint32_t line)
{
    struct table_entry *entry = &table->entries[address - table->block_start];
    bool is_disputed = entry->vote.trust == vote.trust && vote.trust != TRUST_NONE &&
                       entry->vote.value != vote.value;
    if (is_disputed) {
        entry->vote.trust = TRUST_CONFLICT;
        entry->vote.doubt = DOUBT_OTHER_ROW;
    } else if (vote.trust >= entry->vote.trust) {
        entry->vote = vote;
        entry->line = (uint16_t)min_u32(line - table->block_line, UINT16_MAX);
    }
}

void edc_put_next_vote(struct table *table, uint32_t address, struct vote vote, uint32_t line)
{
    if (address > table->due && table->filler.trust != TRUST_NONE) {
        for (uint32_t skipped = table->due; skipped < address; skipped++)
            edc_put_vote(table, skipped, table->filler, table->mark.end.line);
        table->filler.trust = TRUST_NONE;
    }
    edc_put_vote(table, address, vote, line);
    table->due = address + 1;
    table->last_vote = vote;
}

void edc_start_elision(struct table *table, struct vote vote)
{
    table->filler = doubted(vote.trust == TRUST_NONE ? table->last_vote : vote, DOUBT_LEFT_OUT);
    table->filler.doubt = DOUBT_LEFT_OUT;
}

void edc_suspect_last_row(struct table *table)
{
    if (table->due == table->block_start)
        return;
    struct vote *vote = &table->entries[table->due - 1 - table->block_start].vote;
    if (vote->trust == TRUST_FULL)
        vote->doubt = DOUBT_OTHER_CELLS;
}

unsigned edc_count_trusted_less(const struct table *table, enum trust trust)
{
    unsigned count = 0;
    for (unsigned i = 0; i < EDC_BLOCK_SIZE; i++)
        count += table->entries[i].vote.trust < trust;
    return count;
}

static uint8_t sum_of_votes(const struct table *table)
{
    uint8_t sum = 0;
    for (unsigned i = 0; i < EDC_BLOCK_SIZE; i++)
        sum = (uint8_t)(sum + table->entries[i].vote.value);
    return sum;
}

bool edc_table_block_adds_up(const struct table *table)
{
    return sum_of_votes(table) == 0;
}

/* The last suspects, if nothing else explains a wrong checksum. Returns whether there are any. */
static bool doubt_half_backed(struct table *table)
{
    bool has_any = false;
    for (unsigned i = 0; i < EDC_BLOCK_SIZE; i++) {
        struct vote *vote = &table->entries[i].vote;
        if (vote->doubt != DOUBT_NO_VALUE) {
            vote->trust = TRUST_LIKELY;
            has_any = true;
        }
    }
    return has_any;
}

/*
 * The checksum may confirm likely values, or pick a column where only one address is in doubt.
 * With more freedom than that, wrong bytes could add up too.
 */
bool edc_settle_table_block(struct table *table)
{
    struct vote *conflict = NULL;
    unsigned doubts = 0;
    uint8_t sum = sum_of_votes(table);

    for (unsigned i = 0; i < EDC_BLOCK_SIZE; i++) {
        struct vote *vote = &table->entries[i].vote;
        if (vote->trust == TRUST_NONE)
            return false;
        if (vote->trust == TRUST_CONFLICT)
            conflict = vote;
        if (vote->trust != TRUST_FULL)
            doubts++;
    }
    if (!conflict)
        return sum == 0 || (doubts == 0 && !doubt_half_backed(table));

    conflict->value = (uint8_t)(conflict->value - sum);
    for (unsigned column = 0; column < COLUMN_COUNT && doubts == 1; column++)
        if (conflict->values[column] == conflict->value)
            return true;
    return false;
}

void edc_list_table_block(const struct table *table, unsettled_fn *callback, void *context)
{
    uint32_t line = table->block_line;
    for (unsigned i = 0; i < EDC_BLOCK_SIZE; i++) {
        const struct table_entry *entry = &table->entries[i];
        /* A missing row is named with the line of the one before. */
        if (entry->line > 0)
            line = table->block_line + entry->line;
        if (entry->vote.trust == TRUST_FULL && entry->vote.doubt != DOUBT_PLACE)
            continue;
        struct unsettled unsettled = {
            .address = table->block_start + i, .line = line, .doubt = entry->vote.doubt};
        memcpy(unsettled.values, entry->vote.values, sizeof unsettled.values);
        callback(&unsettled, context);
    }
}
