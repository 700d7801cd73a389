#include "edit/fields/values.h"

#include "describe/writer.h"

enum {
    NO_DIGIT = 16
};

static unsigned value_of_digit(char c)
{
    c = to_lower(c);
    if (c >= '0' && c <= '9')
        return (unsigned)(c - '0');
    return c >= 'a' && c <= 'f' ? (unsigned)(c - 'a' + 10) : NO_DIGIT;
}

static const char *past_spaces(const char *text)
{
    while (*text == ' ')
        text++;
    return text;
}

const char *edc_after(const char *text, const char *start)
{
    for (; *start; start++, text++)
        if (to_lower(*text) != to_lower(*start))
            return NULL;
    return text;
}

bool edc_is_same_word(const char *text, const char *other)
{
    const char *rest = edc_after(text, other);
    return rest && *rest == '\0';
}

/* Such as " Hz", after a number. */
static bool is_only_a_unit(const char *value, const char *rest)
{
    if (value_of_digit(*value) > 9 || *rest++ != ' ' || value_of_digit(*rest) <= 9)
        return false;
    while (*rest && *rest != ' ')
        rest++;
    return *rest == '\0';
}

bool edc_reads_as(const char *value, const char *text)
{
    const char *rest = edc_after(text, value);
    return rest &&
           (*rest == '\0' || *rest == ':' || edc_after(rest, " (") || is_only_a_unit(value, rest));
}

const char *edc_take_decimal(const char *text, int64_t *millionths)
{
    const int64_t largest = INT64_C(1) << 36;
    bool is_negative = *text == '-';
    text += is_negative;
    unsigned base = edc_after(text, "0x") ? 16 : 10;
    text += base == 16 ? 2 : 0;
    const char *start = text;
    int64_t number = 0;
    for (; value_of_digit(*text) < base; text++) /* past any field, a number need grow no more */
        number = number < largest ? number * base + value_of_digit(*text) : largest;
    number *= MILLIONTHS;
    if (base == 10 && *text == '.' && value_of_digit(text[1]) < base) {
        text++;
        for (int64_t weight = MILLIONTHS / 10; value_of_digit(*text) < base; weight /= 10)
            number += weight * value_of_digit(*text++);
    }
    *millionths = is_negative ? -number : number;
    return text == start ? NULL : past_spaces(text);
}

static bool is_value_end(const char *text)
{
    return *text == '\0' || *text == '(';
}

bool edc_is_unit(const char *rest, const char *unit)
{
    if (is_value_end(rest))
        return true;
    const char *after = edc_after(rest, unit);
    return after && is_value_end(past_spaces(after));
}

int64_t edc_millionths(const struct edc_value *value)
{
    int64_t number = value->number;
    for (unsigned decimals = value->decimals; decimals < 6; decimals++)
        number *= 10;
    for (unsigned decimals = value->decimals; decimals > 6; decimals--)
        number /= 10;
    return number;
}

bool edc_take_hex(const char *text, uint8_t *bytes, size_t size)
{
    size_t count = 0;
    for (; *text; text++) {
        if (*text == ' ' || *text == '.' || *text == '-' || *text == ':')
            continue;
        if (value_of_digit(*text) == NO_DIGIT || count == 2 * size)
            return false;
        bytes[count / 2] = (uint8_t)(bytes[count / 2] << 4 | value_of_digit(*text));
        count++;
    }
    return count == 2 * size;
}

unsigned edc_item_count(const char *list)
{
    unsigned count = 1;
    for (; *list; list++)
        count += *list == ',';
    return count;
}

bool edc_has_item(const char *list, const char *text)
{
    char item[48];
    while (*list) {
        struct writer out = edc_writer(item, sizeof(item));
        for (list = past_spaces(list); *list && *past_spaces(list) != ','; list++)
            edc_put_char(&out, *list);
        if (edc_finish(&out) < sizeof(item) && *item && edc_reads_as(item, text))
            return true;
        list = past_spaces(list);
        list += *list == ',';
    }
    return false;
}
