#include "profile/json.h"

#include "output/output.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MAX_DEPTH 16
#define SPACE " \t\r\n"
#define UTF8_MARK "\xEF\xBB\xBF"
#define UTF8_PER_UNIT 3

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    SURROGATE_COUNT = 0x400,
    FIRST_PAIRED = 0x10000,
};

struct fault {
    const char *at; /* NULL for none */
    const char *cause;
};

static char *put_utf8(char *out, uint32_t character)
{
    static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    unsigned more = (character >= 0x80) + (character >= 0x800) + (character >= FIRST_PAIRED);
    *out++ = (char)(leads[more] | character >> 6 * more);
    while (more-- > 0)
        *out++ = (char)(0x80 | (character >> 6 * more & 0x3F));
    return out;
}

static char *put_utf16(char *out, const uint8_t *bytes, size_t size, bool is_big_endian)
{
    for (size_t i = 0; i + 1 < size; i += 2) {
        uint32_t unit = (uint32_t)bytes[i + !is_big_endian] << 8 | bytes[i + is_big_endian];
        if (unit - HIGH_SURROGATE < SURROGATE_COUNT && i + 3 < size) {
            uint32_t low =
                (uint32_t)bytes[i + 2 + !is_big_endian] << 8 | bytes[i + 2 + is_big_endian];
            if (low - LOW_SURROGATE < SURROGATE_COUNT) {
                unit =
                    FIRST_PAIRED + (unit - HIGH_SURROGATE) * SURROGATE_COUNT + low - LOW_SURROGATE;
                i += 2;
            }
        }
        out = put_utf8(out, unit);
    }
    if (size % 2 != 0) /* half a character */
        *out++ = (char)bytes[size - 1];
    return out;
}

/* JSON starts with an ASCII character, so a zero byte gives UTF-16 away where there is no mark. */
static char *to_utf8(const uint8_t *bytes, size_t size, size_t *length)
{
    char *text = resize(NULL, size / 2 + 1, UTF8_PER_UNIT);
    char *end = text + size;
    unsigned first = size >= 2 ? (unsigned)bytes[0] << 8 | bytes[1] : UINT16_MAX;
    if (first == BYTE_ORDER_MARK || first >> 8 == 0)
        end = put_utf16(text, bytes, size, true);
    else if (first == ((BYTE_ORDER_MARK & 0xFF) << 8 | BYTE_ORDER_MARK >> 8) || (first & 0xFF) == 0)
        end = put_utf16(text, bytes, size, false);
    else if (size > 0)
        memcpy(text, bytes, size);
    *end = '\0';
    *length = (size_t)(end - text);
    return text;
}

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static struct fault scan_string(const char **position)
{
    const char *start = *position;
    const char *c = start + 1;
    for (; *c != '"'; c++) {
        if (*c == '\0' || *c == '\n' || *c == '\r')
            return (struct fault){start, "this string has no closing quote"};
        if (starts_with(c, "\\u0000"))
            return (struct fault){c, "a string must not hold a NUL"};
        if (*c == '\\' && c[1] != '\0')
            c++;
    }
    *position = c;
    return (struct fault){0};
}

/* The slips of those who type JSON, which cJSON would not name, or would let pass. */
static const char *slip_at(const char *c)
{
    const char *next = c + 1 + (*c == ',' ? strspn(c + 1, SPACE) : 0);
    if (*c == ',' && (*next == '}' || *next == ']'))
        return "a comma must not stand before a closing bracket";
    if (*c == '/' || *c == '#')
        return "JSON has no comments";
    if (*c == '\'' || starts_with(c, "“") || starts_with(c, "”"))
        return "strings need straight double quotes";
    if (*c >= '0' && *c <= '9' && c[1] == ',' && c[2] >= '0' && c[2] <= '9')
        return "a number takes a decimal point, and no comma";
    if ((uint8_t)*c < ' ' && !strchr(SPACE, *c))
        return "a control character; this is not a text file";
    return NULL;
}

static struct fault scan(const char *text, const char *end)
{
    const char *nul = memchr(text, '\0', (size_t)(end - text));
    if (nul)
        return (struct fault){nul, "a NUL byte; this is not UTF-8 or UTF-16 text"};
    long depth = 0;
    for (const char *c = text; *c; c++) {
        struct fault fault = *c == '"' ? scan_string(&c) : (struct fault){c, slip_at(c)};
        if (fault.cause)
            return fault;
        depth += (*c == '{' || *c == '[') - (*c == '}' || *c == ']');
        if (depth > MAX_DEPTH)
            return (struct fault){c, "brackets are nested deeper than any profile's"};
    }
    if (depth > 0)
        return (struct fault){end, "the file ends before a closing bracket"};
    if (text + strspn(text, SPACE) == end)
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

static cJSON *parse_text(const char *text, const char *end, struct fault *fault)
{
    *fault = scan(text, end);
    if (fault->cause)
        return NULL;
    const char *stop = text;
    cJSON *root = cJSON_ParseWithOpts(text, &stop, false);
    stop += strspn(stop, SPACE);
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
    char *buffer = to_utf8(bytes, size, &length);
    const size_t mark = sizeof UTF8_MARK - 1;
    const char *text = buffer + (length >= mark && memcmp(buffer, UTF8_MARK, mark) == 0 ? mark : 0);
    struct fault fault;
    cJSON *root = parse_text(text, buffer + length, &fault);
    if (!root)
        word_fault(text, blame_encoding(text, fault), problem, problem_size);
    free(buffer);
    return root;
}
