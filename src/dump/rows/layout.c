/* Finds the notation in which tokens spell the header, and the order of the bytes in a word. */
#include "dump/rows/layout.h"
#include "dump/reading/reading.h"

enum {
    LONGEST_WORD = 8,
    LONGEST_PREFIX = 32, /* in tokens, where the header takes several lines */
    LONGEST_TAIL = 4,    /* and after the bytes of such a line */
    WIDEST_GUTTER = 64,
    GUTTER_ROWS = 16, /* in which to look for one that shows the order */
};

static const struct notation hex_string = {.radix = HEX};

static const struct notation other_notations[] = {
    {BINARY, 1, 8, 8, false, false}, {OCTAL, 1, 1, 3, false, false},
    {OCTAL, 2, 6, 6, false, true},   {DECIMAL, 1, 1, 3, false, false},
    {DECIMAL, 2, 1, 5, false, true},
};

static struct notation hex_notation_of(const struct token *token)
{
    unsigned size = (token->length + 1U) / 2;
    if (size > LONGEST_WORD)
        return hex_string;

    /* Source code leaves out leading zeros. */
    bool varies = token->is_marked || token->length == 1;
    while (varies && (size & (size - 1)) != 0)
        size++;
    return (struct notation){
        .radix = HEX,
        .word_size = (uint8_t)size,
        .fewest_digits = (uint8_t)(varies ? 1 : 2 * size),
        .most_digits = (uint8_t)(2 * size),
        .is_marked = token->is_marked,
    };
}

/* From the end of a narrow row to the start of the next, whose prefix is taken to be as long. */
static void skip_to_next_row(struct lexer *lexer, const struct layout *layout)
{
    for (unsigned i = 0; i < LONGEST_TAIL && !ends_line(&lexer->token); i++)
        edc_lexer_next(lexer);

    struct lexer ahead = *lexer;
    for (unsigned i = 0; i < layout->prefix.token_count && i < LONGEST_PREFIX; i++) {
        edc_lexer_next(&ahead);
        if (ends_line(&ahead.token))
            return;
    }
    bool hangs = layout->prefix.word_count > 0 &&
                 edc_notation_fits(&layout->notation, &lexer->token) && layout->notation.is_marked;
    if (!hangs)
        *lexer = ahead;
}

static void learn_separator(struct layout *layout, const struct token *token)
{
    layout->separators = separators_of(&layout->notation, token);
    layout->spaces = (uint8_t)max_u32(layout->spaces, token->spaces);
}

static bool starts_signature(uint64_t bytes, unsigned count)
{
    unsigned rest = 8 * (SIGNATURE_SIZE - count);
    return bytes == SIGNATURE >> rest || bytes == SWAPPED_SIGNATURE >> rest;
}

static bool is_signature(uint64_t bytes)
{
    return starts_signature(bytes, SIGNATURE_SIZE);
}

/* As much of the header, or of its swapped form, as the tokens spell in the layout's notation. */
static uint64_t spell_header(struct layout *layout, const struct lexer *start)
{
    const struct notation *notation = &layout->notation;
    if (!edc_notation_fits(notation, &start->token))
        return 0;

    struct lexer lexer = *start;
    lexer.skips_comments = lexer.comment_room == 0;
    int pending = NO_DIGIT_PENDING;
    uint64_t header = 0;
    for (unsigned count = 0;;) {
        uint8_t bytes[TOKEN_BYTES];
        unsigned size = edc_notation_decode(notation, &lexer.token, &pending, bytes);
        for (unsigned i = 0; i < size; i++) {
            if (!starts_signature(header << 8 | bytes[i], ++count))
                return header;
            header = header << 8 | bytes[i];
            if (count == SIGNATURE_SIZE)
                return header;
        }
        edc_lexer_next(&lexer);
        bool fits = edc_notation_fits(notation, &lexer.token);
        if (fits && !lexer.token.starts_line) {
            if (notation->word_size == 0)
                return header;
            learn_separator(layout, &lexer.token);
        } else if (layout->prefix.ends_in_row) {
            return header;
        } else {
            layout->is_narrow = true;
            skip_to_next_row(&lexer, layout);
        }
        if (lexer.token.kind != TOKEN_NUMBER || !edc_notation_fits(notation, &lexer.token))
            return header;
    }
}

static uint64_t try_notation(struct layout *layout, struct notation notation,
                             const struct lexer *lexer)
{
    layout->notation = notation;
    layout->separators = 0;
    layout->spaces = 0;
    layout->is_narrow = false;
    return spell_header(layout, lexer);
}

static char shown_as(uint8_t byte)
{
    return (char)(byte >= ' ' && byte < TEXT_OTHER ? byte : '.');
}

