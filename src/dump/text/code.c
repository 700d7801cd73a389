#include "dump/text/code.h"

enum directive {
    DIRECTIVE_NONE, /* or one that changes no bytes */
    DIRECTIVE_IF,
    DIRECTIVE_ELIF,
    DIRECTIVE_ELSE,
    DIRECTIVE_ENDIF,
    DIRECTIVE_INCLUDE,
};

/* After a '#'. */
static enum directive take_directive(struct cursor *cursor)
{
    static const struct {
        char name[sizeof "elifndef"];
        uint8_t directive;
    } names[] = {
        {"if", DIRECTIVE_IF},         {"ifdef", DIRECTIVE_IF},     {"ifndef", DIRECTIVE_IF},
        {"elif", DIRECTIVE_ELIF},     {"elifdef", DIRECTIVE_ELIF}, {"elifndef", DIRECTIVE_ELIF},
        {"else", DIRECTIVE_ELSE},     {"endif", DIRECTIVE_ENDIF},  {"include", DIRECTIVE_INCLUDE},
        {"embed", DIRECTIVE_INCLUDE},
    };
    edc_text_skip(cursor, is_blank);
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (edc_text_accept_name(cursor, names[i].name))
            return names[i].directive;
    return DIRECTIVE_NONE;
}

static void note_unsure(struct code *code)
{
    if (code->unsure_line == 0)
        code->unsure_line = code->cursor.line;
}

static bool is_blank_or_parenthesis(char c)
{
    return is_blank(c) || c == '(' || c == ')';
}

/* A condition that is not a plain constant is noted, and taken to hold. */
static bool take_condition(struct code *code)
{
    struct cursor *cursor = &code->cursor;
    uint32_t value = 0;
    edc_text_skip(cursor, is_blank_or_parenthesis);
    bool is_constant =
        edc_text_accept_number(cursor, DECIMAL, &value) || edc_text_accept_name(cursor, "false");
    edc_text_skip(cursor, is_blank_or_parenthesis);
    struct cursor rest = *cursor;
    if (is_constant &&
        (is_line_end(peek(&rest)) || edc_text_accept(&rest, "//") || edc_text_accept(&rest, "/*")))
        return value != 0;
    note_unsure(code);
    return true;
}

/* To the #endif, or to a branch that holds if one is still wanted. */
static void skip_branches(struct code *code, bool wants_branch)
{
    struct cursor *cursor = &code->cursor;
    code->has_hidden_lines = true;
    for (uint32_t depth = 1; depth > 0;) {
        edc_text_skip_line(cursor);
        if (take(cursor) == TEXT_END) {
            code->is_unclosed = true;
            return;
        }
        edc_text_skip(cursor, is_blank);
        enum directive directive =
            edc_text_accept(cursor, "#") ? take_directive(cursor) : DIRECTIVE_NONE;
        depth += directive == DIRECTIVE_IF;
        depth -= directive == DIRECTIVE_ENDIF;
        if (depth == 1 && wants_branch &&
            (directive == DIRECTIVE_ELSE || (directive == DIRECTIVE_ELIF && take_condition(code))))
            return;
    }
}

static void follow_directive(struct code *code)
{
    enum directive directive = take_directive(&code->cursor);
    if (directive == DIRECTIVE_INCLUDE)
        note_unsure(code);
    else if (directive == DIRECTIVE_ELSE || directive == DIRECTIVE_ELIF)
        skip_branches(code, false);
    else if (directive == DIRECTIVE_IF && !take_condition(code))
        skip_branches(code, true);
}

static void skip_comment(struct code *code, const char *end)
{
    uint32_t line = code->cursor.line;
    for (char c; (c = take(&code->cursor)) != end[0] || !edc_text_accept(&code->cursor, end + 1);) {
        if (c == TEXT_END) {
            code->is_unclosed = true;
            return;
        }
    }
    code->has_hidden_lines |= code->cursor.line != line;
}

/* Takes a space, a comment or a directive. Returns ' ' for those, else the character it left. */
static char skip_filler(struct code *code)
{
    struct cursor *cursor = &code->cursor;
    struct cursor start = *cursor;
    char c = take(cursor);

    /* A macro's lines end in a backslash, and those of a mail start with a quote mark. */
    if (is_space(c) || (c == '\\' && peek(cursor) == '\n') || (c == '>' && code->starts_line)) {
        code->starts_line |= c == '\n';
    } else if (c == '/' && edc_text_accept(cursor, "*")) {
        skip_comment(code, "*/");
    } else if (c == '%' && code->syntax & SYNTAX_PERCENT) {
        skip_comment(code, "%");
    } else if (c == '#' && code->syntax & SYNTAX_HASH) {
        if (code->syntax & SYNTAX_DIRECTIVES && code->starts_line)
            follow_directive(code);
        edc_text_skip_line(cursor);
    } else if ((c == '/' || (c == '-' && code->syntax & SYNTAX_DASHES)) && peek(cursor) == c) {
        edc_text_skip_line(cursor);
    } else {
        *cursor = start;
        return c;
    }
    return ' ';
}

char edc_code_peek(struct code *code)
{
    char c = skip_filler(code);
    while (c == ' ')
        c = skip_filler(code);
    return c;
}

bool edc_code_accept(struct code *code, const char *literal)
{
    if (edc_code_peek(code) != literal[0] || !edc_text_accept(&code->cursor, literal))
        return false;
    code->starts_line = false;
    return true;
}

bool edc_code_hides(struct code *code, const uint8_t *at)
{
    while (code->cursor.at < at && code->cursor.at < code->cursor.end) {
        if (skip_filler(code) != ' ') {
            take(&code->cursor);
            code->starts_line = false;
        }
    }
    return code->cursor.at > at && !code->is_unclosed;
}

bool edc_take_escape(struct cursor *cursor, uint8_t *byte)
{
    static const char letters[] = "abtnvfr"; /* for 7 to 13 */
    char c = take(cursor);
    if (c == 'x')
        return edc_text_accept_byte(cursor, byte);

    *byte = (uint8_t)c;
    for (unsigned i = 0; letters[i]; i++)
        if (c == letters[i])
            *byte = (uint8_t)('\a' + i);
    if (hex_digit(c) >= OCTAL)
        return !is_line_end(c);

    *byte = hex_digit(c);
    for (unsigned i = 1; i < 3 && hex_digit(peek(cursor)) < OCTAL; i++)
        *byte = (uint8_t)(*byte * OCTAL + hex_digit(take(cursor)));
    return true;
}
