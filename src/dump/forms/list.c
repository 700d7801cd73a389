/*
 * A list in source code, by the rules of its language: an initializer of C, Java or Go, a list of
 * Python or Rust, an aggregate of VHDL. Numbers that are all alike and no whole EDID are left to
 * the reader of rows, which also copes with what a log or a patch puts around them.
 */
#include "dump/forms/forms.h"
#include "dump/forms/literal.h"
#include "dump/reading/image.h"

enum {
    MOST_DIMENSIONS = 3,
    LONGEST_DECLARATOR = 8, /* dimensions and words */
};

/* What the declaration gives; 0 where it gives none, or a name. */
struct dimensions {
    uint32_t row, whole;
};

struct list {
    struct code code;
    struct image image;
    struct dimensions dimensions;
    uint32_t depth;
    uint32_t address;   /* of the next element */
    uint32_t row_start; /* of the innermost list */
    uint8_t radix;      /* of the first element */
    bool is_c;          /* it is in braces */
    bool is_plain;      /* nothing but numbers of that radix */
    bool has_designators;
    bool has_default;
    bool has_large_number; /* that is no byte */
};

/* Indexes in the innermost list. */
struct designator {
    uint32_t first, last;
};

static bool is_opener(char c)
{
    return c == '{' || c == '[' || c == '(';
}

static bool is_closer(char c)
{
    return c == '}' || c == ']' || c == ')';
}

static void take_punctuation(struct code *code)
{
    take(&code->cursor);
    code->starts_line = false;
}

static bool accept_index(struct code *code, uint32_t *index)
{
    struct literal literal;
    if (!edc_accept_literal(code, true, &literal) || literal.is_negative)
        return false;
    *index = min_u32(literal.value, EDC_MAX_SIZE);
    return true;
}

/* Takes "[2][128] PROGMEM =" and its like, if a brace follows. */
static struct dimensions accept_declarator(struct code *code)
{
    struct code ahead = *code;
    struct dimensions dimensions = {0, 1};
    unsigned count = 0;
    for (; count < MOST_DIMENSIONS && edc_code_accept(&ahead, "["); count++) {
        if (!accept_index(&ahead, &dimensions.row)) {
            dimensions.row = 0;
            edc_text_skip(&ahead.cursor, is_name_character);
        }
        if (!edc_code_accept(&ahead, "]"))
            return (struct dimensions){0};
        dimensions.whole = min_u32(dimensions.whole * dimensions.row, EDC_MAX_SIZE);
    }
    for (unsigned i = count; i < LONGEST_DECLARATOR; i++) {
        edc_text_skip(&ahead.cursor, is_blank);
        if (!edc_text_skip(&ahead.cursor, is_name_character))
            break;
    }
    edc_code_accept(&ahead, "=");
    if (edc_code_peek(&ahead) != '{')
        return (struct dimensions){0};
    *code = ahead;
    return (struct dimensions){count > 1 ? dimensions.row : 0, dimensions.whole};
}

static bool accept_keyword(struct code *code, const char *keyword)
{
    return to_lower(edc_code_peek(code)) == keyword[0] &&
           edc_text_accept_name(&code->cursor, keyword);
}

/* [1] = and [1 ... 6] = of C */
static bool accept_bracketed_designator(struct code *code, struct designator *designator)
{
    struct code ahead = *code;
    if (!edc_code_accept(&ahead, "[") || !accept_index(&ahead, &designator->first))
        return false;
    designator->last = designator->first;
    if (edc_code_accept(&ahead, "...") && !accept_index(&ahead, &designator->last))
        return false;
    if (!edc_code_accept(&ahead, "]") || !edc_code_accept(&ahead, "="))
        return false;
    *code = ahead;
    return true;
}

