#include "dump/connector.h"

static const char kinds[][sizeof "DisplayPort"] = {
    "CRT", "DFP", "DP", "DPI", "DSI", "DVI", "DisplayPort", "HDMI", "LVDS", "VGA", "Virtual", "eDP",
};

/* The length of the kind of connector that the token starts with; 0 if there is none. */
static unsigned kind_length(const struct token *token)
{
    unsigned length = 0;
    while (length < token->length && is_letter(token->text[length]))
        length++;
    for (size_t i = 0; i < COUNT_OF(kinds) && length < sizeof kinds[0]; i++)
        if (kinds[i][0] == token->text[0] && kinds[i][length] == '\0' &&
            memcmp(kinds[i], token->text, length) == 0)
            return length;
    return 0;
}

bool edc_match_connector(const struct lexer *lexer, char name[EDC_CONNECTOR_SIZE])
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

void edc_take_trailing_connector(struct cursor *cursor, char name[EDC_CONNECTOR_SIZE])
{
    enum {
        LONGEST_LINE = 24
    }; /* tokens */
    struct lexer lexer;
    bool is_about_modes = false;

    edc_lexer_start(&lexer, cursor);
    for (unsigned i = 0; i < LONGEST_LINE && lexer.cursor.line <= cursor->line + 1; i++) {
        if (is_about_modes && edc_match_connector(&lexer, name)) {
            *cursor = lexer.cursor;
            return;
        }
        is_about_modes |= edc_token_is(&lexer.token, "modes");
        edc_lexer_next(&lexer);
    }
}
