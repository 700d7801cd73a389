#include "dump/forms/literal.h"

static bool is_type_character(char c)
{
    return is_name_character(c) || c == ' ';
}

/* (uint8_t), (unsigned char), (byte) */
static void skip_cast(struct code *code)
{
    struct cursor ahead = code->cursor;
    if (take(&ahead) == '(' && is_letter(peek(&ahead)) &&
        edc_text_skip(&ahead, is_type_character) && take(&ahead) == ')') {
        edc_text_skip(&ahead, is_blank);
        if (is_digit(peek(&ahead)) || peek(&ahead) == '\'' || peek(&ahead) == '-')
            code->cursor = ahead;
    }
}

/* byte(31), std::byte{31}. Returns the bracket that is to close it, or 0 if there is none. */
static char take_conversion(struct cursor *cursor)
{
    static const char types[][sizeof "static_cast<uint8_t>"] = {
        "byte", "static_cast<char>", "static_cast<uint8_t>", "std::byte", "uint8", "uint8_t"};
    char first = to_lower(peek(cursor));
    for (size_t i = 0; i < COUNT_OF(types) && first >= types[i][0]; i++) {
        struct cursor ahead = *cursor;
        if (first != types[i][0] || !edc_text_accept_name(&ahead, types[i]))
            continue;
        char opener = take(&ahead);
        if (opener == '(' || opener == '{') {
            *cursor = ahead;
            return opener == '(' ? ')' : '}';
        }
    }
    return 0;
}

/* 'a', '\n', b'a', ord('a') */
static bool take_quoted(struct cursor *cursor, struct literal *literal)
{
    bool is_call = edc_text_accept(cursor, "ord(");
    edc_text_accept(cursor, "b");
    char quote = take(cursor);
    uint8_t byte = (uint8_t)take(cursor);
    if ((quote != '\'' && !(is_call && quote == '"')) || is_line_end((char)byte) ||
        byte == TEXT_OTHER || (byte == '\\' && !edc_take_escape(cursor, &byte)))
        return false;
    literal->value = byte;
    return take(cursor) == quote && (!is_call || take(cursor) == ')');
}

/* 0 if the letter names none. */
static uint8_t radix_named(char letter)
{
    switch (to_lower(letter)) {
    case 'x':
    case 'h':
        return HEX;
    case 'd':
        return DECIMAL;
    case 'o':
        return OCTAL;
    case 'b':
        return BINARY;
    default:
        return 0;
    }
}

static bool groups_digits(char c)
{
    return c == '_' || c == '\'';
}

/* With the marks that group them. */
static bool take_digits(struct cursor *cursor, struct literal *literal)
{
    if (literal->radix == 0 || !edc_text_accept_number(cursor, literal->radix, &literal->value))
        return false;
    for (struct cursor ahead = *cursor; groups_digits(take(&ahead)); *cursor = ahead) {
        if (hex_digit(peek(&ahead)) >= literal->radix)
            break;
        while (hex_digit(peek(&ahead)) < literal->radix && literal->value <= UINT16_MAX)
            literal->value = literal->value * literal->radix + hex_digit(take(&ahead));
    }
    return true;
}

static bool take_suffix(struct cursor *cursor)
{
    static const char suffixes[][sizeof ".toubyte()"] = {
        "u", "ul", "l", "uy", "u8", "_u8", " as u8", ".tobyte()", ".toubyte()", ".tobyte"};
    char next = peek(cursor);
    for (size_t i = 0; i < COUNT_OF(suffixes); i++)
        if (to_lower(next) == suffixes[i][0] && edc_text_accept_name(cursor, suffixes[i]))
            return true;
    return !is_name_character(next);
}

/* x"1F" */
static bool take_bit_string(struct cursor *cursor, struct literal *literal)
{
    literal->radix = radix_named(take(cursor));
    return take(cursor) == '"' && take_digits(cursor, literal) && take(cursor) == '"';
}

/* 31, 037, 0x1f, 0b11111, 8'h1f, 16#1F# */
static bool take_numeral(struct cursor *cursor, bool has_c_octal, struct literal *literal)
{
    struct cursor ahead = *cursor;
    literal->radix = DECIMAL;
    if (take(&ahead) == '0') {
        char second = take(&ahead);
        if (is_digit(second) && has_c_octal) {
            literal->radix = OCTAL;
        } else if (radix_named(second)) {
            literal->radix = radix_named(second);
            *cursor = ahead;
        }
    }
    if (!take_digits(cursor, literal))
        return false;
    if (edc_text_accept(cursor, "'")) {
        literal->radix = radix_named(take(cursor));
        return take_digits(cursor, literal) && take_suffix(cursor);
    }
    if ((literal->value == HEX || literal->value == BINARY) && literal->radix == DECIMAL &&
        edc_text_accept(cursor, "#")) {
        literal->radix = (uint8_t)literal->value;
        return take_digits(cursor, literal) && take(cursor) == '#';
    }
    return take_suffix(cursor);
}

bool edc_accept_literal(struct code *code, bool has_c_octal, struct literal *literal)
{
    if (edc_code_peek(code) == '(')
        skip_cast(code);
    struct cursor ahead = code->cursor;
    char closer = take_conversion(&ahead);
    *literal = (struct literal){.is_negative = edc_text_accept(&ahead, "-")};

    bool is_taken = false;
    char first = peek(&ahead);
    if (is_digit(first)) {
        /* A minus before a row of hex is that of a patch. */
        is_taken = take_numeral(&ahead, has_c_octal, literal) &&
                   !(literal->is_negative && code->starts_line && literal->radix != DECIMAL);
    } else if (!literal->is_negative) {
        struct cursor start = ahead;
        is_taken = take_quoted(&ahead, literal);
        if (!is_taken) {
            ahead = start;
            is_taken = take_bit_string(&ahead, literal);
        }
    }
    is_taken = is_taken && (!closer || take(&ahead) == closer);
    if (is_taken) {
        code->cursor = ahead;
        code->starts_line = false;
    }
    return is_taken;
}
