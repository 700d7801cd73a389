#include "dump/search.h"

#include "core/bytes.h"
#include "dump/forms/forms.h"
#include "dump/ones.h"
#include "dump/rows/attempts.h"
#include "dump/rows/byte_run.h"
#include "dump/table/row.h"
#include "dump/table/table.h"
#include "dump/table/watch.h"
#include "dump/text/connector.h"

enum {
    BASE64_SAMPLE = 1024,   /* bytes of text */
    LONG_ROW = 34,          /* enough to see that, without waiting for the row's end */
    SHORTEST_DUMP = 16,     /* less is only a mention of the header */
    SHORTEST_UNKNOWN = 96,  /* less, without a header, is some other number */
    LONGEST_SHIFT = 3,      /* bytes before the header that are taken for damage */
    MOST_ADDRESSES = 2,     /* before a row: in decimal and in hex */
    LONGEST_TABLE_ROW = 40, /* tokens in a table's first row */
};

struct search {
    struct find *find;
    struct progress *progress;
    enum search_mode mode;
    struct lexer lexer;
    struct prefix prefix;
    struct prefix before_comment;
    bool is_in_comment;
    struct cursor line;
    unsigned zeros; /* in the line */
    struct byte_run run;
    struct naming naming;
    struct table_watch table_watch;
    /* Text before this was already read without a header, in vain. */
    const uint8_t *tried;
    const uint8_t *mention_end;    /* of the last header that no bytes followed */
    const uint8_t *tried_override; /* the last such line */
    struct place ones;             /* for edc_are_ones_near() */
    bool is_in_blob;               /* the lines before were rows of something else */
    bool is_in_base64;
    bool line_has_run;
    uint32_t tried_table; /* the last such line */
};

static bool try_table_at(struct search *search, struct cursor start, enum table_start kind)
{
    if (!edc_read_table(&search->find->reading, &start, kind))
        return false;
    search->find->table = start;
    search->find->connector[0] = '\0'; /* what a datasheet names is not where it was read */
    return true;
}

static bool try_table(struct search *search)
{
    bool is_new_line = search->line.line != search->tried_table;
    if (search->zeros == 0 || search->prefix.token_count > LONGEST_TABLE_ROW || !is_new_line)
        return false;
    search->tried_table = search->line.line;
    return edc_are_ones_near(&search->line, &search->ones) &&
           search->ones.line <= search->line.line + TABLE_SPARE_LINES + 1 &&
           try_table_at(search, search->line, TABLE_AT_LINE);
}

/* Not inlined, or its layout would lie on the stack under the reader of tables. */
NO_INLINE static bool read_run(struct search *search, bool wants_any)
{
    struct byte_run *run = &search->run;
    struct layout layout;
    if (run->start.token.start < search->tried || edc_is_ruler(run) ||
        !edc_layout_from_row(&layout, &run->start, &run->prefix, run->digits))
        return false;

    run->is_hex = layout.notation.radix == HEX;
    edc_read_rows(&search->find->reading, &run->start, &layout, wants_any);
    search->tried = search->find->reading.resume.at;
    return true;
}

static bool starts_blank(const struct reading *reading)
{
    return min_u32(reading->size, reading->capacity) >= EDC_BLOCK_SIZE &&
           (reading->bytes[0] == 0 || reading->bytes[0] == UINT8_MAX) &&
           edc_all_are(reading->bytes, EDC_BLOCK_SIZE, reading->bytes[0]);
}

static bool is_blank_memory(const struct reading *reading)
{
    return reading->problem == EDC_DUMP_OK && starts_blank(reading) &&
           edc_all_are(reading->bytes, reading->size, reading->bytes[0]);
}

/* Ends the run, and returns whether a display starts there. */
static bool try_run(struct search *search)
{
    struct byte_run *run = &search->run;
    const struct reading *reading = &search->find->reading;
    bool is_long = run->digit_count >= 2 * SHORTEST_ROW;
    if (is_long)
        edc_drop_offset(run);
    search->line_has_run |= is_long;
    bool was_read =
        is_long && !search->is_in_blob && read_run(search, search->mode == SEARCH_ANYTHING);
    run->token_count = 0;
    run->digit_count = 0;

    if (!was_read)
        return false;
    if (edc_reading_resembles_edid(reading) || reading->gap.kind == GAP_START ||
        (run->is_hex && edc_reading_is_good_displayid(reading)))
        return true;
    bool is_scrap =
        is_blank_memory(reading) ||
        (run->is_hex && (reading->size >= SHORTEST_UNKNOWN || edc_reading_is_displayid(reading)));
    search->find->may_have_scrap |= is_scrap;
    search->is_in_blob = reading->size >= EDC_BLOCK_SIZE && search->mode == SEARCH_EDIDS;
    return is_scrap && search->mode == SEARCH_ANYTHING;
}

