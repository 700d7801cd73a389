#include "dump/text/value.h"

/* The last name in a stretch of text. */
struct last_name {
    bool exists;
    bool is_known;
    bool is_quoted;
    bool is_of_block;
};

static bool is_padding_or_comma(char c)
{
    return c == '=' || c == ',';
}

/* A gutter may start with any character, but stands after a space. */
static bool closes_value(struct cursor cursor)
{
    edc_text_skip(&cursor, is_padding_or_comma);
    if (is_quote(peek(&cursor)) || peek(&cursor) == '>')
        return true;
    edc_text_skip(&cursor, is_space);
    char c = take(&cursor);
    return c == ']' || c == '}' || c == ')' || (c == '<' && peek(&cursor) == '/');
}

/* The next string of an array may be a further block, or anything. */
static bool closes_string(struct cursor cursor)
{
    edc_text_skip(&cursor, is_padding_or_comma);
    return is_quote(take(&cursor)) && peek(&cursor) == ',';
}

/* Each <data> of a property list is a value of its own, in an array too. */
static bool closes_data(struct cursor cursor)
{
    edc_text_skip(&cursor, is_padding_or_comma);
    edc_text_skip(&cursor, is_space);
    return edc_text_accept(&cursor, "</data>");
}

static bool names_block(const struct token *token)
{
    static const char words[][sizeof "extensions"] = {
        "bank", "blk",       "block",      "cea",  "cta",     "displayid",
        "ext",  "extension", "extensions", "page", "segment",
    };
    if (is_digit(token->text[token->length - 1]))
        return true;

    /* The last part of a name such as edidExtension. */
    struct token part = {0};
    for (unsigned i = 0; i < token->length; i++) {
        if (i > 0 && token->text[i - 1] >= 'a' && token->text[i] < 'a')
            part.length = 0;
        part.text[part.length++] = token->text[i];
    }
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (edc_token_is(&part, words[i]))
            return true;
    return false;
}

static bool is_after_name(char c)
{
    return is_blank(c) || is_quote(c) || is_digit(c) || c == '[' || c == ']' || c == '_';
}

/* As in <name>, "name": and name[] =. The type in .reg's "name"=hex: is none. */
static bool is_name(const struct lexer *lexer)
{
    struct cursor after = lexer->cursor;
    edc_text_skip(&after, is_after_name);
    return lexer->token.last_separator == '<' ||
           ((peek(&after) == ':' || peek(&after) == '=') && !edc_token_is(&lexer->token, "hex"));
}

static struct last_name find_last_name(struct cursor text, uint64_t known_words)
{
    struct last_name name = {0};
    struct lexer lexer;
    bool is_of_block = false;
    for (edc_lexer_start(&lexer, &text); lexer.token.kind != TOKEN_END; edc_lexer_next(&lexer)) {
        const struct token *token = &lexer.token;
        if (lexer.comment_room > 0 || !is_letter(token->text[0]))
            continue;
        is_of_block = names_block(token) || (is_of_block && token->last_separator == '_');
        if (!is_name(&lexer))
            continue;
        /* A name of hex digits may be an offset, unless it is quoted. */
        bool is_quoted = peek(&lexer.cursor) == '"';
        bool is_known = token->kind == TOKEN_WORD ? edc_word_bit(token) & known_words : !is_quoted;
        name = (struct last_name){true, is_known, is_quoted, is_of_block};
    }
    return name;
}

enum sequel edc_judge_sequel(const struct cursor *end, const uint8_t *next, uint64_t known_words)
{
    struct cursor between = *end;
    between.end = next;
    if (closes_data(between))
        return SEQUEL_OTHER_VALUE;

    struct last_name name = find_last_name(between, known_words);
    if (!name.exists)
        return closes_string(between) ? SEQUEL_DOUBTFUL : SEQUEL_SAME_VALUE;
    if (name.is_known && name.is_of_block)
        return SEQUEL_SAME_VALUE;
    if (!name.is_quoted && !closes_value(between))
        return name.is_known ? SEQUEL_SAME_VALUE : SEQUEL_DOUBTFUL;
    return name.is_known || name.is_of_block ? SEQUEL_DOUBTFUL : SEQUEL_OTHER_VALUE;
}
