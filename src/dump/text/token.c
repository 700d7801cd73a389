#include "dump/text/token.h"

/* Without a bound, each of many dumps on one long line could skip all the rest of it. */
enum {
    LONGEST_COMMENT = 256
};

static bool is_mask_character(char c)
{
    return c == 'x' || c == 'X' || c == '?' || c == '*';
}

static bool is_token_character(char c)
{
    return is_digit(c) || is_letter(c) || c == '?' || c == '*';
}

static uint16_t separator_of(char c)
{
    switch (c) {
    case '\t':
        return SEPARATOR_TAB;
    case ',':
        return SEPARATOR_COMMA;
    case ':':
        return SEPARATOR_COLON;
    case '.':
        return SEPARATOR_DOT;
    case '-':
        return SEPARATOR_DASH;
    case ';':
        return SEPARATOR_SEMICOLON;
    case '"':
    case '\'':
        return SEPARATOR_QUOTE;
    case '|':
        return SEPARATOR_BAR;
    case '}':
    case '<':
        return SEPARATOR_CLOSER;
    default:
        return SEPARATOR_OTHER;
    }
}

static void start_token_line(struct lexer *lexer)
{
    lexer->line_start = lexer->cursor.at;
    lexer->comment_room = 0;
    lexer->token.starts_line = true;
    lexer->token.separators = 0;
    lexer->token.spaces = 0;
    lexer->token.last_separator = 0;
}

static bool close_comment(struct lexer *lexer)
{
    if (!lexer->in_block_comment || !edc_text_accept(&lexer->cursor, "/"))
        return false;
    lexer->in_block_comment = false;
    lexer->comment_room = 0;
    return true;
}

/* Follows the comments of C and the shell, and whole lines of assembler and VHDL.
 True if `c`, just taken, is part of one. */
static bool track_comment(struct lexer *lexer, char c)
{
    if (lexer->comment_room > 0) {
        lexer->comment_room--;
        return true;
    }
    if (lexer->token.starts_line && !lexer->token.separators &&
        (c == ';' || (c == '-' && peek(&lexer->cursor) == '-'))) {
        lexer->comment_room = LONGEST_COMMENT;
        return true;
    }
    if (c != '/' && c != '#')
        return false;
    lexer->in_block_comment = c == '/' && edc_text_accept(&lexer->cursor, "*");
    if (c == '#' || lexer->in_block_comment || edc_text_accept(&lexer->cursor, "/"))
        lexer->comment_room = LONGEST_COMMENT;
    return lexer->comment_room > 0;
}

/* A text quoted in JSON or C has its line ends and tabs escaped. */
static char unescape(struct cursor *cursor)
{
    if (edc_text_accept(cursor, "n") || edc_text_accept(cursor, "r"))
        return '\n';
    return edc_text_accept(cursor, "t") ? '\t' : '\\';
}

/* Returns the token's first character, which it has taken. */
static char skip_separators(struct lexer *lexer)
{
    struct token *token = &lexer->token;
    for (;;) {
        token->start = lexer->cursor.at;
        char c = take(&lexer->cursor);
        if (c == '\\' && !lexer->keeps_escapes)
            c = unescape(&lexer->cursor);
        if (c == TEXT_END)
            return c;
        if (c == '\n') {
            start_token_line(lexer);
            continue;
        }
        if (c == '*' && close_comment(lexer))
            continue;
        if (track_comment(lexer, c) && lexer->skips_comments)
            continue;
        if (is_token_character(c))
            return c;
        if ((c == '{' || c == '[' || c == '(') && !lexer->opener.at)
            lexer->opener = (struct place){token->start, lexer->cursor.line};
        token->next_to_last = token->last_separator;
        token->last_separator = c;
        if (c != ' ')
            token->separators |= separator_of(c);
        else if (token->spaces < UINT8_MAX)
            token->spaces++;
    }
}

/* Takes the rest of a mark that starts with `first`, if a digit follows it. */
static bool accept_mark(struct lexer *lexer, char first)
{
    struct cursor ahead = lexer->cursor;
    char before = lexer->token.last_separator;
    char lower = to_lower(first);

    if (first == '0') {
        if (to_lower(take(&ahead)) != 'x')
            return false;
    } else if (first == '8') {
        if (take(&ahead) != '\'' || to_lower(take(&ahead)) != 'h')
            return false;
    } else if (lower == 'x' && before != '\\') {
        if (take(&ahead) != '"')
            return false;
    } else if (lower != 'x' && !(lower == 'h' && (before == '\'' || before == '&'))) {
        return false;
    }
    if (!is_token_character(peek(&ahead)))
        return false;
    lexer->cursor = ahead;
    return true;
}

