#include "output/phrase.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void append(struct phrase *phrase, const char *format, ...)
{
    size_t used = strlen(phrase->text);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(phrase->text + used, sizeof phrase->text - used, format, arguments);
    va_end(arguments);
}

void append_item(struct phrase *phrase, const char *format, ...)
{
    struct phrase item;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(item.text, sizeof item.text, format, arguments);
    va_end(arguments);
    append(phrase, "%s%s", *phrase->text ? ", " : "", item.text);
}
