/* Collects rows of numbers, and decides at each other line whether the dump goes on. */
#include "dump/rows/rows.h"

#include "dump/rows/is_row.h"
#include "dump/text/connector.h"
#include "dump/text/value.h"

enum {
    /* How far to look for the next row, in tokens. A start without a header earns less. */
    PATIENCE = 2048,
    PATIENCE_WITHOUT_HEADER = 48,
    LONG_BREAK = 8, /* lines */
};

/* Before the first digit that is masked. `carried` digits come from the token before. */
static unsigned count_legible_bytes(const struct notation *notation, const struct token *token,
                                    unsigned carried)
{
    unsigned legible = 0;
    while (legible < token->length && hex_digit(token->text[legible]) != NOT_A_DIGIT)
        legible++;
    return notation->radix == HEX ? (legible + carried) / 2 : 0;
}

/* Adds the token's bytes. `row_start` is where the first belongs if it starts a row, else NULL. */
static void add_token(struct rows *rows, const uint8_t *row_start, enum bond bond)
{
    const struct lexer *lexer = &rows->lexer;
    const struct token *token = &lexer->token;
    const struct notation *notation = &rows->layout->notation;
    uint8_t bytes[TOKEN_BYTES];
    unsigned carried = rows->pending_digit != NO_DIGIT_PENDING;
    unsigned count = edc_notation_decode(notation, token, &rows->pending_digit, bytes);

    unsigned masked = token->kind == TOKEN_MASK
                          ? min_u32(count_legible_bytes(notation, token, carried), count - 1)
                          : count;
    enum bond inner_bond = bond == BOND_ADDRESSED ? bond : BOND_IN_ROW;

    for (unsigned i = 0; i < count; i++) {
        struct place place = {token->start, lexer->cursor.line};
        bool starts_row = i == 0 && row_start;
        if (starts_row)
            place.at = row_start;
        else if (notation->word_size == 0 && i > 0)
            place.at += (size_t)(2 * i - carried) * lexer->cursor.unit_size;
        if (i == masked)
            edc_reading_gap(rows->reading, GAP_MASK, place.line);
        edc_reading_add(rows->reading, bytes[i], place, starts_row ? bond : inner_bond);
    }
}

static bool wants_more(const struct rows *rows)
{
    uint32_t limit = rows->attempt.limit ? rows->attempt.limit : EDC_MAX_INPUT_SIZE;
    return !rows->reading->has_ended && rows->reading->size < limit;
}

/* Returns the row's size. */
static uint32_t add_row(struct rows *rows, enum bond bond)
{
    struct lexer *lexer = &rows->lexer;
    const uint8_t *row_start = rows->line_has_row ? lexer->token.start : lexer->line_start;
    uint32_t size = 0;

    do {
        /* Within a row an offset vouches for a header only where a block starts. */
        bool is_vouched = size == 0 || (rows->reading->size % EDC_BLOCK_SIZE == 0);
        add_token(rows, size == 0 ? row_start : NULL, is_vouched ? bond : BOND_IN_ROW);
        size += token_size(&rows->layout->notation, &lexer->token);
        rows->end = place_of(&lexer->cursor);
        edc_lexer_next(lexer);
    } while (wants_more(rows) && edc_run_continues(rows, &lexer->token, size));

    rows->known_words |= rows->prefix.words;
    rows->last_position = rows->prefix.token_count;
    rows->last_size = size;
    rows->widest = max_u32(rows->widest, size);
    rows->due_line = 0;
    rows->prefix = (struct prefix){0};
    rows->line_has_row = true;
    rows->is_apart = false;
    rows->has_passed_word = false;
    return size;
}

static enum bond follow_offset(struct rows *rows, uint32_t line)
{
    const struct offset *offset = &rows->prefix.offset;
    if (rows->due_line > 0 && !edc_offset_is_due(&rows->offsets, offset, rows->reading))
        edc_reading_gap(rows->reading, GAP_SHORT, rows->due_line);
    return edc_offsets_follow(&rows->offsets, offset, rows->reading, rows->last_size, line);
}

