/* Fills the message templates of rules.def from a diagnostic. */
#include <edid-check/describe.h>

#include "check/field/names.h"
#include "describe/writer.h"

enum {
    XY_DECIMALS = 6
};

static const char *const templates[] = {
#define RULE(id, code, severity, kind, reference, summary, message, ...) [EDC_RULE_##id] = message,
#include "rules.def"
};

/* A placeholder is "{subject}", "{subject:format}" or "{subject:format argument}". */
struct placeholder {
    char subject; /* its first letter */
    const char *format;
    const char *argument;
    const char *end; /* at the closing brace */
};

/* The opening brace of the next placeholder, or the end of the text. */
static const char *next_placeholder(const char *text)
{
    while (*text && *text != '{')
        text++;
    return text;
}

/* Inside a placeholder: the next such mark, or else the closing brace. */
static const char *find_mark(const char *text, char mark)
{
    while (*text && *text != mark && *text != '}')
        text++;
    return text;
}

static bool starts_with(const char *text, const char *prefix)
{
    for (; *prefix && *text == *prefix; prefix++)
        text++;
    return !*prefix;
}

static struct placeholder parse_placeholder(const char *brace)
{
    const char *colon = find_mark(brace, ':');
    const char *format = colon + (*colon == ':');
    const char *space = find_mark(format, ' ');
    const char *argument = space + (*space == ' ');
    return (struct placeholder){brace[1], format, argument, find_mark(argument, '}')};
}

static int32_t number_of(const struct edc_diagnostic *diagnostic, char subject)
{
    unsigned detail = (unsigned)(subject - '0');
    if (detail < COUNT_OF(diagnostic->details))
        return diagnostic->details[detail];
    return subject == 'a' ? diagnostic->actual : diagnostic->expected;
}

static bool is_decimal(const struct placeholder *placeholder)
{
    char first = *placeholder->format;
    return first == '}' || (first >= '0' && first <= '9');
}

static unsigned decimals_of(const struct placeholder *placeholder)
{
    return *placeholder->format == '}' ? 0 : (unsigned)(*placeholder->format - '0');
}

static void put_word(struct writer *out, const char *words, uint32_t index)
{
    const char *end = find_mark(words, '|');
    for (; index > 0 && *end == '|'; index--) {
        words = end + 1;
        end = find_mark(words, '|');
    }
    edc_put_range(out, words, end);
}

