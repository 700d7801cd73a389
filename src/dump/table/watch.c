#include "dump/table/watch.h"

enum {
    WATCHED_ZEROS = 2,
    WATCHED_STEPS = 8,
    TOKENS_BETWEEN = 12,
};

static bool is_watched_number(const struct token *token, unsigned step)
{
    if (token->kind != TOKEN_NUMBER)
        return false;
    if (step % 2 == 0)
        return token->length <= 4 && edc_token_value(token, HEX) == step / 2;
    return edc_token_is(token, "ff") || edc_token_is(token, "255") ||
           edc_token_is(token, "11111111") || edc_token_is(token, "1111");
}

bool edc_watch_table_token(struct table_watch *watch, const struct lexer *lexer)
{
    const struct token *token = &lexer->token;
    if (is_zero(token)) {
        if (watch->step == 0 || watch->step > WATCHED_ZEROS) {
            watch->start = cursor_at(lexer, token->start);
            watch->step = 0;
        }
        watch->step += watch->step < WATCHED_ZEROS;
    } else if (watch->step >= WATCHED_ZEROS && is_watched_number(token, watch->step)) {
        watch->step++;
    } else {
        if (--watch->patience == 0)
            watch->step = 0;
        return false;
    }
    watch->patience = TOKENS_BETWEEN;
    watch->step %= WATCHED_STEPS;
    return watch->step == 0;
}