static void add_next_row(struct rows *rows)
{
    struct reading *reading = rows->reading;
    uint32_t line = rows->lexer.cursor.line;
    bool was_short = rows->last_size < rows->width && reading->size % EDC_BLOCK_SIZE != 0;
    if (was_short)
        suspect_row(rows, rows->end.line, reading->size - min_u32(rows->last_size, reading->size));

    if (line - rows->end.line > LONG_BREAK && reading->size % EDC_BLOCK_SIZE == 0 &&
        !rows->at_break.size)
        rows->at_break = (struct ending){reading->size, rows->end};

    struct gap last_end = {GAP_SHORT, rows->end.line, reading->size};
    uint32_t last_size = rows->last_size;
    enum bond bond = BOND_NEXT_ROW;
    if (rows->offsets.first.radices)
        bond = follow_offset(rows, line);
    /* A mirror does not start a line of its own where a line holds whole blocks. */
    if (bond == BOND_NEXT_ROW && (rows->is_apart || rows->width >= EDC_BLOCK_SIZE))
        bond = BOND_APART;

    uint32_t address = reading->size;
    if (add_row(rows, bond) > rows->width) {
        bool blames_first = address == rows->width && rows->width % HALF_ROW != 0;
        suspect_row(rows, blames_first ? reading->first_line : line, blames_first ? 0 : address);
    }
    /* An offset out of turn is the fault of the row before, if that is short. */
    if (reading->gap.kind == GAP_OFFSET && reading->gap.address == last_end.address &&
        last_end.address % EDC_BLOCK_SIZE != 0 && last_size < rows->widest)
        reading->gap = last_end;
}

/* Looks back on a line that gave no row. Returns whether the dump may go on. */
static bool pass_line(struct rows *rows)
{
    const struct prefix *prefix = &rows->prefix;
    struct offsets *offsets = &rows->offsets;
    bool is_as_long = prefix->token_count == rows->layout->prefix.token_count;
    bool is_in_place = prefix->token_count == rows->layout->prefix.token_count + 1 &&
                       !(prefix->words & ~rows->known_words);

    if (rows->line_ends_in_star && !offsets->first.radices && is_in_place) {
        edc_reading_gap(rows->reading, GAP_STAR, rows->line);
        return true;
    }
    if (rows->line_ends_in_star && (is_as_long || prefix->token_count == 1)) {
        offsets->has_star = offsets->first.radices != 0;
        if (!offsets->has_star)
            suspect_row(rows, rows->line, rows->reading->size);
        return true;
    }
    /* The offset of the end, on a line of its own. */
    if (is_as_long && prefix->offset.digits == offsets->first.digits && prefix->offset.radices &&
        (offsets->has_star || (offsets->are_confirmed && !is_complete(rows->reading) &&
                               rows->last_size == rows->width && prefix->offset.digits > 2))) {
        follow_offset(rows, rows->line);
        return false;
    }
    /* Some other blob must not swallow an EDID that has no header to stop it. */
    if (rows->line_says_edid && !rows->layout->has_header &&
        (rows->attempt.lost > 0 || !edc_reading_resembles_edid(rows->reading)))
        return false;
    rows->is_apart = true;
    return !is_complete(rows->reading);
}

static bool start_line(struct rows *rows)
{
    if (!rows->line_has_row && !pass_line(rows))
        return false;
    rows->prefix = (struct prefix){0};
    rows->line_has_row = false;
    rows->line_says_edid = false;
    /* Where lines really end, a backslash and an n in a gutter do not end one. */
    rows->lexer.keeps_escapes |= rows->lexer.cursor.line != rows->reading->first_line;
    rows->line = rows->lexer.cursor.line;
    return rows->lexer.token.kind != TOKEN_END;
}

static bool is_at_header(const struct rows *rows)
{
    struct layout other;
    return may_be_of_header(&rows->lexer.token) &&
           edc_layout_from_header(&other, &rows->lexer, &rows->prefix);
}

/* Whether the row at the token is of the same value as the last one. Offsets vouch for that. */
static bool is_in_same_value(struct rows *rows)
{
    /* Whole blocks side by side may be two columns of a CSV file. */
    bool follows_block = rows->last_size >= EDC_BLOCK_SIZE;
    if (follows_block && rows->line_has_row)
        edc_reading_doubt(rows->reading, rows->end);
    if (!(rows->has_passed_word || follows_block) || rows->offsets.are_confirmed ||
        edc_offset_is_due(&rows->offsets, &rows->prefix.offset, rows->reading))
        return true;
    struct cursor end = cursor_at(&rows->lexer, rows->end.at);
    enum sequel sequel = edc_judge_sequel(&end, rows->lexer.token.start, rows->known_words);
    if (sequel == SEQUEL_DOUBTFUL ||
        (sequel == SEQUEL_SAME_VALUE && rows->prefix.words & ~rows->known_words))
        edc_reading_doubt(rows->reading, rows->end);
    return sequel != SEQUEL_OTHER_VALUE;
}