/* After its first number: 1 => and 1 to 6 => of VHDL, 1: of Go and SystemVerilog */
static bool accept_rest_of_choice(struct code *code, uint32_t index, struct designator *designator)
{
    uint32_t first = min_u32(index, EDC_MAX_SIZE);
    uint32_t other = first;
    if ((accept_keyword(code, "to") || accept_keyword(code, "downto")) &&
        !accept_index(code, &other))
        return false;
    *designator = (struct designator){min_u32(first, other), max_u32(first, other)};
    return edc_code_accept(code, "=>") || edc_code_accept(code, ":");
}

static bool is_byte(const struct literal *literal)
{
    return literal->value <= (literal->is_negative ? -INT8_MIN : UINT8_MAX);
}

static uint8_t byte_of(const struct literal *literal)
{
    return (uint8_t)(literal->is_negative ? 0 - literal->value : literal->value);
}

static bool ends_element(struct code *code)
{
    char next = edc_code_peek(code);
    return next == ',' || is_closer(next);
}

static bool take_byte(struct list *list, struct literal *literal)
{
    return edc_accept_literal(&list->code, list->is_c, literal) && is_byte(literal) &&
           ends_element(&list->code);
}

static void open_list(struct list *list)
{
    take_punctuation(&list->code);
    list->depth++;
    list->row_start = list->address;
}

static bool take_designated(struct list *list, struct designator designator)
{
    struct literal literal;
    list->is_plain = false;
    list->has_designators = true;
    if (edc_code_peek(&list->code) == '{') {
        list->address = min_u32(designator.first * list->dimensions.row, EDC_MAX_SIZE);
        open_list(list);
        return list->dimensions.row > 0 && designator.first == designator.last;
    }
    list->address = list->row_start + designator.first;
    if (designator.last < designator.first || !take_byte(list, &literal))
        return false;
    edc_image_set(&list->image, list->address, byte_of(&literal));
    edc_image_repeat(&list->image, list->address, 1, list->row_start + designator.last + 1);
    list->address = list->row_start + designator.last + 1;
    return true;
}

/* others => of VHDL, default: of SystemVerilog */
static bool take_default(struct list *list)
{
    struct literal literal;
    if ((!edc_code_accept(&list->code, "=>") && !edc_code_accept(&list->code, ":")) ||
        !take_byte(list, &literal))
        return false;
    list->image.background = byte_of(&literal);
    list->has_default = true;
    list->is_plain = false;
    return true;
}

/* Spares all other lists the rest of the work. */
static bool suits_header(const struct list *list, uint8_t byte)
{
    return list->has_designators || list->address >= SIGNATURE_SIZE ||
           byte == (uint8_t)(SIGNATURE >> 8 * list->address);
}

static bool take_element(struct list *list)
{
    struct code *code = &list->code;
    struct designator designator;
    struct literal literal;

    if (edc_accept_literal(code, list->is_c, &literal)) {
        if (!ends_element(code))
            return accept_rest_of_choice(code, literal.value, &designator) &&
                   take_designated(list, designator);
        list->has_large_number = !is_byte(&literal);
        if (list->has_large_number || !suits_header(list, byte_of(&literal)))
            return false;
        if (list->address == 0)
            list->radix = literal.radix;
        list->is_plain &= literal.radix == list->radix;
        edc_image_set(&list->image, list->address++, byte_of(&literal));
        return true;
    }
    if (accept_bracketed_designator(code, &designator))
        return take_designated(list, designator);
    if (accept_keyword(code, "others") || accept_keyword(code, "default"))
        return take_default(list);

    /* Python unpacks a list with a star. */
    edc_code_accept(code, "*");
    if (!is_opener(edc_code_peek(code)))
        return false;
    open_list(list);
    return true;
}

static bool has_all_blocks(struct list *list)
{
    struct reading *reading = list->image.reading;
    edc_reading_resize(reading, reading->size);
    return is_complete(reading);
}

/* [0] * 6 of Python */
static bool take_repetition(struct list *list)
{
    uint32_t count;
    uint32_t period = list->address - list->row_start;
    if (!accept_index(&list->code, &count) || count == 0 || period > EDC_MAX_SIZE)
        return false;
    list->address = min_u32(list->row_start + period * count, EDC_MAX_INPUT_SIZE);
    edc_image_repeat(&list->image, list->row_start, period, list->address);
    list->is_plain = false;
    return true;
}

