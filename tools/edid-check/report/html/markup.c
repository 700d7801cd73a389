#include "report/html/markup.h"

#include "output/names.h"

#include <stdarg.h>
#include <string.h>

/* XML allows neither U+FFFE nor U+FFFF, not even escaped. */
static bool is_noncharacter(const char *text)
{
    return strncmp(text, "\xEF\xBF\xBE", 3) == 0 || strncmp(text, "\xEF\xBF\xBF", 3) == 0;
}

static void print_escaped(const char *text)
{
    for (;;) {
        size_t plain = strcspn(text, "&<>\"'\xEF");
        print_bytes(text, plain);
        text += plain;
        if (*text == '\0')
            return;
        if (is_noncharacter(text)) {
            print_text("&#xFFFD;");
            text += 3;
        } else if (*text == '\xEF') {
            print_bytes(text++, 1);
        } else {
            print("&#%d;", *text++);
        }
    }
}

void html(const char *markup, ...)
{
    va_list arguments;
    va_start(arguments, markup);
    for (const char *percent = NULL; (percent = strchr(markup, '%'));) {
        print_bytes(markup, (size_t)(percent - markup));
        markup = percent + 2;
        if (percent[1] == 's') {
            print_escaped(va_arg(arguments, const char *));
        } else if (percent[1] == 'd') {
            int number = va_arg(arguments, int);
            print_text(rounded(number, 0, 0).text);
        } else if (percent[1] == 'u') {
            print_text(rounded(va_arg(arguments, unsigned), 0, 0).text);
        } else if (percent[1] == '0') {
            print_text(hex_digits(va_arg(arguments, unsigned), (unsigned)(percent[2] - '0')).text);
            markup = percent + strlen("%02x");
        } else {
            print_text("%");
        }
    }
    print_text(markup);
    va_end(arguments);
}

void html_pointer(struct edc_span span, struct edc_span related)
{
    if (span.length != 0)
        html(" data-at=\"%u %u\"", (unsigned)span.offset, span.length);
    if (related.length != 0)
        html(" data-related=\"%u %u\"", (unsigned)related.offset, related.length);
}
