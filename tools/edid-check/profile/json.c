#include "profile/json.h"

#include "output/output.h"
#include "profile/encoding.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MAX_DEPTH 16
#define ESCAPE_LENGTH 6 /* of "\u00e9" */
#define NO_UNIT UINT32_MAX

struct fault {
    const char *at; /* NULL for none */
    const char *cause;
};

static bool is_space(char c)
{
    return c == ' ' || c == '\t' || c == '\r' || c == '\n';
}

static const char *skip_spaces(const char *text)
{
    while (is_space(*text))
        text++;
    return text;
}

static bool starts_with(const char *text, const char *prefix)
{
    return *text == *prefix && strncmp(text, prefix, strlen(prefix)) == 0;
}

/* The UTF-16 unit that a \u escape spells; NO_UNIT if `text` starts with no such escape. */
static uint32_t escaped_unit(const char *text)
{
    char digits[ESCAPE_LENGTH - 1] = "";
    if (!starts_with(text, "\\u"))
        return NO_UNIT;
    (void)snprintf(digits, sizeof digits, "%.4s", text + 2);
    return strspn(digits, HEX_DIGITS) == sizeof digits - 1 ? (uint32_t)strtoul(digits, NULL, 16)
                                                           : NO_UNIT;
}

/* Moves on to the escape's last character. cJSON would take a bad \u for a NUL, and end there. */
static const char *scan_escape(const char **position)
{
    const char *start = *position;
    if (start[1] != 'u') {
        *position += start[1] != '\0';
        return strchr("\"\\/bfnrt", start[1]) ? NULL
                                              : "an unknown escape; write a backslash as \\\\";
    }
    uint32_t unit = escaped_unit(start);
    if (unit == NO_UNIT)
        return "a \\u escape needs four hex digits; write a backslash as \\\\";
    if (unit == 0)
        return "a string must not hold a NUL";
    bool is_pair = unit - HIGH_SURROGATE < SURROGATE_COUNT &&
                   escaped_unit(start + ESCAPE_LENGTH) - LOW_SURROGATE < SURROGATE_COUNT;
    if (!is_pair && unit - HIGH_SURROGATE < 2 * SURROGATE_COUNT)
        return "this \\u escape is half of a surrogate pair";
    *position += (is_pair ? 2 * ESCAPE_LENGTH : ESCAPE_LENGTH) - 1;
    return NULL;
}

/* Moves on to the closing quote. */
static struct fault scan_string(const char **position)
{
    const char *start = *position;
    const char *c = start + 1;
    for (; *c != '"'; c++) {
        const char *at = c;
        if (*c == '\0' || *c == '\n' || *c == '\r')
            return (struct fault){start, "this string has no closing quote"};
        const char *cause = *c == '\\' ? scan_escape(&c) : NULL;
        if (cause)
            return (struct fault){at, cause};
    }
    *position = c;
    return (struct fault){0};
}

/* Of the comment that starts here, or 0. One that is never closed is left to be refused. */
static size_t comment_length(const char *c)
{
    if (*c == '#' || starts_with(c, "//"))
        return strcspn(c, "\r\n");
    const char *end = starts_with(c, "/*") ? strstr(c + 2, "*/") : NULL;
    return end ? (size_t)(end + 2 - c) : 0;
}

/* The slips of those who type JSON, which cJSON would not name, or would let pass. */
static const char *slip_at(const char *c)
{
    if (starts_with(c, "/*"))
        return "this comment is never closed";
    if (starts_with(c, "0x") || starts_with(c, "0X"))
        return "a number in hex needs double quotes";
    if (*c == '\'' || starts_with(c, "“") || starts_with(c, "”"))
        return "strings need straight double quotes";
    if (*c >= '0' && *c <= '9' && c[1] == ',' && c[2] >= '0' && c[2] <= '9')
        return "a number takes a decimal point, and no comma";
    if ((uint8_t)*c < ' ' && !is_space(*c))
        return "a control character; this is not a text file";
    return NULL;
}

/* Makes strict JSON of it, with spaces for comments and trailing commas so that nothing moves. */
static struct fault scan(char *text, const char *end)
{
    const char *nul = memchr(text, '\0', (size_t)(end - text));
    if (nul)
        return (struct fault){nul, "a NUL byte; this is not UTF-8 or UTF-16 text"};
    long depth = 0;
    char *trailing_comma = NULL; /* if a closing bracket comes next */
    char previous = '[';
    for (const char *c = text; *c; c++) {
        char *here = text + (c - text);
        if (*c == '#' || *c == '/')
            memset(here, ' ', comment_length(c));
        if (is_space(*c))
            continue;
        if (trailing_comma && (*c == '}' || *c == ']'))
            *trailing_comma = ' ';
        trailing_comma = *c == ',' && !strchr("[{,", previous) ? here : NULL;
        previous = *c;

        struct fault fault = *c == '"' ? scan_string(&c) : (struct fault){c, slip_at(c)};
        if (fault.cause)
            return fault;
        depth += (*c == '{' || *c == '[') - (*c == '}' || *c == ']');
        if (depth > MAX_DEPTH)
            return (struct fault){c, "brackets are nested deeper than any profile's"};
    }
    if (depth > 0)
        return (struct fault){end, "the file ends before a closing bracket"};
    if (skip_spaces(text) == end)
        return (struct fault){end, "the file is empty"};
    return (struct fault){0};
}

/* The second byte of a Shift JIS character may be a backslash, and that is no fault of the JSON. */
static struct fault blame_encoding(const char *text, struct fault fault)
{
    for (const char *c = text; *c; c++) {
        bool is_lead = (uint8_t)c[0] >= 0xC0;
        bool is_followed = (c[1] & 0xC0) == 0x80;
        if (is_lead != is_followed && (uint8_t)c[0] >> 6 != 2)
            return (struct fault){c + !is_lead, "this is not UTF-8; save the file as UTF-8"};
    }
    return fault;
}

static void word_fault(const char *text, struct fault fault, char *problem, size_t problem_size)
{
    size_t line = 1;
    size_t column = 1;
    for (const char *c = text; c < fault.at; c++) {
        bool ends_line = *c == '\n' || (*c == '\r' && c[1] != '\n');
        line += ends_line;
        column = ends_line ? 1 : column + ((*c & 0xC0) != 0x80);
    }
    (void)snprintf(problem, problem_size, "bad JSON at line %zu, column %zu: %s", line, column,
                   fault.cause);
}

static cJSON *parse_text(char *text, const char *end, struct fault *fault)
{
    *fault = scan(text, end);
    if (fault->cause)
        return NULL;
    const char *stop = text;
    cJSON *root = cJSON_ParseWithOpts(text, &stop, false);
    stop = skip_spaces(stop);
    if (root && stop == end)
        return root;
    *fault = (struct fault){stop, root ? "text follows the end of the profile"
                                       : "a comma, colon, quoted key or value is missing or wrong"};
    cJSON_Delete(root);
    return NULL;
}

cJSON *parse_json(const uint8_t *bytes, size_t size, char *problem, size_t problem_size)
{
    size_t length = 0;
    char *typed = to_utf8(bytes, size, &length);
    char *strict = memcpy(resize(NULL, length + 1, 1), typed, length + 1);
    struct fault fault;
    cJSON *root = parse_text(strict, strict + length, &fault);
    if (!root) {
        fault = blame_encoding(strict, fault);
        fault.at = typed + (fault.at - strict);
        word_fault(typed, fault, problem, problem_size);
    }
    free(strict);
    free(typed);
    return root;
}
