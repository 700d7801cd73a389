/*
 * A table whose columns come one after the other, a page or a few rows at a time, with one cell a
 * line. Two columns of values are picked out and walked in step; a value's place is its address.
 */
#include "dump/table/shapes.h"

enum {
    HEADER_VALUES = 8,
    VALUES_AHEAD = 16, /* values, to find the step again after two that disagree */
    MOST_SKIPPED = 8,  /* of those */
    LEAST_AGREEMENTS = 96,
};

/* What a line of one cell is. The first three are enum column. */
enum {
    RUN_ADDRESSES = COLUMN_COUNT,
    RUN_DOTS,
    RUN_OPEN, /* hex or decimal */
    RUN_NONE,
};

struct column_value {
    int16_t value; /* NO_VALUE where the cell is illegible, or the column has ended */
    bool stands_alone;
    bool is_present;
};

static bool is_whole_line(const struct loose_cell *loose)
{
    return loose->starts_line && loose->ends_line;
}

static unsigned run_of_cell(const struct cell *cell)
{
    bool is_hex = cell->values[COLUMN_HEX] != NO_VALUE;
    /* Decimals have no leading zero. */
    bool is_decimal = cell->values[COLUMN_DECIMAL] >= (is_hex ? DECIMAL : 0);
    if (is_hex || is_decimal)
        return is_hex && is_decimal ? RUN_OPEN : is_hex ? COLUMN_HEX : COLUMN_DECIMAL;
    return cell->values[COLUMN_BINARY] != NO_VALUE || cell->seven_bits != NO_VALUE ? COLUMN_BINARY
                                                                                   : RUN_NONE;
}

/* By the first cell below that is not open. */
static unsigned run_ahead(const struct column_stream *stream)
{
    struct cursor cursor = stream->cursor;
    struct loose_cell loose;
    for (unsigned i = 0; i < 2 * VALUES_AHEAD && edc_take_loose_cell(&cursor, &loose); i++) {
        unsigned run = run_of_cell(&loose.cell);
        if (!is_whole_line(&loose) || loose.line_ends > stream->spacing || run == COLUMN_BINARY ||
            run == RUN_NONE)
            break;
        if (run != RUN_OPEN)
            return run;
    }
    return RUN_OPEN;
}

/* Addresses count on from the last one, or from that of the next value. */
static bool pass_address(struct column_stream *stream, const struct loose_cell *loose,
                         bool stands_alone, const struct loose_cell *next)
{
    const int32_t here[] = {loose->cell.hex_address, loose->cell.decimal_address};
    const int32_t below[] = {next->cell.hex_address, next->cell.decimal_address};
    for (unsigned i = 0; i < COUNT_OF(here); i++) {
        int32_t last = stream->last_addresses[i];
        bool goes_on = last != NO_VALUE && here[i] == last + 1;
        bool ends_gap = stream->run == RUN_DOTS && last != NO_VALUE && here[i] > last + 1;
        /* While it looks ahead, a stream may have counted a few stray numbers. */
        uint32_t slack = below[i] == here[i] + 1 && stream->run == RUN_NONE ? MOST_SKIPPED : 0;
        bool is_due_here = goes_on || distance((uint32_t)here[i], stream->index) <= slack ||
                           here[i] == (int32_t)(stream->index % EDC_BLOCK_SIZE);
        bool is_in_sequence = (goes_on && stream->run == RUN_ADDRESSES) ||
                              below[i] == here[i] + 1 || stands_alone || !loose->ends_line;
        if (here[i] == NO_VALUE || !(ends_gap || (is_due_here && is_in_sequence)))
            continue;
        if (ends_gap && last >= (int32_t)stream->index) {
            stream->gap_start = (uint32_t)last + 1;
            stream->gap_end = (uint32_t)here[i];
        }
        stream->last_addresses[i] = here[i];
        stream->has_passed_addresses |= below[i] == here[i] + 1 && stream->run == RUN_ADDRESSES;
        return true;
    }
    return false;
}

