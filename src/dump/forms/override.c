/*
 * An EDID override of Windows. Each value of the key EDID_OVERRIDE is one block, and its name is
 * the block's number. Windows reads the blocks that it lacks from the display.
 */
#include "dump/forms/forms.h"
#include "dump/reading/image.h"

enum {
    LAST_BLOCK = EDC_MAX_SIZE / EDC_BLOCK_SIZE - 1,
    OVERRIDE_PATIENCE = 64, /* lines of comments and other values */
    LONGEST_KEY_PATH = 512,
};

enum override_line {
    OVERRIDE_OTHER_LINE,
    OVERRIDE_VALUE,
    OVERRIDE_END, /* another section or key */
};

static bool is_field_separator(char c)
{
    return is_blank(c) || c == ',' || c == '"';
}

static bool is_indentation(char c)
{
    return is_blank(c) || c == '>';
}

/* Moves to the next field of a line, which a backslash continues. */
static void skip_to_field(struct cursor *cursor)
{
    for (;;) {
        edc_text_skip(cursor, is_field_separator);
        struct cursor ahead = *cursor;
        if (take(&ahead) != '\\')
            return;
        edc_text_skip(&ahead, is_blank);
        if (peek(&ahead) == ';')
            edc_text_skip_line(&ahead);
        if (!edc_text_skip(&ahead, is_space))
            return;
        edc_text_skip(&ahead, is_indentation);
        *cursor = ahead;
    }
}

static bool accept_field(struct cursor *cursor, const char *name)
{
    skip_to_field(cursor);
    return edc_text_accept_name(cursor, name);
}

static bool take_block_number(struct cursor *cursor, uint32_t *block)
{
    skip_to_field(cursor);
    return edc_text_accept_number(cursor, DECIMAL, block) && *block <= LAST_BLOCK &&
           !is_name_character(peek(cursor));
}

/* EDID_OVERRIDE,"1",0x01, of an INF; the flags may also be a %name%. */
static bool take_inf_fields(struct cursor *cursor, uint32_t *block)
{
    if (!accept_field(cursor, "edid_override") || !take_block_number(cursor, block))
        return false;
    skip_to_field(cursor);
    edc_text_accept(cursor, "%");
    edc_text_skip(cursor, is_name_character);
    edc_text_accept(cursor, "%");
    return true;
}

/* "1"=hex: of a .reg file, and 1 REG_BINARY of reg query */
static bool take_value_name(struct cursor *cursor, uint32_t *block)
{
    return take_block_number(cursor, block) &&
           (edc_text_accept(cursor, "\"=hex:") || edc_text_accept(cursor, "\"=hex(3):") ||
            accept_field(cursor, "reg_binary"));
}

/* reg add KEY\EDID_OVERRIDE /v 1 /t REG_BINARY /d */
static bool take_command(struct cursor *cursor, uint32_t *block)
{
    if (!accept_field(cursor, "add"))
        return false;
    for (unsigned i = 0; !edc_text_accept_name(cursor, "\\edid_override"); i++)
        if (i == LONGEST_KEY_PATH || is_line_end(peek(cursor)) || !take(cursor))
            return false;
    *block = EDC_UNSET;
    while (!accept_field(cursor, "/d"))
        if (!(accept_field(cursor, "/v") && take_block_number(cursor, block)) &&
            !accept_field(cursor, "/t") && !accept_field(cursor, "reg_binary") &&
            !accept_field(cursor, "/f"))
            return false;
    return *block <= LAST_BLOCK;
}

/* Takes what stands before a value's bytes. */
static enum override_line start_override_line(struct cursor *cursor, bool is_under_key,
                                              uint32_t *block)
{
    edc_text_skip(cursor, is_indentation);
    struct cursor ahead = *cursor;
    if (peek(cursor) == '[' || edc_text_accept(&ahead, "HKEY_"))
        return OVERRIDE_END;

    bool is_value = false;
    if (edc_text_accept_name(cursor, "hkr"))
        is_value = take_inf_fields(cursor, block);
    else if (edc_text_accept_name(cursor, "reg.exe") || edc_text_accept_name(cursor, "reg"))
        is_value = take_command(cursor, block);
    else if (is_under_key)
        is_value = take_value_name(cursor, block);
    return is_value ? OVERRIDE_VALUE : OVERRIDE_OTHER_LINE;
}

/* The bytes are hex, with or without 0x, and apart or in one string. */
static bool accept_value_byte(struct cursor *cursor, uint8_t *byte)
{
    skip_to_field(cursor);
    struct cursor ahead = *cursor;
    if (!edc_text_accept(&ahead, "0x"))
        edc_text_accept(&ahead, "0X");
    if (!edc_text_accept_byte(&ahead, byte)) {
        *byte = hex_digit(take(&ahead));
        if (*byte == NOT_A_DIGIT || is_name_character(peek(&ahead)))
            return false;
    }
    *cursor = ahead;
    return true;
}

static void take_value(struct image *image, struct cursor *cursor, uint32_t block)
{
    struct reading *reading = image->reading;
    uint32_t address = block * EDC_BLOCK_SIZE;
    uint32_t count = 0;
    for (uint8_t byte; accept_value_byte(cursor, &byte); count++)
        edc_image_give(image, address + count, byte, cursor->line);
    if ((count == 0 || count % EDC_BLOCK_SIZE != 0) && reading->gap.kind == GAP_NONE)
        reading->gap = (struct gap){GAP_OVERRIDE_SIZE, cursor->line,
                                    address + min_u32(count, EDC_BLOCK_SIZE - 1)};
    reading->last_line = cursor->line;
}

/* Returns the end of the last value. A number that comes again is of another display. */
static struct place take_values(struct image *image, struct cursor cursor, bool is_under_key)
{
    struct place end = {0};
    for (unsigned idle = 0; idle < OVERRIDE_PATIENCE; idle++) {
        uint32_t block;
        enum override_line kind = start_override_line(&cursor, is_under_key, &block);
        if (kind == OVERRIDE_END ||
            (kind == OVERRIDE_VALUE && edc_image_is_given(image, block * EDC_BLOCK_SIZE)))
            break;
        if (kind == OVERRIDE_VALUE) {
            if (!end.at)
                image->reading->first_line = cursor.line;
            take_value(image, &cursor, block);
            end = place_of(&cursor);
            idle = 0;
        }
        edc_text_skip_line(&cursor);
        if (take(&cursor) == TEXT_END)
            break;
    }
    return end;
}

/* Whether the name ends the path of a key, whose values are then in the lines below. */
static bool is_key(struct cursor *after_name)
{
    edc_text_accept(after_name, "]");
    edc_text_skip(after_name, is_blank);
    return take(after_name) == '\n';
}

bool edc_read_override(struct reading *reading, const struct cursor *line,
                       const struct cursor *after_name)
{
    struct cursor values = *after_name;
    bool is_under_key = is_key(&values);
    struct image image;
    edc_image_start(&image, reading, line->line);
    struct place end = take_values(&image, is_under_key ? values : *line, is_under_key);
    if (!end.at || end.at < after_name->at)
        return false;

    edc_reading_resize(reading, image.filled);
    if (reading->gap.kind == GAP_NONE && image.filled == 0)
        reading->gap = (struct gap){GAP_NO_BASE, reading->first_line, 0};
    reading->is_partial = !is_complete(reading);
    edc_reading_close(reading, end);
    return true;
}
