#include "dump/text/token.h"

/* Without a bound, each of many dumps on one long line could skip all the rest of it. */
enum {
    LONGEST_COMMENT = 256
};

/* What a character is in a token, else 0. The low four bits are its value as a hex digit. */
enum {
    RANK_DIGIT = 0x10,
    RANK_MASK = 0x2f,
    RANK_LETTER = 0x3f,
};

/* clang-format off */
static const uint8_t ranks[UINT8_MAX + 1] = {
    ['0'] = 0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x18, 0x19,
    ['A'] = 0x1a, 0x1b, 0x1c, 0x1d, 0x1e, 0x1f,
    ['G'] = 0x3f, 0x3f, 0x3f, 0x3f, 0x3f, 0x3f, 0x3f, 0x3f, 0x3f,
    ['P'] = 0x3f, 0x3f, 0x3f, 0x3f, 0x3f, 0x3f, 0x3f, 0x3f, RANK_MASK, 0x3f, 0x3f,
    ['a'] = 0x1a, 0x1b, 0x1c, 0x1d, 0x1e, 0x1f,
    ['g'] = 0x3f, 0x3f, 0x3f, 0x3f, 0x3f, 0x3f, 0x3f, 0x3f, 0x3f,
    ['p'] = 0x3f, 0x3f, 0x3f, 0x3f, 0x3f, 0x3f, 0x3f, 0x3f, RANK_MASK, 0x3f, 0x3f,
    ['?'] = RANK_MASK, ['*'] = RANK_MASK,
};
/* clang-format on */

static bool is_token_character(char c)
{
    return ranks[(uint8_t)c] != 0;
}

