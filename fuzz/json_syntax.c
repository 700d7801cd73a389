#include "json_syntax.h"

#include <ctype.h>
#include <string.h>

#include "fuzz.h"

enum {
    ESCAPE_DIGITS = 4,
};

/* Each function is handed the start of what it names, and returns its end. */

static const char *skip_literal(const char *at, const char *literal)
{
    for (; *literal; at++, literal++)
        REQUIRE(*at == *literal);
    return at;
}

static const char *skip_digits(const char *at)
{
    REQUIRE(isdigit((unsigned char)*at));
    while (isdigit((unsigned char)*at))
        at++;
    return at;
}

static const char *skip_number(const char *at)
{
    at += *at == '-';
    at = *at == '0' ? at + 1 : skip_digits(at);
    if (*at == '.')
        at = skip_digits(at + 1);
    if (*at == 'e' || *at == 'E')
        at = skip_digits(at + (at[1] == '+' || at[1] == '-' ? 2 : 1));
    return at;
}

static const char *skip_escape(const char *at)
{
    REQUIRE(at[1] && strchr("\"\\/bfnrtu", at[1]));
    unsigned digits = at[1] == 'u' ? ESCAPE_DIGITS : 0;
    for (at += 2; digits > 0; digits--, at++)
        REQUIRE(isxdigit((unsigned char)*at));
    return at;
}

static const char *skip_string(const char *at)
{
    for (at = skip_literal(at, "\""); *at != '"';) {
        REQUIRE((unsigned char)*at >= ' ');
        at = *at == '\\' ? skip_escape(at) : at + 1;
    }
    return at + 1;
}

static const char *skip_scalar(const char *at)
{
    switch (*at) {
    case '"':
        return skip_string(at);
    case 't':
        return skip_literal(at, "true");
    case 'f':
        return skip_literal(at, "false");
    case 'n':
        return skip_literal(at, "null");
    default:
        return skip_number(at);
    }
}

/* NOLINTNEXTLINE(misc-no-recursion): no deeper than a report */
static const char *skip_value(const char *at)
{
    if (*at != '{' && *at != '[')
        return skip_scalar(at);
    bool is_object = *at++ == '{';
    for (bool is_first = true; *at != (is_object ? '}' : ']'); is_first = false) {
        if (!is_first)
            at = skip_literal(at, ",");
        if (is_object)
            at = skip_literal(skip_string(at), ":");
        at = skip_value(at);
    }
    return at + 1;
}

void require_json_object(const char *text)
{
    REQUIRE(*text == '{' && *skip_value(text) == '\0');
}