/* Whether a title's first word keeps its capital inside a sentence. */
static bool starts_with_name(const char *title)
{
    static const char *const names[] = {"Apple", "Dolby", "Filmmaker", "Microsoft", "Type"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (starts_with(title, names[i]))
            return true;
    for (const char *c = title + 1; *c && *c != ' '; c++)
        if (*c != to_lower(*c))
            return true;
    return false;
}

static void put_part(struct writer *out, uint32_t kind)
{
    const char *title = edc_part_title(kind);
    if (!title)
        title = "EDID";
    if (!starts_with_name(title))
        edc_put_char(out, to_lower(*title++));
    edc_put(out, title);
}

/* By the name that edc_describe() gives it. */
static void put_field_name(struct writer *out, uint32_t field)
{
    static const char *const names[] = {
#define LAYOUT(layout, size)
#define END_LAYOUT
#define ROW(layout, name, ...) [NAME_OF_##layout##_##name] = #name,
#define NAMED_ROW ROW
#include "structure/layouts.def"
#undef LAYOUT
#undef END_LAYOUT
#undef ROW
#undef NAMED_ROW
    };
    if (field == NO_FIELD_NAME || field >= COUNT_OF(names)) {
        edc_put(out, "a field");
        return;
    }
    edc_put(out, "the field ");
    edc_put_lower_case(out, names[field]);
}

static void put_halves(struct writer *out, uint32_t pair, char separator)
{
    edc_put_number(out, pair >> 16, 0);
    edc_put_char(out, separator);
    edc_put_number(out, pair & UINT16_MAX, 0);
}

static void put_letters(struct writer *out, uint32_t letters)
{
    for (int shift = 16; shift >= 0; shift -= 8) {
        uint32_t c = letters >> shift & 0xff;
        edc_put_char(out, (char)(c >= ' ' && c <= '_' ? c : '?'));
    }
}

static void put_columns(struct writer *out, const char *words, uint32_t bits)
{
    enum {
        CELL_BITS = 9
    };
    static const char *const columns[] = {"hex", "decimal", "binary"};
    bool has_cells = false;

    put_word(out, words, bits >> COUNT_OF(columns) * CELL_BITS);
    for (size_t i = 0; i < COUNT_OF(columns); i++, bits >>= CELL_BITS) {
        uint32_t cell = bits % (1U << CELL_BITS);
        if (cell == 0)
            continue;
        edc_put(out, has_cells ? ", the " : " (the ");
        edc_put(out, columns[i]);
        edc_put(out, has_cells ? " " : " column gives ");
        edc_put_hex(out, cell - 1);
        has_cells = true;
    }
    edc_put(out, has_cells ? ")" : "");
}

static void put_value(struct writer *out, const struct placeholder *placeholder, int32_t number)
{
    const char *format = placeholder->format;
    uint32_t bits = (uint32_t)number;
    if (starts_with(format, "flag") || starts_with(format, "pick")) {
        put_word(out, placeholder->argument, bits);
        return;
    }
    if (starts_with(format, "columns")) {
        put_columns(out, placeholder->argument, bits);
        return;
    }
    if (is_decimal(placeholder))
        edc_put_number(out, number, decimals_of(placeholder));
    else if (starts_with(format, "xy"))
        edc_put_number(out, (bits + 50) / 100, XY_DECIMALS - 2);
    else if (starts_with(format, "hex"))
        edc_put_hex(out, bits);
    else if (starts_with(format, "part"))
        put_part(out, bits);
    else if (starts_with(format, "field"))
        put_field_name(out, bits);
    else if (starts_with(format, "oui"))
        edc_put_oui(out, bits);
    else if (starts_with(format, "letters"))
        put_letters(out, bits);
    else
        put_halves(out, bits, starts_with(format, "pair") ? 'x' : '-');
    bool is_singular = number == 1 && starts_with(format, "0 bytes");
    if (placeholder->argument != placeholder->end)
        edc_put_range(out, placeholder->argument - 1, placeholder->end - is_singular);
}

static const char *template_of(const struct edc_diagnostic *diagnostic)
{
    return diagnostic->rule < COUNT_OF(templates) ? templates[diagnostic->rule] : "";
}

size_t edc_format_message(const struct edc_diagnostic *diagnostic, char *buffer, size_t size)
{
    struct writer out = edc_writer(buffer, size);
    for (const char *text = template_of(diagnostic); *text;) {
        const char *brace = next_placeholder(text);
        edc_put_range(&out, text, brace);
        if (!*brace)
            break;
        struct placeholder placeholder = parse_placeholder(brace);
        if (placeholder.subject == 'm')
            edc_put_format(&out, diagnostic->mode.width, diagnostic->mode.height,
                           diagnostic->mode.interlaced, diagnostic->mode.refresh_millihz);
        else
            put_value(&out, &placeholder, number_of(diagnostic, placeholder.subject));
        text = placeholder.end + (*placeholder.end == '}');
    }
    return edc_finish(&out);
}

static bool is_argument(const struct placeholder *placeholder, const char *word)
{
    const char *at = placeholder->argument;
    for (; at < placeholder->end && *at == *word; at++)
        word++;
    return at == placeholder->end && !*word;
}

/* A value's unit must outlive the call and be terminated, which one inside a template is not. */
static const char *unit_of(const struct placeholder *placeholder)
{
    static const char *const units[] = {
        "%",      "bit/s", "bits",   "blocks",   "bpp",    "bytes", "cm",  "dpi",
        "Gbit/s", "Hz",    "in",     "kHz",      "kbit/s", "lines", "MHz", "mm",
        "ms",     "mW",    "nits",   "pixels",   "ppi",    "px",    "um",  "us",
        "V",      "W",     "inches", "channels", "rad",
    };
    for (size_t i = 0; i < COUNT_OF(units); i++)
        if (is_argument(placeholder, units[i]))
            return units[i];
    return "";
}

static struct edc_value value_of(const struct placeholder *placeholder, int32_t number)
{
    struct edc_value value = {.number = number, .unit = "", .type = EDC_VALUE_NUMBER};
    if (is_decimal(placeholder)) {
        value.decimals = (uint8_t)decimals_of(placeholder);
        value.unit = unit_of(placeholder);
    } else if (starts_with(placeholder->format, "xy")) {
        value.decimals = XY_DECIMALS;
    } else if (starts_with(placeholder->format, "flag")) {
        value.type = EDC_VALUE_FLAG;
        value.number = number != 0;
    } else {
        value.type = starts_with(placeholder->format, "hex") ? EDC_VALUE_NUMBER : EDC_VALUE_TEXT;
        value.number = (uint32_t)number;
    }
    return value;
}

static bool get_value(const struct edc_diagnostic *diagnostic, char subject,
                      struct edc_value *value)
{
    const char *brace = next_placeholder(template_of(diagnostic));
    while (*brace && brace[1] != subject)
        brace = next_placeholder(brace + 1);
    if (!*brace)
        return false;
    struct placeholder placeholder = parse_placeholder(brace);
    *value = value_of(&placeholder, number_of(diagnostic, subject));
    return true;
}

bool edc_get_actual(const struct edc_diagnostic *diagnostic, struct edc_value *value)
{
    return get_value(diagnostic, 'a', value);
}

bool edc_get_expected(const struct edc_diagnostic *diagnostic, struct edc_value *value)
{
    return get_value(diagnostic, 'e', value);
}
