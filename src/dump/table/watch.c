#include "dump/table/watch.h"

#include "dump/table/row.h"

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

const uint8_t *edc_find_cell_of_ones(struct cursor cursor)
{
    uint32_t digits = 0; /* the last four of a number, each as a byte that is not zero */
    for (;;) {
        char c = take(&cursor);
        uint8_t digit = read_digit(c);
        if (digit != NOT_A_DIGIT)
            digits = digits << 8 | 0x10U | digit;
        else if (digits == 0x1f1f || digits == 0x121515 || c == TEXT_END)
            return cursor.at;
        else
            digits = 0;
        if (digits == 0x11111111)
            return cursor.at;
    }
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