static unsigned run_in_stream(struct column_stream *stream, const struct loose_cell *loose,
                              bool *stands_alone)
{
    struct cursor ahead = stream->cursor;
    struct loose_cell next = {.cell = {.hex_address = NO_VALUE, .decimal_address = NO_VALUE}};
    bool has_next = edc_take_loose_cell(&ahead, &next) && next.line_ends <= stream->spacing &&
                    next.cell.is_number;
    if (loose->line_ends > stream->spacing)
        stream->run = RUN_NONE;
    *stands_alone = stream->run == RUN_NONE && !has_next;

    if (loose->cell.is_elision && is_whole_line(loose))
        return stream->run == RUN_ADDRESSES ? RUN_DOTS : RUN_NONE;
    if (!loose->cell.is_number ||
        (loose->starts_line && pass_address(stream, loose, *stands_alone, &next)))
        return loose->cell.is_number && loose->ends_line ? RUN_ADDRESSES : RUN_NONE;

    /* A line may hold two columns of values, or a description and its value. */
    unsigned run = run_of_cell(&loose->cell);
    bool is_beside = !loose->ends_line && has_next && next.ends_line && loose->starts_line;
    if (run == COLUMN_BINARY && loose->ends_line)
        return run;
    if (!is_whole_line(loose) && !is_beside)
        return RUN_NONE;
    if (run == RUN_NONE) /* illegible */
        return stream->run < COLUMN_COUNT ? stream->run : RUN_NONE;
    if (run != RUN_OPEN)
        return run;
    return stream->run == COLUMN_HEX || stream->run == COLUMN_DECIMAL ? stream->run
                                                                      : run_ahead(stream);
}

/* The column in which the header's bytes follow, or else COLUMN_COUNT. */
static unsigned column_of_header(struct cursor cursor)
{
    struct loose_cell loose;
    unsigned columns = (1U << COLUMN_COUNT) - 1;
    for (unsigned i = 0; i < HEADER_VALUES && columns; i++) {
        if (!edc_take_loose_cell(&cursor, &loose) || !loose.ends_line)
            return COLUMN_COUNT;
        for (unsigned column = 0; column < COLUMN_COUNT; column++)
            if (loose.cell.values[column] != (i % (HEADER_VALUES - 1) ? UINT8_MAX : 0))
                columns &= ~(1U << column);
    }
    unsigned column = 0;
    while (column < COLUMN_COUNT && !(columns >> column & 1))
        column++;
    return column;
}

static struct column_value take_column_value(struct column_stream *stream)
{
    struct column_stream ahead = *stream;
    struct loose_cell loose;
    for (unsigned i = 0; i < COLUMN_PATIENCE; i++) {
        bool stands_alone;
        bool is_next_table =
            ahead.index >= HEADER_VALUES && column_of_header(ahead.cursor) == ahead.column;
        if (is_next_table || !edc_take_loose_cell(&ahead.cursor, &loose))
            break;
        loose.starts_line |= ahead.index == 0; /* where the cursor was put */
        ahead.run = (uint8_t)run_in_stream(&ahead, &loose, &stands_alone);
        if (ahead.run == ahead.column || (ahead.run == RUN_OPEN && ahead.column != COLUMN_BINARY)) {
            *stream = ahead;
            return (struct column_value){loose.cell.values[ahead.column], stands_alone, true};
        }
    }
    stream->cursor.at = stream->cursor.end;
    return (struct column_value){.value = NO_VALUE};
}

static void add_stream(struct column_streams *streams, struct cursor cursor, unsigned column)
{
    struct cursor ahead = cursor;
    struct loose_cell second;
    edc_take_loose_cell(&ahead, &second);
    edc_take_loose_cell(&ahead, &second);
    streams->at[streams->count++] =
        (struct column_stream){.spacing = (uint8_t)min_u32(second.line_ends, UINT8_MAX),
                               .cursor = cursor,
                               .last_addresses = {NO_VALUE, NO_VALUE},
                               .column = (uint8_t)column,
                               .run = RUN_NONE};
}

bool edc_find_column_streams(const struct cursor *start, struct column_streams *streams,
                             struct table_layout *layout)
{
    unsigned first = column_of_header(*start);
    if (first == COLUMN_COUNT)
        return false;
    *streams = (struct column_streams){.count = 0};
    add_stream(streams, *start, first);

    /* Binary is the best second, since nothing else looks like it. */
    struct cursor cursor = *start;
    struct loose_cell loose;
    for (unsigned i = 0; i < COLUMN_PATIENCE && edc_take_loose_cell(&cursor, &loose); i++) {
        unsigned column = column_of_header(cursor);
        if (column == first)
            break;
        if (column == COLUMN_COUNT || (streams->count == 2 && column != COLUMN_BINARY))
            continue;
        streams->count = 1;
        add_stream(streams, cursor, column);
        if (column == COLUMN_BINARY || first == COLUMN_BINARY)
            break;
    }
    *layout = (struct table_layout){.column_count = streams->count,
                                    .columns = {streams->at[0].column, streams->at[1].column}};
    return true;
}

static void look_ahead(struct column_stream stream, int16_t values[VALUES_AHEAD])
{
    for (unsigned i = 0; i < VALUES_AHEAD; i++, stream.index++)
        values[i] = take_column_value(&stream).value;
}