/* Bytes before the header are an offset or the like, unless only with them the rows add up. */
static bool try_shifted(struct search *search, const struct layout *layout)
{
    const struct reading *reading = &search->find->reading;
    uint32_t shift = search->run.digit_count / 2;
    return layout->is_joined && !layout->is_narrow && shift >= 1 && shift <= LONGEST_SHIFT &&
           read_run(search, true) && reading->problem == EDC_DUMP_OK &&
           (reading->size % EDC_BLOCK_SIZE == 0 ||
            (reading->size % EDC_BLOCK_SIZE == shift && reading->bytes[0] != 0));
}

/* Bytes that count upwards pass for a table's addresses, but here nothing is left for a table. */
static bool read_lone_column(struct search *search, const struct layout *layout)
{
    struct reading *reading = &search->find->reading;
    if (search->prefix.token_count > 0)
        return false;
    edc_read_rows(reading, &search->lexer, layout, true);
    if (!edc_reading_is_good(reading) || reading->size != reading->declared)
        return false;
    struct cursor rest = cursor_at(&search->lexer, reading->resume.at);
    char c = take(&rest);
    while (c == ' ' || c == '\r' || c == '\n')
        c = take(&rest);
    return c == TEXT_END;
}

static bool try_narrow_table(struct search *search, const struct layout *layout)
{
    const struct cursor header = cursor_at(&search->lexer, search->lexer.token.start);
    if (try_table(search))
        return true;
    if (!try_table_at(search, header, TABLE_AT_CELL))
        return false;
    return search->find->reading.problem == EDC_DUMP_OK || read_lone_column(search, layout) ||
           try_table_at(search, header, TABLE_AT_CELL);
}

static bool try_header(struct search *search)
{
    struct reading *reading = &search->find->reading;
    struct layout layout;
    const struct cursor at = cursor_at(&search->lexer, search->lexer.token.start);
    if (at.at < search->mention_end ||
        (is_zero(&search->lexer.token) && !edc_are_ones_near(&at, &search->ones)))
        return false;
    search->prefix.ends_in_row = search->run.token_count > MOST_ADDRESSES;
    if (!edc_layout_from_header(&layout, &search->lexer, &search->prefix))
        return false;
    if ((layout.is_narrow && try_narrow_table(search, &layout)) || try_shifted(search, &layout))
        return true;
    edc_read_rows(reading, &search->lexer, &layout, true);
    search->find->may_have_scrap = true;
    if (reading->size >= SHORTEST_DUMP || search->mode == SEARCH_ANYTHING)
        return true;
    /* A mere mention starts no rows without a header either, nor a table if it is in one line. */
    search->tried = search->mention_end = reading->resume.at;
    if (!layout.is_narrow)
        search->tried_table = search->line.line;
    return false;
}

static bool try_list(struct search *search)
{
    const struct lexer *lexer = &search->lexer;
    struct progress *progress = search->progress;
    if (!lexer->opener.at || lexer->opener.at < progress->parsed)
        return false;
    struct cursor cursor = cursor_at(lexer, lexer->opener.at);
    cursor.line = lexer->opener.line;
    return edc_read_list(&search->find->reading, &cursor, &progress->parsed);
}

/* What follows the word "edid" may be the name of a form, or of something that is no EDID. */
static bool try_after_edid(struct search *search)
{
    struct cursor after = search->lexer.cursor;
    search->find->has_uuid |= edc_text_accept_name(&after, " uuid");
    if (search->tried_override == search->line.at || !edc_text_accept_name(&after, "_override"))
        return false;
    search->tried_override = search->line.at;
    return edc_read_override(&search->find->reading, &search->line, &after);
}

/* The forms that a word starts. */
static bool try_word(struct search *search)
{
    const struct lexer *lexer = &search->lexer;
    const struct token *token = &lexer->token;
    struct reading *reading = &search->find->reading;
    struct cursor cursor = cursor_at(lexer, token->start);

    if (token->text[0] == 'A' && edc_token_is(token, "ap"))
        return edc_read_base64(reading, &cursor, true, search->prefix.words);
    if (token->text[0] == 'S' && !token->is_piece)
        return edc_read_records(reading, &cursor);
    if (edc_token_is(token, "edid"))
        return try_after_edid(search);
    if (edc_token_is(token, "header"))
        return peek(&lexer->cursor) == ':' && edc_read_listing(reading, &cursor);
    return token->starts_line && token->start >= search->progress->parsed &&
           (edc_token_is(token, "width") || edc_token_is(token, "depth") ||
            edc_token_is(token, "address") || edc_token_is(token, "data")) &&
           edc_read_mif(reading, &cursor, &search->progress->parsed);
}