static bool close_list(struct list *list)
{
    struct code *code = &list->code;
    char closer = edc_code_peek(code);
    take_punctuation(code);
    list->depth--;

    uint32_t row_end = list->row_start + list->dimensions.row;
    if (closer == '}' && list->depth > 0 && list->address < row_end) {
        list->address = row_end;
        edc_image_extend(&list->image, row_end);
        list->is_plain = false;
    }
    /* The next list of an outer one is another display. */
    if (has_all_blocks(list) && (list->depth == 0 || !list->has_designators)) {
        list->depth = 0;
        return true;
    }
    /* Unless the declaration says so, it need not be a further block either. */
    if (list->depth > 0 && list->dimensions.row == 0 &&
        list->address - list->row_start >= EDC_BLOCK_SIZE) {
        edc_reading_doubt(list->image.reading, place_of(&code->cursor));
        list->is_plain = false;
    }
    if (list->is_c) {
        list->row_start = 0;
        return list->depth == 0 || ends_element(code);
    }

    /* Python repeats and joins lists. */
    struct code ahead = *code;
    if (closer == ']' && edc_code_accept(&ahead, "*")) {
        *code = ahead;
        if (!take_repetition(list))
            return false;
        ahead = *code;
    }
    if (list->address - list->row_start <= 1 && closer == ')')
        return list->depth == 0 || ends_element(code);
    if (!edc_code_accept(&ahead, "+"))
        return list->depth == 0 || ends_element(code);
    *code = ahead;
    list->is_plain = false;
    if (!accept_keyword(code, "bytes"))
        accept_keyword(code, "bytearray");
    if (!is_opener(edc_code_peek(code)))
        return false;
    open_list(list);
    return true;
}

/* False at the first thing that it does not understand. */
static bool parse_list(struct list *list, const struct cursor *start, uint8_t background)
{
    struct reading *reading = list->image.reading;
    struct code code = {.cursor = *start, .syntax = SYNTAX_HASH};
    struct dimensions dimensions = {0};
    if (peek(start) == '[')
        dimensions = accept_declarator(&code);
    char opener = peek(&code.cursor);
    code.syntax |= (opener == '{' ? SYNTAX_DIRECTIVES : 0) | (opener == '(' ? SYNTAX_DASHES : 0);

    *list = (struct list){
        .code = code, .dimensions = dimensions, .is_c = opener == '{', .is_plain = true};
    edc_image_start(&list->image, reading, start->line);
    list->image.background = background;
    open_list(list);
    while (list->depth > 0) {
        char next = edc_code_peek(&list->code);
        if (reading->size == 0)
            reading->first_line = list->code.cursor.line;
        if (!(is_closer(next) ? close_list(list) : take_element(list)))
            return false;
        if (list->depth > 0)
            edc_code_accept(&list->code, ",");
    }
    return true;
}

/* What has no value is zero in C, or the default. It is filled in as far as the EDID reaches. */
static void fill_rest(struct list *list)
{
    struct reading *reading = list->image.reading;
    uint32_t limit = list->has_default ? EDC_MAX_SIZE : list->dimensions.whole;
    while (!has_all_blocks(list) && reading->size < limit) {
        uint32_t block_end = (reading->size / EDC_BLOCK_SIZE + 1) * EDC_BLOCK_SIZE;
        edc_image_extend(&list->image, min_u32(block_end, limit));
        list->is_plain = false;
    }
}

/* Whether the parser stopped at an operator or a name, rather than at what surrounds a paste. */
static bool is_at_expression(struct code *code)
{
    char c = edc_code_peek(code);
    for (const char *sign = "+-*/%|&^~!<>"; *sign; sign++)
        if (c == *sign)
            return !code->starts_line;
    struct cursor name = code->cursor;
    if (!(is_letter(c) || c == '_') || to_lower(c) == 'x')
        return false;
    edc_text_skip(&name, is_name_character);
    return peek(&name) == ',' || peek(&name) == '(';
}