/* A line such as "@80" of $readmemh, which moves on to another address. */
static bool is_jump(const struct rows *rows)
{
    const struct token *token = &rows->lexer.token;
    return token->last_separator == '@' && token->starts_line && token->kind == TOKEN_NUMBER &&
           rows->layout->notation.word_size == 1 && !is_complete(rows->reading) &&
           edc_token_value(token, HEX) != rows->reading->size;
}

static bool find_row(struct rows *rows)
{
    const struct token *token = &rows->lexer.token;
    const struct layout *layout = rows->layout;
    bool follows_fit = false;

    for (unsigned i = layout->has_header ? PATIENCE : PATIENCE_WITHOUT_HEADER; i > 0; i--) {
        if (ends_line(token) && !start_line(rows))
            return false;
        if (is_jump(rows))
            edc_reading_gap(rows->reading, GAP_OFFSET, rows->line);
        bool fits = edc_notation_fits(&layout->notation, token);
        bool is_due = edc_offset_is_due(&rows->offsets, &rows->prefix.offset, rows->reading);
        /* The lines before the next display are left to the search, for they may name it. */
        if (fits && edc_is_row(rows, !follows_fit || !edc_run_continues(rows, token, 0)))
            return (!rows->is_apart || is_due || !is_at_header(rows)) && is_in_same_value(rows);
        if (is_at_header(rows) || edc_starts_output(&rows->lexer))
            return false;
        if (is_due && rows->prefix.offset.digits == layout->prefix.offset.digits &&
            rows->prefix.token_count == layout->prefix.token_count && !rows->line_has_row)
            rows->due_line = rows->line;
        follows_fit = fits && token_size(&layout->notation, token) >= layout->notation.word_size;
        rows->line_ends_in_star = token->length == 1 && token->text[0] == '*';
        rows->has_passed_word |= is_letter(token->text[0]);
        rows->line_says_edid |= edc_token_is(token, "edid");
        edc_prefix_add(&rows->prefix, token);
        edc_lexer_next(&rows->lexer);
    }
    return false;
}

/* Looks at each block that follows a complete EDID, once it is in or the rows have ended. */
static void look_past_complete(struct rows *rows, bool is_last)
{
    struct reading *reading = rows->reading;
    struct ending *ending = &rows->at_complete;
    if (ending->size > 0 && (is_last || reading->size >= ending->size + EDC_BLOCK_SIZE)) {
        edc_reading_part_at(reading, ending->size, ending->place);
        ending->size = 0;
    }
    /* The search finds no narrower rows without a header. */
    if (ending->size == 0 && is_complete(reading) && rows->widest >= HALF_ROW)
        *ending = (struct ending){reading->size, rows->end};
}

struct rows_seen edc_attempt_rows(struct reading *reading, const struct lexer *lexer,
                                  const struct layout *layout, struct attempt attempt)
{
    struct rows rows = {
        .reading = reading,
        .layout = layout,
        .lexer = *lexer,
        .offsets = edc_offsets_start(&layout->prefix.offset),
        .attempt = attempt,
        .lead = lexer->token.separators | SEPARATOR_COMMA | SEPARATOR_TAB,
        .pending_digit = NO_DIGIT_PENDING,
        .prefix = layout->prefix,
    };
    /* Comments are skipped, unless the dump stands in one, or a gutter's # would hide the rest. */
    rows.lexer.skips_comments = lexer->comment_room == 0 && attempt.fold == 0;

    edc_reading_start(reading, lexer->cursor.line);
    reading->is_code = layout->notation.is_marked;
    reading->was_word_swapped = layout->notation.is_little_endian;
    if (attempt.lost > 0)
        edc_reading_skip_start(reading, attempt.lost, attempt.lost_line);
    rows.offsets.origin = attempt.lost;
    rows.width = add_row(&rows, BOND_NEXT_ROW);
    for (;;) {
        look_past_complete(&rows, false);
        if (!wants_more(&rows) || !find_row(&rows))
            break;
        add_next_row(&rows);
    }
    look_past_complete(&rows, true);
    if (rows.due_line > 0)
        reading->suspect = (struct gap){GAP_SHORT, rows.due_line, reading->size};

    if (rows.at_break.size > 0 && reading->size - rows.at_break.size < EDC_BLOCK_SIZE / 2 &&
        !reading->has_ended && reading->copy_start == 0) {
        reading->size = rows.at_break.size;
        rows.end = rows.at_break.place;
    }
    edc_reading_close(reading, rows.end);
    return (struct rows_seen){rows.width, rows.widest, rows.has_passed_ruler};
}
