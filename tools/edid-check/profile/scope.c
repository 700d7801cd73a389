#include "profile/scope.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

bool refuse_value(const struct scope *scope, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(scope->remarks->problem, sizeof scope->remarks->problem, format, arguments);
    va_end(arguments);
    return false;
}

bool refuse_type(const struct scope *scope, const cJSON *item, const char *wanted)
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
        return refuse_value(scope, "a profile must be %s, not %s", wanted, names[i].name);
    return refuse_value(scope, "\"%s\" must be %s, not %s", scope->path, wanted, names[i].name);
}

void note_empty(const struct scope *scope)
{
    static const char more[] = ", and more";
    char *list = scope->remarks->empty_keys;
    size_t used = strlen(list);
    size_t room = PROFILE_PROBLEM_SIZE - used;
    if (strstr(list, more))
        return;
    if (room < KEY_PATH_SIZE + sizeof more)
        (void)snprintf(list + used, room, "%s", more);
    else
        (void)snprintf(list + used, room, "%s\"%s\"", used ? ", " : "", scope->path);
}

bool enter_member(const struct scope *outer, const cJSON *object, const cJSON *member,
                  struct scope *inner)
{
    *inner = *outer;
    size_t used = strlen(inner->path);
    (void)snprintf(inner->path + used, KEY_PATH_SIZE - used, "%s%.60s", used ? "." : "",
                   member->string);
    if (cJSON_GetObjectItemCaseSensitive(object, member->string) != member)
        return refuse_value(inner, "the key \"%s\" is given twice", inner->path);
    return true;
}
