#include "profile/value.h"

#include "output/names.h"
#include "output/safe_text.h"
#include "profile/edid_key.h"
#include "profile/encoding.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LETTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
#define CODE_DIGITS 4
#define LONGEST_PANEL 255 /* bytes; it is a heading in reports */

static bool read_number(const struct scope *scope, const cJSON *item, const struct profile_key *key,
                        uint32_t least, uint32_t *value)
{
    if (!cJSON_IsNumber(item))
        return refuse_type(scope, item, "a number");
    double scale = 1;
    for (unsigned i = 0; i < key->decimals; i++)
        scale *= 10;
    double nearest = item->valuedouble * scale + 0.5;
    if (item->valuedouble < 0 || nearest < least || nearest >= key->most + 1.0)
        return refuse_value(scope, "\"%s\" is %g, but must be from %s to %s", scope->path,
                            item->valuedouble, rounded(least, key->decimals, key->decimals).text,
                            rounded(key->most, key->decimals, key->decimals).text);
    *value = (uint32_t)nearest;
    if (key->decimals == 0 && key->quantity != EDC_QUANTITY_CONTRAST && *value != item->valuedouble)
        return refuse_value(scope, "\"%s\" is %.10g, but must be a whole number", scope->path,
                            item->valuedouble);
    return true;
}

static bool read_limit(const struct scope *scope, const cJSON *item, const struct profile_key *key,
                       struct edc_limit *limit)
{
    static const char *const names[] = {"min", "typ", "max"};
    uint32_t *const values[] = {&limit->min, &limit->typ, &limit->max};
    if (cJSON_IsNumber(item))
        return read_number(scope, item, key, 1, &limit->typ);
    if (!cJSON_IsObject(item))
        return refuse_type(scope, item, "a number, or an object with min, typ and max");

    for (const cJSON *member = item->child; member; member = member->next) {
        struct scope inner;
        size_t i = 0;
        while (i < COUNT_OF(names) && strcmp(member->string, names[i]) != 0)
            i++;
        if (!enter_member(scope, item, member, &inner))
            return false;
        if (i == COUNT_OF(names))
            return refuse_value(scope, "unknown key \"%s\"; the keys here are min, typ, max",
                                inner.path);
        if (!read_number(&inner, member, key, values[i] == &limit->min ? 0 : 1, values[i]))
            return false;
    }
    for (size_t high = COUNT_OF(names) - 1; high > 0; high--)
        for (size_t low = 0; low < high; low++)
            if (*values[high] != 0 && *values[low] > *values[high])
                return refuse_value(
                    scope, "\"%s\" has a %s of %s above its %s of %s", scope->path, names[low],
                    rounded(*values[low], key->decimals, key->decimals).text, names[high],
                    rounded(*values[high], key->decimals, key->decimals).text);
    if (!limit->min && !limit->typ && !limit->max)
        note_empty(scope);
    return true;
}

static bool read_vendor(const struct scope *scope, const char *text)
{
    char *vendor = scope->document->profile.vendor;
    const size_t length = sizeof scope->document->profile.vendor - 1;
    if (strlen(text) != length || strspn(text, LETTERS) != length)
        return refuse_value(
            scope, "\"vendor\" is " QUOTED ", but must be a PNP ID: three letters, such as \"AUO\"",
            text);
    for (size_t i = 0; i < length; i++)
        vendor[i] = (char)toupper((unsigned char)text[i]);
    return true;
}

/* An EDID pads its strings with a line feed and spaces, which are no part of them. */
static bool read_name(const struct scope *scope, const char *text)
{
    char trimmed[sizeof scope->document->name];
    text += strspn(text, " ");
    size_t length = strlen(text);
    while (length > 0 && strchr(" \n", text[length - 1]))
        length--;
    if (length >= sizeof trimmed)
        return refuse_value(scope, "\"name\" is longer than any that an EDID can hold");
    (void)snprintf(trimmed, sizeof trimmed, "%.*s", (int)length, text);
    if (strcmp(safe_text(trimmed, scope->document->name, sizeof trimmed), trimmed) != 0)
        return refuse_value(scope, "\"name\" holds a control character, or is not UTF-8");
    if (length == 0)
        note_empty(scope);
    return true;
}