enum order {
    ORDER_AS_WRITTEN, /* or there is no gutter */
    ORDER_REVERSED,
    ORDER_EITHER,
};

static bool follows_in_row(const struct notation *notation, const struct token *token)
{
    return !token->starts_line && token->spaces == 1 && !token->separators &&
           edc_notation_fits(notation, token);
}

/* The order in which the characters beside a row show the bytes of its words. Moves past them. */
static enum order take_gutter(const struct layout *layout, struct lexer *lexer)
{
    struct notation reversed = layout->notation;
    reversed.is_little_endian = true;

    struct cursor gutter;
    uint8_t row[WIDEST_GUTTER + TOKEN_BYTES];
    unsigned size = 0;
    int pending = NO_DIGIT_PENDING;
    do {
        if (size >= WIDEST_GUTTER || !edc_notation_fits(&reversed, &lexer->token))
            return ORDER_AS_WRITTEN;
        size += edc_notation_decode(&reversed, &lexer->token, &pending, row + size);
        gutter = lexer->cursor;
        edc_lexer_next(lexer);
    } while (follows_in_row(&reversed, &lexer->token));

    /* A gutter may start with spaces of its own. */
    unsigned first = 0;
    while (first < size && row[first] == ' ')
        first++;
    for (unsigned i = 0; i < 2 * WIDEST_GUTTER && peek(&gutter) == ' '; i++)
        take(&gutter);

    bool differs = false;
    for (unsigned i = first; i < size; i++) {
        if (take(&gutter) != shown_as(row[i]) || size % reversed.word_size != 0)
            return ORDER_AS_WRITTEN;
        differs |= shown_as(row[i]) != shown_as(row[i ^ (reversed.word_size - 1U)]);
    }
    edc_lexer_start(lexer, &gutter);
    return differs ? ORDER_REVERSED : ORDER_EITHER;
}

/* Whether the gutter has the words backwards, as in xxd -e. A row of full stops shows no order. */
static bool gutter_is_reversed(const struct layout *layout, const struct lexer *start)
{
    struct lexer lexer = *start;
    enum order order = take_gutter(layout, &lexer);
    for (unsigned row = 1; row < GUTTER_ROWS && order == ORDER_EITHER; row++) {
        for (unsigned i = 0; i < layout->prefix.token_count && i < LONGEST_PREFIX; i++)
            edc_lexer_next(&lexer);
        order = take_gutter(layout, &lexer);
    }
    return order == ORDER_REVERSED;
}

/* hexdump and od write a bare offset of seven digits, or six for od -A x, and host-order words. */
static bool is_like_od(const struct layout *layout, const struct token *first)
{
    const struct offset *offset = &layout->prefix.offset;
    return offset->radices && (offset->digits == 6 || offset->digits == 7) && !first->separators &&
           !first->is_marked;
}

/* The header reads alike in some orders, and the EDID itself may be swapped: so ask the form. */
static void settle_word_order(struct layout *layout, const struct lexer *lexer, uint64_t header)
{
    struct notation *notation = &layout->notation;
    bool is_whole_word = (notation->word_size & (notation->word_size - 1)) == 0;
    if (notation->radix != HEX || notation->word_size < 2 || !is_whole_word ||
        notation->is_little_endian)
        return;

    bool is_like_xxd =
        layout->prefix.offset.digits > 4 && lexer->token.separators == SEPARATOR_COLON;
    notation->is_little_endian =
        is_like_od(layout, &lexer->token) || gutter_is_reversed(layout, lexer) ||
        (header == SWAPPED_SIGNATURE && notation->word_size == 2 && !is_like_xxd);
}

static void finish(struct layout *layout, const struct lexer *lexer, uint64_t header)
{
    layout->has_header = header != 0;
    layout->is_joined = layout->prefix.ends_in_number && layout->notation.word_size > 0 &&
                        lexer->token.separators == layout->separators;
    settle_word_order(layout, lexer, header);
}

/* 0xff, in any notation of one byte. */
static bool is_ones(const struct token *token)
{
    switch (token->length) {
    case 1:
        return token->text[0] == '1' && token->last_separator == '-';
    case 2:
        return edc_token_is(token, "ff");
    case 3:
        return edc_token_is(token, "255") || edc_token_is(token, "377");
    default:
        return token->highest_digit == 1 && edc_token_is(token, "11111111");
    }
}

/* Of several bytes: 00 ff or ff 00 in hex, decimal or octal, or ff ff from a word's other end. */
static bool is_first_word(const struct token *token)
{
    const char *text = token->text;
    if (hex_digit(text[0]) == HEX - 1)
        return hex_digit(text[1]) == HEX - 1;
    return (text[0] == '0' && text[1] == '0' && hex_digit(text[2]) == HEX - 1) ||
           edc_token_is(token, "65280") || edc_token_is(token, "00255") ||
           edc_token_is(token, "177400") || edc_token_is(token, "000377");
}

