#include "output/phrase.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

__attribute__((format(PRINTF_STYLE, 2, 0))) static void
append_formatted(struct phrase *phrase, const char *format, va_list arguments)
{
    size_t used = strlen(phrase->text);
    (void)vsnprintf(phrase->text + used, sizeof phrase->text - used, format, arguments);
}

void append(struct phrase *phrase, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    append_formatted(phrase, format, arguments);
    va_end(arguments);
}

void append_text(struct phrase *phrase, const char *text)
{
    strncat(phrase->text, text, sizeof phrase->text - 1 - strlen(phrase->text));
}

void append_item(struct phrase *phrase, const char *format, ...)
{
    append_text_item(phrase, "");
    va_list arguments;
    va_start(arguments, format);
    append_formatted(phrase, format, arguments);
    va_end(arguments);
}

void append_text_item(struct phrase *phrase, const char *text)
{
    if (*phrase->text)
        append_text(phrase, ", ");
    append_text(phrase, text);
}