/* So that the rest of a list is not taken for another display. */
static void skip_rest_of_list(struct list *list)
{
    for (char c; list->depth > 0 && (c = edc_code_peek(&list->code)) != TEXT_END;) {
        struct literal literal;
        if (edc_accept_literal(&list->code, false, &literal))
            continue;
        take_punctuation(&list->code);
        list->depth = c == ';' ? 0 : list->depth + is_opener(c) - is_closer(c);
    }
}

static bool finish_list(struct list *list, bool is_understood)
{
    struct reading *reading = list->image.reading;
    list->is_plain &= !list->code.has_hidden_lines && list->code.unsure_line == 0;
    if (is_understood)
        fill_rest(list);
    bool is_one_edid = is_understood && reading->size == reading->declared;
    bool is_refused = !is_understood && (list->has_large_number || is_at_expression(&list->code));
    if (list->is_plain && !is_one_edid && !is_refused)
        return false;

    reading->is_code = true;
    reading->last_line = list->code.cursor.line;
    if (list->code.unsure_line > 0)
        reading->gap = (struct gap){GAP_CONDITION, list->code.unsure_line, 0};
    else if (!is_understood)
        reading->gap = (struct gap){GAP_EXPRESSION, list->code.cursor.line, list->address};
    skip_rest_of_list(list);
    edc_reading_resize(reading, reading->size);
    edc_reading_close(reading, place_of(&list->code.cursor));
    return true;
}

/* Another dimension, an attribute, a comment or the initializer. */
static bool may_follow_dimension(struct cursor after)
{
    edc_text_skip(&after, is_space);
    char next = peek(&after);
    return next == '[' || is_name_character(next) || next == '/' || next == '=' || next == '{';
}

/* After a name that starts a list: a conversion, a literal, a default or a dimension. */
static bool may_follow_name(char opener, struct cursor after)
{
    char next = take(&after);
    if (next == ']' && opener == '[')
        return may_follow_dimension(after);
    if (next == ':')
        return opener == '{' || peek(&after) == ':';
    if (next == ' ')
        return !is_letter(peek(&after));
    return next != ')' && next != '}' && next != ',' && next != '.';
}

/* Of a list's second element: all but a plain decimal, other than 255. */
static bool may_be_ones(struct cursor element)
{
    uint32_t value;
    edc_text_skip(&element, is_blank);
    if (peek(&element) == '0' || !edc_text_accept_number(&element, DECIMAL, &value))
        return true;
    return value == UINT8_MAX || (peek(&element) != ',' && !is_closer(peek(&element)));
}

/* Spares most brackets the parser: a list that does not start with 0 starts with an index. */
static bool may_start_list(struct cursor cursor)
{
    uint32_t value;
    char opener = take(&cursor);
    edc_text_skip(&cursor, is_blank);
    if (!edc_text_accept_number(&cursor, DECIMAL, &value))
        return peek(&cursor) != '"' &&
               (!edc_text_skip(&cursor, is_name_character) || may_follow_name(opener, cursor));
    char next = take(&cursor);
    if (next == ',')
        return value == 0 && may_be_ones(cursor);
    return next != '.' && next != ')' && next != '}';
}

bool edc_read_list(struct reading *reading, const struct cursor *start, const uint8_t **reached)
{
    if (!may_start_list(*start))
        return false;
    struct list list;
    list.image.reading = reading;
    bool is_understood = parse_list(&list, start, 0);
    /* The default comes last, and is needed first. */
    if (list.image.background != 0)
        is_understood = parse_list(&list, start, list.image.background);
    bool is_read = edc_image_has_header(&list.image) && finish_list(&list, is_understood);
    *reached = list.code.cursor.at;
    return is_read;
}