/* The forms that start at the character before a number. */
static bool try_sign(struct search *search)
{
    const struct lexer *lexer = &search->lexer;
    const struct token *token = &lexer->token;
    struct reading *reading = &search->find->reading;
    if (token->kind != TOKEN_NUMBER || token->last_separator <= ' ')
        return false;

    struct cursor cursor = cursor_at(lexer, token->start - lexer->cursor.unit_size);
    switch (token->last_separator) {
    case ':':
        return token->length >= SHORTEST_ROW && edc_read_records(reading, &cursor);
    case '@':
        return token->starts_line && token->start >= search->progress->parsed &&
               edc_read_memory_file(reading, &cursor, &search->progress->parsed);
    case '\\':
        return is_zero(token) && edc_read_escaped(reading, &cursor, token->next_to_last);
    default:
        return false;
    }
}

static bool try_other_forms(struct search *search)
{
    return try_list(search) ||
           (search->lexer.token.kind == TOKEN_WORD ? try_word(search) : try_sign(search));
}

/* Only where a paragraph of it starts. Its first block shows whether it is worth reading. */
static bool try_damaged_base64(struct search *search)
{
    struct reading *reading = &search->find->reading;
    struct cursor start = search->line;
    bool was_in_base64 = search->is_in_base64;
    search->is_in_base64 = edc_is_base64_line(&start);
    if (was_in_base64 || !search->is_in_base64)
        return false;

    if (start.end - start.at > BASE64_SAMPLE)
        start.end = start.at + BASE64_SAMPLE;
    edc_read_base64(reading, &start, false, 0);
    if (!edc_reading_resembles_edid(reading) && !starts_blank(reading))
        return false;
    search->find->may_have_scrap = true;
    return search->mode == SEARCH_ANYTHING && edc_read_base64(reading, &search->line, false, 0) &&
           reading->problem == EDC_DUMP_OK &&
           (is_blank_memory(reading) || edc_reading_resembles_edid(reading));
}

/* A comment that has closed is no part of the prefix, since the reader of rows will skip it. */
static void follow_comment(struct search *search)
{
    bool is_in_comment = search->lexer.comment_room > 0;
    if (is_in_comment && !search->is_in_comment)
        search->before_comment = search->prefix;
    if (!is_in_comment && search->is_in_comment)
        search->prefix = search->before_comment;
    search->is_in_comment = is_in_comment;
}

static bool try_token(struct search *search)
{
    const struct lexer *lexer = &search->lexer;
    const struct token *token = &lexer->token;

    bool is_run_over =
        !edc_extends_run(&search->run, token) || search->run.digit_count >= 2 * LONG_ROW;
    if (is_run_over && search->run.token_count > 0 && try_run(search))
        return true;
    if (ends_line(token)) {
        if (search->zeros >= 2 && !search->is_in_blob && try_table(search))
            return true;
        search->is_in_blob &= (search->line_has_run || search->line.at < search->tried) &&
                              lexer->cursor.line <= search->line.line + 1;
        search->line = cursor_at(lexer, lexer->line_start);
        search->prefix = (struct prefix){0};
        search->zeros = 0;
        search->line_has_run = false;
        search->is_in_comment = false;
        if (token->kind == TOKEN_END)
            return false;
        if (try_damaged_base64(search))
            return true;
    }
    follow_comment(search);
    if (try_other_forms(search) || (may_be_of_header(token) && try_header(search)))
        return true;

    if (watch_for_table(&search->table_watch, lexer) &&
        try_table_at(search, search->table_watch.start, TABLE_AT_CELL))
        return true;
    edc_follow_connector(&search->naming, lexer, search->find->connector);
    if ((!search->is_in_blob || !search->line_has_run) && token->start >= search->tried)
        edc_add_to_run(&search->run, lexer, &search->prefix);
    search->zeros += is_zero(token);
    edc_prefix_add(&search->prefix, token);
    return false;
}

bool edc_search(struct progress *progress, enum search_mode mode, struct find *find)
{
    struct cursor *cursor = &progress->cursor;
    struct search search = {
        .find = find,
        .progress = progress,
        .mode = mode,
        .tried = cursor->at,
        .mention_end = cursor->at,
        .ones = place_of(cursor),
    };
    find->connector[0] = '\0';

    for (edc_lexer_start(&search.lexer, cursor); !try_token(&search); edc_lexer_next(&search.lexer))
        if (search.lexer.token.kind == TOKEN_END)
            return false;

    find->start = search.lexer.token.start;
    cursor->at = find->reading.resume.at;
    cursor->line = find->reading.resume.line;
    char trailing[EDC_CONNECTOR_SIZE];
    edc_take_trailing_connector(cursor, find->connector[0] ? trailing : find->connector);
    return true;
}
