/* The base block as older versions of edid-decode print it: a labelled row for each group of
 * fields. */
#include "dump/forms/forms.h"

enum {
    LONGEST_LEAD_IN = 256, /* characters from one row to the next one's label */
};

static const struct labelled_row {
    char label[sizeof "serial number"];
    uint8_t size;
} labelled_rows[] = {
    {"header", 8},        {"serial number", 10}, {"version", 2},       {"basic params", 5},
    {"chroma info", 10},  {"established", 3},    {"standard", 16},     {"descriptor 1", 18},
    {"descriptor 2", 18}, {"descriptor 3", 18},  {"descriptor 4", 18}, {"extensions", 1},
    {"checksum", 1},
};

static bool find_label(struct cursor *cursor, const char *label)
{
    struct cursor ahead = *cursor;
    for (unsigned i = 0; i < LONGEST_LEAD_IN; i++) {
        if (edc_text_accept_name(&ahead, label) && take(&ahead) == ':') {
            *cursor = ahead;
            return true;
        }
        take(&ahead);
    }
    return false;
}

/* A mail may have wrapped the row. */
static bool is_between_bytes(char c)
{
    return is_space(c) || c == '>';
}

static bool accept_listed_byte(struct cursor *cursor, uint8_t *byte)
{
    struct cursor ahead = *cursor;
    edc_text_skip(&ahead, is_between_bytes);
    if (!edc_text_accept_byte(&ahead, byte) ||
        (is_name_character(peek(&ahead)) && ahead.line != cursor->line))
        return false;
    *cursor = ahead;
    return true;
}

/* Returns the count of its legible bytes, and stands in for the others. */
static unsigned take_labelled_row(struct reading *reading, struct cursor *cursor,
                                  const struct labelled_row *row)
{
    bool has_label = find_label(cursor, row->label);
    unsigned count = 0;
    uint8_t byte;
    for (; has_label && count < row->size && accept_listed_byte(cursor, &byte); count++)
        edc_reading_add(reading, byte, place_of(cursor), BOND_IN_ROW);

    struct cursor rest = *cursor;
    if (count < row->size || (accept_listed_byte(&rest, &byte) && rest.line == cursor->line &&
                              !is_name_character(peek(&rest))))
        edc_reading_gap(reading, GAP_SHORT, cursor->line + !has_label);
    for (unsigned i = count; i < row->size; i++)
        edc_reading_add(reading, 0, place_of(cursor), BOND_IN_ROW);
    return count;
}

bool edc_read_listing(struct reading *reading, const struct cursor *start)
{
    struct cursor cursor = *start;
    edc_reading_start(reading, start->line);
    if (take_labelled_row(reading, &cursor, &labelled_rows[0]) == 0)
        return false;
    struct cursor ahead = cursor;
    if (!find_label(&ahead, labelled_rows[1].label) && !find_label(&ahead, labelled_rows[2].label))
        return false;

    for (size_t i = 1; i < COUNT_OF(labelled_rows); i++)
        take_labelled_row(reading, &cursor, &labelled_rows[i]);
    edc_reading_close(reading, place_of(&cursor));
    return true;
}