static bool is_second_byte(const struct token *token, bool follows_zero)
{
    return follows_zero ? is_ones(token) : is_zero(token);
}

/* Spares nearly every number the trial of each notation. */
static bool may_start_header(const struct lexer *lexer, const struct prefix *prefix)
{
    const struct token *token = &lexer->token;
    if (token->kind != TOKEN_NUMBER)
        return token->kind == TOKEN_MASK && token->length > 2 * SIGNATURE_SIZE &&
               token->text[0] == '0';
    bool is_zero_byte = is_zero(token) && (token->length <= 3 || token->length == 8);
    if (!is_zero_byte && !is_ones(token))
        return token->length > 3 && is_first_word(token);
    /* The dash in DP-1 is no sign. */
    if (!is_zero_byte && token->length == 1 && !token->starts_line && !token->next_to_last)
        return false;

    struct lexer next = *lexer;
    next.skips_comments = next.comment_room == 0;
    edc_lexer_next(&next);
    if (is_second_byte(&next.token, is_zero_byte))
        return true;
    /* Like a byte, it would be the second. In rows of one byte, that stands in the next line. */
    if (prefix->ends_in_row ||
        (!next.token.starts_line && next.token.kind == TOKEN_NUMBER &&
         next.token.length == token->length && (token->length != 3 || is_zero_byte)))
        return false;
    for (unsigned i = 0; i < LONGEST_TAIL && !ends_line(&next.token); i++)
        edc_lexer_next(&next);
    if (!next.token.starts_line)
        return false;
    for (unsigned i = min_u32(prefix->token_count, LONGEST_PREFIX); i > 0; i--) {
        if (is_second_byte(&next.token, is_zero_byte))
            return true;
        edc_lexer_next(&next);
    }
    return is_second_byte(&next.token, is_zero_byte) || !is_zero_byte;
}

static uint64_t find_notation(struct layout *layout, const struct lexer *lexer)
{
    struct notation hex = hex_notation_of(&lexer->token);
    uint64_t header = try_notation(layout, hex, lexer);
    /* A zero fits any notation, but a byte of ff rules out all others. */
    if (hex.word_size == 1 && header != 0)
        return header;
    if (!is_signature(header) && hex.word_size > 2) {
        hex.is_little_endian = true;
        header = try_notation(layout, hex, lexer);
    }
    for (size_t i = 0; i < COUNT_OF(other_notations) && !is_signature(header); i++)
        header = try_notation(layout, other_notations[i], lexer);
    if (!is_signature(header) && hex.word_size > 0)
        header = try_notation(layout, hex_string, lexer);
    return header;
}

bool edc_layout_from_header(struct layout *layout, const struct lexer *lexer,
                            const struct prefix *prefix)
{
    if (!may_start_header(lexer, prefix))
        return false;
    layout->prefix = *prefix;
    uint64_t header = find_notation(layout, lexer);
    if (!is_signature(header))
        return false;

    if (layout->notation.word_size == LONGEST_WORD) {
        struct lexer next = *lexer;
        edc_lexer_next(&next);
        learn_separator(layout, &next.token);
    }
    finish(layout, lexer, header);
    return true;
}

/* The least radix that has room for a row's digits, if its tokens are as long as in that radix. */
static struct notation guess_notation(const struct token *first, struct digits digits)
{
    for (size_t i = 0; i < COUNT_OF(other_notations) && !first->is_marked; i++) {
        const struct notation *notation = &other_notations[i];
        bool varies = notation->radix == DECIMAL;
        if (!varies && edc_token_is(first, "255"))
            continue;
        if (digits.highest < notation->radix && (digits.highest > 0 || notation->radix != BINARY) &&
            (varies ? digits.is_odd && digits.longest <= notation->most_digits
                    : digits.longest == notation->most_digits && !digits.varies))
            return *notation;
    }
    return hex_notation_of(first);
}

bool edc_layout_from_row(struct layout *layout, const struct lexer *lexer,
                         const struct prefix *prefix, struct digits digits)
{
    struct notation notation = guess_notation(&lexer->token, digits);
    /* Decimals compare as their digits do in hex. */
    if (notation.radix == DECIMAL && notation.word_size == 1 && digits.largest > 0x255)
        return false;

    struct lexer next = *lexer;
    edc_lexer_next(&next);
    *layout = (struct layout){.notation = notation, .prefix = *prefix};
    learn_separator(layout, &next.token);
    finish(layout, lexer, 0);
    return true;
}
