#include "dump/rows/byte_run.h"

static void drop_first_token(struct byte_run *run)
{
    run->token_count--;
    run->digit_count -= run->start.token.length;
    edc_prefix_add(&run->prefix, &run->start.token);
    edc_lexer_next(&run->start);
}

void edc_drop_offset(struct byte_run *run)
{
    bool is_round = ((run->token_count - 1) & (run->token_count - 2)) == 0;
    if (run->token_count > 4 && is_round && run->start.token.length < TOKEN_LENGTH)
        drop_first_token(run);
}

bool edc_is_ruler(const struct byte_run *run)
{
    struct lexer lexer = run->start;
    for (unsigned i = 0; i < SHORTEST_ROW; i++, edc_lexer_next(&lexer))
        if (edc_token_value(&lexer.token, HEX) != i)
            return false;
    return true;
}

bool edc_extends_run(struct byte_run *run, const struct token *token)
{
    const struct token *first = &run->start.token;
    if (run->token_count == 0 || token->kind == TOKEN_WORD || ends_line(token))
        return false;
    if (first->length == TOKEN_LENGTH)
        return token->is_piece;
    bool is_decimal = max_u32(token->highest_digit, run->digits.highest) < DECIMAL &&
                      max_u32(token->length, first->length) <= 3;
    if ((token->length != first->length && !is_decimal) || token->is_marked != first->is_marked)
        return false;
    if (run->token_count == 2 && token->separators != run->separators)
        drop_first_token(run);
    if (run->token_count == 1)
        run->separators = token->separators;
    return token->separators == run->separators;
}

void edc_add_to_run(struct byte_run *run, const struct lexer *lexer, const struct prefix *prefix)
{
    const struct token *token = &lexer->token;
    if (run->token_count == 0) {
        if (token->kind != TOKEN_NUMBER)
            return;
        run->start = *lexer;
        run->prefix = *prefix;
        run->digits = (struct digits){0};
    } else {
        run->digits.largest = max_u32(run->digits.largest, edc_token_value(token, HEX));
    }
    run->token_count++;
    run->digits.highest = (uint8_t)max_u32(run->digits.highest, token->highest_digit);
    run->digits.longest = (uint8_t)max_u32(run->digits.longest, token->length);
    run->digits.varies |= token->length != run->start.token.length;
    run->digits.is_odd |= token->length % 2 != 0;
    run->digit_count += token->length;
}
