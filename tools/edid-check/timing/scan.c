#include "timing/scan.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>

bool take_word(const char **at, const char *word)
{
    const char *next = *at;
    for (; *word; word++, next++) {
        if (tolower((unsigned char)*next) != *word)
            return false;
    }
    *at = next;
    return true;
}

bool take_whole(const char **at, uint32_t *value)
{
    const char *next = *at;
    for (*value = 0; isdigit((unsigned char)*next) && *value <= MOST_WHOLE; next++)
        *value = 10 * *value + (uint32_t)(*next - '0');
    if (next == *at || *value > MOST_WHOLE)
        return false;
    *at = next;
    return true;
}

bool take_thousandths(const char **at, uint32_t *value, uint32_t *step)
{
    if (!take_whole(at, value))
        return false;
    *value *= 1000;
    *step = 1000;
    if (!take_word(at, "."))
        return true;
    for (; *step > 1 && isdigit((unsigned char)**at); ++*at) {
        *step /= 10;
        *value += *step * (uint32_t)(**at - '0');
    }
    *value += **at >= '5' && **at <= '9';
    while (isdigit((unsigned char)**at))
        ++*at;
    return true;
}

bool refuse_mode(struct mode_problem *problem, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(problem->text, sizeof problem->text, format, arguments);
    va_end(arguments);
    return false;
}