static void take_characters(struct lexer *lexer, char first)
{
    struct token *token = &lexer->token;
    struct cursor ahead = lexer->cursor;
    unsigned length = 0;

    token->text[length++] = first;
    while (length < TOKEN_LENGTH) {
        char c = take(&ahead);
        if (!is_token_character(c) || (c == '*' && peek(&ahead) == '/'))
            break;
        token->text[length++] = c;
        lexer->cursor.at = ahead.at;
    }
    token->length = (uint8_t)length;
}

/* Drops the "h" of an assembler, or the "U" or "u8" of C and Rust. */
static void drop_suffix(struct lexer *lexer)
{
    struct token *token = &lexer->token;
    unsigned digits = 0;
    while (digits < token->length && hex_digit(token->text[digits]) != NOT_A_DIGIT)
        digits++;
    if (digits == 0 || digits == token->length)
        return;

    char suffix = to_lower(token->text[digits]);
    unsigned rest = token->length - digits - 1;
    if (suffix == 'u' && (rest == 0 || (rest == 1 && token->text[digits + 1] == '8'))) {
        token->length = (uint8_t)digits;
    } else if (suffix == 'h' && rest == 0 && (digits == 2 || is_digit(token->text[0]))) {
        token->is_marked = true;
        token->length = (uint8_t)digits;
        if (digits == 3 && token->text[0] == '0') {
            token->text[0] = token->text[1];
            token->text[1] = token->text[2];
            token->length = 2;
        }
    }
}

static void classify(struct token *token)
{
    token->kind = TOKEN_NUMBER;
    token->highest_digit = 0;
    for (unsigned i = 0; i < token->length; i++) {
        uint8_t digit = hex_digit(token->text[i]);
        if (digit != NOT_A_DIGIT) {
            token->highest_digit = (uint8_t)max_u32(token->highest_digit, digit);
        } else if (is_mask_character(token->text[i])) {
            token->kind = TOKEN_MASK;
        } else {
            token->kind = TOKEN_WORD;
            return;
        }
    }
}

static void read_token(struct lexer *lexer)
{
    struct token *token = &lexer->token;
    char first = skip_separators(lexer);
    if (first == TEXT_END) {
        token->kind = TOKEN_END;
        token->length = 0;
        return;
    }
    token->is_piece = !token->starts_line && !token->last_separator;
    token->is_marked = !token->is_piece && accept_mark(lexer, first);
    take_characters(lexer, (char)(token->is_marked ? take(&lexer->cursor) : first));
    classify(token);
    if (token->kind == TOKEN_WORD) {
        drop_suffix(lexer);
        classify(token);
    }
}

/* The cast in Java's (byte)0xff and the type in Rust's 0xff_u8 are no more than punctuation. */
static bool is_decoration(const struct token *token)
{
    return (token->last_separator == '(' && edc_token_is(token, "byte")) ||
           (token->last_separator == '_' && edc_token_is(token, "u8"));
}

void edc_lexer_next(struct lexer *lexer)
{
    struct token *token = &lexer->token;
    lexer->opener.at = NULL;
    token->starts_line = false;
    token->separators = 0;
    token->spaces = 0;
    token->last_separator = 0;
    read_token(lexer);
    if (token->kind == TOKEN_WORD && is_decoration(token)) {
        read_token(lexer);
        token->separators &= (uint16_t)~SEPARATOR_OTHER;
    }
}

void edc_lexer_start(struct lexer *lexer, const struct cursor *cursor)
{
    *lexer = (struct lexer){.cursor = *cursor};
    start_token_line(lexer);
    read_token(lexer);
}

uint32_t edc_token_value(const struct token *token, unsigned radix)
{
    uint32_t value = 0;
    for (unsigned i = 0; i < token->length; i++)
        value = value * radix + hex_digit(token->text[i]);
    return value;
}

bool edc_token_is(const struct token *token, const char *word)
{
    for (unsigned i = 0; i < token->length; i++)
        if (to_lower(token->text[i]) != word[i])
            return false;
    return word[token->length] == '\0';
}

uint64_t edc_word_bit(const struct token *token)
{
    uint32_t hash = 0;
    for (unsigned i = 0; i < token->length; i++)
        if (!is_digit(token->text[i]))
            hash = (hash + (uint8_t)token->text[i]) * UINT32_C(0x9e3779b1);
    return UINT64_C(1) << (hash >> 26);
}