static unsigned count_in_step(const int16_t *one, const int16_t *other)
{
    unsigned count = 0;
    for (unsigned i = 0; i < VALUES_AHEAD - MOST_SKIPPED; i++)
        count += one[i] == other[i];
    return count;
}

/* Of two streams that disagree, the one whose next value the other lacks; 2 if both have theirs. */
static unsigned find_stream_ahead(const struct column_streams *streams)
{
    int16_t values[2][VALUES_AHEAD];
    look_ahead(streams->at[0], values[0]);
    look_ahead(streams->at[1], values[1]);

    unsigned best = 2;
    unsigned most = count_in_step(values[0] + 1, values[1] + 1);
    for (unsigned skipped = 1; skipped <= MOST_SKIPPED; skipped++) {
        for (unsigned i = 0; i < 2; i++) {
            unsigned count = count_in_step(values[i] + skipped, values[1 - i]);
            if (count > most) {
                most = count;
                best = i;
            }
        }
    }
    return best;
}

static struct vote vote_of(const struct column_streams *streams, const struct column_value *taken)
{
    struct vote vote = no_vote();
    unsigned voters = 0;
    for (unsigned i = 0; i < streams->count; i++) {
        vote.values[streams->at[i].column] = taken[i].value;
        if (taken[i].value != NO_VALUE && voters++ == 0)
            vote.value = (uint8_t)taken[i].value;
    }
    if (voters == 2 && taken[0].value != taken[1].value) {
        vote.trust = TRUST_CONFLICT;
        vote.doubt = DOUBT_COLUMNS;
    } else if (voters > 0) {
        vote.trust = TRUST_FULL;
    }
    return voters < streams->count ? doubted(vote, DOUBT_ONE_COLUMN) : vote;
}

/* False if what it took is no row, but a number on its own such as a page's. */
static bool take_column_vote(struct column_streams *streams, struct vote *vote)
{
    struct column_streams before = *streams;
    struct column_value taken[2] = {{.value = NO_VALUE}, {.value = NO_VALUE}};
    for (unsigned i = 0; i < streams->count; i++)
        taken[i] = take_column_value(&streams->at[i]);
    /* A cell that may be hex or decimal is not both. */
    if (streams->count == 2 && streams->at[0].cursor.at == streams->at[1].cursor.at) {
        before.at[1] = streams->at[1];
        taken[1] = take_column_value(&streams->at[1]);
    }

    if (streams->count == 2 && taken[0].value != taken[1].value && taken[0].is_present &&
        taken[1].is_present) {
        unsigned ahead = find_stream_ahead(&before);
        if (ahead < 2) {
            streams->at[1 - ahead] = before.at[1 - ahead];
            taken[1 - ahead].value = NO_VALUE;
            if (taken[ahead].stands_alone && streams->at[ahead].column != COLUMN_BINARY)
                return false;
        }
    }
    *vote = vote_of(streams, taken);
    streams->agreements += streams->count == 2 && vote->trust == TRUST_FULL;
    return streams->count == 2 || !taken[0].stands_alone;
}

bool edc_take_block_by_columns(struct table *table, struct column_streams *streams)
{
    const struct column_stream *first = &streams->at[0];
    for (unsigned tries = 0; table->due < end_of_block(table) && tries < 2 * EDC_BLOCK_SIZE;
         tries++) {
        struct vote vote;
        for (unsigned i = 0; i < streams->count; i++)
            streams->at[i].index = table->due;
        if (!take_column_vote(streams, &vote))
            continue;
        uint32_t line = first->cursor.line;
        bool has_ended = true;
        for (unsigned i = 0; i < streams->count; i++) {
            const struct cursor *cursor = &streams->at[i].cursor;
            has_ended &= cursor->at == cursor->end && vote.trust == TRUST_NONE;
            if (vote.values[streams->at[i].column] != NO_VALUE && cursor->at > table->mark.end.at)
                table->mark.end = *cursor;
        }
        if (has_ended)
            break;

        uint32_t address = table->due;
        if (first->gap_start == address && first->gap_end > address) {
            address = min_u32(first->gap_end, end_of_block(table)) - 1;
            edc_start_elision(table, vote);
            vote = table->filler;
        }
        edc_put_next_vote(table, address, vote, line);
    }
    table->mark.resume = first->cursor;

    /* A row that every column lacks, or has twice, would leave no other trace. */
    struct vote *last = &table->entries[EDC_BLOCK_SIZE - 1].vote;
    if (last->trust == TRUST_FULL)
        last->doubt = DOUBT_PLACE;
    return table->due > table->block_start;
}

bool edc_streams_are_table(const struct column_streams *streams)
{
    return streams->at[0].has_passed_addresses || streams->agreements >= LEAST_AGREEMENTS;
}
