#include "profile/parse.h"

#include "output/names.h"
#include "output/safe_text.h"
#include "profile/json.h"
#include "profile/keys.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LONGEST_PANEL 255 /* bytes; it is a heading in reports */
#define PATH_SIZE 160
#define NAME "%.60s" /* cuts a key that is absurdly long */

/* An object being read. */
struct scope {
    struct profile_document *document;
    struct parse_remarks *remarks;
    const struct profile_key *keys;
    char *holder;         /* the document or a timing */
    size_t prefix_length; /* of "timings[0].", which the paths of `keys` do not have */
    char path[PATH_SIZE]; /* of the value being read */
};

PRINTF_LIKE(2) static bool refuse(const struct scope *scope, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(scope->remarks->problem, sizeof scope->remarks->problem, format, arguments);
    va_end(arguments);
    return false;
}

static bool refuse_type(const struct scope *scope, const cJSON *item, const char *wanted)
{
    static const struct {
        int types;
        const char *name;
    } names[] = {
        {cJSON_Number, "a number"},  {cJSON_String, "a string"}, {cJSON_Array, "a list"},
        {cJSON_Object, "an object"}, {cJSON_True, "true"},       {cJSON_False, "false"},
        {cJSON_NULL, "null"},
    };
    size_t i = 0;
    while (i + 1 < COUNT_OF(names) && !(item->type & names[i].types))
        i++;
    if (!*scope->path)
        return refuse(scope, "a profile must be %s, not %s", wanted, names[i].name);
    return refuse(scope, "\"%s\" must be %s, not %s", scope->path, wanted, names[i].name);
}

/* The scope of an object's member. False if its key has come before. */
static bool enter(const struct scope *outer, const cJSON *object, const cJSON *member,
                  struct scope *inner)
{
    *inner = *outer;
    size_t used = strlen(inner->path);
    (void)snprintf(inner->path + used, PATH_SIZE - used, "%s" NAME, used ? "." : "",
                   member->string);
    if (cJSON_GetObjectItemCaseSensitive(object, member->string) != member)
        return refuse(inner, "the key \"%s\" is given twice", inner->path);
    return true;
}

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
        return refuse(scope, "\"%s\" is %g, but must be from %s to %s", scope->path,
                      item->valuedouble, rounded(least, key->decimals, key->decimals).text,
                      rounded(key->most, key->decimals, key->decimals).text);
    *value = (uint32_t)nearest;
    if (key->decimals == 0 && key->quantity != EDC_QUANTITY_CONTRAST && *value != item->valuedouble)
        return refuse(scope, "\"%s\" is %.10g, but must be a whole number", scope->path,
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
        if (!enter(scope, item, member, &inner))
            return false;
        if (i == COUNT_OF(names))
            return refuse(scope, "unknown key \"%s\"; the keys here are min, typ, max", inner.path);
        if (!read_number(&inner, member, key, values[i] == &limit->min ? 0 : 1, values[i]))
            return false;
    }
    for (size_t high = COUNT_OF(names) - 1; high > 0; high--)
        for (size_t low = 0; low < high; low++)
            if (*values[high] != 0 && *values[low] > *values[high])
                return refuse(scope, "\"%s\" has a %s of %s above its %s of %s", scope->path,
                              names[low], rounded(*values[low], key->decimals, key->decimals).text,
                              names[high],
                              rounded(*values[high], key->decimals, key->decimals).text);
    return true;
}

