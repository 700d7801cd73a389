#include "dump/rows/is_row.h"

#include "core/bytes.h"

struct run {
    uint32_t size; /* in bytes, counted no further than matters */
    bool ends_cleanly;
    bool is_ruler;
};

bool edc_run_continues(const struct rows *rows, const struct token *token, uint32_t size)
{
    const struct layout *layout = rows->layout;
    const struct notation *notation = &layout->notation;

    if (token->starts_line || !edc_notation_fits(notation, token))
        return false;
    if (rows->attempt.fold > 0 && size == rows->attempt.fold)
        return false;
    if (notation->word_size == 0)
        return token->is_piece;
    if (notation->word_size > 1 && size % notation->word_size != 0)
        return false;
    if (separators_of(notation, token) != layout->separators)
        return size == HALF_ROW && rows->width != HALF_ROW &&
               !(token->separators & SEPARATOR_DOT) &&
               !(token->separators & (SEPARATOR_CLOSER | SEPARATOR_SEMICOLON));
    if (notation->is_marked || layout->separators || rows->width == 0)
        return true;

    /* Only white space keeps a gutter that reads as hex from the row. */
    bool is_aligned = notation->radix == DECIMAL;
    /* Without a header, the first row may be only the second half of one. */
    if (size == rows->width && (layout->has_header || size != HALF_ROW || token->spaces > 2))
        return (is_aligned || token->spaces <= layout->spaces) &&
               !(rows->offsets.first.radices && size >= FULL_ROW);
    return is_aligned || !rows->offsets.are_confirmed || token->spaces <= layout->spaces + 2;
}

static struct run measure(const struct rows *rows)
{
    const struct notation *notation = &rows->layout->notation;
    struct lexer lexer = rows->lexer;
    struct run run = {.is_ruler = notation->word_size == 1};

    do {
        run.is_ruler = run.is_ruler && edc_token_value(&lexer.token, notation->radix) == run.size;
        run.size += token_size(notation, &lexer.token);
        edc_lexer_next(&lexer);
    } while (run.size < EDC_BLOCK_SIZE && edc_run_continues(rows, &lexer.token, run.size));

    run.is_ruler &= run.size >= FULL_ROW;
    run.ends_cleanly =
        ends_line(&lexer.token) ||
        lexer.token.separators & (SEPARATOR_SEMICOLON | SEPARATOR_QUOTE | SEPARATOR_CLOSER);
    return run;
}

static bool is_full(const struct rows *rows, const struct run *run)
{
    return run->size >= max_u32(min_u32(rows->width, FULL_ROW), HALF_ROW);
}

/* A later run on a line that already gave a row: not the gutter, but as in <BLOCK1> or {0x01}. */
static bool is_further_row(const struct rows *rows, const struct run *run)
{
    bool follows_directly = rows->prefix.token_count == 0;
    if (rows->layout->notation.is_marked && follows_directly)
        return !is_complete(rows->reading);
    bool ends_block = (rows->reading->size + run->size) % EDC_BLOCK_SIZE == 0;
    return run->size >= max_u32(min_u32(rows->width, EDC_BLOCK_SIZE), FULL_ROW) ||
           (follows_directly && ends_block && run->size >= HALF_ROW && run->size < rows->width);
}

/* Whether the run makes the block's checksum hold. */
static bool completes_block(const struct rows *rows, const struct run *run)
{
    const struct reading *reading = rows->reading;
    uint32_t begun = reading->size % EDC_BLOCK_SIZE;
    if (begun + run->size != EDC_BLOCK_SIZE || reading->size > reading->capacity)
        return false;

    struct lexer lexer = rows->lexer;
    int pending = rows->pending_digit;
    unsigned sum = edc_sum(reading->bytes + reading->size - begun, begun);
    for (uint32_t size = 0; size < run->size; edc_lexer_next(&lexer)) {
        uint8_t bytes[TOKEN_BYTES];
        const struct notation *notation = &rows->layout->notation;
        sum += edc_sum(bytes, edc_notation_decode(notation, &lexer.token, &pending, bytes));
        size += token_size(notation, &lexer.token);
    }
    return (uint8_t)sum == 0;
}

static bool is_short_row(struct rows *rows, const struct run *run)
{
    const struct reading *reading = rows->reading;
    uint32_t position = rows->prefix.token_count;
    bool is_in_place = position == rows->layout->prefix.token_count;

    /* Where rows have one byte, only their punctuation tells them from "@80" or "- 12". */
    if (is_in_place && run->size >= rows->width && (position > 0 || run->ends_cleanly))
        return rows->width > 1 ||
               !(separators_of(&rows->layout->notation, &rows->lexer.token) & ~rows->lead);
    if (!is_in_place && position != rows->last_position && position != 0)
        return false;
    /* After a read that slipped, the last bytes come in a row of their own. */
    if (is_complete(reading) &&
        (!edc_reading_resembles_edid(reading) || edc_reading_is_sound(reading)))
        return false;
    /* Prose may follow the last bytes. */
    if (!run->ends_cleanly && !completes_block(rows, run) &&
        !(rows->layout->notation.is_marked && (is_in_place || run->size > 1))) {
        if (run->size > 1)
            suspect_row(rows, rows->line, reading->size);
        return false;
    }
    return !rows->attempt.is_strict || (reading->size + run->size) % EDC_BLOCK_SIZE == 0;
}

bool edc_is_row(struct rows *rows, bool starts_run)
{
    const struct layout *layout = rows->layout;
    const struct reading *reading = rows->reading;
    const struct prefix *prefix = &rows->prefix;
    if (rows->attempt.fold > 0)
        return edc_offset_is_due(&rows->offsets, &prefix->offset, reading) &&
               (measure(rows).size == rows->attempt.fold ||
                reading->declared - reading->size < rows->attempt.fold);

    bool is_in_place = prefix->token_count == layout->prefix.token_count && !rows->line_has_row;
    bool has_address = layout->is_narrow && rows->offsets.first.radices;
    bool is_in_prefix = (layout->is_joined || has_address) &&
                        prefix->token_count < layout->prefix.token_count &&
                        prefix->word_count == layout->prefix.word_count;
    if (!is_in_place && (!starts_run || is_in_prefix))
        return false;

    struct run run = measure(rows);
    bool is_like_first = is_in_place && prefix->offset.digits >= layout->prefix.offset.digits &&
                         (run.size > 1 || rows->lexer.token.spaces > 0);
    if (edc_offset_is_due(&rows->offsets, &prefix->offset, reading) &&
        (is_like_first || is_full(rows, &run)))
        return true;
    if (rows->offsets.are_confirmed && (!prefix->offset.radices || rows->line_has_row))
        return false;
    bool starts_block = reading->size % EDC_BLOCK_SIZE == 0;
    if (run.is_ruler && starts_block && !rows->attempt.has_no_ruler) {
        rows->has_passed_ruler = true;
        return false;
    }

    /* Each block may have a label of its own. */
    if (prefix->words & ~rows->known_words)
        return starts_block && !is_complete(reading) && is_full(rows, &run) &&
               (is_in_place || run.size >= EDC_BLOCK_SIZE);
    if (rows->line_has_row)
        return is_further_row(rows, &run);
    return is_full(rows, &run) || is_short_row(rows, &run);
}