static uint16_t separator_of(char c)
{
    static const uint16_t separators[TEXT_OTHER + 1] = {
        ['\t'] = SEPARATOR_TAB,   [','] = SEPARATOR_COMMA,  [':'] = SEPARATOR_COLON,
        ['.'] = SEPARATOR_DOT,    ['-'] = SEPARATOR_DASH,   [';'] = SEPARATOR_SEMICOLON,
        ['"'] = SEPARATOR_QUOTE,  ['\''] = SEPARATOR_QUOTE, ['|'] = SEPARATOR_BAR,
        ['}'] = SEPARATOR_CLOSER, ['<'] = SEPARATOR_CLOSER,
    };
    return separators[(uint8_t)c] ? separators[(uint8_t)c] : SEPARATOR_OTHER;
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

/* Of assemblers, VHDL, Pascal, MATLAB and Basic. `c` is the first mark of a line. */
static bool starts_comment_line(char c, const struct cursor *after)
{
    char next = peek(after);
    return c == ';' || (c == '-' && next == '-') || (c == '(' && next == '*') ||
           ((c == '%' || c == '\'' || c == '@') && is_blank(next));
}

/* Follows those, and the comments of C and the shell. True if `c`, just taken, is part of one. */
static bool track_comment(struct lexer *lexer, char c)
{
    if (lexer->comment_room > 0) {
        lexer->comment_room--;
        return true;
    }
    if (lexer->token.starts_line && !lexer->token.separators && c != ' ' &&
        starts_comment_line(c, &lexer->cursor)) {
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

static void note_separator(struct lexer *lexer, char c)
{
    struct token *token = &lexer->token;
    if ((c == '{' || c == '[' || c == '(') && !lexer->opener.at)
        lexer->opener = (struct place){token->start, lexer->cursor.line};
    token->next_to_last = token->last_separator;
    token->last_separator = c;
    if (c != ' ')
        token->separators |= separator_of(c);
    else if (token->spaces < UINT8_MAX)
        token->spaces++;
}

/* Returns the token's first character, which it has taken. */
static char skip_separators(struct lexer *lexer)
{
    struct token *token = &lexer->token;
    for (;;) {
        token->start = lexer->cursor.at;
        char c = take(&lexer->cursor);
        /* The commonest separators need none of the tests below. */
        if (lexer->comment_room == 0 && (c == ' ' || c == ',')) {
            note_separator(lexer, c);
            token->start = lexer->cursor.at;
            c = take(&lexer->cursor);
        }
        if (lexer->comment_room == 0 && is_token_character(c) && c != '*')
            return c;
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
        note_separator(lexer, c);
    }
}

/* Most numbers go on with a digit, and most words start with another letter. */
static bool may_start_mark(char first, const struct cursor *after)
{
    if (ranks[(uint8_t)first] >= RANK_MASK)
        return first == 'x' || first == 'X' || first == 'h' || first == 'H';
    char second = peek(after);
    return second == 'x' || second == 'X' || second == '\'';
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

static bool starts_comment_end(const struct cursor *cursor)
{
    struct cursor ahead = *cursor;
    return edc_text_accept(&ahead, "*/");
}

/* Returns the highest of their ranks. */
static uint8_t take_characters(struct lexer *lexer, char first)
{
    struct token *token = &lexer->token;
    unsigned highest = ranks[(uint8_t)first];
    unsigned length = 1;
    uint64_t hex = highest & 0xfU;

    token->text[0] = first;
    for (; length < TOKEN_LENGTH; length++) {
        struct taken next = next_character(&lexer->cursor);
        unsigned rank = ranks[(uint8_t)next.c];
        if (rank == 0 || (next.c == '*' && starts_comment_end(&lexer->cursor)))
            break;
        highest = max_u32(highest, rank);
        hex = hex << 4 | (rank & 0xfU);
        token->text[length] = next.c;
        lexer->cursor.at = next.at;
    }
    token->length = (uint8_t)length;
    token->hex = hex;
    return (uint8_t)highest;
}

/* Drops the "h" of an assembler, or the "U" or "u8" of C and Rust, which follows `digits`. */
static bool drop_suffix(struct token *token, unsigned digits)
{
    char suffix = to_lower(token->text[digits]);
    unsigned rest = token->length - digits - 1;
    if (suffix == 'u' && (rest == 0 || (rest == 1 && token->text[digits + 1] == '8'))) {
        token->length = (uint8_t)digits;
        return true;
    }
    if (suffix != 'h' || rest > 0 || (digits != 2 && !is_digit(token->text[0])))
        return false;
    token->is_marked = true;
    token->length = (uint8_t)digits;
    if (digits == 3 && token->text[0] == '0') {
        token->text[0] = token->text[1];
        token->text[1] = token->text[2];
        token->length = 2;
    }
    return true;
}

/* Of a token that has more than hex digits. With a suffix, it is a number all the same. */
static void classify(struct token *token)
{
    unsigned i = 0;
    uint64_t hex = 0;
    token->highest_digit = 0;
    for (; i < token->length && ranks[(uint8_t)token->text[i]] != RANK_LETTER; i++) {
        uint8_t rank = ranks[(uint8_t)token->text[i]];
        hex = hex << 4 | (rank & 0xfU);
        if (rank == RANK_MASK)
            token->kind = TOKEN_MASK;
        else
            token->highest_digit = (uint8_t)max_u32(token->highest_digit, rank & 0xfU);
    }
    if (i == token->length)
        return;
    if (i > 0 && token->kind == TOKEN_NUMBER && drop_suffix(token, i))
        token->hex = hex;
    else
        token->kind = TOKEN_WORD;
}

static void read_token(struct lexer *lexer)
{
    struct token *token = &lexer->token;
    char first = skip_separators(lexer);
    if (first == TEXT_END) {
        token->kind = TOKEN_END;
        token->length = 0;
        token->hex = 0;
        return;
    }
    token->is_piece = !token->starts_line && !token->last_separator;
    token->is_marked =
        !token->is_piece && may_start_mark(first, &lexer->cursor) && accept_mark(lexer, first);
    uint8_t rank = take_characters(lexer, (char)(token->is_marked ? take(&lexer->cursor) : first));
    token->kind = TOKEN_NUMBER;
    token->highest_digit = (uint8_t)(rank - RANK_DIGIT);
    if (rank >= RANK_MASK)
        classify(token);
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

uint64_t edc_word_bit(const struct token *token)
{
    uint32_t hash = 0;
    for (unsigned i = 0; i < token->length; i++)
        if (!is_digit(token->text[i]))
            hash = (hash + (uint8_t)token->text[i]) * UINT32_C(0x9e3779b1);
    return UINT64_C(1) << (hash >> 26);
}
