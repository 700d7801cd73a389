#include "dump/text/markup.h"

enum {
    LONGEST_MARKUP_NAME = 10,
    /* A longer tag may hold an EDID in an attribute, and is left as text. */
    LONGEST_TAG = 160,
    LONGEST_STYLED_TAG = 1024,
    LAST_CODE_POINT = 0x10ffff,
};

struct markup {
    char name[LONGEST_MARKUP_NAME + 1];
    uint16_t shows;
};

/* Only those that format text. Any other element is a container, and ends the value in it. */
static const struct markup formatting_tags[] = {
    {"a", SHOWS_NOTHING},
    {"b", SHOWS_NOTHING},
    {"blockquote", '\n'},
    {"br", '\n'},
    {"code", SHOWS_NOTHING},
    {"color", SHOWS_NOTHING},
    {"div", '\n'},
    {"em", SHOWS_NOTHING},
    {"font", SHOWS_NOTHING},
    {"i", SHOWS_NOTHING},
    {"kbd", SHOWS_NOTHING},
    {"li", '\n'},
    {"mark", SHOWS_NOTHING},
    {"p", '\n'},
    {"pre", '\n'},
    {"samp", SHOWS_NOTHING},
    {"size", SHOWS_NOTHING},
    {"small", SHOWS_NOTHING},
    {"span", SHOWS_NOTHING},
    {"strong", SHOWS_NOTHING},
    {"td", '\t'},
    {"th", '\t'},
    {"tr", '\n'},
    {"tt", SHOWS_NOTHING},
    {"u", SHOWS_NOTHING},
    {"wbr", SHOWS_NOTHING},
};

static const struct markup named_entities[] = {
    {"amp", '&'}, {"apos", '\''}, {"emsp", ' '}, {"ensp", ' '},          {"gt", '>'},
    {"lt", '<'},  {"nbsp", ' '},  {"quot", '"'}, {"shy", SHOWS_NOTHING}, {"thinsp", ' '},
};

static char take_lower(struct cursor *cursor)
{
    return to_lower((char)min_u32(edc_take_code(cursor), TEXT_OTHER));
}

/*
 * Takes letters from `*next` on, and leaves the character after them there. 0 if none match.
 * The table is sorted, so each letter leads on to the first name that starts with all so far.
 */
static uint32_t look_up_markup(struct cursor *cursor, char *next, const struct markup *table,
                               size_t count)
{
    const struct markup *row = table;
    const struct markup *last = table + count - 1;
    unsigned length = 0;
    for (; is_letter(*next); length++, *next = take_lower(cursor)) {
        const struct markup *before = row;
        while (row < last && row->name[length] < *next &&
               (length == 0 || row[1].name[0] == row->name[0]))
            row++;
        if (row->name[length] != *next ||
            (row != before && memcmp(row->name, before->name, length) != 0))
            return 0;
    }
    return row->name[length] == '\0' ? row->shows : 0;
}

static uint32_t take_entity(struct cursor *cursor)
{
    uint32_t code = 0;
    char c = take_lower(cursor);
    if (c == '#') {
        unsigned radix =
            edc_accept_code(cursor, 'x') || edc_accept_code(cursor, 'X') ? HEX : DECIMAL;
        for (c = take_lower(cursor); hex_digit(c) < radix && code <= LAST_CODE_POINT;
             c = take_lower(cursor))
            code = code * radix + hex_digit(c);
    } else {
        code = look_up_markup(cursor, &c, named_entities, COUNT_OF(named_entities));
    }
    return c == ';' ? code : 0;
}

/* From `c`, the character after a tag's name, to its end. A gutter's "<p ..." is no tag. */
static bool take_attributes(struct cursor *cursor, char c, char opener)
{
    const uint64_t style = UINT64_C(0x7374796c653d); /* the characters "style=" */
    char closer = opener == '<' ? '>' : ']';
    unsigned longest = LONGEST_TAG;
    uint64_t recent = 0;
    bool has_value = false;
    bool has_name = false;

    if (c != closer && c != ' ' && c != '/' && c != '=')
        return false;
    for (unsigned i = 0; c != closer; i++, c = take_lower(cursor)) {
        has_value |= c == '=';
        has_name |= is_letter(c);
        if (i >= longest || c == opener || c == TEXT_END ||
            (!has_value && !is_letter(c) && c != ' ' && c != '/' && c != '-'))
            return false;
        recent = (recent << 8 | (uint8_t)c) & UINT64_C(0xffffffffffff);
        if (recent == style)
            longest = LONGEST_STYLED_TAG;
        cursor->line += c == '\n';
    }
    return has_value || !has_name;
}

/* A page's source may give each cell a line of its own. */
static void skip_to_next_cell(struct cursor *cursor)
{
    for (struct cursor ahead = *cursor;; *cursor = ahead) {
        char c = take_lower(&ahead);
        if (!is_space(c) && c != '\r')
            return;
        ahead.line += c == '\n';
    }
}

static uint32_t take_tag(struct cursor *cursor, char opener)
{
    bool closes = edc_accept_code(cursor, '/');
    char c = take_lower(cursor);
    uint32_t shows = look_up_markup(cursor, &c, formatting_tags, COUNT_OF(formatting_tags));
    if (shows == 0 || !take_attributes(cursor, c, opener))
        return 0;
    if (shows != '\t')
        return shows;
    skip_to_next_cell(cursor);
    return closes ? shows : SHOWS_NOTHING;
}

uint32_t edc_take_markup(struct cursor *cursor, uint32_t first)
{
    struct cursor ahead = *cursor;
    uint32_t shows = first == '&' ? take_entity(&ahead) : take_tag(&ahead, (char)first);
    if (shows == 0)
        return first;
    *cursor = ahead;
    return shows;
}
