/* A line of a table, cut into cells. */
#include "dump/table/row.h"

enum {
    LONGEST_NUMBER = 12,
    LONGEST_ADDRESS = 4,
    LEADING_CELLS = 4, /* kept when a line has too many, for the address is among them */
};

struct cell_text {
    char text[LONGEST_NUMBER];
    unsigned length; /* may exceed the room */
};

static const struct cell text_cell = {
    NO_VALUE, NO_VALUE, {NO_VALUE, NO_VALUE, NO_VALUE}, NO_VALUE, false, false,
};

static int16_t parse(const char *digits, unsigned length, unsigned radix, uint32_t most)
{
    uint32_t value = 0;
    for (unsigned i = 0; i < length; i++) {
        uint8_t digit = read_digit(digits[i]);
        value = value * radix + digit;
        if (digit >= radix || value > most)
            return NO_VALUE;
    }
    return (int16_t)(length > 0 ? (int)value : NO_VALUE);
}

static bool is_ellipsis(const struct cell_text *cell)
{
    for (unsigned i = 0; i < cell->length; i++)
        if (cell->text[i] != '.' && cell->text[i] != '~' && cell->text[i] != ':')
            return false;
    return cell->length > 1 || cell->text[0] != '.';
}

static struct cell read_number(const char *text, unsigned length)
{
    struct cell cell = text_cell;
    bool has_prefix = length > 2 && text[0] == '0' && to_lower(text[1]) == 'x';
    bool has_suffix = length > 2 && to_lower(text[length - 1]) == 'h';
    text += has_prefix ? 2 : 0;
    length -= (has_prefix ? 2 : 0) + has_suffix;

    cell.hex_address = parse(text, length, HEX, INT16_MAX);
    if (length == 2)
        cell.values[COLUMN_HEX] = cell.hex_address;
    if (!has_prefix && !has_suffix) {
        cell.decimal_address = parse(text, length, DECIMAL, INT16_MAX);
        if (length <= 3 && cell.decimal_address <= (int)UINT8_MAX)
            cell.values[COLUMN_DECIMAL] = cell.decimal_address;
        length -= length == 9 && text[8] == 'b';
        if (length == 8)
            cell.values[COLUMN_BINARY] = parse(text, length, BINARY, UINT8_MAX);
        if (length == 7)
            cell.seven_bits = (int8_t)parse(text, length, BINARY, INT8_MAX);
    }
    cell.is_number = cell.hex_address != NO_VALUE || parse(text, length, BINARY, INT16_MAX) >= 0;
    if (length > LONGEST_ADDRESS)
        cell.hex_address = cell.decimal_address = NO_VALUE;
    return cell;
}

static struct cell read_cell(const struct cell_text *text)
{
    if (text->length > LONGEST_NUMBER)
        return text_cell;
    struct cell cell = text_cell;
    cell.is_elision = is_ellipsis(text);
    if (cell.is_elision || read_digit(text->text[0]) == NOT_A_DIGIT)
        return cell;

    unsigned length = text->length - (text->text[text->length - 1] == ':');
    for (unsigned i = 1; i + 1 < length; i++) {
        if (text->text[i] == '~' || text->text[i] == '-') {
            cell = read_number(text->text, i);
            cell.is_elision = cell.is_number;
            for (unsigned column = 0; column < COLUMN_COUNT; column++)
                cell.values[column] = NO_VALUE;
            return read_number(text->text + i + 1, length - i - 1).is_number ? cell : text_cell;
        }
    }
    return read_number(text->text, length);
}

static void add_cell(struct cells *cells, const struct cell_text *text)
{
    struct cell cell = read_cell(text);
    if (!cell.is_number && !cell.is_elision && cells->count > 0 &&
        !cells->at[cells->count - 1].is_number)
        return;
    if (cells->count == MOST_CELLS) {
        cells->count = LEADING_CELLS;
        cells->at[cells->count++] = text_cell;
    }
    cells->at[cells->count++] = cell;
}

/* The space in "0110 1001". */
static bool parts_nibbles(const struct cell_text *text, struct cursor ahead)
{
    if (text->length != 4 || parse(text->text, 4, BINARY, UINT8_MAX) == NO_VALUE)
        return false;
    for (unsigned i = 0; i < 4; i++)
        if (hex_digit(take(&ahead)) >= BINARY)
            return false;
    return hex_digit(take(&ahead)) == NOT_A_DIGIT;
}

static void append(struct cell_text *text, char c)
{
    if (text->length < LONGEST_NUMBER)
        text->text[text->length] = c;
    text->length++;
}

/* One that is no part of a number. */
static bool is_plain_letter(char c)
{
    return is_letter(c) && hex_digit(c) == NOT_A_DIGIT && to_lower(c) != 'x';
}

void edc_take_cells(struct cursor *cursor, char delimiter, struct cells *cells)
{
    struct cell_text text = {0};
    bool follows_space = false;
    char c;

    cells->count = 0;
    cells->has_letters = false;
    do {
        c = take(cursor);
        cells->has_letters |= is_plain_letter(c);
        if (c == '"' || (c == ' ' && parts_nibbles(&text, *cursor)))
            continue;
        if (is_line_end(c) || c == delimiter || (delimiter == ' ' && (c == '\t' || c == '|'))) {
            if (text.length > 0)
                add_cell(cells, &text);
            text.length = 0;
        } else if (!is_blank(c)) {
            if (follows_space && text.length > 0)
                append(&text, ' ');
            append(&text, c);
        }
        follows_space = is_blank(c);
    } while (!is_line_end(c));
}

static bool parts_loose_cells(char c)
{
    return is_blank(c) || c == '|' || c == ',' || c == ';' || c == '"';
}

bool edc_take_loose_cell(struct cursor *cursor, struct loose_cell *loose)
{
    uint32_t line = cursor->line;
    char c;
    do
        c = take(cursor);
    while (parts_loose_cells(c) || c == '\n');
    if (c == TEXT_END)
        return false;
    *loose =
        (struct loose_cell){.starts_line = cursor->line > line, .line_ends = cursor->line - line};

    struct cell_text text = {0};
    struct cursor ahead = *cursor;
    do {
        append(&text, c);
        loose->has_letters |= is_plain_letter(c);
        *cursor = ahead;
        c = take(&ahead);
        if (c == ' ' && parts_nibbles(&text, ahead))
            c = take(&ahead);
    } while (!parts_loose_cells(c) && !is_line_end(c));

    while (parts_loose_cells(c))
        c = take(&ahead);
    loose->ends_line = is_line_end(c);
    loose->cell = read_cell(&text);
    return true;
}
