#include "output/paragraph.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#define LABEL_MARGIN 2

static bool starts_with_unit(const char *text)
{
    static const char *const units[] = {"%",   "Hz",   "kHz",  "MHz",   "mm",    "cm",
                                        "ppi", "nits", "bits", "bytes", "Gbit/s"};
    size_t length = strcspn(text, " ,;.:)");
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if (strlen(units[i]) == length && memcmp(units[i], text, length) == 0)
            return true;
    }
    return false;
}

static size_t word_length(const char *text)
{
    size_t length = strcspn(text, " ");
    bool is_number = text[length - 1] >= '0' && text[length - 1] <= '9';
    if (is_number && text[length] == ' ' && starts_with_unit(text + length + 1))
        length += 1 + strcspn(text + length + 1, " ");
    return length;
}

unsigned count_characters(const char *utf8, size_t length)
{
    unsigned count = 0;
    for (size_t i = 0; i < length; i++)
        count += ((unsigned char)utf8[i] & 0xC0) != 0x80;
    return count;
}

static void pay_space(struct paragraph *paragraph, unsigned word_columns)
{
    /* One column stays free, for a comma that comes with the next piece. */
    bool fits = paragraph->column + 1 + word_columns < output_width();
    if (fits || paragraph->column <= paragraph->indent) {
        print_text(" ");
        paragraph->column++;
    } else {
        print_text("\n");
        print_spaces(paragraph->indent);
        paragraph->column = paragraph->indent;
    }
    paragraph->owes_space = false;
}

void flow_text(struct paragraph *paragraph, const char *text)
{
    while (*text) {
        if (*text == ' ') {
            paragraph->owes_space = true;
            text++;
            continue;
        }
        size_t length = word_length(text);
        unsigned columns = count_characters(text, length);
        if (paragraph->owes_space)
            pay_space(paragraph, columns);
        print_bytes(text, length);
        paragraph->column += columns;
        text += length;
    }
}

__attribute__((format(PRINTF_STYLE, 2, 0))) static void
flow_formatted(struct paragraph *paragraph, const char *format, va_list arguments)
{
    char piece[PIECE_SIZE];
    (void)vsnprintf(piece, sizeof piece, format, arguments);
    flow_text(paragraph, piece);
}

void flow(struct paragraph *paragraph, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    flow_formatted(paragraph, format, arguments);
    va_end(arguments);
}

void flow_styled(struct paragraph *paragraph, enum style which, const char *text)
{
    print_style(which);
    flow_text(paragraph, text);
    print_style(STYLE_PLAIN);
}

void flow_item(struct paragraph *paragraph, const char *format, ...)
{
    flow_text_item(paragraph, "");
    va_list arguments;
    va_start(arguments, format);
    flow_formatted(paragraph, format, arguments);
    va_end(arguments);
}

void flow_text_item(struct paragraph *paragraph, const char *text)
{
    if (paragraph->has_item)
        flow_text(paragraph, ", ");
    paragraph->has_item = true;
    flow_text(paragraph, text);
}

struct paragraph start_labelled(const char *label, unsigned indent)
{
    size_t used = LABEL_MARGIN + strlen(label);
    print_style(STYLE_DIM);
    print_spaces(LABEL_MARGIN);
    print_text(label);
    print_spaces(used < indent ? indent - used : 0);
    print_style(STYLE_PLAIN);
    return (struct paragraph){.indent = indent, .column = indent};
}

void end_paragraph(struct paragraph *paragraph)
{
    print_text("\n");
    *paragraph = (struct paragraph){.indent = paragraph->indent};
}

const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}