static bool read_string(const struct scope *scope, const cJSON *item, enum key_type type)
{
    const char *text = cJSON_GetStringValue(item);
    if (!text)
        return refuse_type(scope, item, "a string");
    if (type == KEY_VENDOR)
        return read_vendor(scope, text);
    if (type == KEY_NAME)
        return read_name(scope, text);
    if (type == KEY_PANEL)
        safe_text(text, scope->document->panel, LONGEST_PANEL + 1);
    return true;
}

/* Digits alone could be decimal or hex, so they need the prefix. */
static bool read_hex_code(const struct scope *scope, const char *text, uint32_t *code)
{
    bool has_prefix = text[0] == '0' && (text[1] == 'x' || text[1] == 'X');
    const char *digits = has_prefix ? text + 2 : text;
    size_t length = strlen(digits);
    if (length == 0 || length > CODE_DIGITS || strspn(digits, HEX_DIGITS) != length ||
        (!has_prefix && !strpbrk(digits, LETTERS)))
        return refuse_value(
            scope,
            "\"product_code\" is " QUOTED
            ", but must be a number with no quotes, or up to four hex digits such as \"0x4AB8\"",
            text);
    *code = (uint32_t)strtoul(digits, NULL, 16);
    return true;
}

static bool read_product_code(const struct scope *scope, const cJSON *item,
                              const struct profile_key *key)
{
    uint32_t code = 0;
    if (!cJSON_IsString(item) && !cJSON_IsNumber(item))
        return refuse_type(scope, item, "a number, or a string such as \"0x4AB8\"");
    if (cJSON_IsString(item) ? !read_hex_code(scope, item->valuestring, &code)
                             : !read_number(scope, item, key, 0, &code))
        return false;
    scope->document->profile.product_code = (uint16_t)code;
    scope->document->profile.has_product_code = true;
    return true;
}

/* JSON's strings have one line, so a long text may be a list of them. */
static bool is_text(const cJSON *item)
{
    if (!cJSON_IsArray(item))
        return cJSON_IsString(item);
    for (const cJSON *line = item->child; line; line = line->next)
        if (!cJSON_IsString(line))
            return false;
    return true;
}

bool read_value(const struct scope *scope, const cJSON *item, const struct profile_key *key)
{
    void *member = scope->holder + key->offset;
    uint32_t *number = member;
    switch (key->type) {
    case KEY_SCHEMA: /* read before all else */
        return true;
    case KEY_PRODUCT_CODE:
        return read_product_code(scope, item, key);
    case KEY_NOTES:
    case KEY_EDID:
        if (!is_text(item))
            return refuse_value(scope, "\"%s\" must be a string, or a list of strings",
                                scope->path);
        return key->type == KEY_NOTES || read_edid_key(scope, item);
    case KEY_COUNT:
        return read_number(scope, item, key, 1, number);
    case KEY_TOLERANCE:
        if (!read_number(scope, item, key, 0, number))
            return false;
        *number += *number == 0; /* to the library, 0 is no tolerance at all */
        return true;
    case KEY_LIMIT:
        return read_limit(scope, item, key, member);
    case KEY_TIMINGS: /* its entries are read after all else */
        return cJSON_IsArray(item) || refuse_type(scope, item, "a list");
    case KEY_ANSWER:
        *number = cJSON_IsTrue(item) ? EDC_ANSWER_YES : EDC_ANSWER_NO;
        return cJSON_IsBool(item) || refuse_type(scope, item, "true or false");
    case KEY_FLAG:
        *(bool *)member = cJSON_IsTrue(item);
        return cJSON_IsBool(item) || refuse_type(scope, item, "true or false");
    default:
        return read_string(scope, item, key->type);
    }
}
