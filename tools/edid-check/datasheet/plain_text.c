#include "datasheet/plain_text.h"

#include <string.h>

#define UNKNOWN 0xfffd
#define FULL_WIDTH_FIRST 0xff01
#define FULL_WIDTH_LAST 0xff5e
#define LONGEST_TAG 8

/* Signs, units in one character, and the Greek and Cyrillic letters that pass for Latin ones. */
static const struct {
    uint16_t first, last;
    const char *ascii;
} spellings[] = {
    {0x00a0, 0x00a0, " "},   {0x00b0, 0x00b0, "deg"}, {0x00b1, 0x00b1, "+-"},
    {0x00b2, 0x00b2, " "},   {0x00b5, 0x00b5, "u"},   {0x00ba, 0x00ba, "deg"},
    {0x00d7, 0x00d7, "x"},   {0x0392, 0x0392, "B"},   {0x0397, 0x0397, "H"},
    {0x03a4, 0x03a4, "T"},   {0x03bc, 0x03bc, "u"},   {0x0412, 0x0412, "B"},
    {0x041c, 0x041c, "M"},   {0x041d, 0x041d, "H"},   {0x0421, 0x0421, "C"},
    {0x0422, 0x0422, "T"},   {0x0430, 0x0430, "a"},   {0x0440, 0x0440, "p"},
    {0x0441, 0x0441, "c"},   {0x0443, 0x0443, "y"},   {0x0445, 0x0445, "x"},
    {0x2000, 0x200a, " "},   {0x2010, 0x2015, "-"},   {0x2212, 0x2212, "-"},
    {0x2264, 0x2264, "<"},   {0x2265, 0x2265, ">"},   {0x2266, 0x2266, "<"},
    {0x2267, 0x2267, ">"},   {0x2500, 0x2501, "-"},   {0x2502, 0x2503, "\t"},
    {0x3000, 0x3000, " "},   {0x3390, 0x3390, "Hz"},  {0x3391, 0x3391, "kHz"},
    {0x3392, 0x3392, "MHz"}, {0x339c, 0x339c, "mm"},  {0x33a1, 0x33a1, "m2"},
    {0x33b1, 0x33b1, "ns"},  {0x33b2, 0x33b2, "us"},  {0x33b3, 0x33b3, "ms"},
    {0x33c5, 0x33c5, "cd"},  {0xf0b1, 0xf0b1, "+-"},  {0xf0b4, 0xf0b4, "x"}, /* the Symbol font */
    {0xfeff, 0xfeff, ""},
};

/* The same for TeX, in which some character recognition writes formulas. */
static const struct {
    const char *command, *ascii;
} commands[] = {
    {"circ", "deg"}, {"ge", ">"},    {"le", "<"},    {"mu", "u"},  {"pm", "+-"},
    {"sim", "~"},    {"times", "x"}, {"mathrm", ""}, {"text", ""},
};

struct plain_text open_plain_text(const void *bytes, size_t size)
{
    struct plain_text text = {
        .at = bytes, .end = (const uint8_t *)bytes + size, .position = {1, 1}};
    text.is_big_endian = size >= 2 && memcmp(bytes, "\xfe\xff", 2) == 0;
    text.is_utf16 = text.is_big_endian || (size >= 2 && memcmp(bytes, "\xff\xfe", 2) == 0);
    if (text.is_utf16)
        text.end -= size % 2;
    return text;
}

static uint32_t take_code(struct plain_text *text)
{
    uint32_t code = *text->at++;
    if (text->is_utf16) {
        uint32_t second = *text->at++;
        return text->is_big_endian ? code << 8 | second : second << 8 | code;
    }
    if (code < 0xc0) /* ASCII, or Latin-1 */
        return code;

    unsigned count = 1U + (code >= 0xe0) + (code >= 0xf0);
    uint32_t whole = code & (0x3fU >> count);
    for (unsigned i = 0; i < count; i++) {
        if (text->at == text->end || (*text->at & 0xc0) != 0x80)
            return i == 0 ? code : UNKNOWN;
        whole = whole << 6 | (*text->at++ & 0x3fU);
    }
    return whole;
}

/* `single` is room for a result of one character. */
static const char *spelling_of(uint32_t code, char single[2])
{
    if (code >= FULL_WIDTH_FIRST && code <= FULL_WIDTH_LAST)
        code = code - FULL_WIDTH_FIRST + '!';
    if (code == '\t' || code == '|')
        return "\t";
    if (code < 0x7f) {
        single[0] = (char)(code < ' ' ? ' ' : code);
        return single;
    }
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++)
        if (code >= spellings[i].first && code <= spellings[i].last)
            return spellings[i].ascii;
    return "?";
}

static size_t count_letters(const char *text)
{
    size_t count = 0;
    while (is_letter(text[count]))
        count++;
    return count;
}

/* The length of a tag such as <sub> or </b>; else 0. */
static size_t tag_length(const char *text)
{
    size_t start = text[1] == '/' ? 2 : 1;
    size_t letters = count_letters(text + start);
    return letters > 0 && letters <= LONGEST_TAG && text[start + letters] == '>'
               ? start + letters + 1
               : 0;
}

static const char *spelling_of_command(const char *name, size_t length)
{
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
        if (strlen(commands[i].command) == length && memcmp(commands[i].command, name, length) == 0)
            return commands[i].ascii;
    return "?";
}

/* In place, since nothing is spelled longer than its markup. "R _{x}" becomes "Rx". */
static void strip_markup(char *line)
{
    char *out = line;
    for (const char *in = line; *in;) {
        if (*in == '<' && tag_length(in) > 0) {
            in += tag_length(in);
        } else if (*in == '\\') {
            size_t length = count_letters(++in);
            const char *ascii = spelling_of_command(in, length);
            in += length;
            while (*ascii)
                *out++ = *ascii++;
        } else if (*in == '$' || *in == '{' || *in == '}' || *in == '_' || *in == '^' ||
                   (*in == ' ' && in[1] == '_')) {
            in++;
        } else {
            *out++ = *in++;
        }
    }
    *out = '\0';
}

bool take_plain_line(struct plain_text *text, char line[PLAIN_LINE_SIZE], struct position *position)
{
    if (text->at == text->end)
        return false;
    size_t length = 0;
    size_t column = 0;
    uint32_t code = 0;
    while (text->at < text->end && (code = take_code(text)) != '\n' && code != '\r') {
        char single[2] = "";
        const char *ascii = code == '\f' ? "" : spelling_of(code, single);
        text->position.page += code == '\f';
        column += *ascii != '\0';
        /* The next gap takes up what a longer spelling, such as "deg", has added. */
        if (*ascii == ' ' && length >= column && length >= strlen(GAP) &&
            memcmp(line + length - strlen(GAP), GAP, strlen(GAP)) == 0)
            continue;
        while (*ascii && length < PLAIN_LINE_SIZE)
            line[length++] = *ascii++;
    }
    struct plain_text ahead = *text;
    if (code == '\r' && text->at < text->end && take_code(&ahead) == '\n')
        *text = ahead;

    *position = text->position;
    text->position.line++;
    line[length < PLAIN_LINE_SIZE ? length : 0] = '\0';
    strip_markup(line);
    return true;
}