static bool read_string(const struct scope *scope, const cJSON *item, enum key_type type)
{
    struct profile_document *document = scope->document;
    const size_t letters = sizeof document->profile.vendor - 1;
    const char *text = cJSON_GetStringValue(item);
    if (!text)
        return refuse_type(scope, item, "a string");
    if (type == KEY_PANEL)
        safe_text(text, document->panel, LONGEST_PANEL + 1);
    if (type != KEY_VENDOR)
        return true;
    if (strlen(text) != letters || strspn(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") != letters)
        return refuse(scope,
                      "\"vendor\" is \"" NAME "\", but must be a PNP ID: three capitals, "
                      "such as \"AUO\"",
                      text);
    memcpy(document->profile.vendor, text, letters);
    return true;
}

static bool read_value(const struct scope *scope, const cJSON *item, const struct profile_key *key)
{
    void *member = scope->holder + key->offset;
    uint32_t *number = member;
    switch (key->type) {
    case KEY_SCHEMA: /* read before all else */
        return true;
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

/* What follows `path` in a key's path: "" for the key itself, NULL for a key that is elsewhere. */
static const char *below(const struct profile_key *key, const char *path)
{
    size_t length = strlen(path);
    if (length == 0)
        return key->path;
    if (strncmp(key->path, path, length) != 0 || (key->path[length] && key->path[length] != '.'))
        return NULL;
    return key->path + length + (key->path[length] == '.');
}

static const char *own_path(const struct scope *scope)
{
    return strlen(scope->path) < scope->prefix_length ? "" : scope->path + scope->prefix_length;
}

static bool refuse_key(const struct scope *outer, const struct scope *inner)
{
    char *problem = outer->remarks->problem;
    const char *previous = "";
    refuse(outer, "unknown key \"%s\"; the keys here are", inner->path);
    for (const struct profile_key *key = outer->keys; key->path; key++) {
        const char *name = below(key, own_path(outer));
        size_t length = name ? strcspn(name, ".") : 0;
        if (!name || key->type == KEY_LINK || strncmp(name, previous, length + 1) == 0)
            continue;
        size_t used = strlen(problem);
        (void)snprintf(problem + used, PROFILE_PROBLEM_SIZE - used, "%s %.*s", *previous ? "," : "",
                       (int)length, name);
        previous = name;
    }
    return false;
}

/* NOLINTNEXTLINE(misc-no-recursion): no deeper than the paths of the keys */
static bool read_object(const struct scope *scope, const cJSON *object)
{
    if (!cJSON_IsObject(object))
        return refuse_type(scope, object, "an object");
    for (const cJSON *member = object->child; member; member = member->next) {
        struct scope inner;
        if (!enter(scope, object, member, &inner))
            return false;
        const struct profile_key *key = scope->keys;
        while (key->path && !below(key, own_path(&inner)))
            key++;
        if (!key->path || !*member->string || strchr(member->string, '.'))
            return refuse_key(scope, &inner);
        bool is_group = *below(key, own_path(&inner));
        if (!(is_group ? read_object(&inner, member) : read_value(&inner, member, key)))
            return false;
    }
    return true;
}

static bool read_timings(const struct scope *top, const cJSON *list)
{
    size_t *count = &top->document->profile.timing_count;
    for (const cJSON *entry = list ? list->child : NULL; entry; entry = entry->next) {
        struct scope scope = {
            .document = top->document, .remarks = top->remarks, .keys = timing_keys};
        if (*count == PROFILE_MAX_TIMINGS)
            return refuse(&scope, "\"timings\" has more than %d entries", PROFILE_MAX_TIMINGS);
        (void)snprintf(scope.path, PATH_SIZE, "timings[%zu]", *count);
        scope.prefix_length = strlen(scope.path) + 1;
        scope.holder = (char *)&top->document->timings[(*count)++];
        if (!read_object(&scope, entry))
            return false;
    }
    return true;
}

/* A later schema may have keys that this one lacks, so it is the cause to name. */
static bool read_schema(const struct scope *top, const cJSON *schema)
{
    const struct scope scope = {.remarks = top->remarks, .path = "schema"};
    if (!schema || cJSON_GetNumberValue(schema) == PROFILE_SCHEMA_VERSION)
        return true;
    if (!cJSON_IsNumber(schema))
        return refuse_type(&scope, schema, "a number");
    return refuse(&scope, "\"schema\" is %g, but this version of edid-check reads schema %d",
                  schema->valuedouble, PROFILE_SCHEMA_VERSION);
}

struct profile_document *parse_profile(const uint8_t *bytes, size_t size,
                                       struct parse_remarks *remarks)
{
    struct profile_document *document = new_profile_document();
    const struct scope top = {document, remarks, profile_keys, (char *)document, 0, ""};
    memset(remarks, 0, sizeof *remarks);

    cJSON *root = parse_json(bytes, size, remarks->problem, sizeof remarks->problem);
    bool is_read = root && read_schema(&top, cJSON_GetObjectItemCaseSensitive(root, "schema")) &&
                   read_object(&top, root) &&
                   read_timings(&top, cJSON_GetObjectItemCaseSensitive(root, "timings"));
    cJSON_Delete(root);
    if (is_read)
        return document;
    free(document);
    return NULL;
}
