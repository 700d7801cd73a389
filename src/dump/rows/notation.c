#include "dump/rows/notation.h"

static uint32_t largest_word(const struct notation *notation)
{
    return UINT32_MAX >> (32 - 8 * notation->word_size);
}

bool edc_notation_has_room(const struct notation *notation, const struct token *token)
{
    return token->highest_digit < notation->radix &&
           edc_token_value(token, notation->radix) <= largest_word(notation);
}

static unsigned decode_string(const struct token *token, int *pending, uint8_t *bytes)
{
    unsigned count = 0;
    for (unsigned i = 0; i < token->length; i++) {
        int digit = hex_digit(token->text[i]) & 0xf;
        if (*pending == NO_DIGIT_PENDING) {
            *pending = digit;
        } else {
            bytes[count++] = (uint8_t)(*pending * HEX + digit);
            *pending = NO_DIGIT_PENDING;
        }
    }
    return count;
}

unsigned edc_notation_decode(const struct notation *notation, const struct token *token,
                             int *pending, uint8_t bytes[TOKEN_BYTES])
{
    if (notation->word_size == 0)
        return decode_string(token, pending, bytes);

    uint64_t word = token->hex;
    if (notation->radix != HEX) {
        word = edc_token_value(token, notation->radix);
        if (separators_of(notation, token) != token->separators)
            word = 0 - word;
    }
    unsigned count = token_size(notation, token);
    for (unsigned i = 0; i < count; i++, word >>= 8)
        bytes[notation->is_little_endian ? i : count - 1 - i] = (uint8_t)word;
    return count;
}

static struct offset offset_of(const struct token *token)
{
    enum {
        OD_OFFSET_DIGITS = 6
    }; /* or more; nothing else counts in octal */
    struct offset offset = {.digits = token->length};

    /* The end of a time stamp could count up by chance. */
    if (token->last_separator == '.' || (token->last_separator == ':' && token->length == 2))
        return offset;
    unsigned highest = token->is_marked ? HEX - 1 : token->highest_digit;
    bool is_of_od = distance(token->length, OD_OFFSET_DIGITS) <= 1;
    offset.hex = token->hex;
    offset.radices = (uint8_t)(1U << OFFSET_HEX | (unsigned)(highest < DECIMAL) << OFFSET_DECIMAL |
                               (unsigned)(is_of_od && highest < OCTAL) << OFFSET_OCTAL);
    return offset;
}

void edc_prefix_add(struct prefix *prefix, const struct token *token)
{
    prefix->token_count++;
    prefix->ends_in_number = token->kind == TOKEN_NUMBER;
    prefix->ends_in_mask = token->kind == TOKEN_MASK && token->length > 1;
    prefix->offset = prefix->ends_in_number ? offset_of(token) : (struct offset){0};
    if (token->kind == TOKEN_WORD) {
        prefix->word_count++;
        prefix->words |= edc_word_bit(token);
    }
}
