#include "dump/text/connector.h"

static const char connector_kinds[][sizeof "DisplayPort"] = {
    "CRT", "DFP", "DP", "DPI", "DSI", "DVI", "DisplayPort", "HDMI", "LVDS", "VGA", "Virtual", "eDP",
};

/* The length of the kind of connector that the token starts with; 0 if there is none. */
static unsigned kind_length(const struct token *token)
{
    /* Each has a capital among its first two letters, and most words have none. */
    if (token->length < 2 || (token->text[0] >= 'a' && token->text[1] >= 'a'))
        return 0;
    unsigned length = 0;
    while (length < token->length && is_letter(token->text[length]))
        length++;
    for (size_t i = 0; i < COUNT_OF(connector_kinds) && length < sizeof connector_kinds[0]; i++)
        if (connector_kinds[i][0] == token->text[0] && connector_kinds[i][length] == '\0' &&
            memcmp(connector_kinds[i], token->text, length) == 0)
            return length;
    return 0;
}

/* A name of a known kind, anywhere in a text. Like the others, it writes `name` only at a match. */
static bool match_known_name(const struct lexer *lexer, char name[EDC_CONNECTOR_SIZE])
{
    unsigned kind = kind_length(&lexer->token);
    if (kind == 0)
        return false;

    /* Then come a type and numbers, as in HDMI-A-1, DP-2-1 or eDP1. */
    char text[EDC_CONNECTOR_SIZE] = {0};
    struct cursor cursor = cursor_at(lexer, lexer->token.start);
    unsigned length = 0;
    for (; length < sizeof text - 1; length++) {
        char c = take(&cursor);
        bool is_type = length == kind + 1 && text[kind] == '-' && c >= 'A' && c <= 'Z';
        bool is_joint = (c == '-' || c == '.') && (length == kind || is_digit(peek(&cursor)));
        if (length >= kind && !is_digit(c) && !is_type && !is_joint)
            break;
        text[length] = c;
    }
    /* HDMI2.1 is a version and DP501 a chip, but DP-1.4 is a port of a hub. */
    bool is_version = is_digit(text[kind]) && (text[kind + 1] == '.' || is_digit(text[kind + 1]));
    if (length == 0 || !is_digit(text[length - 1]) || is_version)
        return false;
    memcpy(name, text, sizeof text);
    return true;
}

/* Drivers name outputs freely, so any word will do where the text says that it is one. */
static bool take_any_name(struct cursor *cursor, char name[EDC_CONNECTOR_SIZE])
{
    memset(name, 0, EDC_CONNECTOR_SIZE);
    for (unsigned length = 0; length < EDC_CONNECTOR_SIZE - 1; length++) {
        char c = peek(cursor);
        if (!is_letter(c) && !is_digit(c) && c != '-' && c != '.' && c != '_')
            break;
        name[length] = take(cursor);
    }
    return is_letter(name[0]);
}

static bool is_status(const struct token *token)
{
    return token->length >= sizeof "connected" - 1 &&
           (edc_token_is(token, "connected") || edc_token_is(token, "disconnected"));
}

bool edc_starts_output(const struct lexer *lexer)
{
    if (!is_status(&lexer->token))
        return false;
    struct cursor cursor = lexer->cursor;
    if (edc_text_accept(&cursor, " primary") || edc_text_accept(&cursor, " (normal"))
        return true;

    /* A geometry, such as 1920x1080+0+0. */
    struct lexer next = *lexer;
    edc_lexer_next(&next);
    return !next.token.starts_line && next.token.kind == TOKEN_MASK && peek(&next.cursor) == '+';
}

static bool is_last_in_line(const struct lexer *lexer)
{
    struct lexer next = *lexer;
    edc_lexer_next(&next);
    return ends_line(&next.token);
}

/* "eDP connected primary", or "eDP connected" alone, but not "I connected it". */
static bool match_status(const struct naming *naming, const struct lexer *lexer,
                         char name[EDC_CONNECTOR_SIZE])
{
    if (!is_status(&lexer->token) || !naming->word)
        return false;
    char text[EDC_CONNECTOR_SIZE];
    struct cursor cursor = cursor_at(lexer, naming->word);
    if (!take_any_name(&cursor, text) || !is_blank(take(&cursor)) ||
        !(edc_starts_output(lexer) || (!naming->word_before && is_last_in_line(lexer))))
        return false;
    memcpy(name, text, sizeof text);
    return true;
}

/* X ends a line with "for output eDP". */
static bool match_output(const struct naming *naming, const struct lexer *lexer,
                         char name[EDC_CONNECTOR_SIZE])
{
    if (!naming->word_before || !naming->word_is_output)
        return false;
    char text[EDC_CONNECTOR_SIZE];
    struct cursor cursor = cursor_at(lexer, naming->word_before);
    if (!edc_text_accept(&cursor, "for output ") || !take_any_name(&cursor, text) ||
        !is_line_end(take(&cursor)))
        return false;
    memcpy(name, text, sizeof text);
    return true;
}

static bool starts_word(const struct token *token)
{
    char before = token->last_separator;
    return !token->is_piece && before != '-' && before != '.' && before != '_';
}

void edc_follow_connector(struct naming *naming, const struct lexer *lexer,
                          char name[EDC_CONNECTOR_SIZE])
{
    const struct token *token = &lexer->token;
    if (token->starts_line)
        *naming = (struct naming){0};
    if (token->kind != TOKEN_WORD)
        return;

    /* xrandr --verbose lists an output's clones before its EDID. */
    if (edc_token_is(token, "clones"))
        naming->is_of_clones = true;
    if (naming->is_of_clones)
        return;

    naming->has_name |= match_known_name(lexer, name) || match_output(naming, lexer, name) ||
                        match_status(naming, lexer, name);
    naming->is_disconnected |= edc_token_is(token, "disconnected");
    if (naming->has_name && naming->is_disconnected)
        memset(name, 0, EDC_CONNECTOR_SIZE);
    if (starts_word(token) || !naming->word) {
        naming->word_before = naming->word;
        naming->word = token->start;
        naming->word_is_output = edc_token_is(token, "output");
    }
}

void edc_take_trailing_connector(struct cursor *cursor, char name[EDC_CONNECTOR_SIZE])
{
    enum {
        LONGEST_LINE = 24
    }; /* tokens */
    struct lexer lexer;
    struct naming naming = {0};
    bool is_about_modes = false;

    edc_lexer_start(&lexer, cursor);
    for (unsigned i = 0; i < LONGEST_LINE && lexer.cursor.line <= cursor->line + 1; i++) {
        is_about_modes &= !lexer.token.starts_line;
        if (is_about_modes)
            edc_follow_connector(&naming, &lexer, name);
        if (naming.has_name) {
            *cursor = lexer.cursor;
            return;
        }
        is_about_modes |= edc_token_is(&lexer.token, "modes");
        edc_lexer_next(&lexer);
    }
}
